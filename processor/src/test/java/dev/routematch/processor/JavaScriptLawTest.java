package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.RouteInfo;
import dev.routematch.Router;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The law of links in JavaScript. Node and the JVM get the same seeded values: either both refuse one, or both print the
 * same link, and the router matches it back.
 */
class JavaScriptLawTest {
    private static final long SEED = Long.getLong("seed", 16);
    private static BitSet disputed;

    private final Random random = new Random(SEED);
    private final List<String> faults = new ArrayList<>();
    private final List<String> neverPrinted = new ArrayList<>();
    private int refused;
    private int taken;

    @TempDir
    Path folder;

    @Test
    void everyFormAndType() throws IOException, ReflectiveOperationException {
        compare("Every", Files.readString(Path.of("src/test/resources/javascript/Every.java.txt")), 300);
        assertEquals(List.of(), neverPrinted);
        assertTrue(refused > 1000 && taken > 200, refused + " refused, " + taken + " for a rival");
    }

    @Test
    void github() throws IOException, ReflectiveOperationException {
        String source =
                new RouteTableTest().sources(Shared.read("tables/github.tsv")).get("api.Api");
        compare("api.Api", source, 12);
        assertTrue(refused > 1000 && neverPrinted.size() < 50, refused + " refused, never printed: " + neverPrinted);
    }

    @Test
    void randomRoutesThatOverlap() throws IOException, ReflectiveOperationException {
        compare("Api", new RandomRoutes(random).source(30), 60);
        assertTrue(taken > 300, "Only " + taken + " links were a rival's");
    }

    @Test
    void everyTypeBeforeACaptureThatMayBeAbsent() throws IOException, ReflectiveOperationException {
        compare("Api", new RandomRoutes(random).mixedSegments(), 40);
        assertTrue(taken > 150, "Only " + taken + " links were a rival's");
    }

    private void compare(String root, String source, int valuesPerRoute)
            throws IOException, ReflectiveOperationException {
        Node node = new Node(folder);
        if (disputed == null) {
            disputed = knownToOneSide(node);
        }
        JsModule module = new JsModule(folder, root, source);
        try (URLClassLoader loader = module.loader()) {
            Router<Object> router = module.router(loader);
            AwkwardValues values = new AwkwardValues(random);
            List<Object> routes = new ArrayList<>();
            for (RouteInfo info : router.routes()) {
                for (int i = 0; i < valuesPerRoute; i++) {
                    Object route = values.of(info.type());
                    if (route.toString().codePoints().noneMatch(disputed::get)) {
                        routes.add(route);
                    }
                }
                neverPrinted.add(info.type().getSimpleName());
            }
            List<String> calls = routes.stream().map(new JsValues(source)::call).toList();
            List<String> answers = module.answers(calls);
            assertEquals(calls.size(), answers.size());
            for (int i = 0; i < calls.size(); i++) {
                Either<MatchError, String> printed = router.tryPrint(routes.get(i));
                if (!agrees(router, routes.get(i), printed, answers.get(i))) {
                    faults.add(router.info(routes.get(i)) + ": " + calls.get(i) + "\n  Node: " + answers.get(i)
                            + "\n  JVM: " + printed.fold(MatchError::message, link -> link));
                }
            }
        }
        assertTrue(faults.isEmpty(), () -> faults.size() + " differ:\n" + String.join("\n", sample(faults)));
    }

    /** The code points that are in Node's version of Unicode or the JDK's, and not in both. The manual has this limit. */
    private static BitSet knownToOneSide(Node node) throws IOException {
        String unassigned = node.run("""
        const isUnassigned = (unused, c) => Number(/\\p{Cn}/u.test(String.fromCodePoint(c)));
        console.log(Array.from({ length: 0x110000 }, isUnassigned).join(""));
        """).get(0);
        BitSet known = new BitSet();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            known.set(c, Character.isDefined(c) == (unassigned.charAt(c) == '1'));
        }
        return known;
    }

    private boolean agrees(Router<Object> router, Object route, Either<MatchError, String> printed, String answer) {
        if (answer.startsWith("! ")) {
            refused++;
            taken += answer.contains("would read its link as") ? 1 : 0;
            return !printed.isRight() && namesAComponent(route, answer);
        }
        neverPrinted.remove(route.getClass().getSimpleName());
        String[] link = answer.split(" ", 2);
        // JDK 17 prints some floating-point numbers with more digits than they need.
        boolean sameBytes =
                printed.equals(Either.right(link[1])) || link[1].matches(".*\\d(\\.\\d{6}|E-?\\d|\\d{7}\\.0).*");
        return sameBytes
                && link[0].equals(router.info(route).method())
                && router.match(link[0], link[1]).equals(Either.right(route));
    }

    private static boolean namesAComponent(Object route, String answer) {
        RecordComponent[] components = route.getClass().getRecordComponents();
        return components.length == 0
                || Stream.of(components)
                        .anyMatch(component ->
                                answer.matches("(?s)! Cannot print [\\w ]+\\." + component.getName() + "\\b.*"));
    }

    /** The first fault of each route, for a few routes. */
    private static List<String> sample(List<String> faults) {
        List<String> sample = new ArrayList<>();
        for (String fault : faults) {
            String route = fault.substring(0, fault.indexOf("({"));
            if (sample.size() < 20 && sample.stream().noneMatch(known -> known.startsWith(route))) {
                sample.add(fault);
            }
        }
        return sample;
    }
}
