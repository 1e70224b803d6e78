package dev.routematch;

import static dev.routematch.Match.rest;
import static dev.routematch.Match.restText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A rest's regex is for its whole text, while a rest's codec is for each segment. */
class RestTiesTest {
    private static Router.Builder<Hit> both(Match<?> first, Match<?> second) {
        return Hit.add(Hit.add(Router.builder(), "/{*path}", first), "/{*path}", second);
    }

    private static void tie(String request, Match<?> first, Match<?> second) {
        for (Router.Builder<Hit> routes : List.of(both(first, second), both(second, first))) {
            String message =
                    assertThrows(IllegalArgumentException.class, routes::build).getMessage();
            assertTrue(message.contains("both match GET " + request + "."), message);
        }
    }

    @Test
    void twoRegexesCanTieOnSeveralSegments() {
        tie("/a/b", restText("path", "a/[bc]"), restText("path", "[ad]/b"));
    }

    @Test
    void aRegexCanTieWithACodec() {
        tie("/1/2", restText("path", "1/2|a/b"), rest(Codecs.INT));
    }

    @Test
    void restsThatShareNoPathDoNotTie() {
        Router<Hit> router = both(restText("path", "1/b"), rest(Codecs.INT)).build();
        assertEquals("/{*path} [1/b]", Answers.of(router.match("GET", "/1/b")));
        assertEquals("/{*path} [[1, 2]]", Answers.of(router.match("GET", "/1/2")));
    }
}
