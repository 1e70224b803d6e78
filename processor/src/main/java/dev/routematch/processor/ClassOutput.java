package dev.routematch.processor;

import dev.routematch.processor.internal.model.ManifestSyntax;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/**
 * What the folder of compiled classes tells of a compilation. Nothing is known of one that is not on disk.
 *
 * @param routers the roots whose manifests it has, from this compilation or from earlier ones of the same sources
 * @param isOfTests whether it is named as Maven and Gradle name the classes of tests
 */
record ClassOutput(List<String> routers, boolean isOfTests) {
    private static final Pattern OF_TESTS = Pattern.compile("test-classes|test|testFixtures|\\w+Test");

    static ClassOutput of(Filer filer) {
        try {
            // The file need not exist.
            URI file = filer.getResource(StandardLocation.CLASS_OUTPUT, "", "routematch")
                    .toUri();
            Path folder = "file".equals(file.getScheme()) ? Path.of(file).getParent() : null;
            if (folder != null) {
                return new ClassOutput(
                        BaselineFolder.namesIn(folder.resolve(ManifestSyntax.FOLDER)),
                        OF_TESTS.matcher(String.valueOf(folder.getFileName())).matches());
            }
        } catch (IOException | IllegalArgumentException | IllegalStateException severalModulesOrNoFolder) {
            // The same as for a folder in memory.
        }
        return new ClassOutput(List.of(), false);
    }
}
