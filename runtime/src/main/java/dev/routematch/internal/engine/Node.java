package dev.routematch.internal.engine;

import java.util.List;

/**
 * A node of the tree that a {@code Match} is. A tree is linked before it runs: the {@link Linker} sees its leaves in
 * order, and gives back a tree whose captures know their segment.
 */
public abstract class Node {
    Node() {}

    /** The value, or a {@link Fault}. */
    abstract Object run(Run run);

    /** The same, for a node that needs to know which combinators it is under. */
    Object run(Run run, Combinator.Frame parent) {
        return run(run);
    }

    Node link(Linker linker) {
        return this;
    }

    List<Node> children() {
        return List.of();
    }
}
