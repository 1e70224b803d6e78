package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.model.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs every example of the manual. A Java block is one of these:
 *
 * <ul>
 *   <li>declarations, which later blocks of the page can use. A text block after it has requests to its last router;
 *   <li>statements, where {@code expression; // text} is checked against the expression's {@code toString};
 *   <li>after {@code <!-- fails -->}, declarations whose errors are the text block after it;
 *   <li>after {@code <!-- generated -->}, a part of the last router's source;
 *   <li>after {@code <!-- from ../path/File.java -->}, a part of that file, which its own module compiles and tests.
 * </ul>
 */
class DocsTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?s)(?:<!-- ([\\w ./-]+) -->\n)?```java\n(.*?)```(?:\n\n```text\n(.*?)```)?");
    private static final Pattern TYPE =
            Pattern.compile("(?m)^(?! )(?:@.*\\) |@Routes )?(?:\\w+ )*?(?:record|interface|class) (\\w+)");
    private static final Pattern CHECKED = Pattern.compile("(?m)^(.+); +// (.+)$");
    private static final String IMPORTS = Compiled.IMPORTS + "import static dev.routematch.Match.*; ";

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
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            String code = block.group(2);
            if ("fails".equals(block.group(1))) {
                checkErrors(code, block.group(3));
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
        for (Matcher link = Pattern.compile("]\\(([\\w./-]+)[#)]").matcher(text); link.find(); ) {
            assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1));
        }
    }

    @Test
    void everyTagHasAnExample() throws IOException {
        String page = Files.readString(Path.of("../docs/errors.md"));
        for (Message message : Message.values()) {
            assertTrue(page.contains("error: [" + message.tag() + "]"), message.tag());
        }
    }

    private static String unindented(String code) {
        return code.replaceAll("(?m)^ +", "");
    }

    private static void checkErrors(String code, String expected) {
        Matcher type = TYPE.matcher(code);
        assertTrue(type.find(), code);
        Compiled compiled = Compiled.of(Map.of(type.group(1), IMPORTS + code));
        List<String> messages = compiled.messages();
        String printed = "";
        for (int i = 0; i < messages.size(); i++) {
            long line = compiled.compilation.errors().get(i).getLineNumber();
            // The compiler indents the further lines of a message.
            printed += type.group(1) + ".java:" + line + ": error: "
                    + messages.get(i).replace("\n  ", "\n") + "\n";
        }
        assertEquals(expected, printed);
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
