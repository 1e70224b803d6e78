package dev.routematch;

import static dev.routematch.Match.end;
import static dev.routematch.Match.lazy;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.noOtherParams;
import static dev.routematch.Match.oneOf;
import static dev.routematch.Match.param;
import static dev.routematch.Match.pure;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class RecursionTest {
    private static Match<Integer> depth() {
        return oneOf(
                end().then(pure(0)),
                Match.of(
                                (name, below) -> below.orElse(0) + 1,
                                str(),
                                lazy(RecursionTest::depth).skip(end()).optional())
                        .filter(n -> n > 0, "a folder")
                        .map(n -> n));
    }

    @Test
    void nestsToTheLimitOfSegmentsOnADefaultStack() throws InterruptedException, ExecutionException {
        FutureTask<String> task = new FutureTask<>(() -> Answers.of(depth().match("/a".repeat(1024))));
        new Thread(task).start();
        assertEquals("1024", task.get());
        assertEquals("414 @2049", Answers.of(depth().match("/a".repeat(1025))));
    }

    private static Match<Unit> leftRecursive() {
        return oneOf(lazy(RecursionTest::leftRecursive).then(lit("a")), lit("b"));
    }

    @Test
    void recursionThatConsumesNothingThrows() {
        String message = assertThrows(
                        IllegalStateException.class,
                        () -> lit("x").then(leftRecursive()).match("/x/b/a"))
                .getMessage();
        assertTrue(message.contains("without consuming a segment"), message);
    }

    @Test
    void sixtyFourLazyNodesMayNestAtOnePosition() {
        Match<Integer> match = pure(1);
        for (int i = 0; i < 64; i++) {
            Match<Integer> inner = match;
            match = oneOf(lazy(() -> inner));
        }
        assertEquals("1", Answers.of(match.match("/")));
    }

    private static Match<String> query() {
        return oneOf(lit("a").then(lazy(RecursionTest::query)), param("q"));
    }

    @Test
    void aRecursiveGrammarClaimsItsKeys() {
        assertEquals("1", Answers.of(query().skip(noOtherParams()).match("/a/a?q=1")));
        assertEquals("400 r=@11", Answers.of(query().skip(noOtherParams()).match("/a/a?q=1&r=")));
    }
}
