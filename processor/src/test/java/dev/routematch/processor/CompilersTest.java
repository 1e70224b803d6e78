package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.spi.ToolProvider;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processor on ECJ, beside another processor, in an incremental build and in a named module. */
class CompilersTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private static final Map<String, String> NEEDS_GENERATED_TYPES =
            Map.of("p.Site", "package p; " + Compiled.IMPORTS + """
            @Routes public sealed interface Site {
              @Route("/{id}") record Page(Later id, @Param(defaultValue = Later.FIRST) int n, @Param List<Later> more) implements Site {}
            }""");

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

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
        assertTrue(ecj(sources), output::toString);
        Compiled javac = Compiled.of(sources);
        try (URLClassLoader loader = loader()) {
            for (int i = 0; i < scenarios.size(); i++) {
                scenarios
                        .get(i)
                        .checkRouter(
                                loader.loadClass("c" + i + ".R"),
                                Compiled.router(loader.loadClass("c" + i + ".RRouter")));
                assertEquals(
                        javac.source("c" + i + ".RRouter"),
                        Files.readString(folder.resolve("out/c" + i + "/RRouter.java")));
            }
        }
    }

    @Test
    void anErrorOnEcjNamesTheComponent() throws IOException {
        assertFalse(ecj(Map.of(
                "Site",
                Compiled.IMPORTS
                        + "@Routes sealed interface Site { @Route(\"/\") record Home(int page) implements Site {} }")));
        assertTrue(output.toString().contains("[RouteUnboundComponent] Site.Home.page"), output::toString);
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
        assertTrue(javac(sources), output::toString);
        Files.delete(folder.resolve("out/p/SiteRouter.java"));
        Files.delete(folder.resolve("out/p/SiteRouter.class"));
        assertTrue(
                javac(Map.of("p.B", header + "@Route(\"/moved\") public record B() implements Site {}")),
                output::toString);
        try (URLClassLoader loader = loader()) {
            assertEquals("B[]", Compiled.answer(Compiled.router(loader.loadClass("p.SiteRouter")), "GET /s/moved"));
            assertEquals(
                    "A[n=1, kind=PLUS]",
                    Compiled.answer(Compiled.router(loader.loadClass("p.SiteRouter")), "GET /s/a?kind=%2B"));
        }
    }

    @Test
    void compilesInANamedModuleWithRoutesInOtherPackages() throws IOException {
        String runtime = List.of(CLASS_PATH.split(File.pathSeparator, -1)).stream()
                .filter(entry -> entry.matches(".*runtime[/\\\\]target.*|.*routematch-runtime.*"))
                .findFirst()
                .orElseThrow();
        List<String> arguments = arguments(
                Map.of(
                        "module-info", "module app { requires transitive dev.routematch; exports p; exports q; }",
                        "p.Site", "package p; @dev.routematch.Routes public sealed interface Site permits q.A, B {}",
                        "p.B", "package p; @dev.routematch.Route(\"/b\") record B() implements Site {}",
                        "q.A",
                                "package q; @dev.routematch.Route(\"/{s}\") public record A(dev.routematch.Slug s) implements p.Site {}"));
        arguments.addAll(List.of("-Xlint:all", "-Werror", "--module-path", runtime, "-processorpath", CLASS_PATH));
        assertTrue(runJavac(arguments), output::toString);
        assertTrue(Files.exists(folder.resolve("out/p/SiteRouter.class")));
    }

    private boolean ecj(Map<String, String> sources) throws IOException {
        List<String> arguments = arguments(sources);
        arguments.addAll(0, List.of("-17", "-nowarn", "-cp", CLASS_PATH));
        return BatchCompiler.compile(
                arguments.toArray(String[]::new), new PrintWriter(output), new PrintWriter(output), null);
    }

    private boolean javac(Map<String, String> sources) throws IOException {
        List<String> arguments = arguments(sources);
        arguments.addAll(List.of("-cp", CLASS_PATH + File.pathSeparator + folder.resolve("out")));
        return runJavac(arguments);
    }

    private boolean runJavac(List<String> arguments) {
        PrintWriter out = new PrintWriter(output);
        return ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new)) == 0;
    }

    private List<String> arguments(Map<String, String> sources) throws IOException {
        String out = Files.createDirectories(folder.resolve("out")).toString();
        List<String> arguments = new ArrayList<>(
                List.of("-encoding", "UTF-8", "-d", out, "-s", out, "-processor", RouteProcessor.class.getName()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve("src/" + source.getKey().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        return arguments;
    }

    private URLClassLoader loader() throws IOException {
        return new URLClassLoader(
                new URL[] {folder.resolve("out").toUri().toURL()}, getClass().getClassLoader());
    }
}
