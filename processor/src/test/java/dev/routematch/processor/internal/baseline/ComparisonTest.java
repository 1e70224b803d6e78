package dev.routematch.processor.internal.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search for broken and changed URLs, against trying them all. */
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

    private static String route(Random random, int number) {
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
        return "GET " + path + " -> R" + number + "(" + (parameter.isEmpty() ? fields : fields.add(parameter)) + ")";
    }

    private static Entry taker(ModelRouter router, String url) {
        return router.answer("GET", url)
                .toOptional()
                .map(ModelRouter.Hit::route)
                .orElse(null);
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
        int taken = 0;
        for (int round = 0; round < 120; round++) {
            List<String> lines = new ArrayList<>(
                    IntStream.range(0, 4).mapToObj(i -> route(random, i)).toList());
            RouterPlan old = manifest(lines);
            lines.remove(random.nextInt(lines.size()));
            lines.addAll(List.of(route(random, 4), route(random, 5)));
            RouterPlan current = manifest(lines);
            UserCode none = new UserCode(name -> true);
            ModelRouter before = new ModelRouter(old, none);
            ModelRouter after = new ModelRouter(current, none);

            Set<Integer> reported = new TreeSet<>();
            Comparison.Result result = Comparison.of(old, current, List.of(), name -> true);
            for (Break found : result.breaks()) {
                String url = found.request().substring("GET ".length());
                Entry taker = taker(after, url);
                assertEquals(found.route(), taker(before, url).route(), url);
                assertTrue(
                        found.answer().contains("catch-all")
                                ? taker.captures().stream().anyMatch(Field::isRest)
                                        && !taker.route()
                                                .record()
                                                .equals(found.route().record())
                                : taker == null,
                        url);
                reported.add(found.route().line());
            }
            Set<Integer> noticed = new TreeSet<>(reported);
            result.changes().forEach(found -> noticed.add(found.route().line()));
            Set<String> records = current.mains().stream().map(Takers::name).collect(Collectors.toSet());
            for (String path : paths) {
                for (String query : List.of("", "?q=1", "?q=a")) {
                    Entry route = taker(before, path + query);
                    Entry taker = taker(after, path + query);
                    if (route == null || (!query.isEmpty() && route.others().isEmpty())) {
                        continue;
                    }
                    Supplier<String> why =
                            () -> path + query + " in " + old.model().routes() + "\n" + lines;
                    if (taker == null) {
                        assertTrue(reported.contains(route.route().line()), why);
                    } else if (records.contains(Takers.name(route))
                            && !Takers.name(route).equals(Takers.name(taker))
                            && route.captures().stream().noneMatch(Field::isRest)) {
                        assertTrue(noticed.contains(route.route().line()), why);
                        taken++;
                    }
                }
            }
            broken += reported.size();
        }
        assertTrue(broken > 50 && taken > 50, "broken " + broken + ", taken " + taken);
    }

    @Test
    void renamingRecordsAndCapturesChangesNothing() {
        Random random = new Random(2);
        for (int round = 0; round < 60; round++) {
            List<String> lines =
                    IntStream.range(0, 4).mapToObj(i -> route(random, i)).toList();
            List<String> renamed = lines.stream()
                    .map(line -> line.replace("c1", "c2").replace("c0", "c1").replaceFirst("-> R([02])", "-> S$1"))
                    .toList();
            assertEquals(
                    new Comparison.Result(List.of(), List.of()),
                    Comparison.of(manifest(lines), manifest(renamed), List.of(), name -> true),
                    lines::toString);
        }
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
