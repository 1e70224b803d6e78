package dev.routematch.internal.matcher;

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
    Node assemble(Assembler assembler) {
        int first = assembler.variables.size();
        Node assembled = inner.assemble(assembler);
        for (Variable variable : assembler.variables.subList(first, assembler.variables.size())) {
            variable.lenient = true;
        }
        return new Lenient(assembled);
    }

    @Override
    public Node withAliases(List<String> keys) {
        return new Lenient(inner.withAliases(keys));
    }

    @Override
    Node beforeDefault() {
        return new Lenient(inner.beforeDefault());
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
