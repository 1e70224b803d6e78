package dev.routematch.processor.internal.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the JavaScript module knows of a type. It is a column of {@link BuiltInType}. The functions that it names stand
 * in the {@code .js} files of {@code emit.javascript}.
 *
 * @param function checks a caller's value, and gives its text
 * @param typeScript the type of that value
 * @param bits the size of a primitive integer, and otherwise 0
 * @param shape the source of a JavaScript regex, where the runtime's shape has no regex or one that changes with the
 *     JDK. A module has the same bytes on every JDK
 * @param listTest narrows a shape that the runtime lists from the JDK's data, and gives its greatest length
 * @param many wraps the function where a link may have many such values
 */
public record JsType(
        String function,
        String typeScript,
        int bits,
        @Nullable String shape,
        @Nullable String listTest,
        @Nullable String many,
        Set<Trait> traits) {

    /** What holds for only some types. */
    public enum Trait {
        /** Each value of its TypeScript type is valid, so the docs need say no more. */
        EVIDENT,
        /** Its shape takes texts that its function refuses. */
        WIDER_SHAPE,
        /** Its values come from lists, which may differ between a browser and the server's JDK. */
        FROM_JDK_DATA
    }

    /** A type that a caller gives as a string. */
    static JsType text(String function, Trait... traits) {
        return of(function, "string", traits);
    }

    public static JsType of(String function, String typeScript, Trait... traits) {
        return new JsType(function, typeScript, 0, null, null, null, Set.of(traits));
    }

    JsType sized(int size) {
        return new JsType(function, typeScript, size, shape, listTest, many, traits);
    }

    JsType shaped(String regex, @Nullable String test) {
        return new JsType(function, typeScript, bits, regex, test, many, traits);
    }

    JsType limitedBy(String wrapper) {
        return new JsType(function, typeScript, bits, shape, listTest, wrapper, traits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
