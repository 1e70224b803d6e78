package dev.routematch.processor;

import dev.routematch.LocalUrl;
import dev.routematch.NonEmptyString;
import dev.routematch.QueryPairs;
import dev.routematch.Slug;
import dev.routematch.Uri;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.UUID;

/** Seeded values of any component type, many of them at an edge. */
final class AwkwardValues {
    private static final List<String> PIECES = List.of(
            "", "me", "a", "ab", "7", "x", ".", "..", ".json", "-", "%", "%2F", "+", " ", "/", "\\", ";", ",", "&", "=",
            "?", "#", "C:", "\n", "\0", "\uD800", "\uDC00", "é", "e\u0301", "😀", "\uFFFD", "default");

    private final Random random;

    AwkwardValues(Random random) {
        this.random = random;
    }

    private Object pick(Object... options) {
        return options[random.nextInt(options.length)];
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 1 + random.nextInt(5) / 3; i > 0; i--) {
            text.append(pick(
                    PIECES.get(random.nextInt(PIECES.size())),
                    PIECES.get(1 + random.nextInt(5)),
                    Character.toString(random.nextInt(0x110000))));
        }
        return text.toString();
    }

    private long number() {
        return ((Number) pick(
                        0, 1, 7, -1, 12, 2030, Integer.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong()))
                .longValue();
    }

    private double decimal() {
        return (Double) pick(
                0.0,
                -0.0,
                1.0,
                0.1,
                1e21,
                Double.MIN_VALUE,
                Double.MAX_VALUE,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                Double.longBitsToDouble(random.nextLong()));
    }

    private LocalDate date() {
        return (LocalDate) pick(
                LocalDate.MIN,
                LocalDate.MAX,
                LocalDate.of(10_000, 2, 29),
                LocalDate.of(-1, 1, 1),
                LocalDate.ofEpochDay(random.nextInt(50_000)));
    }

    private LocalTime time() {
        return (LocalTime) pick(LocalTime.MIN, LocalTime.MAX, LocalTime.ofSecondOfDay(random.nextInt(86_400)));
    }

    private ZoneOffset offset() {
        return (ZoneOffset)
                pick(ZoneOffset.UTC, ZoneOffset.MAX, ZoneOffset.ofTotalSeconds(random.nextInt(-64_800, 64_800)));
    }

    Object of(Type generic) throws ReflectiveOperationException {
        if (generic instanceof ParameterizedType container && container.getRawType() == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (int i = random.nextInt(3); i > 0; i--) {
                map.put(of(container.getActualTypeArguments()[0]), of(container.getActualTypeArguments()[1]));
            }
            return map;
        } else if (generic instanceof ParameterizedType container) {
            List<Object> elements = new ArrayList<>();
            for (int i = random.nextInt(3); i > 0; i--) {
                elements.add(of(container.getActualTypeArguments()[0]));
            }
            Type raw = container.getRawType();
            return raw == Optional.class
                    ? elements.stream().findFirst()
                    : raw == Set.class ? new HashSet<>(elements) : elements;
        }
        Class<?> type = (Class<?>) generic;
        if (type.isEnum()) {
            return pick((Object[]) type.getEnumConstants());
        } else if (type.isRecord()) {
            RecordComponent[] components = type.getRecordComponents();
            Object[] arguments = new Object[components.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = of(components[i].getGenericType());
            }
            return type.getConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(arguments);
        }
        Optional<?> value = Optional.empty();
        while (value.isEmpty()) {
            Object made = single(type.getSimpleName());
            value = made instanceof Optional<?> parsed ? parsed : Optional.of(made);
        }
        return value.get();
    }

    private Object single(String type) {
        return switch (type) {
            case "String" -> text();
            case "NonEmptyString" -> NonEmptyString.parse(text());
            case "Slug" -> Slug.generate(text());
            case "LocalUrl" -> LocalUrl.parse("/" + text());
            case "Uri" -> Uri.parse(pick("", "s://h/") + text()).toOptional();
            case "QueryPairs" -> QueryPairs.parse(text() + pick("", "=", "&page=1", "&acl"));
            case "char", "Character" -> (text() + "a").charAt(0);
            case "byte", "Byte" -> (byte) number();
            case "short", "Short" -> (short) number();
            case "int", "Integer" -> (int) number();
            case "long", "Long" -> number();
            case "BigInteger" -> BigInteger.valueOf(number()).pow((int) pick(1, 3, 60));
            case "float", "Float" -> (float) decimal();
            case "double", "Double" -> decimal();
            case "BigDecimal" -> BigDecimal.valueOf(number(), (int) pick(0, 2, -3, 20, 399, 500, -500, 2000));
            case "boolean", "Boolean" -> random.nextBoolean();
            case "OptionalInt" -> pick(OptionalInt.empty(), OptionalInt.of((int) number()));
            case "OptionalLong" -> pick(OptionalLong.empty(), OptionalLong.of(number()));
            case "OptionalDouble" -> pick(OptionalDouble.empty(), OptionalDouble.of(decimal()));
            case "UUID" -> new UUID(number(), number());
            case "LocalDate" -> date();
            case "LocalTime" -> time();
            case "LocalDateTime" -> LocalDateTime.of(date(), time());
            case "OffsetDateTime" -> OffsetDateTime.of(date(), time(), offset());
            case "Instant" ->
                pick(
                        Instant.MIN,
                        Instant.MAX,
                        OffsetDateTime.of(date(), time(), offset()).toInstant());
            case "YearMonth" -> YearMonth.from(date());
            case "Year" -> Year.from(date());
            case "Duration" -> Duration.ofSeconds(number(), (int) pick(0, 1, 999_999_999));
            case "ZoneId" ->
                pick(offset(), ZoneId.ofOffset("UTC", offset()), ZoneId.of("Etc/GMT+1"), ZoneId.of("Asia/Tokyo"));
            case "Period" -> Period.of((int) number(), (int) number(), (int) number());
            case "OffsetTime" -> OffsetTime.of(time(), offset());
            case "ZonedDateTime" -> ZonedDateTime.of(date(), time(), (ZoneId) single("ZoneId"));
            case "MonthDay" -> MonthDay.from(date());
            case "ZoneOffset" -> offset();
            case "Locale" ->
                Locale.forLanguageTag(
                        (String) pick("", "en", "pt-BR", "zh-Hant-TW", "de-CH-1996", "es-419-u-nu-latn", "x-a"));
            case "Currency" -> Currency.getInstance((String) pick("EUR", "JPY", "DEM", "XAU"));
            case "URI" ->
                URI.create((String)
                        pick("", "a", "//h", "s://[::1]:8/a?b#c", "mailto:a@b", "/%C3%A9", "/\u00e9", "?a[]=1"));
            default -> throw new AssertionError("No values for " + type);
        };
    }
}
