package dev.routematch.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A link does not read back the value of a lossless type, so this does, for values of every size. */
class LosslessTest {
    static Stream<BuiltIn> losslessTypes() {
        return Stream.of(BuiltIn.values()).filter(BuiltIn::isLossless);
    }

    @ParameterizedTest
    @MethodSource("losslessTypes")
    void everyValueIsReadBackFromItsText(BuiltIn type) {
        for (Object value : valuesOf(type)) {
            assertEquals(type.type(), value.getClass());
            assertEquals(value.toString(), type.print(value));
            assertEquals(value, type.read(value.toString()));
        }
    }

    private static List<?> valuesOf(BuiltIn type) {
        List<Long> numbers = numbers();
        List<LocalDateTime> times = times(numbers);
        return switch (type) {
            case STRING -> List.of("", " ", "a%20b", "é😀");
            case BOOLEAN, FLAG -> List.of(true, false);
            case BYTE -> numbers.stream().map(Long::byteValue).toList();
            case SHORT -> numbers.stream().map(Long::shortValue).toList();
            case INT -> numbers.stream().map(Long::intValue).toList();
            case LONG -> numbers;
            case UUID -> numbers.stream().map(bits -> new UUID(bits, ~bits)).toList();
            case LOCAL_DATE -> times.stream().map(LocalDateTime::toLocalDate).toList();
            case LOCAL_TIME -> times.stream().map(LocalDateTime::toLocalTime).toList();
            case LOCAL_DATE_TIME -> times;
            case INSTANT ->
                Stream.concat(
                                Stream.of(Instant.MIN, Instant.MAX),
                                times.stream().map(time -> time.toInstant(ZoneOffset.UTC)))
                        .toList();
            default -> throw new AssertionError(type + " needs values here.");
        };
    }

    /** The edges of each width of integer, and some numbers between them. */
    private static List<Long> numbers() {
        Random random = new Random(1);
        List<Long> numbers = new ArrayList<>();
        for (int bit = 0; bit < Long.SIZE; bit++) {
            numbers.addAll(List.of(1L << bit, (1L << bit) - 1, -(1L << bit)));
            for (int i = 0; i < 30; i++) {
                numbers.add(random.nextLong() >> bit);
            }
        }
        return numbers;
    }

    /** The JDK pads and signs a year by its size, and treats every ten thousand years of an instant apart. */
    private static List<LocalDateTime> times(List<Long> numbers) {
        List<LocalDateTime> times = new ArrayList<>(List.of(LocalDateTime.MIN, LocalDateTime.MAX));
        for (int year : List.of(-20_000, -10_000, -9999, -1000, -999, 0, 1, 1000, 10_000, 20_000, 100_000)) {
            LocalDateTime start = LocalDate.of(year, 1, 1).atStartOfDay();
            times.addAll(List.of(start, start.minusNanos(1), start.plusSeconds(1), start.plusMonths(6)));
        }
        for (long number : numbers) {
            LocalDate date = LocalDate.ofEpochDay(number % LocalDate.MAX.toEpochDay() / 2);
            times.add(date.atTime(LocalTime.MIDNIGHT.plusNanos(number)));
            times.add(date.atTime(LocalTime.MIDNIGHT.plusSeconds(number)));
        }
        return times;
    }
}
