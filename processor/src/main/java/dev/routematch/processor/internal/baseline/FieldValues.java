package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a field read from a request: no value, one, or several. Those of an old and a new field can be compared
 * whatever their types, so that the {@code int} 7 is the {@code String} "07", and a list of one is that one.
 */
record FieldValues(Field field, List<?> elements) {
    /** A map has values for each of its keys, and any other field has them once. */
    static List<FieldValues> of(Field field, ModelRouter.Hit hit) {
        Object value = Evaluator.valueOf(field, hit.record());
        Stream<?> all = value instanceof Map<?, ?> map ? map.values().stream() : Stream.of(value);
        return all.map(one -> new FieldValues(field, elementsOf(field, one))).toList();
    }

    private static List<?> elementsOf(Field field, Object value) {
        if (value instanceof Collection<?> many) {
            return List.copyOf(many);
        } else if (field.isRest()) {
            return value.equals("") ? List.of() : List.of(value.toString().split("/", -1));
        }
        return value instanceof Optional<?> optional ? optional.stream().toList() : List.of(value);
    }

    /** Order and repeats count, unless one of the two is a set. */
    boolean equalTo(FieldValues other) {
        if (field.count() == Field.Count.SET || other.field.count() == Field.Count.SET) {
            return within(other) && other.within(this);
        }
        return elements.size() == other.elements.size()
                && IntStream.range(0, elements.size())
                        .allMatch(i -> same(field, elements.get(i), other.field, other.elements.get(i)));
    }

    private boolean within(FieldValues other) {
        return elements.stream()
                .allMatch(mine -> other.elements.stream().anyMatch(theirs -> same(field, mine, other.field, theirs)));
    }

    private static boolean same(Field one, Object value, Field other, Object otherValue) {
        return one.value().base().equals(other.value().base())
                ? value.equals(otherValue)
                : reads(one, text(other, otherValue), value) || reads(other, text(one, value), otherValue);
    }

    private static boolean reads(Field field, String text, Object value) {
        Object read = field.value().isUserCode() ? text : grammar(field).read(text);
        return !(read instanceof Refusal) && text(field, read).equals(text(field, value));
    }

    /** The value of a user's own type is its text here. */
    private static String text(Field field, Object value) {
        return field.value().isUserCode() ? value.toString() : grammar(field).print(value);
    }

    /** Bounds and regexes only refuse values, and change none. */
    private static Scalar grammar(Field field) {
        return field.constraints().formatOnly().narrow(field.typeScalar());
    }

    /** As a message shows them. */
    String shown() {
        return elements.isEmpty()
                ? "nothing"
                : elements.stream()
                        .map(value -> Echo.quoted(
                                field.value().isUserCode()
                                        ? value.toString()
                                        : field.typeScalar().print(value)))
                        .collect(Collectors.joining(" and "));
    }
}
