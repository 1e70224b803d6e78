package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor beside the real Lombok, AutoValue and JaCoCo. The POM puts the jars of the first two in place. */
class OtherToolsTest {
    private static final String LOMBOK = "target/tools/lombok.jar";
    private static final String AUTO_VALUE = "target/tools/auto-value.jar";
    private static final String CLASS_PATH = path(Workspace.RUNTIME, LOMBOK, "target/tools/auto-value-annotations.jar");

    @TempDir
    private Path folder;

    @Test
    void lombokMayComeFirstOrLast() throws Exception {
        assertEquals(
                run("lombok.txt", "first", path(LOMBOK, Workspace.PROCESSOR), "-Xlint:processing"),
                run("lombok.txt", "last", path(Workspace.PROCESSOR, LOMBOK), "-Xlint:processing"));
    }

    /** AutoValue does not claim its own annotation, which that lint would report. */
    @Test
    void autoValueMayComeFirstOrLast() throws Exception {
        assertEquals(
                run("auto-value.txt", "first", path(AUTO_VALUE, Workspace.PROCESSOR), "-Xlint:-processing"),
                run("auto-value.txt", "last", path(Workspace.PROCESSOR, AUTO_VALUE), "-Xlint:-processing"));
    }

    /** Checks a file of scenarios, and gives the routers and manifests that were written. */
    private Map<String, String> run(String file, String name, String processors, String lint) throws Exception {
        List<Scenario> scenarios = Scenario.parse(Files.readString(Path.of("src/test/resources/tools", file)));
        Map<String, String> sources = new HashMap<>();
        IntStream.range(0, scenarios.size())
                .forEach(i -> sources.putAll(scenarios.get(i).sources("c" + i)));
        Workspace work = new Workspace(folder.resolve(name));
        assertTrue(work.forkedJavac(sources, "-cp", CLASS_PATH, "-processorpath", processors, lint), work::output);
        Map<String, String> written = new TreeMap<>();
        try (URLClassLoader loader = work.loader()) {
            for (int i = 0; i < scenarios.size(); i++) {
                String root = "c" + i + ".R";
                scenarios
                        .get(i)
                        .checkRouter(loader.loadClass(root), Compiled.router(loader.loadClass(root + "Router")));
                written.put(root, Files.readString(work.out.resolve("c" + i + "/RRouter.java")) + work.manifest(root));
            }
        }
        return written;
    }

    @Test
    void lombokStartsThoughEveryAnnotationIsOurs() throws Exception {
        Workspace work = new Workspace(folder);
        Map<String, String> sources = Map.of("p.Home", """
                package p;
                import lombok.val;
                @dev.routematch.Route("/") record Home() {
                  int length() { val link = HomeRouter.print(this); return link.length(); }
                }""");
        String last = path(Workspace.PROCESSOR, LOMBOK);
        assertTrue(
                work.forkedJavac(sources, "-cp", CLASS_PATH, "-processorpath", last, "-Xlint:-processing"),
                work::output);
        String first = path(LOMBOK, Workspace.PROCESSOR);
        assertTrue(work.forkedJavac(sources, "-cp", CLASS_PATH, "-processorpath", first), work::output);
    }

    /** Lombok never starts then, and so forces no round for the router to be written in. */
    @Test
    void doesNotWaitForWhatLombokHasCompiledBefore() throws Exception {
        Workspace work = new Workspace(folder);
        String[] options = {
            "-cp", path(CLASS_PATH, work.out.toString()), "-processorpath", path(Workspace.PROCESSOR, LOMBOK)
        };
        assertTrue(
                work.forkedJavac(Map.of("p.Id", "package p; @lombok.Value class Id { String value; }"), options),
                work::output);
        String page = "package p; @dev.routematch.Route(\"/{id}\") record Page(Id id) {}";
        assertTrue(work.forkedJavac(Map.of("p.Page", page), options), work::output);
        try (URLClassLoader loader = work.loader()) {
            var router = Compiled.router(loader.loadClass("p.PageRouter"));
            assertEquals("/ab", router.match("GET", "/ab").fold(Object::toString, router::print));
        }
    }

    @Test
    void notesATypeThatMatchesButHasNoLink() throws Exception {
        Workspace work = new Workspace(folder);
        String source = """
                package p; import dev.routematch.*;
                @lombok.Value class Range { int from; int to; static Range parse(String text) { return new Range(1, 2); } }
                @lombok.Value class Secret { @lombok.Getter(lombok.AccessLevel.NONE) String value; }
                @com.google.auto.value.AutoValue abstract class Size { abstract int width(); abstract int height();
                  static Size parse(String text) { return new AutoValue_Size(1, 2); } }
                @lombok.RequiredArgsConstructor final class Salted implements Codec<String> { final String salt;
                  public Either<MatchError, String> parse(String text) { return Either.right(text); }
                  public String print(String value) { return value; } }
                @Route("/") record Page(@Param Range range, @Param Secret secret, @Param Size size, @Param(with = Salted.class) String text) {}""";
        String processors = path(Workspace.PROCESSOR, LOMBOK, AUTO_VALUE);
        assertFalse(work.forkedJavac(
                Map.of("p.Page", source), "-cp", CLASS_PATH, "-processorpath", processors, "-Xlint:-processing"));
        for (String said : List.of(
                "Note: [RouteIgnored] Page.range: Range has a generated toString",
                "Page.secret: Secret has a generated toString",
                "Page.size: Size has a generated toString",
                "Page.text: the router cannot make the codec Salted",
                "\n1 error")) {
            assertTrue(work.output().contains(said), work::output);
        }
    }

    @Test
    void saysThatLombokIsMissingFromTheProcessorPath() throws IOException {
        Workspace work = new Workspace(folder);
        String source =
                "package p; @lombok.Value class Id { String value; } @dev.routematch.Route(\"/{id}\") record Page(Id id) {}";
        assertFalse(work.javac(Map.of("p.Page", source), "-cp", CLASS_PATH, "-Xlint:-processing"));
        assertTrue(
                work.output().contains("[RouteUnsupportedType] Id has Lombok's annotations, but Lombok is not on the"),
                work::output);
    }

    /** The larger router has holder classes. Names of the default package make a facade, and could hide the mark. */
    @ParameterizedTest
    @ValueSource(ints = {1, 201})
    void jaCoCoCountsNoGeneratedLine(int routes) throws IOException {
        String more = IntStream.range(0, routes)
                .mapToObj(i -> "@Route(\"/p%1$d\") record P%1$d() implements Site {}\n".formatted(i))
                .collect(Collectors.joining());
        Workspace work = new Workspace(folder);
        Map<String, String> sources = Map.of(
                "Generated",
                        "record Generated(long value) { static Generated of(String s) { return new Generated(1); } }",
                "Handler", "enum Handler { A, B }",
                "Site", Compiled.IMPORTS + """
                        @Routes(links = true) sealed interface Site {
                          @Route("/{b}/{a}") record Page(Generated a, Handler b, @Param Optional<String> q) implements Site {}
                        """ + more + "}");
        assertTrue(work.javac(sources), work::output);
        CoverageBuilder coverage = new CoverageBuilder();
        new Analyzer(new ExecutionDataStore(), coverage).analyzeAll(work.out.toFile());
        Map<Boolean, List<String>> counted = coverage.getSourceFiles().stream()
                .sorted((one, other) -> one.getName().compareTo(other.getName()))
                .collect(Collectors.partitioningBy(
                        file -> file.getInstructionCounter().getTotalCount() > 0,
                        Collectors.mapping(ISourceFileCoverage::getName, Collectors.toList())));
        assertEquals(List.of("Generated.java", "Handler.java", "Site.java"), counted.get(true));
        assertEquals(List.of("SiteLinks.java", "SiteRouter.java", "SiteRouter_.java"), counted.get(false));
    }

    private static String path(String... entries) {
        return String.join(File.pathSeparator, entries);
    }
}
