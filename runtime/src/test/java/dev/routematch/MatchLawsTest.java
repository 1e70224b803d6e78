package dev.routematch;

import static dev.routematch.Match.ap;
import static dev.routematch.Match.pure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Two matchers are the same if they give equal results, errors included, and leave the same segments. */
class MatchLawsTest {
    private static final Function<String, String> F = "f"::concat;
    private static final Function<String, String> G = "g"::concat;

    private final Random random = new Random(20_300_101);

    private Match<String> any(int depth) {
        return switch (random.nextInt(depth == 0 ? 8 : 15)) {
            case 0 -> pure("p");
            case 1 -> Match.fail("nothing");
            case 2 -> Match.lit("a").then(pure("lit"));
            case 3 -> Match.str("s");
            case 4 -> Match.integer("n").map(String::valueOf);
            case 5 -> Match.param("q");
            case 6 -> Match.paramInt("p").map(String::valueOf);
            case 7 -> Match.end().then(pure("end"));
            case 8 -> any(depth - 1).or(any(depth - 1));
            case 9 -> any(depth - 1).orElse("else");
            case 10 -> Match.of(String::concat, any(depth - 1), any(depth - 1));
            case 11 -> Match.list(any(depth - 1)).map(String::valueOf);
            case 12 -> any(depth - 1).filter(text -> text.length() % 2 == 1, "odd");
            case 13 -> any(depth - 1).skip(any(depth - 1));
            default -> any(depth - 1).lenient();
        };
    }

    private Match<Function<String, String>> anyFunction() {
        return any(2).map(first -> second -> first + "·" + second);
    }

    private String anyTarget() {
        StringBuilder target = new StringBuilder();
        for (int i = random.nextInt(4); i > 0; i--) {
            target.append(List.of("/a", "/1", "/bb").get(random.nextInt(3)));
        }
        return target + List.of("", "?q=a", "?p=1&q=bb", "?p=x").get(random.nextInt(4));
    }

    private static Either<MatchError, String> run(Match<String> match, String target) {
        return Match.of((value, left) -> value + left, match, Match.rest()).match(target);
    }

    private void same(Match<String> left, Match<String> right) {
        for (int i = 0; i < 6; i++) {
            String target = anyTarget();
            assertEquals(run(left, target), run(right, target), target);
        }
    }

    /** The same, but for which error is given. */
    private void sameValues(Match<String> left, Match<String> right) {
        for (int i = 0; i < 6; i++) {
            String target = anyTarget();
            assertEquals(run(left, target).toOptional(), run(right, target).toOptional(), target);
        }
    }

    @Test
    void functor() {
        for (int i = 0; i < 300; i++) {
            Match<String> m = any(3);
            same(m.map(Function.identity()), m);
            same(m.map(F).map(G), m.map(F.andThen(G)));
        }
    }

    @Test
    void applicative() {
        Function<Function<String, String>, Function<Function<String, String>, Function<String, String>>> compose =
                f -> g -> f.compose(g);
        Function<Function<String, String>, String> applyToY = f -> f.apply("y");
        same(ap(pure(F), pure("x")), pure(F.apply("x")));
        for (int i = 0; i < 300; i++) {
            Match<String> m = any(3);
            Match<String> n = any(2);
            Match<Function<String, String>> u = anyFunction();
            Match<Function<String, String>> v = anyFunction();
            same(ap(pure(Function.<String>identity()), m), m);
            same(ap(pure(F), m), m.map(F));
            same(ap(u, pure("y")), ap(pure(applyToY), u));
            same(ap(ap(ap(pure(compose), u), v), m), ap(u, ap(v, m)));
            same(m.then(n), Match.of((a, b) -> b, m, n));
            same(m.skip(n), Match.of((a, b) -> a, m, n));
        }
    }

    @Test
    void alternative() {
        Match<String> none = Match.fail("nothing");
        for (int i = 0; i < 300; i++) {
            Match<String> a = any(3);
            Match<String> b = any(2);
            Match<String> c = any(2);
            same(a.or(b).or(c), a.or(b.or(c)));
            same(a.or(b).or(c), Match.oneOf(a, b, c));
            same(a.or(b).map(F), a.map(F).or(b.map(F)));
            same(pure("x").or(a), pure("x"));
            same(a.or(none), a);
            same(none.then(a), none);
            sameValues(none.or(a), a);
        }
    }

    @Test
    void aChoiceIsNotRevisitedWhenWhatFollowsItFails() {
        Match<String> first = pure("x");
        Match<String> second = Match.str();
        assertEquals(
                Optional.empty(), first.or(second).skip(Match.end()).match("/a").toOptional());
        assertNotEquals(
                Optional.empty(),
                first.skip(Match.end()).or(second.skip(Match.end())).match("/a").toOptional());
    }
}
