package dev.routematch.internal.engine;

import java.util.ArrayList;
import java.util.List;

/** Runs a node for as long as it succeeds and takes a segment. */
public final class Repeat extends Node {
    private final Node element;

    public Repeat(Node element) {
        this.element = element;
    }

    @Override
    Object run(Run run) {
        List<Object> values = new ArrayList<>();
        while (true) {
            int position = run.position;
            boolean wanted = run.wantsSubject;
            Object value = element.run(run);
            if (value instanceof Fault || run.position == position) {
                run.position = position;
                run.wantsSubject = wanted;
                return List.copyOf(values);
            }
            values.add(value);
        }
    }

    @Override
    Node link(Linker linker) {
        linker.unfixed("list");
        Linker.Scope scope = linker.enter();
        Node linked = element.link(linker);
        linker.leaveUnfixed(scope, "list");
        return new Repeat(linked);
    }

    @Override
    List<Node> children() {
        return List.of(element);
    }
}
