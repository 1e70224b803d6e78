package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of one match. It extends its target so that a request costs one object, not two. */
class Run extends Target {
    static final Object[] NO_VALUES = {};

    /** The position of the next segment. A route's path is read before its nodes run, so they never move it. */
    int position;

    /** The captures that have been read: all of a route's, or those of a bare matcher's last segment. */
    Object[] values = NO_VALUES;

    boolean lenient;

    /** What few matches need, or null. */
    private @Nullable Trail trail;

    /** Whether a {@link Convert} waits to learn which leaf gives it its value. */
    boolean wantsSubject;

    Run(String raw, boolean semicolons) {
        super(raw, semicolons);
    }

    /** Whether a router runs this, so that whatever a node refuses is a 400. */
    boolean isRouted() {
        return false;
    }

    /** The segment that holds a capture of the route that won, or -1 if the capture is absent. */
    int positionOf(int templateSegment) {
        return -1;
    }

    /** The keys that the matcher names. */
    Claims claims() {
        return Claims.of(Objects.requireNonNull(trail().root), trail().branch);
    }

    /** A fault in the path. It is no match for a bare matcher, and a 400 for a route that has won. */
    final Fault pathFault(String name, Refusal refusal, @Nullable String found, int offset) {
        return isRouted() ? Fault.of(name, refusal, found, offset) : Fault.inPath(name, refusal, found, offset);
    }

    final Trail trail() {
        if (trail == null) {
            trail = new Trail();
        }
        return trail;
    }

    /** A leaf says that it read the value at {@code at}, in whatever terms its {@link Leaf#refuse} understands. */
    final void note(Leaf leaf, int at) {
        if (wantsSubject) {
            wantsSubject = false;
            trail().subject = leaf;
            trail().subjectAt = at;
        }
    }

    /** What a run remembers of the way that it came. */
    static final class Trail {
        @Nullable
        Leaf subject;

        int subjectAt;

        /** The whole matcher, and the branches of it that the run is inside. */
        @Nullable
        Node root;

        @Nullable
        Branch branch;
    }

    /**
     * A {@link Choice} or {@link Lazy} node, and what it runs.
     *
     * @param stalled how many lazy nodes in a row were entered at this position
     */
    record Branch(
            Node fork,
            Node taken,
            int position,
            int stalled,
            @Nullable Branch outer) {
        static Branch of(Node fork, Node taken, int position, @Nullable Branch outer) {
            int stalled = outer != null && outer.position == position ? outer.stalled : 0;
            return new Branch(fork, taken, position, stalled + (fork instanceof Lazy ? 1 : 0), outer);
        }
    }
}
