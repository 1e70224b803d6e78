package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.processor.internal.baseline.Manifests;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.model.ManifestSyntax;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.manifest.ManifestException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The manifests of a baseline, by the names of their roots. It reads them at once, before any can be overwritten. */
final class BaselineFolder {
    private final Path folder;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Set<String> errors = new LinkedHashSet<>();

    /**
     * The folder holds the manifests, or is a compiler's output that does.
     *
     * @param mayBeMissing whether a folder that does not exist counts as an empty one
     */
    BaselineFolder(Path given, boolean mayBeMissing) {
        Path nested = given.resolve(ManifestSyntax.FOLDER);
        this.folder = Files.isDirectory(nested) && namesIn(given).isEmpty() ? nested : given;
        if (!Files.isDirectory(folder)) {
            if (!mayBeMissing || Files.exists(folder)) {
                errors.add(Message.NO_BASELINE.text(List.of(folder)));
            }
            return;
        }
        Path reading = folder;
        try {
            for (String name : list(folder)) {
                reading = file(name);
                files.put(name, Files.readAllBytes(reading));
            }
        } catch (IOException | UncheckedIOException e) {
            errors.add(Message.UNREADABLE_BASELINE.text(List.of(reading, e)));
        }
    }

    /** The roots that have a manifest in a folder, and none if that cannot be listed. */
    static List<String> namesIn(Path folder) {
        try {
            return list(folder);
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** A name that starts with a dot is an editor's or a file system's own. */
    private static List<String> list(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.map(path -> String.valueOf(path.getFileName()))
                    .filter(name -> name.endsWith(ManifestSyntax.SUFFIX) && !name.startsWith("."))
                    .map(name -> name.substring(0, name.length() - ManifestSyntax.SUFFIX.length()))
                    .toList();
        }
    }

    Set<String> names() {
        return files.keySet();
    }

    Path file(String name) {
        return folder.resolve(name + ManifestSyntax.SUFFIX);
    }

    boolean holds(String name, String text) {
        return Arrays.equals(files.get(name), text.getBytes(UTF_8));
    }

    /** Null if there is none, or if it is damaged, which leaves an error. */
    @Nullable
    RouterPlan manifest(String name) {
        byte[] bytes = files.get(name);
        try {
            return bytes == null ? null : Manifests.load(bytes);
        } catch (ManifestException e) {
            errors.add(Message.BAD_MANIFEST.text(List.of(file(name) + ":" + e.line(), e.reason())));
            return null;
        }
    }

    /**
     * Writes the manifests of some routers and deletes others, and says what it did. A failure leaves an error. Each
     * file is written beside its place and then moved there, so a crash leaves the old one whole.
     */
    List<String> accept(Map<String, RouterPlan> routers, List<String> outdated) {
        List<String> done = new ArrayList<>();
        Path file = folder;
        try {
            for (Map.Entry<String, RouterPlan> router : routers.entrySet()) {
                String text = ManifestWriter.write(router.getValue());
                RouterPlan old = manifest(router.getKey());
                // Other line ends, or another order, are no reason to write.
                if (old == null || !ManifestWriter.write(old).equals(text)) {
                    file = file(router.getKey());
                    replace(file, text);
                    done.add("routematch wrote " + file + ". Commit it.");
                }
            }
            for (String name : outdated) {
                file = file(name);
                // Where file names have no case, a router that changed only its case has just been written there.
                if (!isFileOfAny(file, routers.keySet())) {
                    Files.delete(file);
                    done.add("routematch deleted " + file + ", whose router is gone.");
                }
            }
        } catch (IOException e) {
            errors.add(Message.UNWRITABLE_BASELINE.text(List.of(file, e)));
        }
        return done;
    }

    private boolean isFileOfAny(Path file, Set<String> names) throws IOException {
        for (String name : names) {
            if (Files.isSameFile(file, file(name))) {
                return true;
            }
        }
        return false;
    }

    private void replace(Path file, String text) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file;
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    Set<String> errors() {
        return errors;
    }
}
