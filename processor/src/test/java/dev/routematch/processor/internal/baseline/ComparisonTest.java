package dev.routematch.processor.internal.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search for broken URLs, against trying them all. */
class ComparisonTest {
    /** A segment of a template, and its capture's type. */
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "7",
            "{} String",
            "{} Slug",
            "{} int",
            "{} byte",
            "{} enum(a|c)",
            "{:[a-c]+} String",
            "{:[0-9]{2}} int",
            "{}.x String",
            "{}.x int");

    private static final List<String> SEGMENTS = List.of("a", "b", "c", "A", "7", "07", "300", "a.x", "7.x", "ab", "z");
    private static final List<String> PARAMETERS = List.of("", "", "?q: String", "?q: Optional<String>", "?q: int = 1");

    private static RouterPlan manifest(List<String> lines) {
        return Manifests.load(("routematch manifest 1\n" + String.join("\n", lines)).getBytes(UTF_8));
    }

    private static <T> T pick(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private static String route(Random random) {
        StringJoiner path = new StringJoiner("/", "/", "");
        StringJoiner fields = new StringJoiner(", ");
        int size = 1 + random.nextInt(2);
        for (int i = 0; i < size; i++) {
            String[] piece =
                    (i == size - 1 && random.nextInt(6) == 0 ? "{*} String" : pick(random, PIECES)).split(" ", -1);
            path.add(piece[0].replaceFirst("^\\{\\*?", "$0c" + i));
            if (piece.length > 1) {
                fields.add("{c" + i + "}: " + piece[1]);
            }
        }
        String parameter = pick(random, PARAMETERS);
        return "GET " + path + " -> R(" + (parameter.isEmpty() ? fields : fields.add(parameter)) + ")";
    }

    @Test
    void findsEveryRouteThatBruteForceDoesAndNoFalseUrl() {
        List<String> paths = new ArrayList<>(List.of("/", "/a/a/a"));
        for (String first : SEGMENTS) {
            paths.add("/" + first);
            SEGMENTS.forEach(second -> paths.add("/" + first + "/" + second));
        }
        Random random = new Random(1);
        int broken = 0;
        for (int round = 0; round < 120; round++) {
            List<String> lines = new ArrayList<>(
                    IntStream.range(0, 4).mapToObj(i -> route(random)).toList());
            RouterPlan old = manifest(lines);
            lines.remove(random.nextInt(lines.size()));
            lines.addAll(List.of(route(random), route(random)));
            RouterPlan current = manifest(lines);
            UserCode none = new UserCode(name -> true);
            ModelRouter before = new ModelRouter(old, none);
            ModelRouter after = new ModelRouter(current, none);

            Set<Integer> reported = new TreeSet<>();
            for (Break found :
                    Comparison.of(old, current, List.of(), name -> true).breaks()) {
                String url = found.request().substring("GET ".length());
                assertTrue(
                        before.answer("GET", url).isRight()
                                && !after.answer("GET", url).isRight(),
                        url);
                reported.add(found.route().line());
            }
            for (String path : paths) {
                for (String query : List.of("", "?q=1", "?q=a")) {
                    ModelRouter.Hit hit =
                            before.answer("GET", path + query).toOptional().orElse(null);
                    boolean own = hit != null
                            && (query.isEmpty() || !hit.route().others().isEmpty());
                    if (own && !after.answer("GET", path + query).isRight()) {
                        assertTrue(
                                reported.contains(hit.route().route().line()),
                                path + query + " in " + old.model().routes() + "\n" + lines);
                    }
                }
            }
            broken += reported.size();
        }
        assertTrue(broken > 50, "broken " + broken);
    }

    @Test
    void findsTheOneBreakAmongTenThousandChangedRoutes() {
        List<String> old = new ArrayList<>();
        List<String> current = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            old.add("GET /g%d/r%d/{id} -> R({id}: int)".formatted(i % 50, i));
            current.add("GET /g%d/r%d/{id} -> R({id}: %s)".formatted(i % 50, i, i == 4321 ? "short" : "long"));
        }
        assertEquals(
                List.of("GET /g21/r4321/32768"),
                Comparison.of(manifest(old), manifest(current), List.of(), name -> true).breaks().stream()
                        .map(Break::request)
                        .toList());
    }
}
