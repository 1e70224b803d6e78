package dev.routematch.internal.engine;

import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Ties;
import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The routes of a router, and the table of statuses that answers a request from them. */
public final class Table {
    final List<Route> routes;
    final List<Form<Route>> forms = new ArrayList<>();

    /** How a target is read: with the largest limits of any route. */
    final Options reading;

    /** Whether security rules that go by path stand in front. See {@code Router.guarded}. */
    public final boolean guarded;

    /** No target of this length or less can be past a limit. */
    final int safeLength;

    final Trie trie;
    private volatile @Nullable TypeIndex types;

    /** Takes the routes as they are: it is for the caller to rule out ties. */
    @SuppressWarnings("ReferenceEquality") // Most routes share one object of options.
    public Table(List<Route> routes, boolean guarded) {
        this.routes = List.copyOf(routes);
        this.guarded = guarded;
        Options widest = routes.isEmpty() ? Options.DEFAULT : routes.get(0).declaration.options;
        for (Route route : routes) {
            widest = widest == route.declaration.options ? widest : widest.widened(route.declaration.options);
            forms.addAll(route.forms());
        }
        this.reading = widest;
        this.safeLength = Math.min(widest.maxLength(), Math.min(widest.maxSegments(), widest.maxQueryPairs()));
        this.trie = new Trie(forms);
    }

    /**
     * A table of the routes of several origins, each of which has no ties within it.
     *
     * @throws IllegalArgumentException if routes of two origins tie
     */
    public static Table combine(List<List<Route>> origins, boolean guarded) {
        List<Route> all = new ArrayList<>();
        for (int origin = 0; origin < origins.size(); origin++) {
            for (Route route : origins.get(origin)) {
                all.add(new Route(route.declaration, route.mount, origin));
            }
        }
        Table table = new Table(all, guarded);
        List<String> found = new ArrayList<>();
        Ties<Route> ties = new Ties<>(
                (route, segment) -> route.declaration.program().groups[segment].pattern(),
                (a, b) -> a.origin != b.origin);
        for (Ties.Tie<Route> tie : ties.among(table.forms)) {
            found.add(tie.first() + " and " + tie.second() + " are ambiguous: " + tie.finding() + ".");
        }
        if (!found.isEmpty()) {
            throw new IllegalArgumentException(
                    String.join("\n", found) + " Change a literal, or tell the captures apart with a regex.");
        }
        return table;
    }

    public List<Route> routes() {
        return routes;
    }

    /** The routes that are no alias or redirect. */
    public List<Declaration> declarations() {
        List<Declaration> declarations = new ArrayList<>();
        for (Route route : routes) {
            if (route.declaration.role == Declaration.Role.ROUTE) {
                declarations.add(route.declaration);
            }
        }
        return declarations;
    }

    public Table mountedAt(String prefix) {
        List<String> mount = Template.literalPath(prefix);
        List<Route> mounted = new ArrayList<>();
        for (Route route : routes) {
            mounted.add(route.mountedAt(mount));
        }
        return mount.isEmpty() ? this : new Table(mounted, guarded);
    }

    /** The value, or a {@link Failure}. */
    public Object match(String method, String target) {
        Object answer = Descent.settle(this, method, target);
        return answer != null ? answer : search(method, target);
    }

    private Object search(String method, String target) {
        Lookup lookup = lookUp(method, target);
        Failure failure = lookup.failure;
        Candidate winner = lookup.winner;
        if (failure != null || winner == null) {
            return failure != null
                    ? failure
                    : miss(lookup.sawOtherMethod && !lookup.methods(trie, false).isEmpty() ? 405 : 404, lookup.raw);
        }
        Object value = winner.run(lookup);
        return value instanceof Fault || winner.redirects
                ? refuseOrRedirect(lookup.raw, winner.form.owner, value)
                : value;
    }

    private Lookup lookUp(String method, String target) {
        return guarded ? Guard.resolve(this, method, target) : resolve(method, target);
    }

    private Failure refuseOrRedirect(String target, Route route, Object value) {
        if (value instanceof Fault faults) {
            return new Failure(400, target, faults, route);
        }
        Object link = new LinkPrinter(
                        this, new Layout(this, new Route(route.main(), route.mount, route.origin), null), value)
                .print();
        return link instanceof Failure refusal
                ? new Failure(400, target, refusal.faults == null ? null : refusal.faults.at(0), route)
                : redirect(target, route, link.toString());
    }

    /** Searches for the winner, and for an answer that comes before the winner's. */
    Lookup resolve(String method, String target) {
        Lookup lookup = new Lookup(method, target, reading.semicolons());
        lookup.failure = resolve(lookup);
        return lookup;
    }

    private @Nullable Failure resolve(Lookup lookup) {
        Failure failure = lookup.read(reading, true);
        if (failure != null) {
            return failure;
        }
        if (trie.walk(lookup, Trie.ROOT, lookup.start)) {
            return lookup.rival == null ? null : tie(lookup);
        }
        return lookup.sawOtherSlash ? resolveOtherSlash(lookup) : null;
    }

    private @Nullable Failure resolveOtherSlash(Lookup lookup) {
        lookup.toggled = true;
        Form<Route> other =
                trie.walk(lookup, Trie.ROOT, lookup.start) && lookup.winner != null ? lookup.winner.form : null;
        TrailingSlash policy = other == null ? null : other.owner.declaration.options.trailingSlash();
        if (other == null || lookup.rival != null || policy == TrailingSlash.REJECT) {
            lookup.winner = null;
        } else if (policy == TrailingSlash.REDIRECT || guarded) {
            String raw = lookup.raw;
            String location = raw.substring(lookup.start - 1, lookup.end)
                    + (lookup.trailingSlash ? "" : "/")
                    + raw.substring(lookup.pathEnd, lookup.queryEnd);
            return redirect(raw, other.owner, Percent.escape(location, Percent.Keep.VISIBLE));
        }
        return null;
    }

    private static Failure redirect(String target, Route route, String location) {
        Failure failure = new Failure(308, target, null, route);
        failure.location = location;
        return failure;
    }

    /** Names no route, and is the same whichever two of the tied routes were met first. */
    private static Failure tie(Lookup lookup) {
        Refusal refusal = Refusal.expected("a query that selects one route, but its keys select several");
        String query = Percent.decodeQueryLossy(lookup.raw, lookup.pathEnd + 1, lookup.queryEnd);
        return new Failure(400, lookup.raw, Fault.of("", refusal, query, lookup.pathEnd + 1), null);
    }

    Failure miss(int status, String target) {
        Failure failure = new Failure(status, target, null, null);
        failure.table = this;
        return failure;
    }

    Set<String> allowedMethods(String target) {
        Lookup lookup = new Lookup("", target, reading.semicolons());
        lookup.read(reading, true);
        Set<String> methods = new TreeSet<>(lookup.methods(trie, true));
        if (methods.contains("GET")) {
            methods.add("HEAD");
        }
        return Collections.unmodifiableSet(methods);
    }

    /** The route that wins a request, whatever its parameters hold. */
    public @Nullable Route find(String method, String target) {
        return lookUp(method, target).route();
    }

    /** The decoded text of each capture of the route that wins a request. */
    public Map<String, String> captures(String method, String target) {
        Lookup lookup = lookUp(method, target);
        Route route = lookup.route();
        if (route == null) {
            return Map.of();
        }
        Map<String, String> captures = new LinkedHashMap<>();
        for (Field field : route.declaration.program().fields) {
            if (field.leaf instanceof Capture capture) {
                String text = capture.text(lookup, lookup.positionOf(capture.group.index));
                if (text != null) {
                    captures.put(capture.value().name(), text);
                }
            }
        }
        return Collections.unmodifiableMap(captures);
    }

    /** The link of a value, or a {@link Failure}. */
    public Object print(Object value) {
        Object refusal = null;
        for (Layout layout = layoutOf(value); layout != null; layout = layout.next) {
            Object link = new LinkPrinter(this, layout, value).print();
            if (!(link instanceof Failure)) {
                return link;
            }
            refusal = refusal == null ? link : refusal;
        }
        return refusal != null ? refusal : LinkPrinter.noRoute(value);
    }

    /** The route whose link {@link #print} gives, or would give. */
    public Declaration declarationOf(Object value) {
        Layout first = layoutOf(value);
        if (first == null) {
            throw new IllegalArgumentException(
                    "The router has no route for " + value.getClass().getName() + ".");
        }
        for (Layout layout = first; first.next != null && layout != null; layout = layout.next) {
            if (!(new LinkPrinter(this, layout, value).print() instanceof Failure)) {
                return layout.route.declaration;
            }
        }
        return first.route.declaration;
    }

    private @Nullable Layout layoutOf(Object value) {
        TypeIndex index = types;
        if (index == null) {
            index = new TypeIndex(this);
            types = index;
        }
        return index.of(value.getClass());
    }
}
