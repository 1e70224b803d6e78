package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pieces of a {@code Match} that take one segment together, or its rest. Only a {@link Linker} changes it. */
final class Group {
    /** Whether a group is a rest, and what value it then gives. */
    enum Span {
        ONE,
        LIST,
        JOINED
    }

    final List<String> texts = new ArrayList<>();
    final List<ValuePattern> values = new ArrayList<>();
    final Linker.Scope scope;

    /** The group's index among the segments, and its first capture's index in {@link Run#values}. */
    final int index;

    final int slot;

    Span span = Span.ONE;
    boolean optional;

    /** For a rest outside a route: how many segments it has to leave. */
    Linker.@Nullable Mark mark;

    private @Nullable SegmentPattern pattern;

    Group(Linker.Scope scope, int index, int slot, String first) {
        this.scope = scope;
        this.index = index;
        this.slot = slot;
        texts.add(first);
    }

    /** Ends the changes. */
    void seal() {
        pattern = values.isEmpty() ? null : new SegmentPattern(texts, values);
    }

    SegmentPattern pattern() {
        return Objects.requireNonNull(pattern);
    }

    /** The grammar that reads the whole segment by itself, if there is one. */
    @Nullable
    Scalar plainScalar() {
        return span == Span.ONE && !pattern().isMixed() && values.get(0).regex() == null
                ? values.get(0).scalar()
                : null;
    }

    /** Reads the segment between two offsets into {@link Run#values}. */
    boolean read(Run run, int from, int to) {
        if (from == to) {
            return false;
        }
        if (!run.hasEscape(from, to)) {
            return pattern().read(run.raw, from, to, run.values, slot);
        }
        String text = run.text(from, to);
        return pattern().read(text, 0, text.length(), run.values, slot);
    }

    /** Reads the segments from one position up to another as a rest. Returns its value, or a {@link Fault}. */
    Object readRest(Run run, int position, int until) {
        ValuePattern element = values.get(0);
        List<Object> elements = new ArrayList<>();
        for (int from = position; from < until; ) {
            int to = run.segmentEnd(from);
            String text = run.text(from, to);
            Object value = text.isEmpty() || !PathText.fitsRest(text, from == position)
                    ? Refusal.expected("a segment that is not empty and holds no slash, backslash or drive")
                    : element.read(text, 0, text.length());
            if (value instanceof Refusal refusal) {
                return Fault.inPath(element.name(), refusal, text, from);
            }
            elements.add(value);
            from = to + 1;
        }
        return span == Span.LIST ? List.copyOf(elements) : position < until ? run.text(position, until - 1) : "";
    }

    /** Why {@link #read} returned false. */
    Fault explain(Run run, int from, int to) {
        for (int part = 0; from < to && part < values.size(); part++) {
            if (run.values[slot + part] instanceof Refusal refusal) {
                return faultAt(run, from, part, refusal);
            }
        }
        String name = values.size() == 1 ? values.get(0).name() : "";
        return Fault.inPath(name, Refusal.expected(pattern().expected()), run.text(from, to), from);
    }

    /** A fault at one capture of the segment at {@code from}. */
    Fault faultAt(Run run, int from, int part, Refusal refusal) {
        String text = run.text(from, run.segmentEnd(from));
        int[] bounds = pattern().split(text);
        int offset = Percent.rawOffset(run.raw, from, bounds == null ? 0 : bounds[2 * part]);
        return run.pathFault(values.get(part).name(), refusal, pattern().part(text, part), offset);
    }
}
