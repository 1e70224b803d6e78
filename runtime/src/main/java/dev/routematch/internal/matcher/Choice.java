package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Takes the first alternative that succeeds, or else the fault of the first that got furthest. */
public final class Choice extends Combinator {
    private final List<Node> alternatives;

    public Choice(List<Node> alternatives) {
        this.alternatives = List.copyOf(alternatives);
    }

    @Override
    Object step(Run run, Frame frame, Object value) {
        if (frame.started > 0) {
            if (!(value instanceof Fault fault)) {
                return value;
            }
            if (frame.faults == null || run.position > frame.number) {
                frame.faults = fault;
                frame.number = run.position;
            }
        }
        if (frame.started < alternatives.size()) {
            run.position = frame.position;
            run.wantsSubject = frame.wanted;
            return alternatives.get(frame.started);
        }
        if (frame.faults == null) {
            return run.pathFault("", Refusal.expected("one of no alternatives"), null, frame.position);
        }
        run.position = frame.number;
        return frame.faults;
    }

    @Override
    Node assemble(Assembler assembler) {
        List<Node> assembled = new ArrayList<>();
        List<Assembler.Scope> scopes = new ArrayList<>();
        for (Node alternative : alternatives) {
            Assembler.Scope scope = assembler.enter();
            assembled.add(alternative.assemble(assembler));
            assembler.leaveUnfixed(scope, "oneOf");
            scopes.add(scope);
        }
        assembler.requireFewest(scopes);
        return new Choice(assembled);
    }

    @Override
    List<Node> children() {
        return alternatives;
    }

    @Override
    public String toString() {
        return shape("oneOf", children().toArray());
    }
}
