package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor on ECJ, beside another processor, in an incremental build, in modules and under javac's options. */
class CompilersTest {
    private static final Map<String, String> NEEDS_GENERATED_TYPES =
            Map.of("p.Site", "package p; " + Compiled.IMPORTS + """
            @Routes public sealed interface Site {
              @Route("/{id}") record Page(Later id, @Param(defaultValue = Later.FIRST) int n, @Param List<Later> more) implements Site {}
            }""");

    private static final String TIE = """
            package p; import dev.routematch.*;\r
            @Routes sealed interface Site {\r
            @Route("/{a}") record A(int a) implements Site {}
            @Route("/{b}") record B(long b) implements Site {}
            }""";

    private static final String PAGE = "package p; @dev.routematch.Route(\"/{id}\") record Page(ids.Id id) {}";
    private static final String BITS = "package hidden; public record Bits(long value) {}";
    private static final String ID_OF_A_LIBRARY = """
            package ids;
            @SuppressWarnings("exports") public interface Id {
              hidden.Bits bits();
              static Id parse(String text) { throw new IllegalArgumentException(); }
            }""";

    private Workspace work;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
    }

    /** Writes the record {@code p.Later} in the first round. */
    private static final class WritesLater extends AbstractProcessor {
        private boolean written;

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!written) {
                written = true;
                try (Writer out =
                        processingEnv.getFiler().createSourceFile("p.Later").openWriter()) {
                    out.write("package p; public record Later(int value) { static final String FIRST = \"3\"; }");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }

    @Test
    void waitsForATypeThatAnotherProcessorWrites() throws ReflectiveOperationException {
        Compiled compiled = Compiled.of(NEEDS_GENERATED_TYPES, new WritesLater());
        assertEquals(
                "Page[id=Later[value=1], n=3, more=[Later[value=2]]]",
                Compiled.answer(compiled.router("p.SiteRouter"), "GET /1?more=2"));
    }

    @Test
    void reportsATypeThatNeverComes() {
        List<String> messages = Compiled.of(NEEDS_GENERATED_TYPES).messages();
        assertTrue(
                messages.stream()
                        .anyMatch(message -> message.startsWith("[RouteUnsupportedType] Site.Page.id: the type Later")),
                messages::toString);
    }

    @Test
    void everyScenarioThatCompilesDoesTheSameOnEcj() throws IOException, ReflectiveOperationException {
        List<Scenario> scenarios =
                ScenariosTest.all().stream().filter(Scenario::compiles).toList();
        Map<String, String> sources = new HashMap<>();
        for (int i = 0; i < scenarios.size(); i++) {
            sources.putAll(scenarios.get(i).sources("c" + i));
        }
        assertTrue(work.ecj(sources), work::output);
        Compiled javac = Compiled.of(sources);
        try (URLClassLoader loader = work.loader()) {
            for (int i = 0; i < scenarios.size(); i++) {
                scenarios
                        .get(i)
                        .checkRouter(
                                loader.loadClass("c" + i + ".R"),
                                Compiled.router(loader.loadClass("c" + i + ".RRouter")));
                assertEquals(
                        javac.source("c" + i + ".RRouter"),
                        Files.readString(work.out.resolve("c" + i + "/RRouter.java")));
                assertEquals(javac.resource("c" + i + ".R.routes"), work.manifest("c" + i + ".R"));
            }
        }
    }

    @Test
    void anErrorOnEcjNamesTheComponent() throws IOException {
        assertFalse(work.ecj(Map.of(
                "Site",
                Compiled.IMPORTS
                        + "@Routes sealed interface Site { @Route(\"/\") record Home(int page) implements Site {} }")));
        assertTrue(work.output().contains("[RouteUnboundComponent] Site.Home.page"), work::output);
    }

    @Test
    void seesRoutesThatAreNotRecompiled() throws IOException, ReflectiveOperationException {
        String header = "package p; " + Compiled.IMPORTS;
        Map<String, String> root =
                Map.of("p.Site", header + "@Routes(\"/s\") public sealed interface Site permits A, B {}");
        Map<String, String> sources = new HashMap<>(root);
        sources.put(
                "p.A",
                header
                        + "@Route(\"/a\") public record A(@Param(value = \"k\", defaultValue = \"1\") int n, @Param Kind kind) implements Site {}");
        sources.put("p.Kind", header + "public enum Kind { @Literal(\"+\") PLUS }");
        sources.put("p.B", header + "@Route(\"/b\") public record B() implements Site {}");
        assertTrue(work.javac(sources), work::output);
        String manifest = work.manifest("p.Site");
        work.deleteRouter("p.SiteRouter");
        assertTrue(
                work.javac(Map.of("p.B", header + "@Route(\"/moved\") public record B() implements Site {}")),
                work::output);
        assertEquals(manifest.replace("/s/b", "/s/moved"), work.manifest("p.Site"));
        try (URLClassLoader loader = work.loader()) {
            assertEquals("B[]", Compiled.answer(Compiled.router(loader.loadClass("p.SiteRouter")), "GET /s/moved"));
            assertEquals(
                    "A[n=1, kind=PLUS]",
                    Compiled.answer(Compiled.router(loader.loadClass("p.SiteRouter")), "GET /s/a?kind=%2B"));
        }
    }

    @Test
    void compilesInANamedModuleWithRoutesInOtherPackages() throws IOException {
        Map<String, String> sources = Map.of(
                "module-info", "module app { requires transitive dev.routematch; exports p; exports q; }",
                "p.Site", "package p; @dev.routematch.Routes public sealed interface Site permits q.A, B {}",
                "p.B", "package p; @dev.routematch.Route(\"/b\") record B() implements Site {}",
                "q.A",
                        "package q; @dev.routematch.Route(\"/{s}\") public record A(dev.routematch.Slug s) implements p.Site {}");
        assertTrue(work.javac(sources, "--module-path", Workspace.RUNTIME), work::output);
        assertTrue(work.manifest("p.Site").contains("-> q.A({s}: Slug)"));
        assertTrue(Files.exists(work.out.resolve("p/SiteRouter.class")));
    }

    @Test
    void compilesSeveralModulesAtOnce() throws IOException {
        Map<String, String> sources = Map.of(
                "a.module-info", "module a { requires dev.routematch; }",
                "a.p.Home", "package p; @dev.routematch.Route(\"/\") record Home() {}",
                "b.module-info", "module b {}");
        String root = work.out.resolveSibling("src").toString();
        assertTrue(work.javac(sources, "--module-path", Workspace.RUNTIME, "--module-source-path", root), work::output);
        assertTrue(Files.exists(work.out.resolve("a/META-INF/routematch/p.Home.routes")));
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_25)
    void refusesARouteInACompactSourceFile() throws IOException {
        assertFalse(work.javac(Map.of("Script", "@dev.routematch.Route(\"/\") record Home() {} void main() {}")));
        assertTrue(
                work.output().contains("[RouteDeclaration] Script.Home is private, or otherwise hidden"), work::output);
        assertTrue(work.output().contains("1 error"), work::output);
    }

    @Test
    void ecjFindsTheOtherTypesOfAFileInTheDefaultPackage() throws IOException {
        String source = "record Id(long value) {} @dev.routematch.Route(\"/{id}\") record Page(Id id) {}";
        assertTrue(work.ecj(Map.of("Site", source)), work::output);
        assertTrue(work.manifest("Page").contains("record Id(long)"));
    }

    @Test
    void runsFromTheProcessorModulePath() throws IOException, InterruptedException {
        String[] options = {
            "--module-path",
            Workspace.RUNTIME,
            "--processor-module-path",
            Workspace.PROCESSOR,
            "-Aroutematch.javascript"
        };
        String module = "module app { requires dev.routematch; }";
        String home = "package p; @dev.routematch.Route(\"/{id}\") record Home(int id) {}";
        assertTrue(work.forkedJavac(Map.of("module-info", module, "p.Home", home), options), work::output);
        assertTrue(Files.exists(work.out.resolve("p/HomeRouter.class")));
        assertTrue(Files.readString(work.resource("p.Home.js")).contains("export function home("));

        // The line of a tie comes from javac's own module, which the processor has to be able to read.
        assertFalse(work.forkedJavac(Map.of("module-info", module, "p.Site", TIE), options));
        assertTrue(work.output().contains("Site.A (Site.java:3)"), work::output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-g:none", "-g:source", "-proc:only", "--release 17", "-XDrawDiagnostics"})
    void aTieHasBothLinesUnderAnyOptions(String options) throws IOException {
        assertFalse(work.javac(Map.of("p.Site", TIE), options.split(" ", -1)));
        assertTrue(work.output().contains("Site.java:4:"), work::output);
        assertTrue(work.output().contains("[RouteAmbiguous] Site.B ties with Site.A"), work::output);
        assertTrue(work.output().contains("Site.A (Site.java:3)"), work::output);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-g:none",
                "-g -parameters",
                "-proc:only",
                "-implicit:none",
                "--release 17",
                "-Xdoclint:all,-missing"
            })
    void writesTheSameUnderAnyOptions(String options) throws IOException {
        Map<String, String> sources =
                Map.of("demo.Library", Files.readString(Path.of("src/test/resources/golden/Library.java.txt")));
        assertTrue(work.javac(sources, options.split(" ", -1)), work::output);
        Compiled plain = Compiled.of(sources);
        for (String name : List.of("LibraryRouter", "LibraryLinks")) {
            assertEquals(plain.source("demo." + name), Files.readString(work.out.resolve("demo/" + name + ".java")));
        }
        assertEquals(plain.resource("demo.Library.routes"), work.manifest("demo.Library"));
    }

    @Test
    void readsAnIdFromItsClassFileAsFromItsSource() throws IOException {
        String id = """
                package ids;
                abstract class Base<T> {
                  private final T value;
                  private int hash;
                  Base(T value) { this.value = value; }
                  public T getValue() { return value; }
                  public int shard() { return hashCode() % 8; }
                  public boolean equals(Object other) { return other instanceof Base<?> id && id.value.equals(value); }
                  public int hashCode() { return hash == 0 ? hash = value.hashCode() : hash; }
                  public String toString() { return "Id(" + value + ")"; }
                }
                public final class Id extends Base<Long> {
                  private Id(long value) { super(value); }
                  public static Id parse(String text) { return new Id(Long.parseLong(text)); }
                  public String describe() { return "number " + getValue(); }
                }""";
        Map<String, String> route = Map.of("p.Page", PAGE);
        String fromSource =
                Compiled.of(Map.of("ids.Id", id, "p.Page", PAGE)).succeeded().source("p.PageRouter");
        assertTrue(fromSource.contains("Codecs.LONG.print(value.getValue())"), fromSource);
        assertTrue(work.javac(Map.of("ids.Id", id)), work::output);
        assertTrue(work.javac(route), work::output);
        assertEquals(fromSource, Files.readString(work.out.resolve("p/PageRouter.java")));
        work.deleteRouter("p.PageRouter");
        assertTrue(work.ecj(route, "-cp", work.out.toString()), work::output);
        assertEquals(fromSource, Files.readString(work.out.resolve("p/PageRouter.java")));
    }

    @Test
    void readsNoPropertyOfATypeThatIsNotOnTheClassPath() throws IOException {
        assertTrue(work.javac(Map.of("ids.Id", ID_OF_A_LIBRARY, "hidden.Bits", BITS)), work::output);
        Files.delete(work.out.resolve("hidden/Bits.class"));
        assertTrue(work.javac(Map.of("p.Page", PAGE)), work::output);
    }

    @Test
    void looksIntoNoTypeThatAModuleDoesNotExport() throws IOException {
        Map<String, String> sources = Map.of(
                "a.module-info", "module a { requires dev.routematch; requires b; }",
                "a.p.Page", PAGE,
                "b.module-info", "module b { exports ids; }",
                "b.ids.Id", ID_OF_A_LIBRARY,
                "b.hidden.Bits", BITS);
        String root = work.out.resolveSibling("src").toString();
        assertTrue(work.javac(sources, "--module-path", Workspace.RUNTIME, "--module-source-path", root), work::output);
    }
}
