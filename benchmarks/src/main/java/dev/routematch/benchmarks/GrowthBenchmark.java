package dev.routematch.benchmarks;

import static dev.routematch.Match.infix;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.paramSet;
import static dev.routematch.Match.params;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.str;
import static dev.routematch.Match.suffix;

import dev.routematch.Codecs;
import dev.routematch.Match;
import dev.routematch.Router;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Hostile targets at two sizes, of which the larger is close to a limit. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class GrowthBenchmark {
    @Param({
        "many segments",
        "many pairs",
        "repeated keys",
        "colliding keys",
        "colliding values",
        "long numbers",
        "([a-z]|-)+",
        "(a+)+b",
        "/{a}-{b}-{c}-{d}x"
    })
    public String input;

    @Param({"1", "10"})
    public int size;

    private Router<Object> router;
    private String target;

    @Setup
    public void setUp() {
        switch (input) {
            case "many segments" -> use("/{*a}", rest(), "/ab".repeat(100 * size), true);
            case "many pairs" ->
                use("/", paramInt("n").optional().then(params()), query(400, i -> "k" + (1000 + i) + "=v"), true);
            case "repeated keys" ->
                use("/", paramInt("n").then(paramList("n", Codecs.INT)), query(400, i -> "n=1"), true);
            case "colliding keys" ->
                use("/", paramInt("n").optional().then(params()), query(200, GrowthBenchmark::colliding), true);
            case "colliding values" -> use("/", paramSet("n", Codecs.SLUG), query(200, i -> "n=" + colliding(i)), true);
            case "long numbers" ->
                use("/", paramList("n", Codecs.BIG_DECIMAL), query(6, i -> "n=" + "9".repeat(1000)), true);
            case "([a-z]|-)+" -> use("/{a}", regex(input), "/" + "a-".repeat(3000 * size), true);
            case "(a+)+b" -> use("/{a}", regex(input), "/" + "a".repeat(6000 * size), false);
            default ->
                use(
                        input,
                        str().skip(infix("-"))
                                .then(str())
                                .skip(infix("-"))
                                .then(str())
                                .skip(infix("-"))
                                .then(str())
                                .skip(suffix("x")),
                        "/" + "-".repeat(6000 * size) + "x",
                        true);
        }
    }

    private String query(int pairs, IntFunction<String> pair) {
        return IntStream.range(0, pairs * size).mapToObj(pair).collect(Collectors.joining("&", "/?", ""));
    }

    /** Distinct slugs that all have one {@code String.hashCode}. */
    private static String colliding(int index) {
        return IntStream.range(0, 11)
                .mapToObj(bit -> (index >> bit & 1) == 0 ? "an" : "c0")
                .collect(Collectors.joining());
    }

    private void use(String template, Match<?> match, String hostile, boolean matches) {
        router = Router.builder()
                .route(Object.class, template, match, value -> List.of())
                .build();
        target = hostile;
        if (router.match("GET", target).isRight() != matches) {
            throw new IllegalStateException("Unexpected answer for " + input + ": " + router.match("GET", target));
        }
    }

    @Benchmark
    public Object match() {
        return router.match("GET", target);
    }
}
