package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Percent;
import org.jspecify.annotations.Nullable;

/**
 * A form at a node of the trie. It holds copies of all that a request needs, because in a large router most of the
 * time goes to fetching objects that are not in the cache.
 */
final class Candidate {
    final Form<Route> form;
    final String method;
    final boolean trailingSlash;
    final boolean hasQueryLiterals;
    final boolean redirects;

    /** The next best at the same node. */
    @Nullable
    Candidate next;

    /** The route's linked tree. It is set on first use, after the fields below, so it publishes them. */
    private volatile @Nullable Node root;

    private @Nullable Step first;
    private int valuesNeeded;

    /** If the route only gives its captures to a function: that function, and its arity for {@link Call}. */
    @Nullable
    Object function;

    int arity;

    /**
     * A segment that has captures, or a rest.
     *
     * @param literals how many literal segments stand between it and the one before, and their length with slashes
     * @param plain the grammar that reads the segment, if it is one capture with no regex
     * @param after for a rest, how many segments follow it; or -1 if the form has it empty
     */
    private record Step(
            int literals,
            int length,
            @Nullable Scalar plain,
            int slot,
            Group group,
            int after,
            @Nullable Step next) {}

    Candidate(Form<Route> form) {
        this.form = form;
        this.method = form.template.method();
        this.trailingSlash = form.trailingSlash;
        this.hasQueryLiterals = !form.template.literals().isEmpty();
        this.redirects = form.owner.declaration.role == Declaration.Role.REDIRECT;
    }

    boolean takes(String requested) {
        return method.equals(requested) || (requested.equals("HEAD") && method.equals("GET"));
    }

    /** Whether a route is the first of a node's that its own requests are offered to, and no query can change that. */
    static boolean isFirst(@Nullable Candidate best, Route route) {
        Template template = route.declaration.template;
        Candidate first = best;
        while (first != null && !(first.trailingSlash == template.trailingSlash() && first.takes(template.method()))) {
            first = first.next;
        }
        return first != null && !first.hasQueryLiterals && first.form.owner == route;
    }

    /** Two threads may both load the route. They write equal values, so neither has to wait. */
    Node root() {
        Node loaded = root;
        return loaded != null ? loaded : load();
    }

    private Node load() {
        Program program = form.owner.declaration.program();
        first = steps(program);
        valuesNeeded = program.valuesNeeded;
        arity = program.arity();
        function = program.root instanceof Apply apply && !apply.takesOnlyCaptures() ? null : program.function();
        root = program.root;
        return program.root;
    }

    private @Nullable Step steps(Program program) {
        Step step = null;
        Group emptyRest = program.rest();
        for (int piece = form.ranks.length - 1; piece >= 0; piece--) {
            if (form.literals[piece] == null) {
                int literals = 0;
                int length = 0;
                for (String text;
                        literals < piece && (text = form.literals[piece - 1 - literals]) != null;
                        literals++) {
                    length += text.length() + 1;
                }
                Group group = program.groups[form.segments[piece]];
                emptyRest = form.ranks[piece] == Rank.REST ? null : emptyRest;
                step = new Step(
                        literals, length, group.plainScalar(), group.slot, group, form.ranks.length - piece - 1, step);
            }
        }
        return emptyRest == null ? step : new Step(0, 0, null, emptyRest.slot, emptyRest, -1, step);
    }

    /**
     * The first step of a route: reads the captures of a path whose literals and length fit the form. It takes the
     * fields of a {@link Target}, so that most requests need none.
     *
     * @param wanted whether the caller needs the values, and not only to know that there are some
     * @return the values, or null if a codec refuses one
     */
    Object @Nullable [] readPath(String raw, int start, int end, boolean plain, boolean wanted) {
        root();
        Object[] values = valuesNeeded == 0 ? Run.NO_VALUES : new Object[valuesNeeded];
        int from = start;
        for (Step step = first; step != null; step = step.next) {
            from += plain ? step.length : 0;
            for (int i = 0; !plain && i < step.literals; i++) {
                from = raw.indexOf('/', from) + 1;
            }
            Scalar scalar = step.plain;
            if (scalar == null) {
                from = readOther(step, raw, from, end, plain, values);
                if (from < 0) {
                    return null;
                }
                continue;
            }
            int to = step.after == 0 ? end : raw.indexOf('/', from);
            Object value;
            if (scalar == BuiltIn.STRING && (plain || !wanted)) {
                value = wanted ? raw.substring(from, to) : "";
            } else {
                value = plain
                        ? scalar.read(raw, from, to)
                        : scalar.read(String.valueOf(Percent.decodePath(raw, from, to)));
                if (value instanceof Refusal) {
                    return null;
                }
            }
            values[step.slot] = value;
            from = to + 1;
        }
        return values;
    }

    /** Returns the position after the step, or -1 if it does not match. */
    private static int readOther(Step step, String raw, int from, int end, boolean plain, Object[] values) {
        Run run = new Run(raw, false);
        run.end = end;
        run.plain = plain;
        run.values = values;
        if (step.group.span == Group.Span.ONE) {
            int to = run.segmentEnd(from);
            return step.group.read(run, from, to) ? to + 1 : -1;
        }
        int until = step.after < 0 ? from : run.positionOfLast(step.after, from);
        values[step.slot] = step.group.readRest(run, from, until);
        return values[step.slot] instanceof Fault ? -1 : until;
    }

    /** The second step, for the winner: reads the query and calls the functions. Returns the value, or a fault. */
    Object run(Run run) {
        run.position = run.start;
        return root().run(run);
    }
}
