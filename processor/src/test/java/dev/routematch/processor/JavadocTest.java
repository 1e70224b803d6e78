package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Codec;
import dev.routematch.Either;
import dev.routematch.Match;
import dev.routematch.MatchError;
import dev.routematch.Router;
import dev.routematch.processor.JavadocExample.Row;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles the examples in the runtime's Javadoc, and checks each of their rows. The input of a row is one of these:
 *
 * <ul>
 *   <li>a URL, a request or a quoted text, for the {@code Match}, router or {@code Codec} that the example's code makes;
 *   <li>an expression. In class {@code X}, one that starts with an instance method calls it on {@code thisX()};
 *   <li>any other text, which stands for a call of the documented method on {@code thisX(text)}.
 * </ul>
 *
 * <p>Those methods, and the records that examples name, are in {@code javadoc-context.txt}. A result is a value, {@code
 * empty}, an error's status or an exception's name. A remark may follow a comma. It is checked if it starts with
 * "expected", "both match" or "at".
 */
class JavadocTest {
    private static final String IMPORTS = Compiled.IMPORTS
            + "import java.io.IOException; import java.net.URI; import java.nio.charset.Charset; "
            + "import java.util.concurrent.Callable; import java.util.function.Function; "
            + "import static dev.routematch.Match.*; ";
    private static final Pattern CALL = Pattern.compile("^(?:new )?(\\w+)[\\w.]*\\(");
    private static final Pattern ROUTER = Pattern.compile("(?s)@Route.*?(?:record|interface) (\\w+)");

    static Stream<Path> runtime() throws IOException {
        return filesWithExamples(Path.of("../runtime/src/main/java")).stream();
    }

    private static List<Path> filesWithExamples(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (!folder.relativize(file).toString().contains("internal")
                        && !JavadocExample.in(file).isEmpty()) {
                    found.add(file);
                }
            }
        }
        assertFalse(found.isEmpty(), folder + " has no example");
        return found;
    }

    @ParameterizedTest
    @MethodSource("runtime")
    void theRuntimesExamplesGiveTheirResults(Path file) throws IOException, ReflectiveOperationException {
        Class<?> type =
                Class.forName("dev.routematch." + file.getFileName().toString().replace(".java", ""));
        StringBuilder members = new StringBuilder(contextOf(type));
        StringBuilder calls = new StringBuilder();
        List<Row> rows = new ArrayList<>();
        for (JavadocExample example : JavadocExample.in(file)) {
            assertFalse(example.rows().isEmpty(), example.code());
            // Declarations come first, and end with a line that ends in ; or }.
            String code = example.code() + "\n";
            int split = Math.max(code.lastIndexOf(";\n"), code.lastIndexOf("}\n")) + 1;
            members.append(code, 0, split).append('\n');
            Matcher router = ROUTER.matcher(code);
            String subject = router.find()
                    ? "Example_" + router.group(1) + "Router.router()"
                    : code.substring(split).strip();
            for (Row row : example.rows()) {
                calls.append("calls.add(() -> " + expression(type, example, subject, row.input()) + ");\n");
                rows.add(row);
            }
        }
        String source = IMPORTS + "import static " + type.getName() + ".*;\n" + """
            class Example {
              %s
              Object subject(Object made) { return made; }
              List<Callable<Object>> calls() { List<Callable<Object>> calls = new ArrayList<>(); %s return calls; }
              public static Object run() { return new Example().calls(); }
            }""".formatted(members, calls);
        List<?> compiled =
                (List<?>) Compiled.call(Compiled.of(Map.of("Example", source)).load("Example"), "run");
        List<Executable> checks = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Object outcome = outcome((Callable<?>) compiled.get(i));
            checks.add(() -> assertTrue(says(row.result(), outcome), row + " gives " + outcome));
        }
        assertAll(checks);
    }

    /** An adapter's examples need its framework, so its own tests have their code, in {@code JavadocExamples}. */
    @ParameterizedTest
    @ValueSource(strings = {"servlet", "spring", "check"})
    void anAdaptersExamplesAreInItsTests(String adapter) throws IOException {
        Path module = Path.of("../adapters", adapter);
        String tested = Files.readString(
                        module.resolve("src/test/java/dev/routematch/" + adapter + "/JavadocExamples.java"))
                .replaceAll("\\s", "");
        for (Path file : filesWithExamples(module.resolve("src/main/java"))) {
            for (JavadocExample example : JavadocExample.in(file)) {
                Stream<String> calls = example.rows().stream()
                        .map(Row::input)
                        .filter(input -> CALL.matcher(input).find());
                Stream.concat(Stream.of(example.code().split("\\.\\.\\.", -1)), calls)
                        .forEach(code -> assertTrue(tested.contains(code.replaceAll("\\s", "")), file + ": " + code));
            }
        }
    }

    private static String contextOf(Class<?> type) throws IOException {
        Matcher section = Pattern.compile("(?ms)^== " + type.getSimpleName() + "$(.*?)(?=^== |\\z)")
                .matcher(Files.readString(Path.of("src/test/resources/javadoc-context.txt")));
        return section.find() ? section.group(1) : "";
    }

    /** For a subject it gives an entry of the subject and its input, which {@link #outcome} applies. */
    private static String expression(Class<?> type, JavadocExample example, String subject, String input) {
        String text = input.startsWith("\"") ? input : Node.quote(input);
        if (!subject.isEmpty()) {
            return "Map.entry(subject(" + withReceiver(type, example, subject) + "), " + text + ")";
        } else if (!CALL.matcher(input).find()) {
            return "this" + example.owner() + "(" + text + ")." + example.method() + "()";
        }
        // A method that returns nothing is shown only where it throws.
        return input.endsWith(".clear()")
                ? "{ " + withReceiver(type, example, input) + "; return \"nothing\"; }"
                : withReceiver(type, example, input);
    }

    private static String withReceiver(Class<?> type, JavadocExample example, String code) {
        boolean isInstanceMethod = Stream.concat(Stream.of(type), Stream.of(type.getClasses()))
                .filter(each -> each.getSimpleName().equals(example.owner()))
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                .anyMatch(method -> code.startsWith(method.getName() + "("));
        return isInstanceMethod ? "this" + example.owner() + "()." + code : code;
    }

    /** A value, or the exception in its place. */
    private static Object outcome(Callable<?> call) {
        try {
            Object value = call.call();
            if (!(value instanceof Map.Entry<?, ?> asked)) {
                return value;
            }
            String input = (String) asked.getValue();
            if (asked.getKey() instanceof Router<?> router) {
                String[] request = (input.startsWith("/") ? "GET " + input : input).split(" +", 2);
                return router.match(request[0], request[1]);
            }
            return asked.getKey() instanceof Match<?> match
                    ? match.match(input)
                    : ((Codec<?>) asked.getKey()).parse(input);
        } catch (Exception e) {
            return e;
        }
    }

    /** Quotes do not count, and neither does a line break after a comma. */
    private static boolean says(String result, Object outcome) {
        String said = result.replace("\"", "").replaceAll(",\n *", ",");
        for (Object value = outcome; value != null; value = inside(value)) {
            String text = textOf(value).replace("\"", "");
            if (said.equals(text)
                    || (said.startsWith(text + ", ") && holds(said.substring(text.length() + 2), value))) {
                return true;
            }
        }
        return false;
    }

    /** A result may leave out the {@code Either} or {@code Optional} around it. */
    private static Object inside(Object value) {
        if (value instanceof Either<?, ?> either) {
            return either.fold(left -> left instanceof MatchError ? left : null, right -> right);
        }
        return value instanceof Optional<?> optional
                ? optional.map(Object.class::cast).orElse("empty")
                : null;
    }

    private static String textOf(Object value) {
        if (value instanceof MatchError error) {
            return error.status() + error.location().map(url -> " to " + url).orElse("");
        }
        return value instanceof Exception ? value.getClass().getSimpleName() : value.toString();
    }

    private static boolean holds(String remark, Object value) {
        if (value instanceof MatchError error && remark.startsWith("at ")) {
            MatchError.Problem problem = error.problems().get(0);
            return remark.equals("at " + problem.name()) || remark.equals("at position " + problem.position());
        }
        return !remark.matches("(expected|both match) .*")
                || value.toString().replace("\"", "").contains(remark);
    }
}
