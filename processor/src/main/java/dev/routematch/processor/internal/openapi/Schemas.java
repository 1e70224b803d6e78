package dev.routematch.processor.internal.openapi;

import static dev.routematch.processor.internal.openapi.Json.object;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.SlugGrammar;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Type;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of each type. */
final class Schemas {
    /** What JSON Schema's regexes lack or read otherwise: flags, most escapes, and classes within classes. */
    private static final Pattern JAVA_ONLY =
            Pattern.compile("\\(\\?[^:]|\\\\[^dDwW\\\\.*+?()\\[\\]{}|^$/]|&&|\\[\\^?]|\\[(?:[^\\]\\\\\\[]|\\\\.)*+\\[");

    private Schemas() {}

    /** The schema of a parameter, or of a capture that is no rest. */
    static Map<String, Object> of(Field field, @Nullable String regex) {
        Map<String, Object> schema = one(field);
        if (regex != null && !JAVA_ONLY.matcher(regex).find()) {
            schema.put("pattern", "^(?:" + regex + ")$");
        } else if (regex != null) {
            schema.put("description", "Matches the Java regex " + Echo.line(regex, Integer.MAX_VALUE));
        }
        if (field.defaultValue() != null) {
            schema.put("default", value(field, field.defaultValue()));
        }
        return !field.isCollection()
                ? schema
                : object(
                        "type",
                        "array",
                        "items",
                        schema,
                        "uniqueItems",
                        field.count() == Field.Count.SET ? true : null);
    }

    private static Map<String, Object> one(Field field) {
        if (field.type().base() instanceof Type.Choice choice) {
            List<String> texts =
                    choice.constants().stream().map(Type.Constant::text).toList();
            return texts.isEmpty() ? object("not", object()) : object("type", "string", "enum", texts);
        } else if (field.type().base() instanceof Type.Own) {
            return object("type", "string");
        }
        BuiltIn grammar = (BuiltIn) field.scalar();
        return switch (grammar) {
            case STRING -> object("type", "string");
            case NON_EMPTY_STRING -> object("type", "string", "minLength", 1);
            case SLUG -> described(grammar, "minLength", 1, "maxLength", SlugGrammar.MAX_LENGTH);
            case LOCAL_URL -> described(grammar, "pattern", "^/");
            case URI -> format("string", "uri-reference");
            case CHAR -> object("type", "string", "minLength", 1, "maxLength", 1);
            case BYTE -> integer(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SHORT -> integer(Short.MIN_VALUE, Short.MAX_VALUE);
            case INT -> format("integer", "int32");
            case LONG -> format("integer", "int64");
            case BIG_INTEGER -> object("type", "integer");
            case FLOAT -> format("number", "float");
            case DOUBLE -> format("number", "double");
            case BIG_DECIMAL -> object("type", "number");
            case BOOLEAN, FLAG -> object("type", "boolean");
            case UUID -> format("string", "uuid");
            case LOCAL_DATE -> format("string", "date");
            case OFFSET_DATE_TIME, INSTANT -> format("string", "date-time");
            case DURATION -> format("string", "duration");
            case YEAR -> integer(Year.MIN_VALUE, Year.MAX_VALUE);
            // The formats time and date-time need an offset.
            case LOCAL_TIME, LOCAL_DATE_TIME, YEAR_MONTH, ZONE_ID -> described(grammar);
        };
    }

    private static Map<String, Object> format(String type, String format) {
        return object("type", type, "format", format);
    }

    private static Map<String, Object> integer(int least, int most) {
        return object("type", "integer", "format", "int32", "minimum", least, "maximum", most);
    }

    private static Map<String, Object> described(BuiltIn grammar, Object... more) {
        Map<String, Object> schema = object("type", "string", "description", grammar.expected());
        schema.putAll(object(more));
        return schema;
    }

    /** A default as its schema spells it: {@code 007} is 7, and {@code yes} is true. */
    private static Object value(Field field, String text) {
        Object value =
                field.type().base() instanceof Type.Own ? text : field.scalar().read(text);
        if (value instanceof Year year) {
            return year.getValue();
        } else if (value instanceof OffsetDateTime time) {
            // The format date-time needs the seconds, which toString leaves out.
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
        }
        return value instanceof Number || value instanceof Boolean
                ? value
                : field.scalar().print(value);
    }

    /** What {@code MatchError.toJson} writes. */
    static Map<String, Object> problem() {
        Map<String, Object> text = object("type", "string");
        Map<String, Object> integer = format("integer", "int32");
        Map<String, Object> one = object(
                "type", "object",
                "required", List.of("name", "expected", "position"),
                "properties", object("name", text, "expected", text, "found", text, "position", integer));
        Map<String, Object> properties = object("type", text, "title", text, "status", integer, "detail", text);
        properties.put("problems", object("type", "array", "items", one));
        return object("type", "object", "description", "Problem details, as in RFC 9457.", "properties", properties);
    }
}
