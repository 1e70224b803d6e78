package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;

/**
 * One {@code @Routes} interface, {@code c.R}, and what is expected of it. Its lines are:
 *
 * <pre>{@code
 * == title                      starts a scenario
 * options: strictQuery = true   the values of @Routes
 * any Java                      a member; a @Route record with no body gets "implements R {}"
 * any Java // error: Tag        a member that gets this error, on this line
 * GET /target => answer         as Compiled.answer gives it; "..." at its end stands for any names;
 *                               a record must also print and match back
 * print EXPRESSION => /link     its link, or "refused" and the start of the reason
 * value EXPRESSION => text      any value, by its toString
 * with any Java                 a member of the class that computes those values
 * needs group:artifact:version  a library, which has to be in the POM and in Workspace.LIBRARIES
 * compile => Tag                the tag of the only error, on any line
 * warning => Tag                it compiles, with this one warning or note
 * says: text                    a part of some message
 * }</pre>
 */
final class Scenario {
    private static final Pattern ERROR = Pattern.compile("// error: (.*)$");

    /** What javac adds of its own: that a warning counts as an error, and that no processor claims another library's annotation. */
    private static final Set<String> JAVAC_ONLY =
            Set.of("compiler.err.warnings.and.werror", "compiler.warn.proc.annotations.without.processors");

    final String title;
    private final List<String> lines;
    private final List<String> members = new ArrayList<>();
    private final List<String[]> requests = new ArrayList<>();
    private final List<String[]> links = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> phrases = new ArrayList<>();
    private String options = "";
    private final List<String[]> values = new ArrayList<>();
    private final List<String> helpers = new ArrayList<>();
    private String onlyTag;
    private String warningTag;

    private Scenario(List<String> lines) {
        this.lines = lines;
        title = lines.get(0);
        for (String line : lines.subList(1, lines.size())) {
            String[] sides = line.split(" => ", 2);
            if (line.startsWith("options: ")) {
                options = line.substring("options: ".length());
            } else if (line.startsWith("says: ")) {
                phrases.add(line.substring("says: ".length()).replace("\\n", "\n"));
            } else if (line.startsWith("compile => ")) {
                onlyTag = sides[1];
            } else if (line.startsWith("warning => ")) {
                warningTag = sides[1];
            } else if (line.startsWith("value ")) {
                values.add(new String[] {sides[0].substring("value ".length()), sides[1]});
            } else if (line.startsWith("with ")) {
                helpers.add(line.substring("with ".length()));
            } else if (line.startsWith("print ")) {
                links.add(new String[] {sides[0].substring("print ".length()), sides[1]});
            } else if (sides.length == 2) {
                requests.add(sides);
            } else if (!line.isBlank() && !line.startsWith("needs ")) {
                addMember(line);
            }
        }
    }

    static List<Scenario> parse(String text) {
        return Arrays.stream(text.split("(?m)^== ", -1))
                .skip(1)
                .map(part -> new Scenario(part.lines().toList()))
                .toList();
    }

    private void addMember(String line) {
        Matcher error = ERROR.matcher(line);
        String code = line;
        if (error.find()) {
            for (String tag : error.group(1).split(" ", -1)) {
                errors.add((members.size() + 2) + " " + tag);
            }
            code = line.substring(0, error.start()).stripTrailing();
        }
        members.add(code.endsWith(")") && code.contains("record ") ? code + " implements R {}" : code);
    }

    /** The same among so many other routes that the router is split into holder classes. */
    Scenario padded() {
        List<String> more = new ArrayList<>(lines);
        IntStream.range(0, 200).forEach(i -> more.add("@Route(\"PURGE /padding/%1$d\") record Pad%1$d()".formatted(i)));
        return new Scenario(more);
    }

    boolean compiles() {
        return errors.isEmpty() && onlyTag == null && warningTag == null;
    }

    Map<String, String> sources(String packageName) {
        StringBuilder source = new StringBuilder("package " + packageName + "; " + Compiled.IMPORTS);
        source.append("@Routes(").append(options).append(") public sealed interface R {\n");
        members.forEach(member -> source.append(member).append('\n'));
        if (members.isEmpty()) { // A sealed interface needs a subtype.
            source.append("@Route(\"/\") record Only() implements R {}\n");
        }
        for (int i = 0; i < links.size(); i++) {
            source.append("static R value")
                    .append(i)
                    .append("() { return ")
                    .append(links.get(i)[0])
                    .append("; }\n");
        }
        if (!values.isEmpty()) {
            source.append("final class Computed { private Computed() {} ").append(String.join("\n", helpers));
            source.append("public static List<Object> all() { return Arrays.asList(new Object[] {")
                    .append(values.stream().map(value -> value[0]).collect(Collectors.joining(", ")))
                    .append("}); } }");
        }
        return Map.of(packageName + ".R", source + "}\n");
    }

    void run() throws ReflectiveOperationException {
        Compiled compiled = Compiled.of(sources("c"));
        if (compiles()) {
            checkRouter(compiled.load("c.R"), compiled.router("c.RRouter"));
            return;
        }
        if (warningTag != null) {
            checkWarning(compiled);
            return;
        }
        List<String> found = compiled.compilation.errors().stream()
                .map(error -> (onlyTag == null ? error.getLineNumber() + " " : "")
                        + error.getMessage(Locale.ROOT).replaceAll("(?s)^\\[(\\w+)].*", "$1"))
                .sorted()
                .toList();
        String all = String.join("\n", compiled.messages());
        assertEquals(onlyTag == null ? errors.stream().sorted().toList() : List.of(onlyTag), found, all);
        assertFalse(all.contains("a bug in routematch"), all);
        phrases.forEach(phrase -> assertTrue(all.contains(phrase), phrase + " is not in\n" + all));
    }

    private void checkWarning(Compiled compiled) {
        List<String> messages = compiled.compilation.diagnostics().stream()
                .filter(diagnostic -> !JAVAC_ONLY.contains(diagnostic.getCode()))
                .map(diagnostic -> (diagnostic.getKind() == Diagnostic.Kind.ERROR ? "error " : "")
                        + diagnostic.getMessage(Locale.ROOT))
                .toList();
        assertEquals(1, messages.size(), messages::toString);
        assertTrue(messages.get(0).startsWith("[" + warningTag + "]"), messages::toString);
        phrases.forEach(phrase -> assertTrue(messages.get(0).contains(phrase), phrase + " is not in\n" + messages));
    }

    void checkRouter(Class<?> routes, Router<Object> router) throws ReflectiveOperationException {
        assertFalse(requests.isEmpty() && links.isEmpty() && values.isEmpty(), "The scenario expects nothing");
        if (!values.isEmpty()) {
            List<?> computed =
                    (List<?>) Compiled.call(routes.getClassLoader().loadClass(routes.getName() + "$Computed"), "all");
            assertEquals(
                    values.stream().map(value -> value[1]).toList(),
                    computed.stream().map(String::valueOf).toList());
        }
        for (String[] request : requests) {
            String answer = Compiled.answer(router, request[0]);
            assertEquals(
                    request[1], request[1].endsWith(" ...") ? answer.replaceFirst(" .*", " ...") : answer, request[0]);
            String[] parts = request[0].split(" ", 2);
            router.match(parts[0], parts[1]).toOptional().ifPresent(value -> checkLaw(router, value));
        }
        for (int i = 0; i < links.size(); i++) {
            Object value = Compiled.call(routes, "value" + i);
            String link = router.tryPrint(value)
                    .fold(error -> error.message().replace("Cannot print R.", "refused "), text -> text);
            String expected = links.get(i)[1];
            boolean refusedAlike = expected.startsWith("refused") && link.startsWith(expected);
            assertEquals(expected, refusedAlike ? expected : link, links.get(i)[0]);
            checkLaw(router, value);
        }
    }

    private static void checkLaw(Router<Object> router, Object value) {
        Either<MatchError, String> link = router.tryPrint(value);
        if (link.isRight()) {
            assertEquals(
                    Optional.of(value),
                    link.flatMap(text -> router.match(router.info(value).method(), text))
                            .toOptional());
        }
    }
}
