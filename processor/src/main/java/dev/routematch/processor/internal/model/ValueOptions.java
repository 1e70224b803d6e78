package dev.routematch.processor.internal.model;

import dev.routematch.internal.syntax.BoundedScalar;
import dev.routematch.internal.syntax.FormattedScalar;
import dev.routematch.internal.syntax.MatchingScalar;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.processor.internal.model.ParamOption.Effect;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What {@code @Param} asks of each value, as it was written, and how that narrows the value's type. */
public record ValueOptions(Map<ParamOption, String> texts) {

    static final ValueOptions NONE = new ValueOptions(Map.of());

    /**
     * One call of a method of {@code Codecs}, which takes the codec so far and then the texts or the values.
     *
     * @param options the options that it comes from, as a message names them
     * @param values as the type reads them without any options
     * @param grammar does to a grammar what the call does to a codec
     */
    public record Narrowing(
            String options,
            String combinator,
            List<String> texts,
            List<Object> values,
            UnaryOperator<Scalar> grammar) {}

    /** The calls that these options make of a type, from the inside out. */
    public List<Narrowing> narrowings(Scalar type) {
        List<Narrowing> steps = new ArrayList<>();
        String format = format();
        if (format != null) {
            steps.add(new Narrowing(
                    "format", "formatted", List.of(format), List.of(), inner -> new FormattedScalar(inner, format)));
        }
        Map<ParamOption, Object> bounds = bounds(type);
        if (!bounds.isEmpty()) {
            Object min = bounds.get(ParamOption.MIN);
            Object max = bounds.get(ParamOption.MAX);
            steps.add(new Narrowing(
                    "min or max",
                    max == null ? "atLeast" : min == null ? "atMost" : "between",
                    List.of(),
                    List.copyOf(bounds.values()),
                    inner -> new BoundedScalar(inner, min, max)));
        }
        String regex = regex();
        if (regex != null) {
            steps.add(new Narrowing(
                    "regex", "matching", List.of(regex), List.of(), inner -> new MatchingScalar(inner, regex)));
        }
        return steps;
    }

    /**
     * A type's grammar under these options.
     *
     * @throws IllegalArgumentException if they do not fit it, which the checks report
     */
    public Scalar narrow(Scalar type) {
        Scalar scalar = type;
        for (Narrowing step : narrowings(type)) {
            scalar = step.grammar().apply(scalar);
        }
        return scalar;
    }

    /** The value of each bound, or a {@link Refusal}. It is written in the format, or as the type is without one. */
    public Map<ParamOption, Object> bounds(Scalar type) {
        Map<ParamOption, Object> bounds = new EnumMap<>(ParamOption.class);
        boundsOnly().texts.forEach((option, text) -> {
            Object value = formatOnly().narrow(type).read(text);
            bounds.put(
                    option,
                    value instanceof Refusal && !(type.read(text) instanceof Refusal) ? type.read(text) : value);
        });
        return bounds;
    }

    /** The keywords of JSON Schema that say the same of a number, with their values. */
    public Map<String, Object> schemaOfNumber(Scalar type) {
        Map<String, Object> keywords = new LinkedHashMap<>();
        bounds(type).forEach((option, value) -> keywords.put(option == ParamOption.MIN ? "minimum" : "maximum", value));
        return keywords;
    }

    public @Nullable String regex() {
        return texts.get(ParamOption.REGEX);
    }

    public @Nullable String format() {
        return texts.get(ParamOption.FORMAT);
    }

    public boolean isEmpty() {
        return texts.isEmpty();
    }

    public boolean hasBounds() {
        return !boundsOnly().isEmpty();
    }

    public ValueOptions boundsOnly() {
        return only(option -> option.effect == Effect.BOUND);
    }

    public ValueOptions withoutBounds() {
        return only(option -> option.effect != Effect.BOUND);
    }

    public ValueOptions formatOnly() {
        return only(option -> option == ParamOption.FORMAT);
    }

    ValueOptions only(Predicate<ParamOption> test) {
        if (isEmpty()) {
            return this;
        }
        Map<ParamOption, String> kept = new EnumMap<>(ParamOption.class);
        kept.putAll(texts);
        kept.keySet().removeIf(test.negate());
        return new ValueOptions(kept);
    }
}
