package dev.routematch.processor;

import dev.routematch.QueryPairs;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells a route as a caller of the JavaScript module would. It shares no code with the processor. */
final class JsValues {
    private static final Pattern ENUM = Pattern.compile("enum (\\w+) \\{(.*)}");
    private static final Pattern LITERAL = Pattern.compile("@Literal\\(\"(.*?)\"\\) (\\w+)");

    private final Map<String, String> literals = new HashMap<>();

    /** Reflection does not see {@code @Literal}, so it is read from the source, where each enum is on one line. */
    JsValues(String source) {
        ENUM.matcher(source)
                .results()
                .forEach(type -> LITERAL.matcher(type.group(2))
                        .results()
                        .forEach(constant -> literals.put(type.group(1) + "." + constant.group(2), constant.group(1))));
    }

    String call(Object route) {
        String name = route.getClass().getSimpleName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1) + "(" + object(route) + ")";
    }

    private String object(Object record) {
        StringJoiner properties = new StringJoiner(", ", "{", "}");
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            properties.add(component.getName() + ": " + of(valueOf(component, record)));
        }
        return properties.toString();
    }

    private static Object valueOf(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** A record of one component is a wrapper, and any other a {@code @Params} record. */
    private String of(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(this::of).orElse("null");
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? of(optional.getAsInt()) : "undefined";
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? of(optional.getAsLong()) : "undefined";
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? of(optional.getAsDouble()) : "undefined";
        } else if (value instanceof Collection<?> elements) {
            return elements.stream().map(this::of).toList().toString();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> "[" + of(entry.getKey()) + "]: " + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof QueryPairs pairs) {
            return pairs.pairs().stream()
                    .map(pair -> "[" + of(pair.key()) + ", " + of(pair.value()) + "]")
                    .toList()
                    .toString();
        } else if (value instanceof Record) {
            RecordComponent[] components = value.getClass().getRecordComponents();
            return components.length == 1 ? of(valueOf(components[0], value)) : object(value);
        }
        return single(value);
    }

    private String single(Object value) {
        if (value instanceof Enum<?> constant) {
            String name = constant.getDeclaringClass().getSimpleName() + "." + constant.name();
            return Node.quote(literals.getOrDefault(name, constant.name().toLowerCase(Locale.ROOT)));
        } else if (value instanceof BigInteger || (value instanceof Long number && Math.abs(number / 2) > 1L << 40)) {
            return value + "n";
        } else if (value instanceof Float number) {
            return Double.toString(number.doubleValue());
        } else if (value instanceof Boolean || (value instanceof Number && !(value instanceof BigDecimal))) {
            return value.toString();
        } else if (value instanceof Instant instant
                && instant.getNano() == 0
                && Math.abs(instant.getEpochSecond()) < 1L << 42) {
            return "new Date(" + instant.toEpochMilli() + ")";
        } else if (value instanceof YearMonth month) {
            return Node.quote(month.atDay(1).toString().replaceAll("-01$", ""));
        } else if (value instanceof BigDecimal tiny && tiny.scale() - tiny.precision() >= 400) {
            // Its exponent is out of range, so it has to be written out.
            return Node.quote(tiny.toPlainString());
        }
        return Node.quote(value instanceof Locale locale ? locale.toLanguageTag() : value.toString());
    }
}
