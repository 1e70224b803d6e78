package dev.routematch;

import dev.routematch.internal.ApiAccess;
import dev.routematch.internal.engine.Declaration;
import dev.routematch.internal.engine.Failure;
import dev.routematch.internal.engine.Node;
import dev.routematch.internal.engine.Route;
import dev.routematch.internal.engine.Source;
import dev.routematch.internal.engine.Table;
import dev.routematch.internal.syntax.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Routes, indexed by their shapes and ranked, so that the order of declaration never matters. A router is immutable
 * and thread-safe. The examples here use {@code GET /users/{name}} and {@code GET /users/me}.
 *
 * @param <T> what its routes have in common
 */
public final class Router<T> {
    static {
        ApiAccess.install(new ApiAccess() {
            @Override
            public Node node(Match<?> match) {
                return match.node;
            }

            @Override
            public <R> Router<R> router(Table table) {
                return new Router<>(table);
            }
        });
    }

    private final Table table;

    private Router(Table table) {
        this.table = table;
    }

    /**
     * Starts a router that is written by hand.
     *
     * <pre>{@code
     * Router.<Site>builder()
     *     .route(User.class, "GET /users/{name}", lit("users").then(str()).map(User::new), r -> List.of(r.name()))
     *     .build()
     *
     * GET /users/ann  ->  User[name=ann]
     * GET /users      ->  404
     * }</pre>
     */
    public static <T> Builder<T> builder() {
        return new Builder<>();
    }

    /**
     * Ranks the routes of several routers as one. Each route keeps its options and mount, and the largest limits
     * apply. Routers that differ in {@code semicolons} are refused as ambiguous routes are.
     *
     * <pre>{@code
     * combine(users, posts)  ->  a router of both
     * combine(users, users)  ->  IllegalArgumentException, both match GET /users/a
     * }</pre>
     */
    @SafeVarargs
    public static <T> Router<T> combine(Router<? extends T>... routers) {
        List<List<Route>> origins = new ArrayList<>();
        boolean guarded = false;
        for (Router<? extends T> router : routers) {
            origins.add(router.table.routes());
            guarded |= router.table.guarded;
        }
        return new Router<>(Table.combine(origins, guarded));
    }

    /**
     * Matches a raw target, as it was on the wire: {@code /path?query#fragment}, or an absolute {@code http(s)} URL.
     * It throws only what a user's own code throws.
     *
     * <pre>{@code
     * match("GET", "/users/ann")  ->  User[name=ann]
     * match("PUT", "/users/ann")  ->  405
     * }</pre>
     */
    public Either<MatchError, T> match(String method, String target) {
        return MatchError.either(table.match(method, target));
    }

    /**
     * Gives the link that matches back to an equal value. If there is none, it throws and names the component.
     *
     * <pre>{@code
     * print(new User("é"))   ->  /users/%C3%A9
     * print(new User("me"))  ->  IllegalArgumentException, another route would take it
     * }</pre>
     */
    public String print(T route) {
        Object link = table.print(Objects.requireNonNull(route, "route"));
        return link instanceof Failure
                ? MatchError.<String>either(link).orElseThrow(error -> new IllegalArgumentException(error.message()))
                : (String) link;
    }

    /**
     * Does what {@link #print} does, and returns the refusal as a value.
     *
     * <pre>{@code
     * tryPrint(new User("ann"))  ->  /users/ann
     * tryPrint(new User(".."))   ->  400, name is a dot segment
     * }</pre>
     */
    public Either<MatchError, String> tryPrint(T route) {
        return MatchError.either(table.print(Objects.requireNonNull(route, "route")));
    }

    /**
     * Lists the routes, without aliases and redirects.
     *
     * <pre>{@code
     * routes()                  ->  [GET /users/{name}, GET /users/me]
     * builder().build().routes()  ->  []
     * }</pre>
     */
    public List<RouteInfo> routes() {
        return table.declarations().stream().map(RouteInfo::new).toList();
    }

    /**
     * Gives the route of a value.
     *
     * <pre>{@code
     * info(new User("ann"))        ->  GET /users/{name}
     * info(a value with no route)  ->  IllegalArgumentException
     * }</pre>
     */
    public RouteInfo info(T route) {
        return new RouteInfo(table.declarationOf(route));
    }

    /**
     * Gives the route that wins a request, whatever its parameters hold.
     *
     * <pre>{@code
     * find("GET", "/users/ann?page=x")  ->  GET /users/{name}
     * find("GET", "/users/ann/")        ->  empty, as the answer is a 308
     * }</pre>
     */
    public Optional<RouteInfo> find(String method, String target) {
        Route route = table.find(method, target);
        return route == null ? Optional.empty() : Optional.of(new RouteInfo(route.main()));
    }

    /**
     * Gives the captures of the route that wins a request as decoded text, in the template's order. A rest is joined
     * with slashes, and an absent optional is left out.
     *
     * <pre>{@code
     * captures("GET", "/users/%C3%A9")  ->  {name=é}
     * captures("GET", "/posts")         ->  {}
     * }</pre>
     */
    public Map<String, String> captures(String method, String target) {
        return table.captures(method, target);
    }

    /**
     * Gives the same routes under a path of literals, which links and redirects get too. The route {@code /} prints as
     * {@code /shop/}, and matches with that slash or without.
     *
     * <pre>{@code
     * mountedAt("/shop")
     *
     * GET /shop/users/ann  ->  User[name=ann]
     * GET /users/ann       ->  404
     * }</pre>
     */
    public Router<T> mountedAt(String prefix) {
        return new Router<>(table.mountedAt(prefix));
    }

    /**
     * Gives the same routes for use behind security rules that go by path, and that read a path their own way. It drops
     * {@code ;jsessionid}, refuses any other raw {@code ;} in a path that a route would take, as it is or as a servlet
     * container reads it, and redirects even under
     * {@link TrailingSlash#IGNORE}. Mounting or combining it gives a guarded router too.
     *
     * <pre>{@code
     * guarded()
     *
     * GET /users/ann;jsessionid=1  ->  User[name=ann]
     * GET /users/ann;x             ->  400
     * }</pre>
     */
    public Router<T> guarded() {
        return new Router<>(new Table(table.routes(), true));
    }

    /**
     * Lists each route, alias and redirect, for people. Its wording may change.
     *
     * <pre>{@code
     * toString()  ->  Router[User (GET /users/{name}), Me (GET /users/me)]
     * }</pre>
     */
    @Override
    public String toString() {
        return "Router" + table.routes();
    }

    /**
     * Collects routes that are written by hand. An option holds for the routes after it.
     *
     * @param <T> what the routes have in common
     */
    public static final class Builder<T> {
        private record Entry(Declaration.Role role, String template, Options options, Source source) {}

        private final List<Entry> entries = new ArrayList<>();
        private Options options = Options.DEFAULT;

        private Builder() {}

        /**
         * Adds a route. The printer gives one value for each capture, parameter and fragment, in the order of the
         * {@code Match}, and of the type that its codec reads: before any {@code map}.
         *
         * <pre>{@code
         * route(Search.class, "GET /search", Match.of(Search::new, lit("search").then(param("q"))), r -> List.of(r.q()))
         *
         * GET /search?q=tea  ->  Search[q=tea]
         * GET /search        ->  400, q is missing
         * }</pre>
         */
        public <R extends T> Builder<T> route(
                Class<R> type,
                String template,
                Match<? extends R> match,
                Function<? super R, ? extends List<?>> printer) {
            Objects.requireNonNull(printer, "printer");
            return add(
                    Declaration.Role.ROUTE,
                    type,
                    template,
                    match,
                    value -> printer.apply(type.cast(value)).toArray(new Object[0]));
        }

        /**
         * Adds another template for a class that has a route. Links keep the route's, and so does a missing method.
         *
         * <pre>{@code
         * alias(Search.class, "/find", Match.of(Search::new, lit("find").then(param("q"))))
         *
         * GET /find?q=tea  ->  Search[q=tea]
         * PUT /find?q=tea  ->  405
         * }</pre>
         */
        public <R extends T> Builder<T> alias(Class<R> type, String template, Match<? extends R> match) {
            return add(Declaration.Role.ALIAS, type, template, match, null);
        }

        /**
         * Adds an old template for a class that has a route. It answers 308 with the value's link.
         *
         * <pre>{@code
         * redirectFrom(User.class, "/u/{name}", lit("u").then(str()).map(User::new))
         *
         * GET /u/ann  ->  308 to /users/ann
         * GET /u/me   ->  400, as that value has no link
         * }</pre>
         */
        public <R extends T> Builder<T> redirectFrom(Class<R> type, String template, Match<? extends R> match) {
            return add(Declaration.Role.REDIRECT, type, template, match, null);
        }

        private Builder<T> add(
                Declaration.Role role,
                Class<?> type,
                String template,
                Match<?> match,
                @Nullable Function<Object, Object[]> printer) {
            Source source = new Source(Objects.requireNonNull(type, "type"), match.node, printer, List.of());
            entries.add(new Entry(role, Objects.requireNonNull(template, "template"), options, source));
            return this;
        }

        /**
         * Sets {@link Routes#trailingSlash}.
         *
         * <pre>{@code
         * IGNORE:  GET /users/ann/  ->  User[name=ann]
         * REJECT:  GET /users/ann/  ->  404
         * }</pre>
         */
        public Builder<T> trailingSlash(TrailingSlash policy) {
            return with(options.withTrailingSlash(Objects.requireNonNull(policy, "policy")));
        }

        /**
         * Sets {@link Routes#strictQuery}.
         *
         * <pre>{@code
         * false:  GET /users/ann?x=1  ->  User[name=ann]
         * true:   GET /users/ann?x=1  ->  400, x is unknown
         * }</pre>
         */
        public Builder<T> strictQuery(boolean strict) {
            return with(options.withStrictQuery(strict));
        }

        /**
         * Sets {@link Routes#semicolons}. All routes of a router must agree on it.
         *
         * <pre>{@code
         * true:   GET /search?x=1;q=tea  ->  Search[q=tea]
         * false:  GET /search?x=1;q=tea  ->  400, q is missing
         * }</pre>
         */
        public Builder<T> semicolons(boolean separate) {
            return with(options.withSemicolons(separate));
        }

        /**
         * Sets {@link Routes#maxLength}. The largest of a router's routes applies to all.
         *
         * <pre>{@code
         * 10:  GET /users/ann   ->  User[name=ann]
         * 10:  GET /users/anna  ->  414
         * }</pre>
         */
        public Builder<T> maxLength(int characters) {
            return with(options.withLimits(characters, options.maxSegments(), options.maxQueryPairs()));
        }

        /**
         * Sets {@link Routes#maxSegments}. The largest of a router's routes applies to all.
         *
         * <pre>{@code
         * 2:  GET /users/ann    ->  User[name=ann]
         * 2:  GET /users/ann/x  ->  414
         * }</pre>
         */
        public Builder<T> maxSegments(int segments) {
            return with(options.withLimits(options.maxLength(), segments, options.maxQueryPairs()));
        }

        /**
         * Sets {@link Routes#maxQueryPairs}. The largest of a router's routes applies to all.
         *
         * <pre>{@code
         * 1:  GET /users/ann?a    ->  User[name=ann]
         * 1:  GET /users/ann?a&b  ->  414
         * }</pre>
         */
        public Builder<T> maxQueryPairs(int pairs) {
            return with(options.withLimits(options.maxLength(), options.maxSegments(), pairs));
        }

        private Builder<T> with(Options changed) {
            options = changed;
            return this;
        }

        /**
         * Checks the routes and makes the router. It throws an {@code IllegalArgumentException} if a template and its
         * {@code Match} disagree, two routes are ambiguous, a parameter has no codec, or a path has no fixed shape.
         *
         * <pre>{@code
         * "/a/{x}" with integer(), "/a/{y}" with str()      ->  a router
         * "/a/{x}" with integer(), "/a/{y}" with longInt()  ->  IllegalArgumentException, both match GET /a/0
         * }</pre>
         */
        public Router<T> build() {
            List<List<Route>> routes = new ArrayList<>();
            Map<Class<?>, Declaration> mains = new HashMap<>();
            for (Entry entry : entries) {
                if (entry.role == Declaration.Role.ROUTE) {
                    Declaration route = Declaration.of(entry.template, entry.role, null, entry.options, entry.source);
                    mains.putIfAbsent(entry.source.type(), route);
                    routes.add(List.of(new Route(route)));
                }
            }
            for (Entry entry : entries) {
                Declaration main = mains.get(entry.source.type());
                if (main == null) {
                    throw new IllegalArgumentException("Bad route " + entry.template + ": "
                            + entry.source.type().getName() + " has no route to be an alias or redirect of.");
                }
                if (entry.role != Declaration.Role.ROUTE) {
                    String method = entry.template.startsWith("/") ? main.template.method() + " " : "";
                    routes.add(List.of(new Route(
                            Declaration.of(method + entry.template, entry.role, main, entry.options, entry.source))));
                }
            }
            return new Router<>(Table.combine(routes, false));
        }
    }
}
