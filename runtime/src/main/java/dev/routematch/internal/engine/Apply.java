package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import java.util.List;

/** Runs nodes in order, and gives their values to a function. */
public final class Apply extends Combinator {
    final Node[] parts;

    /** A copy of their number, so that a route with only captures need not fetch the array. */
    private final int size;

    final Object function;
    final int arity;
    private final boolean readsQuery;

    /** How many of the first parts are a route's captures, which {@link Run#values} holds in their places already. */
    private final int ready;

    public Apply(Node[] parts, Object function, int arity) {
        this(
                parts,
                function instanceof Case<?, ?> one ? one.records : function,
                function instanceof Case<?, ?> one ? Call.FIRST_CASE - one.index : arity,
                false,
                0);
    }

    private Apply(Node[] parts, Object function, int arity, boolean readsQuery, int ready) {
        this.parts = parts;
        this.function = function;
        this.arity = arity;
        this.size = parts.length;
        this.readsQuery = readsQuery;
        this.ready = ready;
    }

    @Override
    Object step(Run run, Frame frame, Object value) {
        if (frame.started == 0) {
            frame.kept = new Object[parts.length];
        } else if (value instanceof Fault fault) {
            if (fault.inPath) {
                return fault;
            }
            frame.faults = Fault.join(frame.faults, fault);
        } else {
            ((Object[]) frame.kept())[frame.started - 1] = value;
        }
        if (frame.started < parts.length) {
            return parts[frame.started];
        }
        return frame.faults != null ? frame.faults : call(run, (Object[]) frame.kept(), frame.position);
    }

    /** A route has no recursion and no fault that ends its run, so it needs no frames. */
    @Override
    Object run(Run run) {
        if (!run.isRouted()) {
            return super.run(run);
        }
        Object[] arguments = ready > 0 ? run.values : new Object[size];
        Fault faults = null;
        for (int i = ready; i < size; i++) {
            Object value = parts[i].run(run);
            if (value instanceof Fault fault) {
                faults = Fault.join(faults, fault);
            }
            arguments[i] = value;
        }
        return faults != null ? faults : call(run, arguments, run.position);
    }

    private Object call(Run run, Object[] arguments, int position) {
        Object value = Call.of(function, arity, arguments);
        if (!(value instanceof Refusal refusal)) {
            return value;
        }
        return readsQuery ? Fault.of("", refusal, null, run.pathEnd + 1) : run.pathFault("", refusal, null, position);
    }

    boolean takesOnlyCaptures() {
        return ready == size;
    }

    @Override
    Node link(Linker linker) {
        int queryParts = linker.queryParts;
        Node[] linked = new Node[parts.length];
        for (int i = 0; i < parts.length; i++) {
            linked[i] = parts[i].link(linker);
        }
        linker.conversions++;
        return new Apply(linked, function, arity, linker.queryParts > queryParts, 0);
    }

    /** As the root of a route, takes the array of its captures as its arguments, if they come first and unchanged. */
    Apply sharing(int captures) {
        for (int i = 0; i < captures; i++) {
            if (i == parts.length || !(parts[i] instanceof Capture capture && capture.slot == i)) {
                return this;
            }
        }
        return new Apply(parts, function, arity, readsQuery, captures);
    }

    /** How long {@link Run#values} has to be. */
    int valuesNeeded(int captures) {
        return ready > 0 ? parts.length : captures;
    }

    @Override
    List<Node> children() {
        return List.of(parts);
    }

    @Override
    public String toString() {
        return shape("of", (Object[]) parts);
    }
}
