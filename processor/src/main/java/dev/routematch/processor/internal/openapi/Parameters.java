package dev.routematch.processor.internal.openapi;

import static dev.routematch.processor.internal.openapi.Json.object;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters of an operation. */
final class Parameters {
    private static final Map<String, String> STYLES = Map.of(",", "form", " ", "spaceDelimited", "|", "pipeDelimited");

    private final Function<Origin, Javadoc> javadoc;

    Parameters(Function<Origin, Javadoc> javadoc) {
        this.javadoc = javadoc;
    }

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
        for (Template.Capture capture : variant.captures()) {
            parameters.add(capture(capture, variant.route().field(capture), names.get(parameters.size())));
        }
        List<String> keys = new ArrayList<>(
                variant.route().others().stream().map(Field::key).toList());
        for (Template.QueryLiteral literal : variant.template().literals()) {
            if (!keys.contains(literal.key())) {
                keys.add(literal.key());
                parameters.add(literal(literal));
            }
        }
        for (Field field : variant.route().others()) {
            if (field.place() == Field.Place.PARAMETER) {
                parameters.add(query(field, variant.template().hasBareLiteral(field.key())));
            } else if (field.place() == Field.Place.OTHER_PAIRS) {
                parameters.add(otherPairs(OpenApi.unused("otherPairs", keys)));
            }
        }
        return parameters;
    }

    private Map<String, Object> capture(Template.Capture capture, Field field, String name) {
        String rest = capture.rest() ? "Any number of segments, with their slashes unescaped." : null;
        String renamed = name.equals(capture.name()) ? null : "This route calls it " + capture.name() + ".";
        return object(
                "name",
                name,
                "in",
                "path",
                "description",
                description(field, rest, renamed),
                "required",
                true,
                "schema",
                capture.rest() ? object("type", "string") : Schemas.of(field, capture.regex()));
    }

    private Map<String, Object> query(Field field, boolean isLiteral) {
        String separator = field.separator();
        String style = separator == null ? null : STYLES.get(separator);
        String hint = separator == null || style != null
                ? null
                : "Values may also be separated by " + Echo.quoted(separator) + ".";
        return object(
                "name",
                field.key(),
                "in",
                "query",
                "description",
                description(field, hint),
                "required",
                (field.isRequired() || isLiteral) ? true : null,
                "style",
                field.isCollection() ? Objects.requireNonNullElse(style, "form") : null,
                "explode",
                field.isCollection() ? style == null : null,
                "schema",
                Schemas.of(field, null));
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

    private static Map<String, Object> otherPairs(String name) {
        return object(
                "name",
                name,
                "in",
                "query",
                "description",
                "Any other keys.",
                "style",
                "form",
                "explode",
                true,
                "schema",
                object("type", "object", "additionalProperties", object("type", "string")));
    }

    private @Nullable String description(Field field, @Nullable String... notes) {
        Origin origin = field.origin();
        String own = origin == null
                ? null
                : javadoc.apply(Origin.of(origin.type())).components().get(origin.member());
        String text = Stream.concat(Stream.ofNullable(own), Stream.of(notes))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n\n"));
        return text.isEmpty() ? null : text;
    }
}
