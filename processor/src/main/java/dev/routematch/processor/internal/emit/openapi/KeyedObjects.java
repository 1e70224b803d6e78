package dev.routematch.processor.internal.emit.openapi;

import static dev.routematch.processor.internal.emit.openapi.Json.object;

import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Describes {@code @Params} with a key pattern as one parameter, an object. */
final class KeyedObjects {
    private static final Pattern ONE_LEVEL = Pattern.compile("([^\\[\\]*]+)\\[([^\\[\\]]+)]");

    private KeyedObjects() {}

    /**
     * The fields that can be written in the style {@code deepObject}, by the object's name. OpenAPI defines that style
     * only for single values, one level deep: {@code filter[age]}, and not {@code filter[age][gt]} or a list.
     */
    static Map<String, List<Field>> deepObjects(List<Field> fields) {
        Map<String, List<Field>> byName = new LinkedHashMap<>();
        for (Field field : fields) {
            if (field.isInQuery()) {
                byName.computeIfAbsent(nameOf(field), name -> new ArrayList<>()).add(field);
            }
        }
        byName.values().removeIf(members -> !members.stream().allMatch(KeyedObjects::fitsDeepObject));
        return byName;
    }

    /** Its key up to the first bracket. */
    static String nameOf(Field field) {
        return field.key().replaceFirst("(?s)\\[.*", "");
    }

    private static boolean fitsDeepObject(Field field) {
        String property = propertyOf(field);
        return property != null
                && !field.isCollection()
                && field.path().stream().anyMatch(component -> component.keyPattern() != null)
                && (field.place() != Field.Place.MAP || property.equals("*"));
    }

    private static @Nullable String propertyOf(Field field) {
        Matcher key = ONE_LEVEL.matcher(field.key());
        return key.matches() ? key.group(2) : null;
    }

    static Map<String, Object> deepObject(String name, List<Field> members) {
        Map<String, Object> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        Field map = null;
        for (Field field : members) {
            if (field.place() == Field.Place.MAP) {
                map = field;
                continue;
            }
            Map<String, Object> schema = Schemas.ofParameter(field);
            String doc = field.component().doc();
            if (doc != null) {
                schema.merge("description", doc, (ofType, own) -> own + "\n\n" + ofType);
            }
            String property = Objects.requireNonNull(propertyOf(field));
            properties.put(property, OperationParameters.marked(schema, field));
            if (field.isRequired()) {
                required.add(property);
            }
        }
        Map<String, Object> schema = object(
                "type", "object",
                "properties", properties.isEmpty() ? null : properties,
                "required", required.isEmpty() ? null : required,
                "propertyNames", map == null || !properties.isEmpty() ? null : keySchema(map),
                "additionalProperties", map == null ? null : OperationParameters.marked(Schemas.ofParameter(map), map));
        return object(
                "name",
                name,
                "in",
                "query",
                "description",
                members.get(0).path().stream()
                        .filter(component -> component.keyPattern() != null && component.doc() != null)
                        .findFirst()
                        .map(Component::doc)
                        .orElse(null),
                "required",
                required.isEmpty() ? null : true,
                "deprecated",
                members.stream().allMatch(field -> field.deprecation() != null) ? true : null,
                "style",
                "deepObject",
                "explode",
                true,
                "schema",
                schema);
    }

    /** A property's name is a string, so only a schema for strings can narrow it. */
    private static @Nullable Map<String, Object> keySchema(Field map) {
        Map<String, Object> schema =
                Schemas.ofType(Objects.requireNonNull(map.component().mapKey()));
        return Schemas.isString(schema) && schema.size() > 1 ? schema : null;
    }

    /** The schema of any other map: an object whose properties are whole keys of the query. */
    static Map<String, Object> wholeKeys(Field map) {
        KeyPattern key = KeyPattern.parse(map.key());
        String regex = Pattern.quote(key.before()) + "(?s:.+)" + Pattern.quote(key.after());
        return object(
                "type", "object",
                "propertyNames", object("type", "string", "pattern", Schemas.pattern(regex)),
                "additionalProperties", Schemas.ofParameter(map));
    }
}
