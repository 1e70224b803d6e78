package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pieces of a {@code Match} that take one segment together, or its rest. Only an {@link Assembler} changes it. */
public final class Group {
    /** Whether a group is a rest, and what value it then gives. */
    public enum Span {
        ONE,
        LIST,
        JOINED
    }

    public final List<String> texts = new ArrayList<>();
    final List<ValuePattern> values = new ArrayList<>();
    final Assembler.Scope scope;

    /** The group's index among the segments, and its first capture's index in {@link Run#values}. */
    public final int index;

    final int slot;

    public Span span = Span.ONE;
    /** Whether its last capture may be absent. */
    public boolean optional;

    /** For a rest outside a route: how many segments it has to leave. */
    Assembler.@Nullable Mark mark;

    /** Made on first use, as most routes never need it. Threads may each make one. */
    private @Nullable SegmentPattern pattern;

    /** What reads the other captures if the last one is absent. */
    private @Nullable SegmentPattern shortened;

    Group(Assembler.Scope scope, int index, int slot, String first) {
        this.scope = scope;
        this.index = index;
        this.slot = slot;
        texts.add(first);
    }

    SegmentPattern pattern(boolean withoutLast) {
        SegmentPattern made = withoutLast ? shortened : pattern();
        if (made == null) {
            made = pattern().withoutLastCapture();
            shortened = made;
        }
        return made;
    }

    /** The literal that is left of the segment if its only capture is absent, or null if that leaves no segment. */
    public @Nullable String literalLeft() {
        List<String> left = optional && values.size() == 1 ? Template.textsWithoutLastCapture(texts) : null;
        return left == null ? null : left.get(0);
    }

    public SegmentPattern pattern() {
        SegmentPattern made = pattern;
        if (made == null) {
            made = new SegmentPattern(texts, values);
            pattern = made;
        }
        return made;
    }

    /** Whether it is a whole segment that one capture takes. */
    public boolean isOneCapture() {
        return span == Span.ONE && values.size() == 1 && String.join("", texts).isEmpty();
    }

    /** The grammar that reads the whole segment by itself, if there is one. */
    @Nullable
    Scalar plainScalar() {
        return isOneCapture() && values.get(0).regex() == null ? values.get(0).scalar() : null;
    }

    /** Reads the segment between two offsets into the values. */
    boolean read(Target target, int from, int to, boolean withoutLast, Object[] out) {
        String text = target.text(from, to);
        return from < to && pattern(withoutLast).read(text, 0, text.length(), out, slot);
    }

    /** Reads the segments from one position up to another as a rest. Returns its value, or a {@link Fault}. */
    Object readRest(Target target, int position, int until) {
        ValuePattern element = values.get(0).forOneRequest();
        List<Object> elements = new ArrayList<>();
        for (int from = position; from < until; ) {
            int to = target.segmentEnd(from);
            String text = target.text(from, to);
            Object value = text.isEmpty() || !PathText.fitsRest(text, from == position)
                    ? Refusal.expected("a segment that is not empty and holds no slash, backslash or drive")
                    : span == Span.JOINED ? text : element.read(text, 0, text.length());
            if (value instanceof Refusal refusal) {
                return Fault.inPath(element.name(), refusal, text, from);
            }
            elements.add(value);
            from = to + 1;
        }
        if (span == Span.LIST) {
            return List.copyOf(elements);
        }
        String joined = position < until ? target.text(position, until - 1) : "";
        return element.read(joined, 0, joined.length()) instanceof Refusal refusal
                ? Fault.inPath(element.name(), refusal, joined, position)
                : joined;
    }

    /** Why {@link #read} returned false. */
    Fault explain(Run run, int from, int to, boolean withoutLast) {
        for (int part = 0; from < to && part < values.size(); part++) {
            if (run.values[slot + part] instanceof Refusal refusal) {
                return faultAt(run, from, part, withoutLast, refusal);
            }
        }
        String name = values.size() == 1 ? values.get(0).name() : "";
        return Fault.inPath(name, Refusal.expected(pattern(withoutLast).expected()), run.target.text(from, to), from);
    }

    /** A fault at one capture of the segment at {@code from}. */
    Fault faultAt(Run run, int from, int part, boolean withoutLast, Refusal refusal) {
        String text = run.target.text(from, run.target.segmentEnd(from));
        int[] bounds = pattern(withoutLast).split(text);
        int offset = Percent.rawOffset(run.target.raw, from, bounds == null ? 0 : bounds[2 * part]);
        return run.pathFault(
                values.get(part).name(), refusal, pattern(withoutLast).part(text, part), offset);
    }
}
