package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.PathText;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the captures of one segment, alone or among literal text. */
public final class SegmentPattern {
    private final List<String> texts;
    private final ValuePattern[] values;
    private final boolean mixed;

    /** In a mixed segment, each capture's shape, and that shape reversed. Null stands for any text. */
    private final @Nullable Automaton[] shapes;

    private final @Nullable Automaton[] reversed;

    /** The texts stand before, between and after the values. */
    public SegmentPattern(List<String> texts, List<ValuePattern> values) {
        this.texts = List.copyOf(texts);
        this.values = values.toArray(new ValuePattern[0]);
        this.mixed = !String.join("", texts).isEmpty();
        this.shapes = new Automaton[mixed ? values.size() : 0];
        this.reversed = new Automaton[shapes.length];
        for (int i = 0; i < shapes.length; i++) {
            Automaton shape = values.get(i).shape();
            shapes[i] = shape;
            reversed[i] = shape == null ? null : shape.reversed();
        }
    }

    /** The pattern of what is left of a segment with several captures when the last is absent. */
    public SegmentPattern withoutLastCapture() {
        return new SegmentPattern(
                Objects.requireNonNull(Template.textsWithoutLastCapture(texts)),
                Arrays.asList(values).subList(0, values.length - 1));
    }

    public int size() {
        return values.length;
    }

    public ValuePattern value(int index) {
        return values[index];
    }

    public String text(int index) {
        return texts.get(index);
    }

    public boolean isMixed() {
        return mixed;
    }

    /**
     * Reads a range of decoded text into {@code out}, from {@code slot} on. If it returns false, a capture's place
     * there may hold its {@link Refusal}.
     */
    public boolean read(String text, int from, int to, Object[] out, int slot) {
        if (!mixed) {
            out[slot] = values[0].read(text, from, to);
            return !(out[slot] instanceof Refusal);
        }
        String segment = text.substring(from, to);
        int[] bounds = split(segment);
        for (int i = 0; bounds != null && i < values.length; i++) {
            String part = segment.substring(bounds[2 * i], bounds[2 * i + 1]);
            out[slot + i] = PathText.isDotSegment(part)
                    ? Refusal.expected("text that is not a dot segment")
                    : values[i].read(part, 0, part.length());
            if (out[slot + i] instanceof Refusal) {
                return false;
            }
        }
        return bounds != null;
    }

    /**
     * The start and end of each capture, or null if the segment has another shape. A pass from the right marks where
     * each capture may end so that the others still fit. A pass from the left then takes the last such end.
     */
    public int @Nullable [] split(String segment) {
        int count = values.length;
        int start = texts.get(0).length();
        int end = segment.length() - texts.get(count).length();
        if (start >= end || !segment.startsWith(texts.get(0)) || !segment.endsWith(texts.get(count))) {
            return null;
        }
        if (!mixed) {
            return new int[] {start, end};
        }
        boolean[][] ends = new boolean[count][segment.length() + 1];
        ends[count - 1][end] = true;
        for (int i = count - 1; i > 0; i--) {
            boolean[] starts = starts(reversed[i], segment, ends[i]);
            String infix = texts.get(i);
            for (int at = start; at + infix.length() < end; at++) {
                ends[i - 1][at] = starts[at + infix.length()] && segment.startsWith(infix, at);
            }
        }
        int[] bounds = new int[2 * count];
        for (int i = 0; i < count; i++) {
            Automaton shape = shapes[i];
            int longest = shape == null ? last(ends[i]) : shape.longestMatch(segment, start, ends[i]);
            if (longest <= start) {
                return null;
            }
            bounds[2 * i] = start;
            bounds[2 * i + 1] = longest;
            start = longest + texts.get(i + 1).length();
        }
        return bounds;
    }

    /** The text of one capture, or the whole segment if it has another shape. */
    public String part(String segment, int index) {
        int[] bounds = split(segment);
        return bounds == null ? segment : segment.substring(bounds[2 * index], bounds[2 * index + 1]);
    }

    private static boolean[] starts(@Nullable Automaton reversed, String segment, boolean[] ends) {
        if (reversed != null) {
            return reversed.matchStarts(segment, ends);
        }
        boolean[] starts = new boolean[ends.length];
        Arrays.fill(starts, 0, Math.max(0, last(ends)), true);
        return starts;
    }

    private static int last(boolean[] marks) {
        int at = marks.length - 1;
        while (at >= 0 && !marks[at]) {
            at--;
        }
        return at;
    }

    /** What the whole segment has to be, as a noun phrase. */
    public String expected() {
        return mixed ? "a segment of the form " + this : values[0].expected();
    }

    @Override
    public String toString() {
        StringBuilder form = new StringBuilder(texts.get(0));
        for (int i = 0; i < values.length; i++) {
            form.append('{').append(values[i].name()).append('}').append(texts.get(i + 1));
        }
        return form.toString();
    }
}
