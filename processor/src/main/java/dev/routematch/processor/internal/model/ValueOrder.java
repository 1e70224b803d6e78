package dev.routematch.processor.internal.model;

import dev.routematch.internal.syntax.Scalar;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.stream.Stream;

/** How the values of a number or a time follow each other. It is a column of {@link BuiltInType}. */
public enum ValueOrder {
    INTEGERS("BigInt"),
    FLOATS("floatOrder"),
    DOUBLES("Number"),
    DECIMALS("decimalOrder"),
    YEARS("Number"),
    TIMES("timeOrder"),
    DAYS_OF_A_YEAR("timeOrder"),
    DURATIONS("durationOrder");

    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.DAYS, ChronoUnit.MONTHS, ChronoUnit.YEARS);

    private final String jsFunction;

    ValueOrder(String jsFunction) {
        this.jsFunction = jsFunction;
    }

    /** The JavaScript function that gives a text's place among the values. */
    public String jsFunction() {
        return jsFunction;
    }

    /** The texts one step below a value, for the sign -1, or above it. A time has a step for each of its units. */
    public List<String> beside(Scalar type, Object value, int sign) {
        try {
            return switch (this) {
                case INTEGERS, FLOATS, DOUBLES, DECIMALS ->
                    List.of(new BigDecimal(value.toString())
                            .add(BigDecimal.valueOf(sign))
                            .toPlainString());
                case YEARS, TIMES ->
                    steps((Temporal) value, sign).map(type::print).toList();
                case DAYS_OF_A_YEAR ->
                    List.of(type.print(
                            MonthDay.from(((MonthDay) value).atYear(2000).plusDays(sign))));
                case DURATIONS -> List.of(type.print(((Duration) value).plusSeconds(sign)));
            };
        } catch (DateTimeException | ArithmeticException pastTheTypesRange) {
            return List.of();
        }
    }

    private static Stream<Temporal> steps(Temporal time, int sign) {
        return UNITS.stream().filter(time::isSupported).map(unit -> time.plus(sign, unit));
    }
}
