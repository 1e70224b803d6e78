package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the main source of the runtime, the processor and the adapters to the layout that the architecture page shows. */
class LayersTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

    /** The package of a class that is imported, or written out in full. */
    private static final Pattern USE = Pattern.compile("\\b((?:[a-z]\\w*\\.)*[a-z]\\w*)\\.[A-Z]");

    private static final Pattern COMMENT = Pattern.compile("(?ms)^ */\\*.*?\\*/");

    private record Source(Path file, String packageName, List<String> uses) {}

    /** Each package under a root, and then the others there that it may use. None may use the root itself. */
    static Stream<Arguments> layers() {
        return Stream.of(
                Arguments.of("dev.routematch.internal", """
                        text
                        syntax           text
                        matcher          text syntax
                        routing          text syntax matcher
                        link             text syntax matcher routing
                        """),
                Arguments.of("dev.routematch.processor", """
                        internal.model
                        internal.regex
                        internal.read             internal.model
                        internal.read.manifest    internal.model
                        internal.check            internal.model
                        internal.plan             internal.model
                        internal.emit             internal.model internal.plan
                        internal.emit.java        internal.model internal.plan internal.emit
                        internal.emit.links       internal.model internal.plan internal.emit
                        internal.emit.manifest    internal.model internal.plan internal.emit
                        internal.emit.openapi     internal.model internal.plan internal.emit internal.regex
                        internal.emit.javascript  internal.model internal.plan internal.emit internal.regex
                        internal.baseline         internal.model internal.plan internal.check internal.read.manifest internal.emit.manifest
                        """),
                Arguments.of("dev.routematch.check", """
                        link
                        server           link
                        verdict          link server
                        redirects        link
                        published        link server verdict
                        """));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layers")
    void eachPackageUsesOnlyWhatItsRowAllows(String root, String table) throws IOException {
        Map<String, List<String>> allowed = new HashMap<>();
        for (String line : table.lines().toList()) {
            List<String> row =
                    Stream.of(line.split(" +")).map(name -> root + "." + name).toList();
            allowed.put(row.get(0), row);
        }
        Set<String> packages = new HashSet<>();
        Set<String> faults = new TreeSet<>();
        for (Source source : sources()) {
            if (source.packageName().startsWith(root + ".")) {
                packages.add(source.packageName());
                List<String> row = allowed.getOrDefault(source.packageName(), List.of());
                source.uses().stream()
                        .filter(used -> isIn(used, root) && !row.contains(used))
                        .forEach(used -> faults.add(source.file().getFileName() + " uses " + used));
            }
        }
        assertEquals(new TreeSet<>(allowed.keySet()), new TreeSet<>(packages), "Each package has a row");
        assertEquals(Set.of(), faults);
    }

    @Test
    void thymeleafKnowsNoMapping() throws IOException {
        assertEquals(Set.of("dev.routematch.check.link"), usedBy("dev.routematch.thymeleaf", "dev.routematch.check"));
        for (String mappings : List.of("org.springframework.web.servlet", "dev.routematch.spi")) {
            assertFalse(usedBy("dev.routematch.check.server", mappings).isEmpty(), mappings);
            assertEquals(Set.of(), usedBy("dev.routematch.thymeleaf", mappings));
        }
    }

    @Test
    void noFileNameStandsTwice() throws IOException {
        Map<Path, Path> files = new HashMap<>();
        for (Source source : sources()) {
            Path other = files.put(source.file().getFileName(), source.file());
            assertTrue(other == null, () -> source.file() + " has the name of " + other);
        }
    }

    private static Set<String> usedBy(String user, String root) throws IOException {
        Set<String> used = new TreeSet<>();
        for (Source source : sources()) {
            if (isIn(source.packageName(), user)) {
                source.uses().stream().filter(name -> isIn(name, root)).forEach(used::add);
            }
        }
        return used;
    }

    private static boolean isIn(String packageName, String root) {
        return (packageName + ".").startsWith(root + ".");
    }

    private static List<Source> sources() throws IOException {
        List<Path> modules = new ArrayList<>(List.of(Path.of("../runtime"), Path.of("../processor")));
        try (Stream<Path> adapters = Files.list(Path.of("../adapters"))) {
            adapters.filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
                    .forEach(modules::add);
        }
        List<Source> sources = new ArrayList<>();
        for (Path module : modules) {
            try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
                for (Path file : files.filter(LayersTest::isClass).toList()) {
                    String code = COMMENT.matcher(Files.readString(file)).replaceAll("");
                    sources.add(new Source(file, found(PACKAGE, code).get(0), found(USE, code)));
                }
            }
        }
        return sources;
    }

    private static boolean isClass(Path file) {
        return file.getFileName().toString().matches("\\w+\\.java");
    }

    private static List<String> found(Pattern pattern, String code) {
        return pattern.matcher(code).results().map(result -> result.group(1)).toList();
    }
}
