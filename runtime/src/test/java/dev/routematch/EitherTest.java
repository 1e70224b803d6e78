package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EitherTest {
    private final Either<String, Integer> right = Either.right(2);
    private final Either<String, Integer> left = Either.left("no!");

    @Test
    void aValueGoesThrough() throws IOException {
        assertTrue(right.isRight());
        assertEquals(Either.right(3), right.map(n -> n + 1));
        assertEquals(Either.left("2"), right.flatMap(n -> Either.left(n.toString())));
        assertEquals(Either.right(2), right.mapLeft(String::length));
        assertEquals("value 2", right.fold(text -> text, n -> "value " + n));
        assertEquals(Optional.of(2), right.toOptional());
        assertEquals(2, right.orElseThrow(IOException::new));
    }

    @Test
    void aFailureStays() {
        assertFalse(left.isRight());
        assertEquals(left, left.map(n -> n + 1));
        assertEquals(left, left.flatMap(Either::right));
        assertEquals(Either.left(3), left.mapLeft(String::length));
        assertEquals("no!", left.fold(text -> text, n -> "value " + n));
        assertEquals(Optional.empty(), left.toOptional());
        assertEquals(
                "no!",
                assertThrows(IOException.class, () -> left.orElseThrow(IOException::new))
                        .getMessage());
    }

    @Test
    void neitherSideIsNull() {
        assertThrows(NullPointerException.class, () -> Either.left(null));
        assertThrows(NullPointerException.class, () -> Either.right(null));
    }
}
