package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.Echo;
import org.jspecify.annotations.Nullable;

/** One value of a {@link Group}. Outside a route, the group's first capture reads the path for all of them. */
public final class CaptureNode extends Leaf {
    /** Outside a route: the capture is absent from a segment that has been taken all the same. */
    static final Fault LEFT_OUT = Fault.missing("", "the end of the segment", true);

    public final Group group;
    public final int part;
    final int slot;
    private final boolean routed;

    CaptureNode(Group group, int part, boolean routed) {
        this.group = group;
        this.part = part;
        this.slot = group.slot + part;
        this.routed = routed;
    }

    public ValuePattern value() {
        return group.values.get(part);
    }

    @Override
    Object run(Run run) {
        if (routed) {
            run.note(this, -1);
            Object value = run.values[slot];
            return value != null ? value : Fault.missing(value().name(), value().expected(), false);
        }
        int from = run.position;
        if (group.mark != null) {
            run.note(this, from);
            int until = restEnd(run, from);
            Object value = group.readRest(run.target, from, until);
            run.position = value instanceof Fault fault ? fault.offset() : until;
            return value;
        }
        Fault fault = part == 0 ? readSegment(run, from) : null;
        if (fault != null) {
            return fault;
        }
        if (run.wantsSubject) {
            run.note(this, Math.max(run.target.start, run.target.raw.lastIndexOf('/', run.position - 2) + 1));
        }
        return run.values[slot] != null ? run.values[slot] : LEFT_OUT;
    }

    /** Outside a route, reads all captures of the segment at a position, and moves past it. */
    private @Nullable Fault readSegment(Run run, int from) {
        Target target = run.target;
        String left = group.literalLeft();
        if (from > target.end) {
            // An optional can recover from a missing segment only if it holds all of it.
            return left == null
                    ? Fault.missing(value().name(), group.pattern().expected(), true)
                    : Fault.inPath("", Refusal.expected(Echo.quoted(left)), null, Fault.AT_END);
        }
        int to = target.segmentEnd(from);
        run.values = new Object[group.values.size()];
        if (!group.read(target, from, to, false, run.values)) {
            Fault fault = group.explain(run, from, to, false);
            run.values = new Object[group.values.size()];
            boolean several = group.optional && group.values.size() > 1;
            if (several
                    ? !group.read(target, from, to, true, run.values)
                    : !target.text(from, to).equals(left)) {
                return fault;
            }
        }
        run.position = to + 1;
        return null;
    }

    @Override
    Fault refuse(Run run, int at, Refusal refusal) {
        int from = routed ? position(run) : at;
        if (from >= 0 && group.span == Group.Span.ONE) {
            return group.faultAt(run, from, part, run.isShortened(group.index), refusal);
        }
        return run.pathFault(value().name(), refusal, text(run, from), from < 0 ? Fault.AT_END : from);
    }

    /** The position of its segment in the path that a route has won, or -1 if the capture is absent. */
    int position(Run run) {
        return part == group.values.size() - 1 && run.isShortened(group.index) ? -1 : run.positionOf(group.index);
    }

    /** The decoded text that this took from the segments at a position. At -1 it took none. */
    @Nullable
    String text(Run run, int from) {
        if (group.span == Group.Span.ONE) {
            return from < 0
                    ? null
                    : group.pattern(run.isShortened(group.index))
                            .part(run.target.text(from, run.target.segmentEnd(from)), part);
        }
        int until = routed ? run.positionOf(group.index + 1) : restEnd(run, from);
        int to = until < 0 ? run.target.end : until - 1;
        return from < 0 || to <= from ? "" : run.target.text(from, to);
    }

    private int restEnd(Run run, int from) {
        return Math.max(from, run.target.positionOfLast(group.mark == null ? 0 : group.mark.segmentsAfter, from));
    }
}
