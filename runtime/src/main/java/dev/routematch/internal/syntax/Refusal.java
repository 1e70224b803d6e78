package dev.routematch.internal.syntax;

import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;

/**
 * Why a text is no value. It is returned in the value's place, so that a value needs no wrapper.
 *
 * @param text what was expected, as a noun phrase, or else the message of a user's exception
 * @param quoted whether the text is such a message
 */
public record Refusal(String text, boolean quoted) {
    public static Refusal expected(String what) {
        return new Refusal(what, false);
    }

    /** Returns a value that is to be printed, or throws the refusal of a null. */
    public static <T> T ifNull(@Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException("it is or holds null");
        }
        return value;
    }

    /** What a user's parser or constructor meant by an exception. Any other kind is a bug, and is thrown again. */
    public static Refusal of(RuntimeException thrown, String expected) {
        if (!(thrown instanceof IllegalArgumentException || thrown instanceof DateTimeException)) {
            throw thrown;
        }
        String message = thrown.getMessage();
        return message == null || message.isBlank() ? expected(expected) : new Refusal(message, true);
    }
}
