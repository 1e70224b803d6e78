package dev.routematch.spi;

import dev.routematch.Match;
import dev.routematch.Router;
import dev.routematch.TrailingSlash;
import dev.routematch.internal.ApiAccess;
import dev.routematch.internal.link.Printer;
import dev.routematch.internal.routing.Declaration;
import dev.routematch.internal.routing.MountedEntry;
import dev.routematch.internal.routing.Table;
import dev.routematch.internal.syntax.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The routes of a generated router. They were checked when they were compiled, so nothing here looks for ties.
 *
 * @param <T> what the routes have in common
 */
public final class RouteTable<T> {
    /** Generated code has its own copy of this constant, so it can say it on any runtime. */
    public static final String COMPILE_AGAIN = "This router was generated for another version of routematch than the"
            + " one that runs it. Give the processor and the runtime one version, and compile again.";

    private final Table table;
    private final Router<T> router;

    /** The routes whose defaults are still to be checked, or null while one thread checks them and once it has. */
    private volatile @Nullable List<Declaration> unchecked;

    private volatile @Nullable Printer printer;

    @SuppressWarnings("unchecked") // The generated code says what its routes have in common.
    private RouteTable(Table table, List<Declaration> unchecked) {
        this.table = table;
        this.router = (Router<T>) access().router(table);
        this.unchecked = unchecked.isEmpty() ? null : unchecked;
    }

    static ApiAccess access() {
        if (ApiAccess.get() == null) {
            // Match installs it as it initialises.
            Match.end();
        }
        return Objects.requireNonNull(ApiAccess.get());
    }

    /**
     * Starts a table. The number in its name goes up with each change to what generated code calls, so code of another
     * version finds no such method, and says {@link #COMPILE_AGAIN}.
     *
     * @param definitions defines the route, alias or redirect with an index, on first use. Indexes count the entries
     *     of the table from 0. It may be asked for one index more than once.
     */
    public static Builder builder2(IntFunction<Definition> definitions) {
        return new Builder(definitions);
    }

    /** Says that for the code of the first version, which cannot say it by itself. */
    @SuppressWarnings("DoNotCallSuggester") // Such code has to compile, to get this far.
    public static Builder builder(IntFunction<Definition> definitions) {
        throw new LinkageError(COMPILE_AGAIN);
    }

    /**
     * Gives the router.
     *
     * @throws IllegalArgumentException if a user's codec refuses a default
     */
    public Router<T> router() {
        List<Declaration> routes = unchecked;
        if (routes != null && !isInStaticInitialiser()) {
            // A codec may itself print a link, which must not start the check again.
            unchecked = null;
            try {
                for (Declaration route : routes) {
                    route.program();
                }
            } catch (RuntimeException refused) {
                unchecked = routes;
                throw refused;
            }
        }
        return router;
    }

    /** The check waits for a later use then, as a codec may read a constant that the initialiser has yet to set. */
    private static boolean isInStaticInitialiser() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }

    /** Gives the index of a value's route. */
    public int indexOf(T route) {
        Printer made = printer;
        if (made == null) {
            made = new Printer(table);
            printer = made;
        }
        return made.routeOf(route).declaration.index;
    }

    /** Collects the plain data of routes. An option holds for the entries after it. */
    public static final class Builder {
        private final IntFunction<Definition> definitions;
        private final List<MountedEntry> entries = new ArrayList<>();
        private final List<Declaration> unchecked = new ArrayList<>();
        private Options options = Options.DEFAULT;
        private @Nullable MountedEntry route;
        private String typeName = "";
        private boolean[] optional = {};

        private Builder(IntFunction<Definition> definitions) {
            this.definitions = definitions;
        }

        /**
         * Adds a route.
         *
         * @param name the binary name of its class, without the package
         * @param template the whole template, with any prefix
         * @param captures the {@link Capture} of each capture of the template
         */
        public void route(String name, String template, int... captures) {
            typeName = name;
            route = add(false, null, template, captures);
        }

        /** Adds an alias of the last route. */
        public void alias(String template, int... captures) {
            add(false, Objects.requireNonNull(route), template, captures);
        }

        /** Adds a redirect to the last route. */
        public void redirectFrom(String template, int... captures) {
            add(true, Objects.requireNonNull(route), template, captures);
        }

        private MountedEntry add(boolean redirects, @Nullable MountedEntry main, String template, int[] captures) {
            optional = new boolean[captures.length];
            Declaration declaration = new Declaration(
                    template, redirects, options, typeName, captures, optional, definitions, entries.size());
            MountedEntry entry = new MountedEntry(declaration, List.of(), main);
            entries.add(entry);
            return entry;
        }

        /** Lets a capture of the last entry be absent. The first is 0. */
        public void optional(int capture) {
            optional[capture] = true;
        }

        /** Has the last route loaded when the router is first used, as it has a default that only a user's codec can check. */
        public void checkDefaults() {
            unchecked.add(Objects.requireNonNull(route).declaration);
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
            return new RouteTable<>(new Table(List.copyOf(entries), Table.UNGUARDED), List.copyOf(unchecked));
        }
    }
}
