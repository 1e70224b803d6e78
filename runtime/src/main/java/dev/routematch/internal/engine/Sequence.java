package dev.routematch.internal.engine;

import java.util.List;

/** Runs two nodes, and keeps the value of one. */
public final class Sequence extends Node {
    private final Node left;
    private final Node right;
    private final boolean keepsLeft;

    public Sequence(Node left, Node right, boolean keepsLeft) {
        this.left = left;
        this.right = right;
        this.keepsLeft = keepsLeft;
    }

    @Override
    Object run(Run run) {
        boolean wanted = run.wantsSubject;
        run.wantsSubject = wanted && keepsLeft;
        Object first = left.run(run);
        if (first instanceof Fault fault && fault.inPath) {
            return fault;
        }
        boolean stillWanted = run.wantsSubject;
        run.wantsSubject = wanted && !keepsLeft;
        Object second = right.run(run);
        run.wantsSubject = keepsLeft ? stillWanted : run.wantsSubject;
        if (second instanceof Fault fault) {
            return first instanceof Fault earlier && !fault.inPath ? Fault.join(earlier, fault) : fault;
        }
        return keepsLeft || first instanceof Fault ? first : second;
    }

    @Override
    Node link(Linker linker) {
        Node first = left.link(linker);
        Node second = right.link(linker);
        if ((keepsLeft ? second : first) == Constant.UNIT) {
            return keepsLeft ? first : second;
        }
        return new Sequence(first, second, keepsLeft);
    }

    @Override
    List<Node> children() {
        return List.of(left, right);
    }
}
