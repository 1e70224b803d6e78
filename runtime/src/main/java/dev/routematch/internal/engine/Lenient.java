package dev.routematch.internal.engine;

import java.util.List;

/** Reads what is bad as absent. */
final class Lenient extends Combinator {
    private final Node inner;

    Lenient(Node inner) {
        this.inner = inner;
    }

    @Override
    Object step(Run run, Frame frame, Object value) {
        if (frame.started == 0) {
            frame.kept = run.lenient;
            run.lenient = true;
            return inner;
        }
        run.lenient = (Boolean) frame.kept();
        return value instanceof Fault fault ? fault.asAbsent() : value;
    }

    @Override
    Node link(Linker linker) {
        return new Lenient(inner.link(linker));
    }

    @Override
    List<Node> children() {
        return List.of(inner);
    }

    @Override
    public String toString() {
        return inner + ".lenient()";
    }
}
