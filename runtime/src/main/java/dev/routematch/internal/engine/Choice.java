package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Takes the first alternative that succeeds, or else the fault of the first that got furthest. */
public final class Choice extends Node {
    private final List<Node> alternatives;

    public Choice(List<Node> alternatives) {
        this.alternatives = List.copyOf(alternatives);
    }

    @Override
    Object run(Run run) {
        Run.Trail trail = run.trail();
        Run.Branch outer = trail.branch;
        int position = run.position;
        boolean wanted = run.wantsSubject;
        Fault best = null;
        int furthest = position;
        for (Node alternative : alternatives) {
            run.position = position;
            run.wantsSubject = wanted;
            trail.branch = Run.Branch.of(this, alternative, position, outer);
            Object value = alternative.run(run);
            trail.branch = outer;
            if (!(value instanceof Fault fault)) {
                return value;
            }
            if (best == null || run.position > furthest) {
                best = fault;
                furthest = run.position;
            }
        }
        run.position = furthest;
        return best != null ? best : run.pathFault("", Refusal.expected("one of no alternatives"), null, position);
    }

    @Override
    Node link(Linker linker) {
        List<Node> linked = new ArrayList<>();
        List<Linker.Scope> scopes = new ArrayList<>();
        for (Node alternative : alternatives) {
            Linker.Scope scope = linker.enter();
            linked.add(alternative.link(linker));
            linker.leaveUnfixed(scope, "oneOf");
            scopes.add(scope);
        }
        linker.requireFewest(scopes);
        return new Choice(linked);
    }

    @Override
    List<Node> children() {
        return alternatives;
    }
}
