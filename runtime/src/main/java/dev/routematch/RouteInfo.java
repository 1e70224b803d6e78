package dev.routematch;

import dev.routematch.internal.engine.Declaration;
import dev.routematch.internal.engine.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a route is declared as: the label for metrics and logs. An alias or a redirect has its route's.
 *
 * <pre>{@code
 * router.find("GET", "/users/7")   ->  GET /users/{id}
 * router.find("GET", "/users/me")  ->  empty
 * }</pre>
 */
public final class RouteInfo {
    private final Declaration declaration;

    RouteInfo(Declaration declaration) {
        this.declaration = declaration;
    }

    /** Gives the declared method. It is {@code GET}, not {@code HEAD}, for a HEAD request that a GET route takes. */
    public String method() {
        return declaration.template.method();
    }

    /** Gives the template with its prefix and query literals, such as {@code /users/{id}}, and without any mount. */
    public String template() {
        return declaration.template.withoutMethod();
    }

    /** Gives the class of the route's values. */
    public Class<?> type() {
        return declaration.program().source.type();
    }

    /** Lists the parameters of the query in declared order. Captures are not among them: the template has those. */
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (Field field : declaration.program().fields) {
            if (field.isParameter()) {
                parameters.add(new Parameter(field));
            }
        }
        return List.copyOf(parameters);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof RouteInfo info && toString().equals(info.toString()) && type() == info.type();
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return declaration.template.toString();
    }

    /** One parameter of the query. */
    public static final class Parameter {
        private final Field field;

        private Parameter(Field field) {
            this.field = field;
        }

        /** Gives the decoded key: {@code tag} for {@code @Param("tag") List<String> tags}. */
        public String name() {
            return field.name;
        }

        /** Whether a request without the key is a 400. It is not for a collection, a flag, an optional or a default. */
        public boolean required() {
            return !field.omittable && !repeated();
        }

        /** Whether it is a list or a set. */
        public boolean repeated() {
            return field.isCollection();
        }

        /** Gives the text of the default: {@code 1} for {@code orElse(1)}, and empty for {@code optional()}. */
        public Optional<String> defaultValue() {
            return Optional.ofNullable(field.defaultText());
        }

        @Override
        @SuppressWarnings("exports")
        public boolean equals(@Nullable Object other) {
            return other instanceof Parameter parameter && facts().equals(parameter.facts());
        }

        @Override
        public int hashCode() {
            return facts().hashCode();
        }

        private List<Object> facts() {
            return List.of(name(), required(), repeated(), defaultValue());
        }

        @Override
        public String toString() {
            return name() + defaultValue().map(text -> "=" + text).orElse("");
        }
    }
}
