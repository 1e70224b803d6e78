package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Options;

/** A {@code Match} that runs by itself, outside a router. */
public final class BareMatcher {
    private final Node root;

    public BareMatcher(Node tree) {
        this.root = Linker.linkBare(tree, 0);
    }

    /** The value, or a {@link Failure}. */
    public Object match(String target) {
        Run run = new Run(target, false);
        Failure failure = run.read(Options.DEFAULT, false);
        if (failure != null) {
            return failure;
        }
        run.position = run.start;
        Object value = root.run(run);
        return value instanceof Fault fault ? new Failure(fault.inPath ? 404 : 400, target, fault, null) : value;
    }
}
