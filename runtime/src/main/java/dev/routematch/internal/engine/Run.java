package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import org.jspecify.annotations.Nullable;

/** The state of one match. It extends its target so that a request costs one object, not two. */
class Run extends Target {
    static final Object[] NO_VALUES = {};

    /** The position of the next segment. A route's path is read before its nodes run, so they never move it. */
    int position;

    /** The captures that have been read: all of a route's, or those of a bare matcher's last segment. */
    Object[] values = NO_VALUES;

    boolean lenient;

    /** Whether a {@link Convert} waits to learn which leaf gives it its value. */
    boolean wantsSubject;

    @Nullable
    Subject subject;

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

    /** The keys that the route names, or null outside a router. */
    @Nullable
    Claims claims() {
        return null;
    }

    /** A fault in the path. It is no match for a bare matcher, and a 400 for a route that has won. */
    final Fault pathFault(String name, Refusal refusal, @Nullable String found, int offset) {
        return isRouted() ? Fault.of(name, refusal, found, offset) : Fault.inPath(name, refusal, found, offset);
    }

    final void note(Leaf leaf, int at) {
        if (wantsSubject) {
            wantsSubject = false;
            subject = new Subject(leaf, at);
        }
    }

    /** A leaf, and where it read its value, in whatever terms its {@link Leaf#refuse} understands. */
    record Subject(Leaf leaf, int at) {}
}
