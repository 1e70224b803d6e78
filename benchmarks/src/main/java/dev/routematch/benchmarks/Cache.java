package dev.routematch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Keeps a folder of built files from one run to the next, until what it was built from changes. */
final class Cache {
    /** Fills an empty folder. */
    interface Step {
        void fill(Path folder) throws IOException;
    }

    private Cache() {}

    /** Gives the folder, after running the step if it was last run for another key. */
    static Path folder(Path folder, String key, Step step) throws IOException {
        Path stamp = folder.resolveSibling(folder.getFileName() + ".key");
        if (!Files.exists(stamp) || !Files.readString(stamp).equals(key)) {
            Files.deleteIfExists(stamp);
            step.fill(emptied(folder));
            Files.writeString(stamp, key);
        }
        return folder;
    }

    static Path emptied(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(Files.createDirectories(folder))) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return Files.createDirectories(folder);
    }

    /** A key for the names and contents of the files under some paths. */
    static String keyOfFiles(Path... roots) throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path root : roots) {
            for (Path file : files(root, "")) {
                all.append(root.relativize(file)).append(UUID.nameUUIDFromBytes(Files.readAllBytes(file)));
            }
        }
        return keyOf(all.toString());
    }

    static String keyOf(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }

    /** The files under a path whose names end in a suffix, sorted. */
    static List<Path> files(Path root, String suffix) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(
                            path -> Files.isRegularFile(path) && path.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }
}
