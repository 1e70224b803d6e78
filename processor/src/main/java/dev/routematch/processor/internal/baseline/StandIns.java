package dev.routematch.processor.internal.baseline;

import dev.routematch.Codec;
import dev.routematch.Codecs;
import dev.routematch.Match;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Type;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The matcher of a field, with the real codecs of built-in types and stand-ins for a user's own. */
final class StandIns {
    private final UserCode userCode;

    StandIns(UserCode userCode) {
        this.userCode = userCode;
    }

    Match<?> capture(Template.Capture capture, Field field, boolean mixed) {
        if (capture.rest() && field.count() == Field.Count.ONE) {
            return Match.restText(capture.name());
        }
        Codec<Object> codec = codec(field);
        String regex = capture.regex();
        if (mixed && field.type().base() instanceof Type.Choice choice) {
            // A mixed segment splits by shapes. Only a real enum's codec has one, so a regex gives it here.
            String shape = regex == null ? regexOf(choice) : null;
            codec = shape != null ? codec : guessingWhereRefused(codec);
            regex = regex == null ? shape : regex;
        }
        Codec<Object> guessing = guessing(codec, userCode.in(field.type()));
        if (capture.rest()) {
            return Match.rest(capture.name(), guessing);
        }
        return counted(
                field,
                regex == null ? Match.segment(capture.name(), guessing) : Match.regex(capture.name(), regex, guessing));
    }

    /** Here the user's code accepts all, since refusing could not make a request work. */
    Match<?> other(Field field) {
        Codec<Object> codec = codec(field);
        String key = field.key();
        String separator = field.separator();
        if (field.place() == Field.Place.OTHER_PAIRS) {
            return Match.params();
        } else if (field.place() == Field.Place.FRAGMENT) {
            return counted(field, Match.fragment(codec));
        } else if (field.count() == Field.Count.LIST) {
            return counted(
                    field, separator == null ? Match.paramList(key, codec) : Match.paramList(key, codec, separator));
        } else if (field.count() == Field.Count.SET) {
            return counted(
                    field, separator == null ? Match.paramSet(key, codec) : Match.paramSet(key, codec, separator));
        }
        Match<Object> one = Match.paramWith(key, codec);
        String text = field.defaultValue();
        if (text == null) {
            return counted(field, one);
        }
        return (field.lenient() ? one.lenient() : one)
                .orElse(codec.parse(text).toOptional().orElseThrow());
    }

    private static Match<?> counted(Field field, Match<?> match) {
        Match<?> read = field.lenient() ? match.lenient() : match;
        return field.count() == Field.Count.OPTIONAL ? read.optional() : read;
    }

    private static Codec<Object> codec(Field field) {
        Scalar scalar = field.scalar();
        Codec<Object> codec;
        if (field.type().base() instanceof Type.Own) {
            codec = Codecs.of("what its own code reads", text -> text, Object::toString);
        } else if (scalar instanceof BuiltIn grammar) {
            codec = builtIn(grammar);
        } else {
            codec = Codecs.of(
                    scalar.expected(),
                    text -> scalar.read(text) instanceof Type.Constant constant ? constant : null,
                    Object::toString);
        }
        // A wrapped String drops an empty value, which a plain one keeps.
        return field.type().wrappers().isEmpty() ? codec : codec.wrap(value -> value, value -> value);
    }

    @SuppressWarnings("unchecked") // It is asked to print only what it read.
    private static Codec<Object> builtIn(BuiltIn grammar) {
        try {
            return (Codec<Object>) Codecs.class.getField(grammar.name()).get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Codecs has no " + grammar, e);
        }
    }

    private Codec<Object> guessing(Codec<Object> codec, @Nullable String code) {
        if (code == null) {
            return codec;
        }
        return codec.wrap(
                value -> {
                    if (!userCode.accepts(code, codec.print(value))) {
                        throw new IllegalArgumentException(code + " refuses it");
                    }
                    return value;
                },
                value -> value);
    }

    /** Without its shape, an enum may get a text that the real router would have split better. */
    private Codec<Object> guessingWhereRefused(Codec<Object> codec) {
        return Codecs.of(
                "a constant",
                text -> codec.parse(text).fold(error -> userCode.accepts("", text) ? text : null, value -> value),
                Object::toString);
    }

    /** Null if there is no such regex, or it is too large. */
    private static @Nullable String regexOf(Type.Choice choice) {
        StringJoiner regex = new StringJoiner("|");
        for (Type.Constant constant : choice.constants()) {
            StringBuilder word = new StringBuilder(constant.exact() ? "(?:" : "(?i:");
            constant.text()
                    .codePoints()
                    .forEach(c -> word.append(
                            c == '_' && !constant.exact() ? "[-_]" : "\\x{" + Integer.toHexString(c) + "}"));
            regex.add(word + ")");
        }
        try {
            return Automaton.ofRegex(regex.toString()).matches("") ? null : regex.toString();
        } catch (SyntaxException tooLarge) {
            return null;
        }
    }
}
