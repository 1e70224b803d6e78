package dev.routematch.processor.internal.emit.openapi;

import static dev.routematch.processor.internal.emit.openapi.Json.object;

import dev.routematch.internal.syntax.FormatShape;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.ValueOptions;
import dev.routematch.processor.internal.regex.JsRegex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of each type. */
final class Schemas {
    private static final Automaton LEADING_ZERO = Automaton.ofRegex("-?0[0-9]+");

    private Schemas() {}

    /** The schema of a query parameter, or of a map's values. */
    static Map<String, Object> ofParameter(Field field) {
        Map<String, Object> one = one(field, null);
        Map<String, Object> schema = field.isCollection() ? array(field, one) : one;
        if (field.defaultValue() != null) {
            List<Object> values = field.defaultValues().stream()
                    .map(text -> field.value().isUserCode()
                            ? text
                            : json(field, one, field.scalar().read(text)))
                    .toList();
            schema.put(
                    "default",
                    !field.isCollection()
                            ? values.get(0)
                            : field.count() == Field.Count.SET
                                    ? values.stream().distinct().toList()
                                    : values);
        }
        return schema;
    }

    /** A rest is one text, with its slashes. */
    static Map<String, Object> ofRest(Field field) {
        String regex = field.restRegex();
        return object("type", "string", "pattern", regex == null ? null : pattern(regex));
    }

    /** The schema of a capture that is no rest. A path that has it needs a value, so it says no default. */
    static Map<String, Object> ofCapture(Field field, @Nullable String regex) {
        if (!field.isSeparatedCapture()) {
            return one(field, regex);
        } else if (",".equals(field.separator()) && regex == null) {
            Map<String, Object> array = array(field, one(field, null));
            array.put("minItems", 1);
            return array;
        }
        // A path's list has no style for another separator, and an array has no pattern.
        return object(
                "type",
                "string",
                "description",
                field.wholeCapture(field.scalar()).expected(),
                "pattern",
                regex == null ? null : pattern(regex));
    }

    private static Map<String, Object> array(Field field, Map<String, Object> items) {
        return object("type", "array", "items", items, "uniqueItems", field.count() == Field.Count.SET ? true : null);
    }

    /** The schema of one value, under its constraints and the template's regex. */
    private static Map<String, Object> one(Field field, @Nullable String captureRegex) {
        ValueOptions constraints = field.constraints();
        List<String> regexes = Stream.of(captureRegex, constraints.regex())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Map<String, Object> schema = ofType(field.value());
        if (constraints.format() != null) {
            schema = object("type", "string", "pattern", pattern(FormatShape.of(constraints.format())));
        } else if ("integer".equals(schema.get("type")) && regexes.stream().anyMatch(Schemas::needsLeadingZeros)) {
            schema = object("type", "string");
        }
        if (isString(schema)) {
            for (String regex : regexes) {
                addPattern(schema, pattern(regex));
            }
            if (constraints.format() != null || constraints.hasBounds() || !isString(ofType(field.value()))) {
                schema.put("description", field.scalar().expected());
            }
            return schema;
        }
        for (Map.Entry<String, Object> keyword :
                constraints.schemaOfNumber(field.typeScalar()).entrySet()) {
            schema.put(keyword.getKey(), json(field, schema, keyword.getValue()));
        }
        if (!regexes.isEmpty()) {
            // JSON Schema applies a pattern to strings alone.
            schema.put(
                    "description", "Its text matches " + Echo.line(String.join(" and ", regexes), Integer.MAX_VALUE));
        }
        return schema;
    }

    static Map<String, Object> ofType(TypeModel type) {
        if (type.base() instanceof TypeModel.Enumeration enumeration) {
            List<String> texts = enumeration.texts();
            return texts.isEmpty() ? object("not", object()) : object("type", "string", "enum", texts);
        }
        return type.base() instanceof TypeModel.Known known
                ? new LinkedHashMap<>(BuiltInType.of(known.grammar()).schema())
                : object("type", "string");
    }

    static boolean isString(Map<String, Object> schema) {
        return "string".equals(schema.get("type"));
    }

    /** A client writes the integer 4 as {@code 4}, so under {@code [0-9]{2}} it has to be given a string. */
    private static boolean needsLeadingZeros(String regex) {
        Automaton texts = Automaton.ofRegex(regex);
        Automaton padded = texts.intersect(LEADING_ZERO);
        return padded == null
                || padded.examples().stream().anyMatch(text -> !texts.matches(new BigInteger(text).toString()));
    }

    /** A Java regex for a whole text, as JSON Schema takes it: anchored, and in JavaScript's syntax. */
    static String pattern(String regex) {
        return "^(?:" + JsRegex.of(regex) + ")$";
    }

    /** A schema has room for one pattern. Any others go in {@code allOf}. */
    private static void addPattern(Map<String, Object> schema, String pattern) {
        if (schema.putIfAbsent("pattern", pattern) != null) {
            List<Object> others = new ArrayList<>((List<?>) schema.getOrDefault("allOf", List.of()));
            others.add(object("type", "string", "pattern", pattern));
            schema.put("allOf", others);
        }
    }

    /** A default or a bound as its schema spells it: {@code 007} is 7, and {@code yes} is true. */
    private static Object json(Field field, Map<String, Object> schema, Object value) {
        if (isString(schema)) {
            return field.scalar().print(value);
        }
        return "integer".equals(schema.get("type"))
                ? new BigInteger(field.typeScalar().print(value))
                : value;
    }

    /** What {@code MatchError.toJson} writes. */
    static Map<String, Object> problem() {
        Map<String, Object> text = object("type", "string");
        Map<String, Object> integer = object("type", "integer", "format", "int32");
        Map<String, Object> one = object(
                "type", "object",
                "required", List.of("name", "expected", "position"),
                "properties", object("name", text, "expected", text, "found", text, "position", integer));
        Map<String, Object> properties = object("type", text, "title", text, "status", integer, "detail", text);
        properties.put("problems", object("type", "array", "items", one));
        return object("type", "object", "description", "Problem details, as in RFC 9457.", "properties", properties);
    }
}
