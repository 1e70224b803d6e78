package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each output makes of a deprecated route, group or component. */
class DeprecationTest {
    private static final String[] OPTIONS = {"-Aroutematch.javascript=true", "-Aroutematch.openapi=true"};

    private Workspace work;
    private String source;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        source = Files.readString(Path.of("src/test/resources/links/Aging.java.txt"));
    }

    private void compile() throws IOException {
        assertTrue(work.javac(Map.of("Aging", source), OPTIONS), work::output);
    }

    private List<String> deprecatedMethods(String... classes) throws IOException, ClassNotFoundException {
        List<String> names = new ArrayList<>();
        try (URLClassLoader loader = work.loader()) {
            for (String name : classes) {
                for (Method method : loader.loadClass(name).getDeclaredMethods()) {
                    Deprecated mark = method.getAnnotation(Deprecated.class);
                    if (mark != null) {
                        String takes =
                                method.getName().equals("from") ? method.getParameterTypes()[0].getSimpleName() : "";
                        names.add(method.getName() + takes + (mark.forRemoval() ? "!" : "") + mark.since());
                    }
                }
            }
        }
        return names.stream().sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"javac", "ecj"})
    void marksTheMethodsOfTheLinksObject(String compiler) throws IOException, ClassNotFoundException {
        Map<String, String> sources = Map.of("Aging", source);
        assertTrue(
                compiler.equals("ecj") ? work.ecj(sources) : work.javac(sources, "-Xdoclint:all,-missing"),
                work::output);
        assertEquals(
                List.of(
                        "fromGoing!2 \"b\"",
                        "fromMember",
                        "fromOld",
                        "fromTagged",
                        "going!2 \"b\"",
                        "member",
                        "old",
                        "tagged"),
                deprecatedMethods("AgingLinks"));
        assertEquals(
                List.of("withLang", "withMax", "withPage", "withPaging", "withRest", "withSort!"),
                deprecatedMethods("AgingLinks$FindLink"));
        assertTrue(Files.readString(work.out.resolve("AgingLinks.java")).contains("* @deprecated Use version 2.\n"));
    }

    @Test
    void readsRecordsFromClassFiles() throws IOException, ClassNotFoundException {
        Map<String, String> shared = Map.of("Shared", Compiled.IMPORTS + """
                @SuppressWarnings({"deprecation", "dep-ann"})
                public record Shared(@Deprecated(since = "3") @Param int a, @Param int b, @Param int c) {
                  /** @deprecated */
                  @Override public int b() { return b; }
                }""");
        assertTrue(work.javac(shared), work::output);
        assertTrue(work.javac(Map.of("R", Compiled.IMPORTS + """
                @Routes(links = true) sealed interface R { @Route("/") record A(@Params Shared shared) implements R {} }
                """)), work::output);
        assertEquals(List.of("withA3", "withB"), deprecatedMethods("RLinks$ALink"));
    }

    @Test
    void aCallerIsWarnedAndAHandlerIsNot() throws IOException, ClassNotFoundException {
        compile();
        assertEquals(List.of(), deprecatedMethods("AgingRouter", "AgingRouter$Handler", "AgingRouter$V1Handler"));
        assertFalse(work.javac(Map.of("Caller", """
                class Caller {
                  Object[] all(AgingLinks links) {
                    return new Object[] {links.fresh(), links.old(), links.going(), links.find().withQ("a").withLang("de")};
                  }
                }"""), "-XDrawDiagnostics"));
        assertEquals(List.of("old", "going", "withLang"), found("has.been.deprecated\\S* (\\w+)", work.output()));
    }

    @Test
    void aDeprecatedRootMarksEveryRoute() throws IOException, ClassNotFoundException {
        assertTrue(work.javac(Map.of("R", Compiled.IMPORTS + """
                @Deprecated @Routes(links = true) sealed interface R { @Route("/") record A() implements R {} }
                """)), work::output);
        assertEquals(List.of("a", "fromA"), deprecatedMethods("RLinks"));
    }

    @Test
    void marksTheModuleAndItsTypes() throws IOException {
        compile();
        String tag = "(@deprecated.*?)\\s*\\*/\\s*(?:export function )?(\\w+)";
        List<String> routes = List.of(
                "@deprecated Since 2 \"b\". It will be removed. Use Fresh, or mail a &#42;/ to \\@team. going",
                "@deprecated Use version 2. member",
                "@deprecated old",
                "@deprecated tagged");
        List<String> properties = List.of(
                "@deprecated lang",
                "@deprecated It will be removed. sort",
                "@deprecated It has no effect. max",
                "@deprecated paging",
                "@deprecated rest");
        assertEquals(routes, found(tag, Files.readString(work.resource("Aging.js"))));
        assertEquals(
                Stream.concat(properties.stream(), routes.stream()).toList(),
                found(tag, Files.readString(work.resource("Aging.d.ts"))));
    }

    @Test
    void marksOperationsAndParameters() throws IOException {
        compile();
        JsonNode paths = new ObjectMapper()
                .readTree(work.resource("Aging.openapi.json").toFile())
                .get("paths");
        assertEquals(
                List.of("/going", "/old", "/older", "/tagged", "/v1/member"),
                paths.properties().stream()
                        .filter(path -> path.getValue().at("/get/deprecated").asBoolean())
                        .map(Map.Entry::getKey)
                        .toList());
        assertEquals(
                "Deprecated: Use version 2.",
                paths.at("/~1v1~1member/get/description").asText());
        JsonNode parameters = paths.at("/~1find~1{lang}/get/parameters");
        assertEquals(
                List.of("lang", "sort", "Deprecated: It has no effect.", "page", "otherPairs"),
                parameters.findParents("deprecated").stream()
                        .map(marked -> marked.path(marked.has("name") ? "name" : "description")
                                .asText())
                        .toList());
    }

    @Test
    void leavesTheManifestAlone(@TempDir Path other) throws IOException {
        compile();
        Workspace plain = new Workspace(other);
        assertTrue(plain.javac(Map.of("Aging", source.replaceAll("@[Dd]eprecated(\\(.*?\\))?", ""))), plain::output);
        assertEquals(plain.manifest("Aging"), work.manifest("Aging"));
    }

    /** The groups of each match, joined by spaces. */
    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.groupCount() == 1 ? match.group(1) : match.group(1) + " " + match.group(2))
                .toList();
    }
}
