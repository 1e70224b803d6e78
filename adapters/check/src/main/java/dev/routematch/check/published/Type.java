package dev.routematch.check.published;

import dev.routematch.check.server.RegexSample;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;

/**
 * A type as the file names it, and the texts that stand for its values. The name of a type that took those texts, and
 * so the texts, are part of the file's format.
 *
 * @param texts an ordinary one first, and then those that a narrower type would refuse
 */
record Type(String name, Class<?> java, List<String> texts) {
    static final Type STRING = of("String", String.class, "xyz", "1", "Xy-z", "x.y", "x y", "\u00e9");

    /** Its texts are its constants, which the line lists. */
    static final Type ENUM = of("enum", Enum.class);

    /** One that no text is known for, such as an entity. */
    static final Type OTHER = of("other", Object.class);

    /** No type, but a condition that asks for a text. */
    static final Type FIXED = of("", Void.class);

    /** Of two types that one value is read as, the earlier describes it. */
    static final List<Type> ALL = List.of(
            ENUM,
            of("boolean", Boolean.class, "true", "false"),
            of("char", Character.class, "x", "1"),
            of("byte", Byte.class, "1", "0", "127", "-128"),
            of("short", Short.class, "1", "0", "32767", "-32768"),
            of("int", Integer.class, "1", "0", "2147483647", "-2147483648"),
            of("long", Long.class, "1", "0", "9223372036854775807", "-9223372036854775808"),
            of("BigInteger", BigInteger.class, "1", "0", "9223372036854775808", "-9223372036854775809"),
            of("float", Float.class, "1.5", "0", "-1.5"),
            of("double", Double.class, "1.5", "0", "-1.5", "1e300"),
            of("BigDecimal", BigDecimal.class, "1.5", "0", "-1.5", "1e300"),
            of("UUID", UUID.class, "0f8fad5b-d9cb-469f-a165-70867728950e"),
            of("LocalDate", LocalDate.class, "2000-12-31"),
            of("LocalTime", LocalTime.class, "23:59:58"),
            of("LocalDateTime", LocalDateTime.class, "2000-12-31T23:59:58"),
            of("OffsetTime", OffsetTime.class, "23:59:58+01:00"),
            of("OffsetDateTime", OffsetDateTime.class, "2000-12-31T23:59:58+01:00"),
            of("ZonedDateTime", ZonedDateTime.class, "2000-12-31T23:59:58+01:00"),
            of("Instant", Instant.class, "2000-12-31T23:59:58Z"),
            of("Date", Date.class, "2000-12-31"),
            of("Year", Year.class, "2000"),
            of("YearMonth", YearMonth.class, "2000-12"),
            of("MonthDay", MonthDay.class, "--12-31"),
            of("Duration", Duration.class, "PT1S"),
            of("Period", Period.class, "P1D"),
            of("ZoneOffset", ZoneOffset.class, "+01:00"),
            of("ZoneId", ZoneId.class, "UTC", "+01:00"),
            of("Locale", Locale.class, "en", "pt-BR"),
            of("Currency", Currency.class, "EUR"),
            OTHER,
            STRING);

    private static Type of(String name, Class<?> java, String... texts) {
        return new Type(name, java, List.of(texts));
    }

    static Type of(Class<?> java) {
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(java);
        return java.isEnum()
                ? ENUM
                : ALL.stream().filter(type -> type.java == boxed).findFirst().orElse(OTHER);
    }

    static Type named(String name) {
        return ALL.stream()
                .filter(type -> type.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no type " + name + "."));
    }

    /** Its texts that a regex matches, and for a string or a number some that the regex suggests. */
    List<String> textsMatching(@Nullable String regex) {
        if (regex == null) {
            return texts;
        }
        return Stream.concat(
                        texts.stream().filter(text -> text.matches(regex)),
                        RegexSample.all(regex).stream().filter(this::isSurely))
                .distinct()
                .toList();
    }

    private boolean isSurely(String text) {
        if (!Number.class.isAssignableFrom(java)) {
            return equals(STRING);
        }
        try {
            NumberUtils.parseNumber(text, java.asSubclass(Number.class));
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
