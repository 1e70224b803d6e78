package dev.routematch.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final List<String> LAYERS = List.of("link", "server", "verdict", "redirects", "published");
    private static final Pattern IMPORT = Pattern.compile("import dev\\.routematch\\.check\\.(\\w+)");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() throws IOException {
        for (String layer : LAYERS) {
            Set<String> used = usedBy(Path.of("src/main/java/dev/routematch/check", layer));
            assertTrue(LAYERS.subList(0, LAYERS.indexOf(layer) + 1).containsAll(used), layer + " uses " + used);
        }
    }

    @Test
    void aSourceOfLinksKnowsNoMapping() throws IOException {
        assertEquals(Set.of("link"), usedBy(Path.of("src/main/java/dev/routematch/check/redirects")));
        assertEquals(Set.of("link"), usedBy(Path.of("../thymeleaf/src/main/java/dev/routematch/thymeleaf")));
    }

    private static Set<String> usedBy(Path folder) throws IOException {
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                IMPORT.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
            }
        }
        return used;
    }
}
