package dev.routematch.check.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Changes generated applications at random. A line has to be called broken just if a real request that its handler
 * answered before the change is now refused, or left to the catch-all. {@code -Droutematch.apps=100} tries more.
 */
class TruthTest {
    private static final int HANDLERS = 40;
    private static final Pattern BROKEN = Pattern.compile("(?m)^app\\.urls:\\d+: (\\S+ \\S+)");

    @TempDir
    Path temp;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("routematch.apps", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void verifyAgreesWithRealRequests(int seed) throws Exception {
        Random random = new Random(seed);
        boolean catchAll = seed % 3 == 1;
        List<Handler> before =
                distinct(IntStream.range(0, HANDLERS).mapToObj(number -> Handler.random(number, random)));
        List<Handler> after = distinct(Stream.concat(
                before.stream().filter(handler -> random.nextInt(12) > 0).map(handler -> handler.changed(random)),
                IntStream.range(HANDLERS, HANDLERS + 3).mapToObj(number -> Handler.random(number, random))));

        Path file = temp.resolve("app.urls");
        Map<Handler.Sent, String> worked = new LinkedHashMap<>();
        try (App app = App.start(temp, Handler.source(before, catchAll), "routematch.unmapped=ignore")) {
            assertEquals("", app.accept(file));
            for (Handler handler : before) {
                for (Handler.Sent request : handler.requests()) {
                    assertEquals(String.valueOf(handler.number()), answer(app, request), request.toString());
                    worked.put(request, handler.places().get(0));
                }
            }
        }
        assertEquals(
                before.size() + (catchAll ? 2 : 1), Files.readAllLines(file).size());

        try (App app = App.start(temp, Handler.source(after, catchAll), "routematch.unmapped=ignore")) {
            SortedMap<String, String> broken = new TreeMap<>();
            for (Map.Entry<Handler.Sent, String> request : worked.entrySet()) {
                String answer = answer(app, request.getKey());
                if (!answer.matches("\\d+")) {
                    broken.put(request.getValue(), request.getKey() + ": " + answer);
                }
            }
            String message = app.verify(file);
            assertEquals(
                    broken.keySet(),
                    BROKEN.matcher(message)
                            .results()
                            .map(line -> line.group(1))
                            .collect(Collectors.toCollection(TreeSet::new)),
                    broken + "\n" + message);
            assertTrue(!broken.isEmpty() && broken.size() < before.size(), "Both verdicts are tried.");
            System.out.printf(
                    "Seed %d: %d requests, and %d of %d lines are broken.%n",
                    seed, worked.size(), broken.size(), before.size());
        }
    }

    private static List<Handler> distinct(Stream<Handler> handlers) {
        Set<String> taken = new HashSet<>();
        return handlers.filter(
                        handler -> Collections.disjoint(taken, handler.places()) && taken.addAll(handler.places()))
                .toList();
    }

    /** The body at the end of any redirects, or else the status. */
    private static String answer(App app, Handler.Sent request) throws Exception {
        HttpResponse<String> response = app.send(request.method(), request.target(), request.headers());
        Optional<String> location = response.headers().firstValue("Location");
        if (location.isPresent()) {
            return answer(
                    app,
                    new Handler.Sent(
                            request.method(), location.get().replaceFirst("^http://[^/]+", ""), request.headers()));
        }
        return response.statusCode() == 200 ? response.body() : "status " + response.statusCode();
    }
}
