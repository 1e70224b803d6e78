package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.ValueOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Texts to try for one value of a field. The caller drops those that it refuses. */
final class Samples {
    private Samples() {}

    /** The most ordinary first. {@link TextSearch} finds what no list can foresee. */
    static List<String> of(Field field) {
        if (field.value().base() instanceof TypeModel.Enumeration type) {
            List<String> texts = new ArrayList<>(type.texts());
            type.texts().forEach(text -> texts.add(text.replace('_', '-')));
            type.texts().forEach(text -> texts.add(text.toUpperCase(Locale.ROOT)));
            return texts;
        }
        List<String> plain = BuiltInType.of((BuiltIn) field.typeScalar()).samples();
        return field.constraints().isEmpty()
                ? plain
                : Stream.concat(plain.stream(), spelled(field, plain.stream())).toList();
    }

    /** Each bound and the values next to it, on both sides, where two ranges differ if they do at all. */
    static List<String> nearBounds(Field field) {
        Scalar type = field.typeScalar();
        List<String> texts = new ArrayList<>();
        for (Object bound : field.constraints().bounds(type).values()) {
            ValueOrder order =
                    Objects.requireNonNull(BuiltInType.of((BuiltIn) type).order());
            texts.add(type.print(bound));
            texts.addAll(order.beside(type, bound, -1));
            texts.addAll(order.beside(type, bound, 1));
        }
        return spelled(field, texts.stream()).toList();
    }

    /** Texts of the field's type as the field prints them: in its format, or with the zeros that its regex needs. */
    private static Stream<String> spelled(Field field, Stream<String> texts) {
        Scalar scalar = field.scalar();
        return texts.map(field.typeScalar()::read)
                .filter(value -> !(value instanceof Refusal))
                .flatMap(value -> {
                    try {
                        return Stream.of(scalar.print(value));
                    } catch (IllegalArgumentException notInThisFormat) {
                        return Stream.empty();
                    }
                });
    }
}
