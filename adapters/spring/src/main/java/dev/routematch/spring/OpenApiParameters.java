package dev.routematch.spring;

import dev.routematch.RouteInfo;
import io.swagger.v3.core.util.PrimitiveType;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Describes a route's captures and query parameters in Swagger's model. */
final class OpenApiParameters {
    private static final Pattern DEEP_OBJECT = Pattern.compile("([^\\[\\]]+)\\[\\*]");

    private static final String ESCAPE = "\\\\[dDwWsSnrt^$\\\\.*+?()\\[\\]{}|/]";

    /** Those escapes, flat classes, counted repeats, plain groups, and other ASCII characters. */
    private static final Pattern PORTABLE = Pattern.compile("(?:" + ESCAPE
            + "|\\[(?:" + ESCAPE + "|\\\\-|&(?!&)|[ -~&&[^\\[\\]\\\\&]])++]"
            + "|\\{\\d+(?:,\\d*)?}|\\((?:\\?:|(?!\\?))|[ -~&&[^\\[\\]\\\\{}(]])*+");

    private OpenApiParameters() {}

    static List<Parameter> of(RouteInfo route) {
        List<Parameter> all = new ArrayList<>();
        for (RouteInfo.Parameter capture : route.captures()) {
            // OpenAPI has no optional capture. The route is listed once with that segment and once without.
            all.add(new Parameter()
                    .in("path")
                    .name(FormPattern.variableName(capture.name()))
                    .required(true)
                    .schema(isText(capture) ? new StringSchema() : schema(capture)));
        }
        for (RouteInfo.Parameter parameter : route.parameters()) {
            all.add(
                    parameter.isMap()
                            ? map(parameter)
                            : query(parameter.name(), parameter).required(parameter.required()));
            for (String alias : parameter.aliases()) {
                all.add(query(alias, parameter)
                        .required(false)
                        .deprecated(true)
                        .description("Another name for " + parameter.name() + "."));
            }
        }
        return all;
    }

    /** Makes a query literal a required parameter. A bare one may be the key of one that is there already. */
    static void addLiteral(String key, @Nullable String value, List<Parameter> parameters) {
        for (Parameter reader : parameters) {
            if (reader.getIn().equals("query") && reader.getName().equals(key)) {
                reader.setRequired(true);
                return;
            }
        }
        Parameter literal = new Parameter().in("query").name(key).required(true);
        parameters.add(
                value == null
                        ? literal.allowEmptyValue(true).schema(new StringSchema())
                        : literal.schema(new StringSchema().addEnumItem(value)));
    }

    /** OpenAPI joins a list in a path with commas. A rest, or a list with another separator, is only text to it. */
    private static boolean isText(RouteInfo.Parameter capture) {
        return capture.repeated() && !capture.separator().equals(Optional.of(","));
    }

    private static Parameter query(String key, RouteInfo.Parameter source) {
        Parameter parameter = new Parameter().in("query").name(key).schema(schema(source));
        // Repeated keys are OpenAPI's default, and every list takes them, whatever its separator.
        return switch (source.separator().orElse("")) {
            case "," -> parameter.style(Parameter.StyleEnum.FORM).explode(false);
            case " " -> parameter.style(Parameter.StyleEnum.SPACEDELIMITED).explode(false);
            case "|" -> parameter.style(Parameter.StyleEnum.PIPEDELIMITED).explode(false);
            default -> parameter;
        };
    }

    private static Parameter map(RouteInfo.Parameter source) {
        Parameter parameter = new Parameter()
                .in("query")
                .required(false)
                .explode(true)
                .schema(new ObjectSchema().additionalProperties(schema(source)));
        Matcher brackets = DEEP_OBJECT.matcher(source.name());
        return brackets.matches()
                ? parameter.name(brackets.group(1)).style(Parameter.StyleEnum.DEEPOBJECT)
                : parameter
                        .name(source.name())
                        .style(Parameter.StyleEnum.FORM)
                        .description("Keys of the form " + source.name() + ".");
    }

    private static Schema<?> schema(RouteInfo.Parameter source) {
        Schema<?> value = valueSchema(source);
        if (!source.repeated()) {
            source.defaultValue().ifPresent(text -> value.setDefault(typed(text, value)));
            return value;
        }
        ArraySchema list = new ArraySchema().items(value);
        if (!source.defaultValues().isEmpty()) {
            list.setDefault(source.defaultValues().stream()
                    .map(text -> typed(text, value))
                    .toList());
        }
        return list;
    }

    private static Schema<?> valueSchema(RouteInfo.Parameter source) {
        // Swagger takes a byte for Base64 text.
        PrimitiveType known = PrimitiveType.fromType(source.type() == Byte.class ? Integer.class : source.type());
        Schema<?> swaggers = known == null ? new StringSchema() : known.createProperty();
        if (isNumber(swaggers)) {
            source.minimum().map(BigDecimal::new).ifPresent(swaggers::setMinimum);
            source.maximum().map(BigDecimal::new).ifPresent(swaggers::setMaximum);
            return swaggers;
        }
        if (source.type() == Boolean.class) {
            return swaggers;
        }
        // Swagger's own schema for a date would read a default in this JVM's time zone.
        StringSchema text = new StringSchema();
        text.setFormat(swaggers.getFormat());
        source.values().forEach(text::addEnumItem);
        Optional<String> portable = source.regex().filter(OpenApiParameters::isPortable);
        portable.ifPresent(regex -> text.setPattern("^(?:" + regex + ")$"));
        String bounds = source.regex()
                        .filter(regex -> portable.isEmpty())
                        .map(regex -> "It matches Java's regex " + regex + ". ")
                        .orElse("")
                + source.minimum().map(min -> "At least " + min + ". ").orElse("")
                + source.maximum().map(max -> "At most " + max + ".").orElse("");
        text.setDescription(bounds.isEmpty() ? null : bounds.strip());
        return text;
    }

    /** Whether JavaScript, whose syntax OpenAPI has, reads a regex as Java does. */
    private static boolean isPortable(String regex) {
        return PORTABLE.matcher(regex).matches();
    }

    private static boolean isNumber(Schema<?> schema) {
        return "integer".equals(schema.getType()) || "number".equals(schema.getType());
    }

    private static Object typed(String text, Schema<?> schema) {
        if (isNumber(schema)) {
            return new BigDecimal(text);
        }
        return "boolean".equals(schema.getType()) ? Boolean.valueOf(text) : text;
    }
}
