package dev.routematch;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.UriGrammar;

/** One of the library's value types, around the text that its grammar has checked. It uses no lambda, for start-up. */
record ValueType(BuiltIn inner) implements Scalar {
    @Override
    public Object read(String text) {
        Object value = inner.read(text);
        if (value instanceof Refusal) {
            return value;
        } else if (inner == BuiltIn.NON_EMPTY_STRING) {
            return new NonEmptyString(text);
        } else if (inner == BuiltIn.SLUG) {
            return new Slug(text);
        }
        return inner == BuiltIn.LOCAL_URL ? new LocalUrl(text) : new Uri(text, new UriGrammar(text));
    }

    /** Gives the text back if the grammar reads it, for a constructor. */
    static String checked(BuiltIn grammar, String text) {
        if (grammar.read(text) instanceof Refusal refusal) {
            throw new IllegalArgumentException(Echo.quoted(text) + " is not " + refusal.text() + ".");
        }
        return text;
    }

    @Override
    public String print(Object value) {
        return value.toString();
    }

    @Override
    public Object unwrap(Object value) {
        return value.toString();
    }
}
