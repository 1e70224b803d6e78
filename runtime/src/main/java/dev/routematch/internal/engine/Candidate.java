package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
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

    /** Made on first use. Its fields are final, so a race only makes it twice. */
    private @Nullable Plan plan;

    private record Plan(@Nullable Step first, int valuesNeeded, Node root) {}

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

    private Plan plan() {
        Plan made = plan;
        if (made == null) {
            Program program = form.owner.declaration.program();
            made = new Plan(steps(program), program.valuesNeeded, program.root);
            plan = made;
        }
        return made;
    }

    private @Nullable Step steps(Program program) {
        Step first = null;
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
                first = new Step(
                        literals, length, group.plainScalar(), group.slot, group, form.ranks.length - piece - 1, first);
            }
        }
        return emptyRest == null ? first : new Step(0, 0, null, emptyRest.slot, emptyRest, -1, first);
    }

    /** The first step of a route: reads the captures of a path whose literals and length fit the form. */
    boolean readPath(Run run) {
        Plan made = plan();
        Object[] values = made.valuesNeeded == 0 ? Run.NO_VALUES : new Object[made.valuesNeeded];
        run.values = values;
        int from = run.start;
        for (Step step = made.first; step != null; step = step.next) {
            from = run.skip(from, step.literals, step.length);
            if (step.plain != null) {
                int to = run.segmentEnd(from);
                Object value = run.hasEscape(from, to)
                        ? step.plain.read(run.text(from, to))
                        : step.plain.read(run.raw, from, to);
                if (value instanceof Refusal) {
                    return false;
                }
                values[step.slot] = value;
                from = to + 1;
            } else if ((from = readOther(run, step, from)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the position after the step, or -1 if it does not match. */
    private static int readOther(Run run, Step step, int from) {
        if (step.group.span == Group.Span.ONE) {
            int to = run.segmentEnd(from);
            return step.group.read(run, from, to) ? to + 1 : -1;
        }
        int until = step.after < 0 ? from : run.positionOfLast(step.after, from);
        run.values[step.slot] = step.group.readRest(run, from, until);
        return run.values[step.slot] instanceof Fault ? -1 : until;
    }

    /** The second step, for the winner: reads the query and calls the functions. Returns the value, or a fault. */
    Object run(Run run) {
        run.position = run.start;
        return plan().root.run(run);
    }
}
