package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.ValueOptions;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Texts to try for one value of a field. The caller drops those that it refuses. */
final class Samples {
    private static final List<ChronoUnit> STEPS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.DAYS, ChronoUnit.MONTHS, ChronoUnit.YEARS);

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
        ValueOptions constraints = field.constraints();
        Scalar type = field.typeScalar();
        return spelled(
                        field,
                        Stream.concat(Stream.ofNullable(constraints.min()), Stream.ofNullable(constraints.max()))
                                .map(text -> constraints.bound(type, text))
                                .flatMap(bound -> Stream.concat(
                                        Stream.of(type.print(bound)),
                                        Stream.of(-1, 1).flatMap(sign -> beside(bound, sign, type)))))
                .toList();
    }

    private static Stream<String> beside(Object bound, int sign, Scalar type) {
        if (bound instanceof Number number) {
            return Stream.of(new BigDecimal(number.toString())
                    .add(BigDecimal.valueOf(sign))
                    .toPlainString());
        }
        try {
            if (bound instanceof Temporal time) {
                return STEPS.stream()
                        .filter(time::isSupported)
                        .map(unit -> type.print(time.plus(sign, unit)))
                        .toList()
                        .stream();
            } else if (bound instanceof MonthDay day) {
                return Stream.of(type.print(MonthDay.from(day.atYear(2000).plusDays(sign))));
            }
            return bound instanceof Duration duration
                    ? Stream.of(type.print(duration.plusSeconds(sign)))
                    : Stream.empty();
        } catch (DateTimeException | ArithmeticException pastTheTypesRange) {
            return Stream.empty();
        }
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
