package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Codec;
import dev.routematch.Codecs;
import dev.routematch.Match;
import dev.routematch.processor.internal.model.Message;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs every example of the manual. A Java block is one of these:
 *
 * <ul>
 *   <li>declarations, which later blocks of the page can use. A text block after it has requests to its last router;
 *   <li>statements, where {@code expression; // text} is checked against the expression's {@code toString};
 *   <li>after {@code <!-- fails -->}, declarations or statements whose errors, warnings and notes are the text block
 *       after it;
 *   <li>after {@code <!-- generated -->}, a part of the last router's source;
 *   <li>after {@code <!-- from ../path/File.java -->}, a part of that file, which its own module compiles and tests.
 *       An HTML block may quote a template in the same way.
 * </ul>
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile(
            "(?s)(?:<!-- ([\\w ./-]+) -->\n)?```(?:java|(?<=-->\n```)html)\n(.*?)```(?:\n\n```text\n(.*?)```)?");
    private static final Pattern TYPE =
            Pattern.compile("(?m)^(?! )(?:@.*\\) |@Routes )?(?:\\w+ )*?(?:record|interface|class) (\\w+)");
    private static final Pattern CHECKED = Pattern.compile("(?m)^(.+); +// (.+)$");
    private static final String IMPORTS = Compiled.IMPORTS + "import static dev.routematch.Match.*; ";

    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

    @TempDir
    Path folder;

    private final Map<String, String> sources = new HashMap<>();
    private String router;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("../README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesWork(Path page) throws IOException, ReflectiveOperationException {
        String text = Files.readString(page);
        assertEquals(-1, BLOCK.matcher(text).replaceAll("").indexOf("```java\n"), "Each plain Java block is tried");
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            String code = block.group(2);
            if ("fails".equals(block.group(1)) && TYPE.matcher(code).find()) {
                checkErrors(code, block.group(3));
            } else if ("fails".equals(block.group(1))) {
                checkErrorsOfStatements(code, block.group(3));
            } else if (block.group(1) != null && block.group(1).startsWith("from ")) {
                Path file = page.resolveSibling(block.group(1).substring("from ".length()));
                assertTrue(unindented(Files.readString(file)).contains(unindented(code)), file + " lacks\n" + code);
            } else if ("generated".equals(block.group(1))) {
                assertTrue(Compiled.of(sources).source(router).contains(code.indent(2)), code);
            } else if (TYPE.matcher(code).find()) {
                declare(code, block.group(3));
            } else {
                run(code);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToAFileAndAHeading(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(file), link.group());
            assertTrue(link.group(2) == null || anchors(file).contains(link.group(2)), link.group());
        }
    }

    /** As GitHub names a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyTagHasAnExample() throws IOException {
        String page = Files.readString(Path.of("../docs/errors.md")).toLowerCase(Locale.ROOT);
        for (Message message : Message.values()) {
            assertTrue(
                    page.contains((label(message.kind()) + ": [" + message.tag() + "]").toLowerCase(Locale.ROOT)),
                    message.tag());
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Match.class, Codecs.class})
    void everyCombinatorIsListed(Class<?> owner) throws IOException {
        String page = Files.readString(Path.of("../docs/combinators.md"));
        assertEquals(
                List.of(),
                Stream.of(owner.getMethods())
                        .filter(method -> List.of(Match.class, Codec.class).contains(method.getReturnType()))
                        .map(Method::getName)
                        .filter(name -> !page.contains("`" + name + "`"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"architecture.md", "development.md"})
    void everyClassThatAContributorIsSentToExists(String page) throws IOException {
        Set<String> known = new HashSet<>(Set.of("Period"));
        for (String module : List.of("runtime", "processor", "adapters/check", "adapters/thymeleaf")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
                files.forEach(file -> known.add(file.getFileName().toString().replace(".java", "")));
            }
        }
        assertEquals(
                List.of(),
                Pattern.compile("`([A-Z][a-z]\\w+)`")
                        .matcher(Files.readString(Path.of("../docs", page)))
                        .results()
                        .map(name -> name.group(1))
                        .filter(name -> !known.contains(name))
                        .toList());
    }

    private static String label(Diagnostic.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static String unindented(String code) {
        return code.replaceAll("(?m)^ +", "");
    }

    private static void checkErrors(String code, String expected) {
        Matcher type = TYPE.matcher(code);
        assertTrue(type.find(), code);
        Compiled compiled = Compiled.of(Map.of(type.group(1), IMPORTS + code));
        String printed = "";
        for (Diagnostic<?> diagnostic : compiled.compilation.diagnostics()) {
            if (!"compiler.err.warnings.and.werror".equals(diagnostic.getCode())) {
                // The compiler indents the further lines of a message.
                printed += type.group(1) + ".java:" + diagnostic.getLineNumber() + ": " + label(diagnostic.getKind())
                        + ": " + diagnostic.getMessage(Locale.ROOT).replace("\n  ", "\n") + "\n";
            }
        }
        assertEquals(expected, printed);
    }

    /** The manual leaves out the source line that javac repeats, and its count of errors. */
    private void checkErrorsOfStatements(String statements, String expected) throws IOException {
        Map<String, String> all = new HashMap<>(sources);
        all.put("Page", IMPORTS + "class Page { void run() { " + statements + "} }");
        Workspace work = new Workspace(folder);
        work.javac(all);
        assertEquals(
                expected,
                work.output()
                        .replace(folder.resolve("src") + File.separator, "")
                        .replaceAll(".*\n *\\^\n|Note: .*\n|1 error\n", ""));
    }

    /** Each top-level type gets a file of its own. */
    private void declare(String code, String requests) throws ReflectiveOperationException {
        for (String declaration : code.split("(?m)(?<=^}\n|^\\S.{0,200}\\{}\n)", -1)) {
            Matcher type = TYPE.matcher(declaration);
            if (type.find()) {
                sources.put(type.group(1), IMPORTS + declaration);
                router = declaration.contains("@Route") ? type.group(1) + "Router" : router;
            }
        }
        Compiled compiled = Compiled.of(sources).succeeded();
        for (String request :
                requests == null ? List.<String>of() : requests.lines().toList()) {
            String[] sides = request.split(" +=> ", 2);
            assertEquals(sides[1], Compiled.answer(compiled.router(router), sides[0]));
        }
    }

    private void run(String statements) throws ReflectiveOperationException {
        List<String> expected = CHECKED.matcher(statements)
                .results()
                .map(result -> result.group(2))
                .toList();
        Map<String, String> all = new HashMap<>(sources);
        all.put(
                "Example",
                IMPORTS + "class Example { public static List<String> run() { List<String> seen = new ArrayList<>();\n"
                        + CHECKED.matcher(statements).replaceAll("seen.add(String.valueOf($1));") + "return seen; } }");
        assertEquals(expected, Compiled.call(Compiled.of(all).load("Example"), "run"));
    }
}
