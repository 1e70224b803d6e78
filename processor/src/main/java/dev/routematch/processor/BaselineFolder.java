package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.processor.internal.baseline.Manifests;
import dev.routematch.processor.internal.model.ManifestSyntax;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.manifest.ManifestException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The manifests of a baseline, by the names of their roots. It reads them at once, before any can be overwritten. */
final class BaselineFolder {
    private final Path folder;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Set<String> errors = new LinkedHashSet<>();

    /** The folder holds the manifests, or is a compiler's output that does. */
    BaselineFolder(Path given) {
        Path nested = given.resolve(ManifestSyntax.FOLDER);
        this.folder = Files.isDirectory(nested) && namesIn(given).isEmpty() ? nested : given;
        if (!Files.isDirectory(folder)) {
            errors.add(Message.NO_BASELINE.text(List.of(folder)));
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
    static List<String> namesIn(@Nullable Path folder) {
        try {
            return folder == null ? List.of() : list(folder);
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

    Set<String> errors() {
        return errors;
    }
}
