package dev.routematch.internal.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A node that is made when it runs. It keeps nothing of what it made: a grammar that builds itself anew at each level
 * would otherwise grow with every path that it is shown.
 */
public final class Lazy extends Node {
    /** How many lazy nodes may nest at one position before that counts as endless. */
    private static final int MAX_STALLED = 64;

    final Supplier<Node> supplier;

    /** Equal for the nodes that one expression of a recursive grammar makes. */
    final Object origin;

    private final Linker.@Nullable Mark mark;

    public Lazy(Supplier<Node> supplier, Object origin) {
        this(supplier, origin, null);
    }

    private Lazy(Supplier<Node> supplier, Object origin, Linker.@Nullable Mark mark) {
        this.supplier = supplier;
        this.origin = origin;
        this.mark = mark;
    }

    @Override
    Object run(Run run) {
        Run.Trail trail = run.trail();
        Run.Branch outer = trail.branch;
        Node made = Linker.linkBare(supplier.get(), mark == null ? 0 : mark.segmentsAfter);
        Run.Branch branch = Run.Branch.of(this, made, run.position, outer);
        if (branch.stalled() > MAX_STALLED) {
            throw new IllegalStateException(
                    "A lazy Match calls itself without consuming a segment. Match a segment before the recursion.");
        }
        trail.branch = branch;
        Object value = made.run(run);
        trail.branch = outer;
        return value;
    }

    @Override
    Node link(Linker linker) {
        linker.unfixed("lazy");
        return new Lazy(supplier, origin, linker.mark());
    }
}
