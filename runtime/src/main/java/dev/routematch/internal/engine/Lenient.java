package dev.routematch.internal.engine;

import java.util.List;

/** Reads what is bad as absent. */
final class Lenient extends Node {
    private final Node inner;

    Lenient(Node inner) {
        this.inner = inner;
    }

    @Override
    Object run(Run run) {
        boolean outer = run.lenient;
        run.lenient = true;
        Object value = inner.run(run);
        run.lenient = outer;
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
}
