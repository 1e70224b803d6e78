package dev.routematch.processor.internal.emit.openapi;

import static dev.routematch.processor.internal.emit.openapi.Json.object;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters of an operation. */
final class OperationParameters {
    private static final Map<String, String> STYLES = Map.of(",", "form", " ", "spaceDelimited", "|", "pipeDelimited");

    /** Those of all variants: one is required if each requires it, and may have any of their schemas. */
    List<Map<String, Object>> of(List<Variant> variants, List<String> names) {
        Map<List<?>, List<Map<String, Object>>> byName = new LinkedHashMap<>();
        for (Variant variant : variants) {
            for (Map<String, Object> parameter : of(variant, names)) {
                byName.computeIfAbsent(List.of(parameter.get("in"), parameter.get("name")), key -> new ArrayList<>())
                        .add(parameter);
            }
        }
        return byName.values().stream()
                .map(alike -> merged(alike, variants.size()))
                .toList();
    }

    private static Map<String, Object> merged(List<Map<String, Object>> alike, int variants) {
        Map<String, Object> merged = new LinkedHashMap<>(alike.get(0));
        if (alike.size() < variants || !alike.stream().allMatch(parameter -> parameter.containsKey("required"))) {
            merged.remove("required");
        }
        if (!alike.stream().allMatch(parameter -> parameter.containsKey("deprecated"))) {
            merged.remove("deprecated");
        }
        List<Object> schemas = alike.stream()
                .map(parameter -> parameter.get("schema"))
                .distinct()
                .toList();
        if (schemas.size() > 1) {
            merged.put("schema", object("anyOf", schemas));
        }
        return merged;
    }

    private List<Map<String, Object>> of(Variant variant, List<String> names) {
        List<Map<String, Object>> parameters = new ArrayList<>();
        for (Template.Placeholder capture : variant.captures()) {
            parameters.add(capture(capture, variant.entry().main().field(capture), names.get(parameters.size())));
        }
        List<Field> fields = variant.entry().others();
        List<String> keys = new ArrayList<>(
                fields.stream().flatMap(field -> field.keys().stream()).toList());
        for (Template.QueryLiteral literal : variant.template().literals()) {
            if (!keys.contains(literal.key())) {
                keys.add(literal.key());
                parameters.add(literal(literal));
            }
        }
        Map<String, List<Field>> objects = KeyedObjects.deepObjects(fields);
        objects.keySet().removeAll(new HashSet<>(keys));
        objects.values()
                .removeIf(members -> members.stream()
                        .anyMatch(member ->
                                !variant.entry().literalsReadBy(member).isEmpty()));
        keys.addAll(objects.keySet());
        for (Field field : fields) {
            List<String> literals = variant.entry().literalsReadBy(field);
            List<Field> members = objects.getOrDefault(KeyedObjects.nameOf(field), List.of());
            if (members.contains(field)) {
                if (field.equals(members.get(0))) {
                    parameters.add(KeyedObjects.deepObject(KeyedObjects.nameOf(field), members));
                }
            } else if (field.place() == Field.Place.PARAMETER) {
                parameters.add(query(field, literals.isEmpty() ? field.isRequired() : literals.contains(field.key())));
            } else if (field.place() == Field.Place.MAP) {
                String hint = "Keys of the form " + field.key() + ".";
                parameters.add(marked(
                        exploded(
                                field.component().name(),
                                keys,
                                description(field, hint),
                                KeyedObjects.wholeKeys(field)),
                        field));
            } else if (field.place() == Field.Place.OTHER_PAIRS) {
                parameters.add(marked(
                        exploded(
                                "otherPairs",
                                keys,
                                "Any other keys.",
                                object("type", "object", "additionalProperties", object("type", "string"))),
                        field));
            }
            field.aliases().forEach(key -> parameters.add(alias(field, key, literals.contains(key))));
        }
        return parameters;
    }

    /** An alias is an old name, unless the template asks for it. */
    private Map<String, Object> alias(Field field, String key, boolean isLiteral) {
        Map<String, Object> alias = query(field, isLiteral);
        Map<String, Object> schema = Schemas.ofParameter(field);
        schema.remove("default");
        alias.putAll(object(
                "name",
                key,
                "description",
                "Another name for " + field.key() + ".",
                "deprecated",
                isLiteral ? null : true,
                "schema",
                schema));
        return alias;
    }

    private Map<String, Object> capture(Template.Placeholder capture, Field field, String name) {
        String rest = capture.rest() ? "Any number of segments, with their slashes unescaped." : null;
        String renamed = name.equals(capture.name()) ? null : "This route calls it " + capture.name() + ".";
        return marked(
                object(
                        "name",
                        name,
                        "in",
                        "path",
                        "description",
                        description(field, rest, renamed),
                        "required",
                        true,
                        "schema",
                        capture.rest() ? Schemas.ofRest(field) : Schemas.ofCapture(field, capture.regex())),
                field);
    }

    private Map<String, Object> query(Field field, boolean required) {
        String separator = field.separator();
        String style = separator == null ? null : STYLES.get(separator);
        String hint = separator == null || style != null
                ? null
                : "Values may also be separated by " + Echo.quoted(separator) + ".";
        return marked(
                object(
                        "name",
                        field.key(),
                        "in",
                        "query",
                        "description",
                        description(field, hint),
                        "required",
                        required ? true : null,
                        "style",
                        field.isCollection() ? Objects.requireNonNullElse(style, "form") : null,
                        "explode",
                        field.isCollection() ? style == null : null,
                        "schema",
                        Schemas.ofParameter(field)),
                field);
    }

    /** The parameter or schema of a field, which says so if the field is deprecated. */
    static Map<String, Object> marked(Map<String, Object> object, Field field) {
        if (field.deprecation() != null) {
            object.put("deprecated", true);
        }
        for (String note : OpenApi.note(field.deprecation())) {
            object.merge("description", note, (before, added) -> before + "\n\n" + added);
        }
        return object;
    }

    private static Map<String, Object> literal(Template.QueryLiteral literal) {
        String value = literal.value();
        return object(
                "name",
                literal.key(),
                "in",
                "query",
                "description",
                "Selects the route.",
                "required",
                true,
                "allowEmptyValue",
                (value == null || value.isEmpty()) ? true : null,
                "schema",
                object("type", "string", "enum", value == null ? null : List.of(value)));
    }

    /** An object whose properties are pairs of the query. No URL has its name, which only has to be an unused one. */
    private static Map<String, Object> exploded(
            String name, List<String> taken, @Nullable String description, Map<String, Object> schema) {
        String unused = OpenApi.unused(name, taken);
        taken.add(unused);
        return object(
                "name",
                unused,
                "in",
                "query",
                "description",
                description,
                "style",
                "form",
                "explode",
                true,
                "schema",
                schema);
    }

    private @Nullable String description(Field field, @Nullable String... notes) {
        String own = field.component().doc();
        String text = Stream.concat(Stream.ofNullable(own), Stream.of(notes))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n\n"));
        return text.isEmpty() ? null : text;
    }
}
