package dev.routematch;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.text.UriGrammar;
import java.util.function.Function;

/** Turns checked text into one of the library's value types, and back. It is no lambda, as those link slowly. */
final class ValueType implements Function<Object, Object> {
    private final BuiltIn type;

    private ValueType(BuiltIn type) {
        this.type = type;
    }

    static <T> Codec<T> codec(BuiltIn type) {
        return new ScalarCodec<>(
                new WrappedScalar<Object, Object>(type, new ValueType(type), new ValueType(BuiltIn.STRING)));
    }

    @Override
    public Object apply(Object value) {
        String text = value.toString();
        return switch (type) {
            case NON_EMPTY_STRING -> new NonEmptyString(text);
            case SLUG -> new Slug(text);
            case LOCAL_URL -> new LocalUrl(text);
            case URI -> new Uri(text, new UriGrammar(text));
            default -> text;
        };
    }
}
