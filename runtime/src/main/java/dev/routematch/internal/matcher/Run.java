package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of one run of a tree of nodes over a target. */
public final class Run {
    /** A leaf, and where it read its value, in whatever terms its {@link Leaf#refuse} understands. */
    record Subject(Leaf leaf, int at) {}

    final Target target;

    /** The route that has won, and its form that took the path. Null for a {@code Match} that runs by itself. */
    final @Nullable Program program;

    private final @Nullable Form<?> form;

    /** The position of the next segment. A route's path is read before its nodes run, so they never move it. */
    int position;

    /** The captures that have been read: all of a route's, or those of a bare matcher's last segment. */
    Object[] values;

    /** The innermost combinator that is under way. */
    Combinator.@Nullable Frame frame;

    boolean lenient;

    /** Whether a {@link Convert} waits to learn which leaf gives it its value. */
    boolean wantsSubject;

    @Nullable
    Subject subject;

    Run(Target target, @Nullable Program program, @Nullable Form<?> form, Object[] values) {
        this.target = target;
        this.program = program;
        this.form = form;
        this.position = target.start;
        this.values = values;
    }

    /** Runs a tree from {@link Node#assembledAlone} outside a router. Returns the value, or a {@link Fault}. */
    public static Object alone(Node assembled, String raw) {
        Target target = new Target(raw, Options.DEFAULT);
        Fault fault = target.checkLimits();
        fault = fault != null ? fault : target.check(false);
        return fault != null ? fault : assembled.run(new Run(target, null, null, new Object[0]));
    }

    boolean isRouted() {
        return program != null;
    }

    /** The position at which the route that won took a segment of its template, or -1 if that is absent. */
    int positionOf(int templateSegment) {
        int[] segments = Objects.requireNonNull(form).segments;
        int from = target.start;
        for (int piece = 0; piece < segments.length; piece++) {
            if (segments[piece] == templateSegment) {
                return from;
            }
            from = form.ranks[piece] == Rank.REST
                    ? target.positionOfLast(segments.length - piece - 1, from)
                    : target.skip(from, 1);
        }
        return -1;
    }

    /** Whether the route that won took a segment of its template without that segment's last capture. */
    boolean isShortened(int templateSegment) {
        for (int piece = 0; form != null && piece < form.segments.length; piece++) {
            if (form.segments[piece] == templateSegment) {
                return form.shortened[piece];
            }
        }
        return false;
    }

    /** The keys that the whole matcher names, as a leaf that is running sees them. */
    Claims claims(Node leaf) {
        return program != null ? program.claims() : Claims.of(leaf, frame);
    }

    /** A fault in the path. It is no match for a bare matcher, and a 400 for a route that has won. */
    Fault pathFault(String name, Refusal refusal, @Nullable String found, int offset) {
        return isRouted() ? Fault.of(name, refusal, found, offset) : Fault.inPath(name, refusal, found, offset);
    }

    void note(Leaf leaf, int at) {
        if (wantsSubject) {
            wantsSubject = false;
            subject = new Subject(leaf, at);
        }
    }
}
