package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.text.Automaton;
import dev.routematch.processor.internal.regex.JsRegex;
import org.jspecify.annotations.Nullable;

/** The shapes of the built-in types as regexes. A shape says how a mixed segment splits, and what a rival may take. */
final class Shapes {
    /** A letter that lower-casing leaves as it is. */
    private static final String LOWER = "[^\\P{L}\\p{Changes_When_Lowercased}]";

    private static final String WORD = "(?:" + LOWER + "|\\p{Nd})(?:" + LOWER + "|[\\p{Nd}\\p{M}])*";

    private Shapes() {}

    /** Whether {@link #of} is the runtime's own regex, and says all that the runtime's shape does. */
    static boolean isTranslated(BuiltIn type) {
        return javaRegex(type) != null;
    }

    /**
     * The source of a JavaScript regex. A shape that the runtime lists from the JDK's data is wider here, since a module
     * has the same bytes on every JDK. The function of {@link #listOf} narrows it.
     */
    static String of(BuiltIn type) {
        String javaRegex = javaRegex(type);
        if (javaRegex != null) {
            return JsRegex.of(javaRegex);
        }
        return switch (type) {
            case SLUG -> WORD + "(?:-" + WORD + ")*";
            case CURRENCY -> "[a-zA-Z]{3}";
            case ZONE_ID -> "[A-Z][\\w\\/+ -]*|(?:UTC?|GMT)?[-+ ][0-9:]+";
            default -> "[\\s\\S]+";
        };
    }

    /** The module's test for a shape that the runtime lists from the JDK's data, with its greatest length. Else null. */
    static @Nullable String listOf(BuiltIn type) {
        return switch (type) {
            case CURRENCY -> "listed(valid(currency), 3)";
            case ZONE_ID -> "listed(isZone, 40)";
            default -> null;
        };
    }

    private static @Nullable String javaRegex(BuiltIn type) {
        Automaton shape = type.shape();
        return shape == null || type == BuiltIn.CURRENCY ? null : shape.regex();
    }
}
