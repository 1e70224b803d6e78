package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the changes in {@code baseline/changes.txt}, and sends each reported URL to the real old and new routers. Each
 * change is a router under a prefix of its own, with the route {@code OPTIONS /}. Its lines are:
 *
 * <pre>{@code
 * == title                 starts a change
 * - "/a/{n}" A(long n)     a route, as the values of @Route and a record, that only the old router has
 * + enum E { A }           any other member, here of the new router
 *   options: text          the values of @Routes, here of both
 * => GET /a/1 404          an error that is expected. Without any, the change has to pass
 * => GET /a catch-all      the same, for a URL that is left to the record Rest
 * ~> GET /a?q=a            a warning that is expected
 * }</pre>
 */
class BaselineTest {
    private static final Pattern ERROR = Pattern.compile(
            "\\[RouteRemoved] \\S+ (\\w+) /c(\\d+)(\\S*) worked, and now (?:gets a|is left to the) (\\d+|catch-all)");

    private static final Pattern WARNING =
            Pattern.compile("warning: \\[RouteChanged] \\S+ (\\w+) /c(\\d+)(\\S*) still answers");

    @TestFactory
    Stream<DynamicTest> changes(@TempDir Path folder) throws IOException {
        List<List<String>> changes = Stream.of(Files.readString(Path.of("src/test/resources/baseline/changes.txt"))
                        .split("(?m)^== ", -1))
                .skip(1)
                .map(change -> change.lines().toList())
                .toList();
        Compiled before = Compiled.of(sources(changes, '-')).succeeded();
        Compiled after = Compiled.of(sources(changes, '+')).succeeded();
        Path baseline = Files.createDirectories(folder.resolve("baseline"));
        for (int i = 0; i < changes.size(); i++) {
            Files.writeString(baseline.resolve("c" + i + ".R.routes"), before.resource("c" + i + ".R.routes"));
        }
        Workspace now = new Workspace(folder.resolve("new"));
        assertFalse(now.javac(
                sources(changes, '+'), "-Aroutematch.baseline=" + baseline, "-Xmaxerrs", "1000", "-Xmaxwarns", "1000"));
        long errors = ERROR.matcher(now.output()).results().count();
        long warnings = WARNING.matcher(now.output()).results().count();
        assertTrue(now.output().endsWith("\n" + errors + " errors\n" + warnings + " warnings\n"), now::output);
        return IntStream.range(0, changes.size())
                .mapToObj(i -> dynamicTest(changes.get(i).get(0), () -> {
                    List<String> reported = ERROR.matcher(now.output())
                            .results()
                            .filter(error -> error.group(2).equals(Integer.toString(i)))
                            .map(error -> "=> " + error.group(1) + " " + error.group(3) + " " + error.group(4))
                            .toList();
                    List<String> lines = changes.get(i);
                    assertEquals(
                            lines.stream()
                                    .filter(line -> line.startsWith("=> "))
                                    .toList(),
                            reported,
                            lines.get(0));
                    List<String> warned = WARNING.matcher(now.output())
                            .results()
                            .filter(warning -> warning.group(2).equals(Integer.toString(i)))
                            .map(warning -> "~> " + warning.group(1) + " " + warning.group(3))
                            .toList();
                    assertEquals(
                            lines.stream()
                                    .filter(line -> line.startsWith("~> "))
                                    .toList(),
                            warned,
                            lines.get(0));
                    for (String warning : warned) {
                        String[] words = words(warning);
                        assertEquals(
                                200,
                                status(before.router("c" + i + ".RRouter"), words[1], "/c" + i + words[2]),
                                warning);
                        assertEquals(
                                200,
                                status(after.router("c" + i + ".RRouter"), words[1], "/c" + i + words[2]),
                                warning);
                    }
                    for (String error : reported) {
                        String[] words = words(error);
                        String url = "/c" + i + words[2];
                        assertEquals(200, status(before.router("c" + i + ".RRouter"), words[1], url), error);
                        Router<Object> router = after.router("c" + i + ".RRouter");
                        if (words[3].equals("catch-all")) {
                            assertEquals(
                                    "Rest",
                                    answer(router, words[1], url)
                                            .fold(
                                                    MatchError::message,
                                                    route -> route.getClass().getSimpleName()),
                                    error);
                        } else {
                            assertEquals(words[3], "" + status(router, words[1], url), error);
                        }
                    }
                }));
    }

    /** The words of a report, with a value that the user's code takes for each placeholder. */
    private static String[] words(String report) {
        return report.replace("{n}", "ff").replace("{key}", "ff").split(" ", -1);
    }

    private static int status(Router<Object> router, String method, String url) {
        return answer(router, method, url).fold(MatchError::status, route -> 200);
    }

    private static Either<MatchError, Object> answer(Router<Object> router, String method, String url) {
        Either<MatchError, Object> answer = router.match(method, url);
        return answer.fold(
                error -> error.location()
                        .map(next -> answer(router, method, next))
                        .orElse(answer),
                route -> answer);
    }

    private static Map<String, String> sources(List<List<String>> changes, char side) {
        Map<String, String> sources = new HashMap<>();
        for (int i = 0; i < changes.size(); i++) {
            String options = "value = \"/c" + i + "\"";
            List<String> members = new ArrayList<>(List.of("@Route(\"OPTIONS /\") record Always() implements R {}"));
            for (String line : changes.get(i)) {
                if (line.startsWith("  ") || line.startsWith(side + " ")) {
                    String member = line.substring(2);
                    if (member.startsWith("options: ")) {
                        options += ", " + member.substring("options: ".length());
                    } else {
                        members.add(member.replaceFirst(
                                "^((?:value = )?\".*?\") (\\w+\\(.*)", "@Route($1) record $2 implements R {}"));
                    }
                }
            }
            sources.put(
                    "c" + i + ".R",
                    "package c%d; %s @Routes(%s) public sealed interface R {%n%s }"
                            .formatted(i, Compiled.IMPORTS, options, String.join("\n", members)));
        }
        return sources;
    }
}
