package dev.routematch.check.published;

import dev.routematch.check.server.Input;
import dev.routematch.check.server.PatternVariable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a line's requests have: a variable, a parameter or a header.
 *
 * @param names its name, and then any aliases
 * @param texts those that it took when the line was written, decoded
 */
record LineValue(
        Input.Source source, List<String> names, boolean optional, Count count, Type type, List<String> texts) {
    enum Count {
        ONE(""),

        /** Its key may come several times. */
        REPEATED("repeated "),

        /** One text may also have several values, with commas between them. */
        LIST("list of ");

        final String words;

        Count(String words) {
            this.words = words;
        }
    }

    /** A value with no texts has no type that the file could name. */
    LineValue {
        type = texts.isEmpty() ? Type.OTHER : type;
    }

    /** What a condition asks for. Any one of the texts will do. */
    static LineValue fixed(Input.Source source, String name, List<String> texts) {
        return new LineValue(source, List.of(name), false, Count.ONE, Type.FIXED, texts);
    }

    /** A variable that nothing converts. */
    static LineValue of(PatternVariable variable) {
        List<String> texts = usualTexts(Type.STRING, variable);
        return new LineValue(Input.Source.PATH, List.of(variable.name()), false, Count.ONE, Type.STRING, texts);
    }

    /** The texts that go without saying in a line. */
    static List<String> usualTexts(Type type, @Nullable PatternVariable variable) {
        if (variable == null) {
            return type.texts();
        }
        if (variable.name().equals("?")) {
            return Type.of(char.class).texts();
        }
        List<String> texts = type.textsMatching(variable.regex());
        return variable.rest() && type.equals(Type.STRING) && variable.regex() == null
                ? Stream.concat(texts.stream(), Stream.of("xyz/1", "")).toList()
                : texts;
    }

    String name() {
        return names.get(0);
    }

    boolean is(Input.Source where, String name) {
        return source == where && (where == Input.Source.HEADER ? name().equalsIgnoreCase(name) : name().equals(name));
    }

    LineValue with(List<String> otherTexts) {
        return new LineValue(source, names, optional, count, type, otherTexts);
    }

    LineValue optional(boolean mayBeAbsent) {
        return new LineValue(source, names, mayBeAbsent, count, type, texts);
    }

    LineValue named(String name) {
        return new LineValue(source, List.of(name), optional, count, type, texts);
    }
}
