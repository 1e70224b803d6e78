package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.ValuePattern;
import org.jspecify.annotations.Nullable;

/** One value of a {@link Group}. Outside a route, the group's first capture reads the path for all of them. */
final class Capture extends Leaf {
    final Group group;
    final int part;
    final int slot;
    private final boolean routed;

    Capture(Group group, int part, boolean routed) {
        this.group = group;
        this.part = part;
        this.slot = group.slot + part;
        this.routed = routed;
    }

    ValuePattern value() {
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
            Object value = group.readRest(run, from, until);
            run.position = value instanceof Fault fault ? fault.offset : until;
            return value;
        }
        if (part == 0) {
            if (from > run.end) {
                return Fault.missing(value().name(), group.pattern().expected(), true);
            }
            int to = run.segmentEnd(from);
            run.values = new Object[group.values.size()];
            if (!group.read(run, from, to)) {
                return group.explain(run, from, to);
            }
            run.position = to + 1;
        }
        if (run.wantsSubject) {
            run.note(this, Math.max(run.start, run.raw.lastIndexOf('/', run.position - 2) + 1));
        }
        return run.values[slot];
    }

    @Override
    Fault refuse(Run run, int at, Refusal refusal) {
        int from = routed ? run.positionOf(group.index) : at;
        if (from >= 0 && group.span == Group.Span.ONE) {
            return group.faultAt(run, from, part, refusal);
        }
        return run.pathFault(value().name(), refusal, text(run, from), from < 0 ? Fault.AT_END : from);
    }

    /** The decoded text that this took from the segments at a position. At -1 it took none. */
    @Nullable
    String text(Run run, int from) {
        if (group.span == Group.Span.ONE) {
            return from < 0 ? null : group.pattern().part(run.text(from, run.segmentEnd(from)), part);
        }
        int until = routed ? run.positionOf(group.index + 1) : restEnd(run, from);
        int to = until < 0 ? run.end : until - 1;
        return from < 0 || to <= from ? "" : run.text(from, to);
    }

    private int restEnd(Run run, int from) {
        return Math.max(from, run.positionOfLast(group.mark == null ? 0 : group.mark.segmentsAfter, from));
    }
}
