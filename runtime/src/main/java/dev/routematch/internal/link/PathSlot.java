package dev.routematch.internal.link;

import dev.routematch.internal.matcher.CaptureNode;
import dev.routematch.internal.matcher.Group;
import dev.routematch.internal.matcher.Variable;
import dev.routematch.internal.routing.Branch;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.PathText;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A capture or a rest. */
final class PathSlot extends Slot {
    final CaptureNode capture;

    /** The escaped literals since the last capture, and those that stand only if this one does. */
    private final String before;

    private final String lead;

    /** Null unless the capture has a regex. */
    private final @Nullable ValuePattern narrowed;

    private final Group.Span span;

    /** Whether it is one of the optional segments at the end, which a request fills from the left. */
    private final boolean trailing;

    /** The branch whose literals would take the link if the value spelt one. */
    private final @Nullable Branch rivals;

    PathSlot(int index, Variable variable, String before, String lead, boolean trailing, @Nullable Branch rivals) {
        super(index, variable);
        this.capture = (CaptureNode) variable.leaf;
        this.before = (omittable ? before : before + lead).intern();
        this.lead = omittable ? lead : "";
        this.narrowed = capture.value().regex() == null ? null : capture.value();
        this.span = capture.group.span;
        this.trailing = trailing;
        this.rivals = rivals;
    }

    @Override
    boolean standsAlone() {
        return !omittable && capture.group.isOneCapture();
    }

    @Override
    void write(Draft draft, @Nullable Object value) {
        draft.link.append(before);
        if (span != Group.Span.ONE) {
            writeRest(draft, value);
        } else if (!omittable) {
            segment(draft, Refusal.ifNull(value));
        } else {
            PathSlot later = trailing && isLeftOut(value) ? draft.laterCapture(this) : null;
            if (value != null && (later != null || draft.withDefaults || !isLeftOut(value))) {
                draft.link.append(lead);
                segment(draft, value);
            } else if (later != null) {
                draft.doubt("it is absent, but the segment of " + draft.layout.componentOf(later.index)
                        + " comes after it");
            } else {
                draft.omitsDefault |= value != null;
            }
        }
    }

    private void writeRest(Draft draft, @Nullable Object value) {
        Collection<?> elements = value == null || (span == Group.Span.JOINED && value.equals(""))
                ? List.of()
                : span == Group.Span.JOINED ? List.of(((String) value).split("/", -1)) : (Collection<?>) value;
        boolean first = true;
        for (Object element : elements) {
            draft.link.append('/');
            if (!PathText.fitsRest(segment(draft, Refusal.ifNull(element)), first)) {
                draft.doubt("a segment of a rest cannot hold a slash or a backslash, or start with a drive");
            }
            first = false;
        }
        if (narrowed != null && value instanceof String joined) {
            compare(draft, joined, narrowed.read(joined, 0, joined.length()), joined);
        }
    }

    private String segment(Draft draft, Object value) {
        String text = text(value);
        String flaw = draft.escape(text, keep) || text.isEmpty() || text.charAt(0) == '.' ? PathText.flaw(text) : null;
        if (flaw != null) {
            draft.doubt("a segment cannot be or hold " + flaw);
        } else if (narrowed != null && span == Group.Span.ONE) {
            compare(draft, text, narrowed.read(text, 0, text.length()), value);
        } else if (!readsBack(value)) {
            compare(draft, text, scalar.read(text), value);
        }
        draft.certain &= rivals == null || rivals.literal(text) == null;
        return text;
    }

    String text(Object value) {
        return narrowed == null ? print(value) : narrowed.print(value);
    }
}
