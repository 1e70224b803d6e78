package dev.routematch.spi;

import dev.routematch.Router;
import dev.routematch.TrailingSlash;
import dev.routematch.internal.ApiAccess;
import dev.routematch.internal.engine.Declaration;
import dev.routematch.internal.engine.Route;
import dev.routematch.internal.engine.Source;
import dev.routematch.internal.engine.Table;
import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The routes of a generated router. They were checked when they were compiled, so nothing here looks for ties.
 *
 * @param <T> what the routes have in common
 */
public final class RouteTable<T> {
    private final Table table;
    private final Router<T> router;

    private RouteTable(Table table) {
        this.table = table;
        this.router = ApiAccess.get().router(table);
    }

    /**
     * Starts a table.
     *
     * @param definitions defines the route, alias or redirect with an index, on first use. Indexes count the entries
     *     of the table from 0. It may be asked for one index more than once.
     */
    public static Builder builder(IntFunction<Definition> definitions) {
        return new Builder(definitions);
    }

    /** Gives the router. */
    public Router<T> router() {
        return router;
    }

    /** Gives the index of a value's route. */
    public int indexOf(T route) {
        return table.declarationOf(route).index;
    }

    /** Collects the plain data of routes. An option holds for the entries after it. */
    public static final class Builder {
        private final IntFunction<Source> sources;
        private final List<Route> routes = new ArrayList<>();
        private final Map<String, Template.Segment> segments = new HashMap<>();
        private Options options = Options.DEFAULT;
        private @Nullable Declaration route;
        private String typeName = "";

        private Builder(IntFunction<Definition> definitions) {
            // A class links faster than a lambda.
            this.sources = new IntFunction<>() {
                @Override
                public Source apply(int index) {
                    return definitions.apply(index).source;
                }
            };
        }

        /**
         * Adds a route.
         *
         * @param name the binary name of its class, without the package
         * @param template the whole template, with any prefix
         * @param captures one for each capture of the template
         */
        public void route(String name, String template, Capture... captures) {
            typeName = name;
            route = add(Declaration.Role.ROUTE, null, template, captures);
        }

        /** Adds an alias of the last route. */
        public void alias(String template, Capture... captures) {
            add(Declaration.Role.ALIAS, Objects.requireNonNull(route), template, captures);
        }

        /** Adds a redirect to the last route. */
        public void redirectFrom(String template, Capture... captures) {
            add(Declaration.Role.REDIRECT, Objects.requireNonNull(route), template, captures);
        }

        private Declaration add(
                Declaration.Role role, @Nullable Declaration main, String template, Capture[] captures) {
            int[] ranks = new int[captures.length];
            boolean[] optional = new boolean[captures.length];
            for (int i = 0; i < captures.length; i++) {
                ranks[i] = captures[i].rank;
                optional[i] = captures[i].optional;
            }
            Declaration declaration = new Declaration(
                    Template.parse(template, segments),
                    role,
                    main,
                    options,
                    typeName,
                    ranks,
                    optional,
                    sources,
                    routes.size());
            routes.add(new Route(declaration));
            return declaration;
        }

        /** Loads the last route now, as it has a default that only a user's codec can check. */
        public void checkDefaults() {
            Objects.requireNonNull(route).program();
        }

        /** Sets {@code Routes.trailingSlash}. */
        public void trailingSlash(TrailingSlash policy) {
            options = options.withTrailingSlash(policy);
        }

        /** Sets {@code Routes.strictQuery}. */
        public void strictQuery(boolean strict) {
            options = options.withStrictQuery(strict);
        }

        /** Sets {@code Routes.semicolons}. */
        public void semicolons(boolean separate) {
            options = options.withSemicolons(separate);
        }

        /** Sets the three limits of {@code Routes}. */
        public void limits(int maxLength, int maxSegments, int maxQueryPairs) {
            options = options.withLimits(maxLength, maxSegments, maxQueryPairs);
        }

        /** Makes the table. */
        public <T> RouteTable<T> build() {
            return new RouteTable<>(new Table(routes, false));
        }
    }
}
