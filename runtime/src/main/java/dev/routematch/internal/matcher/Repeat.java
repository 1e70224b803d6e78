package dev.routematch.internal.matcher;

import java.util.ArrayList;
import java.util.List;

/** Runs a node for as long as it succeeds and takes a segment. */
public final class Repeat extends Combinator {
    private final Node element;

    public Repeat(Node element) {
        this.element = element;
    }

    @Override
    @SuppressWarnings("unchecked") // The frame keeps the list that the first step made.
    Object step(Run run, Frame frame, Object value) {
        frame.kept = frame.started == 0 ? new ArrayList<Object>() : frame.kept;
        List<Object> values = (List<Object>) frame.kept();
        if (frame.started > 0) {
            if (value instanceof Fault || run.position == frame.number) {
                run.position = frame.number;
                run.wantsSubject = values.isEmpty() ? frame.wanted : run.wantsSubject;
                return List.copyOf(values);
            }
            values.add(value);
        }
        frame.number = run.position;
        return element;
    }

    @Override
    Node assemble(Assembler assembler) {
        assembler.unfixed("list");
        Assembler.Scope scope = assembler.enter();
        Node assembled = element.assemble(assembler);
        assembler.leaveUnfixed(scope, "list");
        return new Repeat(assembled);
    }

    @Override
    List<Node> children() {
        return List.of(element);
    }

    @Override
    public String toString() {
        return shape("list", children().toArray());
    }
}
