package dev.routematch;

import dev.routematch.internal.link.Printer;
import dev.routematch.internal.matcher.Source;
import dev.routematch.internal.routing.Declaration;
import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.routing.MountedEntry;
import dev.routematch.internal.routing.Table;
import dev.routematch.internal.routing.Winner;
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
    final Table table;

    /** Made on first use, so that matching loads nothing that prints. */
    private volatile @Nullable Printer printer;

    Router(Table table) {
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
     * combine(users, posts).match("GET", "/posts/7")  ->  Post[id=7]
     * combine(users, users)                           ->  IllegalArgumentException, both match GET /users/a
     * }</pre>
     */
    @SafeVarargs
    public static <T> Router<T> combine(Router<? extends T>... routers) {
        if (routers.length == 1) {
            // It has no ties within it.
            return new Router<>(routers[0].table);
        }
        List<List<MountedEntry>> origins = new ArrayList<>();
        int guard = Table.UNGUARDED;
        for (Router<? extends T> router : routers) {
            origins.add(router.table.entries);
            guard = Math.max(guard, router.table.guard);
        }
        return new Router<>(Table.combine(origins, guard));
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
        return answer(table.search(method, target));
    }

    /** The answer for what a search found. */
    @SuppressWarnings("unchecked") // Each route makes a T.
    Either<MatchError, T> answer(Object found) {
        if (!(found instanceof Winner winner)) {
            return MatchError.either(found);
        }
        Object answer = winner.answer();
        if (answer instanceof Failure) {
            return MatchError.either(answer);
        }
        return winner.redirects()
                ? MatchError.either(printer().redirect(winner, answer))
                : new Either.Right<>((T) answer);
    }

    private Printer printer() {
        Printer made = printer;
        if (made == null) {
            made = new Printer(table);
            printer = made;
        }
        return made;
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
        Object link = printer().print(Objects.requireNonNull(route, "route"));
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
        return MatchError.either(printer().print(Objects.requireNonNull(route, "route")));
    }

    /**
     * Lists the routes, without aliases and redirects.
     *
     * <pre>{@code
     * routes()                    ->  [GET /users/{name}, GET /users/me]
     * builder().build().routes()  ->  []
     * }</pre>
     */
    public List<RouteInfo> routes() {
        List<RouteInfo> routes = new ArrayList<>();
        for (MountedEntry entry : table.entries) {
            if (entry.main == entry) {
                routes.add(new RouteInfo(entry));
            }
        }
        return List.copyOf(routes);
    }

    /**
     * Gives the route of a value.
     *
     * <pre>{@code
     * info(new User("ann"))  ->  GET /users/{name}
     * info(new Post(7))      ->  IllegalArgumentException, as it has no route
     * }</pre>
     */
    public RouteInfo info(T route) {
        return new RouteInfo(printer().routeOf(route));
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
        return resolve(method, target).route();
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
        return resolve(method, target).captures();
    }

    /**
     * Searches once, and gives what {@link #find}, {@link #captures} and {@link #match} would each search for.
     *
     * <pre>{@code
     * resolve("GET", "/users/ann").route()     ->  GET /users/{name}
     * resolve("GET", "/users/ann").captures()  ->  {name=ann}
     * resolve("GET", "/users/ann").result()    ->  User[name=ann]
     * resolve("GET", "/posts").result()        ->  404
     * }</pre>
     */
    public Resolution<T> resolve(String method, String target) {
        return new Resolution<>(this, table.search(method, target));
    }

    /**
     * Gives the same routes under a path of literals, which links and redirects get too. The route {@code /} prints as
     * {@code /shop/}, and matches with that slash or without. Limits and the positions in errors count the prefix too.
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
     * container reads it, and redirects even under {@link TrailingSlash#IGNORE}. It also redirects a path with a needless
     * escape, which a rule on the raw path would miss. Mounting or combining it gives a guarded router too.
     *
     * <pre>{@code
     * guarded()
     *
     * GET /users/ann;jsessionid=1  ->  User[name=ann]
     * GET /users/ann;x             ->  400
     * GET /%75sers/ann             ->  308 to /users/ann
     * }</pre>
     */
    public Router<T> guarded() {
        return new Router<>(table.guarded(Table.FOR_RAW_PATHS));
    }

    /**
     * Lists each route, alias and redirect, for people. Its wording may change.
     *
     * <pre>{@code
     * toString()  ->  Router[Example.User (GET /users/{name}), Example.Me (GET /users/me)]
     * }</pre>
     */
    @Override
    public String toString() {
        return "Router" + table.entries;
    }

    /**
     * Collects routes that are written by hand. An option holds for the routes after it.
     *
     * @param <T> what the routes have in common
     */
    public static final class Builder<T> {
        /** Only a route's source has a printer. */
        private record Added(boolean redirects, String template, Options options, Source source) {}

        private final List<Added> added = new ArrayList<>();
        private Options options = Options.DEFAULT;

        private Builder() {}

        /**
         * Adds a route. The printer gives one value for each capture, parameter and fragment, in the order of the
         * {@code Match}, and of the type that its codec reads: before any {@code map}.
         *
         * <pre>{@code
         * route(Feed.class, "GET /feed", Match.of(Feed::new, lit("feed").then(param("tag"))), r -> List.of(r.tag()))
         *
         * GET /feed?tag=tea  ->  Feed[tag=tea]
         * GET /feed          ->  400, tag is missing
         * }</pre>
         */
        public <R extends T> Builder<T> route(
                Class<R> type,
                String template,
                Match<? extends R> match,
                Function<? super R, ? extends List<?>> printer) {
            Objects.requireNonNull(printer, "printer");
            return add(
                    false,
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
            return add(false, type, template, match, null);
        }

        /**
         * Adds an old template for a class that has a route. It answers 308 with the value's link, followed by the
         * pairs of the query that the route does not read.
         *
         * <pre>{@code
         * redirectFrom(User.class, "/u/{name}", lit("u").then(str()).map(User::new))
         *
         * GET /u/ann  ->  308 to /users/ann
         * GET /u/me   ->  400, as that value has no link
         * }</pre>
         */
        public <R extends T> Builder<T> redirectFrom(Class<R> type, String template, Match<? extends R> match) {
            return add(true, type, template, match, null);
        }

        private Builder<T> add(
                boolean redirects,
                Class<?> type,
                String template,
                Match<?> match,
                @Nullable Function<Object, Object[]> printer) {
            Source source = new Source(Objects.requireNonNull(type, "type"), match.node, printer, false);
            added.add(new Added(redirects, Objects.requireNonNull(template, "template"), options, source));
            return this;
        }

        /**
         * Sets {@link Routes#trailingSlash}.
         *
         * <pre>{@code
         * trailingSlash(TrailingSlash.REJECT)
         *
         * GET /users/ann   ->  User[name=ann]
         * GET /users/ann/  ->  404, in place of a 308
         * }</pre>
         */
        public Builder<T> trailingSlash(TrailingSlash policy) {
            return with(options.withTrailingSlash(Objects.requireNonNull(policy, "policy")));
        }

        /**
         * Sets {@link Routes#strictQuery}.
         *
         * <pre>{@code
         * strictQuery(true)
         *
         * GET /users/ann      ->  User[name=ann]
         * GET /users/ann?x=1  ->  400, x is unknown
         * }</pre>
         */
        public Builder<T> strictQuery(boolean strict) {
            return with(options.withStrictQuery(strict));
        }

        /**
         * Sets {@link Routes#semicolons}. All routes of a router must agree on it.
         *
         * <pre>{@code
         * semicolons(true)
         *
         * GET /search?x=1;q=tea    ->  Search[q=tea]
         * GET /search?x=1%3Bq=tea  ->  400, q is missing
         * }</pre>
         */
        public Builder<T> semicolons(boolean separate) {
            return with(options.withSemicolons(separate));
        }

        /**
         * Sets {@link Routes#maxLength}. The largest of a router's routes applies to all.
         *
         * <pre>{@code
         * maxLength(10)
         *
         * GET /users/ann   ->  User[name=ann]
         * GET /users/anna  ->  414
         * }</pre>
         */
        public Builder<T> maxLength(int characters) {
            return with(options.withLimits(characters, options.maxSegments(), options.maxQueryPairs()));
        }

        /**
         * Sets {@link Routes#maxSegments}. The largest of a router's routes applies to all.
         *
         * <pre>{@code
         * maxSegments(2)
         *
         * GET /users/ann    ->  User[name=ann]
         * GET /users/ann/x  ->  414
         * }</pre>
         */
        public Builder<T> maxSegments(int segments) {
            return with(options.withLimits(options.maxLength(), segments, options.maxQueryPairs()));
        }

        /**
         * Sets {@link Routes#maxQueryPairs}. The largest of a router's routes applies to all.
         *
         * <pre>{@code
         * maxQueryPairs(1)
         *
         * GET /users/ann?a    ->  User[name=ann]
         * GET /users/ann?a&b  ->  414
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
         * Router.Builder<Object> numbers = Router.builder()
         *     .route(Integer.class, "/{x}", integer(), n -> List.of(n))
         *     .route(Long.class, "/{y}", longInt(), n -> List.of(n));
         *
         * numbers.build()  ->  IllegalArgumentException, both match GET /0
         * }</pre>
         */
        public Router<T> build() {
            List<List<MountedEntry>> routes = new ArrayList<>();
            Map<Class<?>, MountedEntry> mains = new HashMap<>();
            for (Added one : added) {
                if (one.source.printer != null) {
                    MountedEntry route = new MountedEntry(
                            Declaration.of(one.template, one.redirects, one.options, one.source), List.of(), null);
                    mains.putIfAbsent(one.source.type, route);
                    routes.add(List.of(route));
                }
            }
            for (Added one : added) {
                MountedEntry main = mains.get(one.source.type);
                if (main == null) {
                    throw new IllegalArgumentException("Bad route " + one.template + ": " + one.source.type.getName()
                            + " has no route to be an alias or redirect of.");
                }
                if (one.source.printer == null) {
                    String method = one.template.startsWith("/")
                            ? main.declaration.template().methodsText() + " "
                            : "";
                    Declaration other = Declaration.of(method + one.template, one.redirects, one.options, one.source);
                    routes.add(List.of(new MountedEntry(other, List.of(), main)));
                }
            }
            return new Router<>(Table.combine(routes, Table.UNGUARDED));
        }
    }
}
