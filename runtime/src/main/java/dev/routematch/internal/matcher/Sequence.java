package dev.routematch.internal.matcher;

import java.util.List;

/** Runs two nodes, and keeps the value of one. */
public final class Sequence extends Combinator {
    private final Node left;
    private final Node right;
    private final boolean keepsLeft;

    public Sequence(Node left, Node right, boolean keepsLeft) {
        this.left = left;
        this.right = right;
        this.keepsLeft = keepsLeft;
    }

    @Override
    Object step(Run run, Frame frame, Object value) {
        if (frame.started == 0) {
            run.wantsSubject = frame.wanted && keepsLeft;
            return left;
        } else if (value instanceof Fault fault && fault.endsRun()) {
            return fault;
        } else if (frame.started == 1) {
            frame.kept = value;
            frame.number = run.wantsSubject ? 1 : 0;
            run.wantsSubject = frame.wanted && !keepsLeft;
            return right;
        }
        run.wantsSubject = keepsLeft ? frame.number == 1 : run.wantsSubject;
        if (frame.kept instanceof Fault earlier) {
            return value instanceof Fault fault ? Fault.join(earlier, fault) : earlier;
        }
        return keepsLeft && !(value instanceof Fault) ? frame.kept() : value;
    }

    @Override
    Node assemble(Assembler assembler) {
        Node first = left.assemble(assembler);
        Node second = right.assemble(assembler);
        if ((keepsLeft ? second : first) == Constant.UNIT) {
            return keepsLeft ? first : second;
        }
        return new Sequence(first, second, keepsLeft);
    }

    @Override
    List<Node> children() {
        return List.of(left, right);
    }

    @Override
    public String toString() {
        return left + shape(keepsLeft ? ".skip" : ".then", right);
    }
}
