package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs nodes in order, and gives their values to a function. */
public final class Apply extends Combinator {
    final Node[] parts;
    public final Combiner function;
    public final int index;
    final boolean readsQuery;

    public Apply(Node[] parts, Combiner function, int index) {
        this(parts, function, index, false);
    }

    private Apply(Node[] parts, Combiner function, int index, boolean readsQuery) {
        this.parts = parts;
        this.function = function;
        this.index = index;
        this.readsQuery = readsQuery;
    }

    public int arity() {
        return parts.length;
    }

    @Override
    Object step(Run run, Frame frame, Object value) {
        if (frame.started == 0) {
            frame.kept = new Object[parts.length];
        } else if (value instanceof Fault fault) {
            if (fault.endsRun()) {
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
        Object[] arguments = new Object[parts.length];
        Fault faults = runAll(parts, run, arguments);
        return faults != null ? faults : call(run, arguments, run.position);
    }

    /** Runs parts of a route, and puts their values at the end of the arguments. Returns the faults among them. */
    static @Nullable Fault runAll(Node[] parts, Run run, Object[] arguments) {
        Fault faults = null;
        for (int i = 0; i < parts.length; i++) {
            Object value = parts[i].run(run);
            arguments[arguments.length - parts.length + i] = value;
            if (value instanceof Fault fault) {
                faults = Fault.join(faults, fault);
            }
        }
        return faults;
    }

    private Object call(Run run, Object[] arguments, int position) {
        Object value = function.call(index, arguments);
        if (!(value instanceof Refusal refusal)) {
            return value;
        }
        return (readsQuery
                        ? Fault.of("", refusal, null, run.target.pathEnd + 1)
                        : run.pathFault("", refusal, null, position))
                .unlocated();
    }

    @Override
    Node assemble(Assembler assembler) {
        int queryParts = assembler.queryParts;
        Node[] assembled = new Node[parts.length];
        for (int i = 0; i < parts.length; i++) {
            assembled[i] = parts[i].assemble(assembler);
        }
        assembler.conversions++;
        return new Apply(assembled, function, index, assembler.queryParts > queryParts);
    }

    /** Whether its first parts are a route's captures, all of them, in order and unchanged. */
    boolean startsWith(int captures) {
        for (int i = 0; i < captures; i++) {
            if (i == parts.length || !(parts[i] instanceof CaptureNode capture && capture.slot == i)) {
                return false;
            }
        }
        return true;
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
