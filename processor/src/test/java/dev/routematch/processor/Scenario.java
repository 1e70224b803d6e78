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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One {@code @Routes} interface, {@code c.R}, and what is expected of it. Its lines are:
 *
 * <pre>{@code
 * == title                      starts a scenario
 * options: strictQuery = true   the values of @Routes
 * any Java                      a member; a @Route record with no body gets "implements R {}"
 * any Java // error: Tag        a member that gets this error, on this line
 * GET /target => answer         as Compiled.answer gives it; a record must also print and match back
 * print EXPRESSION => /link     its link, or "refused" and the start of the reason
 * compile => Tag                the tag of the only error, on any line
 * says: text                    a part of some error's message
 * }</pre>
 */
final class Scenario {
    private static final Pattern ERROR = Pattern.compile("// error: (.*)$");

    final String title;
    private final List<String> lines;
    private final List<String> members = new ArrayList<>();
    private final List<String[]> requests = new ArrayList<>();
    private final List<String[]> links = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> phrases = new ArrayList<>();
    private String options = "";
    private String onlyTag;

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
            } else if (line.startsWith("print ")) {
                links.add(new String[] {sides[0].substring("print ".length()), sides[1]});
            } else if (sides.length == 2) {
                requests.add(sides);
            } else if (!line.isBlank()) {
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
        IntStream.range(0, 200).forEach(i -> more.add("@Route(\"PAD /padding/%1$d\") record Pad%1$d()".formatted(i)));
        return new Scenario(more);
    }

    boolean compiles() {
        return errors.isEmpty() && onlyTag == null;
    }

    Map<String, String> sources(String packageName) {
        StringBuilder source = new StringBuilder("package " + packageName + "; " + Compiled.IMPORTS);
        source.append("@Routes(").append(options).append(") public sealed interface R {\n");
        members.forEach(member -> source.append(member).append('\n'));
        for (int i = 0; i < links.size(); i++) {
            source.append("static R value")
                    .append(i)
                    .append("() { return ")
                    .append(links.get(i)[0])
                    .append("; }\n");
        }
        return Map.of(packageName + ".R", source + "}\n");
    }

    void run() throws ReflectiveOperationException {
        Compiled compiled = Compiled.of(sources("c"));
        if (compiles()) {
            checkRouter(compiled.load("c.R"), compiled.router("c.RRouter"));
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

    void checkRouter(Class<?> routes, Router<Object> router) throws ReflectiveOperationException {
        assertFalse(requests.isEmpty() && links.isEmpty(), "The scenario expects nothing");
        for (String[] request : requests) {
            assertEquals(request[1], Compiled.answer(router, request[0]), request[0]);
            String[] parts = request[0].split(" ", 2);
            router.match(parts[0], parts[1]).toOptional().ifPresent(value -> checkLaw(router, value));
        }
        for (int i = 0; i < links.size(); i++) {
            Object value = Compiled.call(routes, "value" + i);
            String link = router.tryPrint(value)
                    .fold(error -> error.message().replace("Cannot print R.", "refused "), text -> text);
            String expected = links.get(i)[1];
            boolean refusedAlike = expected.startsWith("refused ") && link.startsWith(expected);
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
