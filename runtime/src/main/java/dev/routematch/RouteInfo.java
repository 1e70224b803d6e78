package dev.routematch;

import dev.routematch.internal.matcher.CaptureNode;
import dev.routematch.internal.matcher.Group;
import dev.routematch.internal.matcher.MapParameter;
import dev.routematch.internal.matcher.Probe;
import dev.routematch.internal.matcher.Variable;
import dev.routematch.internal.routing.Declaration;
import dev.routematch.internal.routing.MountedEntry;
import dev.routematch.internal.syntax.BoundedScalar;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.EnumScalar;
import dev.routematch.internal.syntax.FormattedScalar;
import dev.routematch.internal.syntax.ListScalar;
import dev.routematch.internal.syntax.MatchingScalar;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a route is declared as: the label for metrics and logs. An alias or a redirect has its route's.
 *
 * <pre>{@code
 * router.find("GET", "/users/7")  ->  GET /users/{id}
 * router.find("GET", "/posts/7")  ->  empty
 * }</pre>
 */
public final class RouteInfo {
    private final MountedEntry entry;
    private final Declaration declaration;

    RouteInfo(MountedEntry entry) {
        this.entry = entry.main;
        this.declaration = entry.main.declaration;
    }

    /** Gives the method of the route's links: the first that is written, or {@code GET} for a route of any method. */
    public String method() {
        return declaration.template().method();
    }

    /** Gives the template with its prefix and query literals, such as {@code /users/{id}}, and without any mount. */
    public String template() {
        return declaration.template().withoutMethod();
    }

    /** Lists the methods as they are written: {@code [GET, POST]} for {@code GET|POST}, and {@code [*]} for any. */
    public List<String> methods() {
        return List.copyOf(declaration.template().methods());
    }

    /** Lists the ways in which the route takes a path: its own first, then those of its aliases and redirects. */
    public List<Form> forms() {
        Set<Form> forms = new LinkedHashSet<>();
        for (MountedEntry one : entry.family) {
            for (dev.routematch.internal.syntax.Form<MountedEntry> form : one.forms()) {
                forms.add(formOf(form));
            }
        }
        return List.copyOf(forms);
    }

    static Form formOf(dev.routematch.internal.syntax.Form<MountedEntry> form) {
        MountedEntry owner = form.owner;
        return new Form(
                form.text(),
                owner.main == owner ? Kind.ROUTE : owner.declaration.redirects ? Kind.REDIRECT : Kind.ALIAS);
    }

    /** Whether a key that the route does not read is a 400. */
    public boolean strictQuery() {
        return declaration.options.strictQuery();
    }

    /** Whether the route reads a decoded key of the query, as a parameter, as a query literal or as any other pair. */
    public boolean takesKey(String key) {
        return declaration.program().takesKey(key);
    }

    /** Gives the class of the route's values. */
    public Class<?> type() {
        return declaration.source().type;
    }

    /** Lists the parameters of the query in declared order. Captures are not among them. */
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (Variable variable : declaration.program().variables) {
            if (variable.parameter() != null) {
                parameters.add(new Parameter(variable));
            }
        }
        return List.copyOf(parameters);
    }

    /** Gives the parameter that reads a decoded key: as its own, as an alias, as {@code ids[]}, or into a map. */
    public Optional<Parameter> parameter(String key) {
        Variable reader = declaration.program().readerOf(key);
        return reader == null || reader.parameter() == null ? Optional.empty() : Optional.of(new Parameter(reader));
    }

    /** Lists the captures in the template's order. */
    public List<Parameter> captures() {
        List<Parameter> captures = new ArrayList<>();
        for (Variable variable : declaration.program().variables) {
            if (variable.leaf instanceof CaptureNode) {
                captures.add(new Parameter(variable));
            }
        }
        return List.copyOf(captures);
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
        return declaration.template().toString();
    }

    /** What a template is to its route. */
    public enum Kind {
        /** The route's own, which links are printed from. */
        ROUTE,
        /** Another that matches. */
        ALIAS,
        /** An old one, which answers 308. */
        REDIRECT
    }

    /**
     * One way in which a route takes a path. <code>/docs/{lang}</code> with an optional {@code lang} has two.
     *
     * @param template as a template of its own: with the router's mount, without a method, and without absent captures
     * @param kind what the template that it comes from is to the route
     */
    public record Form(String template, Kind kind) {}

    /** One parameter of the query, or one capture. */
    public static final class Parameter {
        private final Variable variable;

        private Parameter(Variable variable) {
            this.variable = variable;
        }

        /** Gives the capture's name, the decoded key, or a map's pattern such as {@code filter[*]}. */
        public String name() {
            return variable.name();
        }

        /** Whether a request must have it. It need not have a repeated key, a map, a rest, a flag, an optional or a default. */
        public boolean required() {
            boolean rest = variable.leaf instanceof CaptureNode capture && capture.group.span != Group.Span.ONE;
            return !variable.omittable && !variable.isCollection() && !isMap() && !rest;
        }

        /** Whether it is a list or a set. */
        public boolean repeated() {
            return variable.isCollection() || list().isPresent();
        }

        /** Whether it is a map, whose values the other methods here describe. */
        public boolean isMap() {
            return variable.leaf instanceof MapParameter;
        }

        /** Lists the other keys that it reads. */
        public List<String> aliases() {
            return Optional.ofNullable(variable.parameter())
                    .map(one -> one.aliases)
                    .orElse(List.of());
        }

        /** Gives the text that separates the values of a list or a set. */
        public Optional<String> separator() {
            return list().map(ListScalar::separator)
                    .or(() -> Optional.ofNullable(variable.parameter()).map(one -> one.separator));
        }

        /**
         * Gives the built-in type that one value is read as, boxed and under any wrapper: {@code Long} for a record that
         * wraps a {@code long}. It is {@code String} for an enum, a format, a value type and a user's own codec.
         */
        public Class<?> type() {
            return element().base() instanceof BuiltIn builtIn
                            && find(FormattedScalar.class).isEmpty()
                    ? builtIn.type()
                    : String.class;
        }

        /** Lists the texts that an enum's constants print as. It is empty for any other type. */
        public List<String> values() {
            return find(EnumScalar.class).map(EnumScalar::texts).orElse(List.of());
        }

        /**
         * Lists the name of the enum constant that a decoded text is read as, and then the text that it prints as. It is
         * empty for any other type, and for a text that is no constant's.
         */
        public List<String> spellings(String text) {
            return find(EnumScalar.class)
                    .map(scalar -> scalar.read(text) instanceof Enum<?> constant
                            ? List.of(constant.name(), scalar.print(constant))
                            : List.<String>of())
                    .orElse(List.of());
        }

        /** Gives the text of the least value that it takes, if it has such a bound. */
        public Optional<String> minimum() {
            return bound(BoundedScalar::min);
        }

        /** Gives the text of the greatest value that it takes, if it has such a bound. */
        public Optional<String> maximum() {
            return bound(BoundedScalar::max);
        }

        /** Gives the regex that each value's whole text has to match. */
        public Optional<String> regex() {
            String own = variable.leaf instanceof CaptureNode capture && list().isEmpty()
                    ? capture.value().regex()
                    : null;
            return Optional.ofNullable(own).or(() -> find(MatchingScalar.class).map(MatchingScalar::regex));
        }

        /** Says what was expected, if it refuses this decoded text whatever else a request holds. */
        public Optional<String> refusal(String text) {
            return Optional.ofNullable(Probe.refusal(variable, text)).map(Refusal::text);
        }

        /** Lists the texts of the default of a list or a set. */
        public List<String> defaultValues() {
            if (!repeated() || !(variable.fallback instanceof Collection<?> elements)) {
                return List.of();
            }
            return elements.stream().map(element()::print).toList();
        }

        private Optional<ListScalar> list() {
            return variable.scalar instanceof ListScalar list ? Optional.of(list) : Optional.empty();
        }

        /** The grammar of one value. */
        private Scalar element() {
            return list().map(ListScalar::element).orElse(variable.scalar);
        }

        /** That grammar and those that it wraps, outermost first. */
        private Stream<Scalar> layers() {
            return Stream.iterate(element(), Objects::nonNull, Scalar::inner);
        }

        private <S> Optional<S> find(Class<S> kind) {
            return layers().filter(kind::isInstance).map(kind::cast).findFirst();
        }

        private Optional<String> bound(Function<BoundedScalar, @Nullable Object> side) {
            return layers().filter(BoundedScalar.class::isInstance)
                    .map(BoundedScalar.class::cast)
                    .flatMap(bounded -> Stream.ofNullable(side.apply(bounded)).map(bounded::print))
                    .findFirst();
        }

        /** Gives the text of a single default: {@code 1} for {@code orElse(1)}, and empty for {@code optional()}. */
        public Optional<String> defaultValue() {
            return Optional.ofNullable(repeated() ? null : variable.fallback).map(variable.scalar::print);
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
