package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The first step of a route: reads the captures of a path whose literals and length fit one of its forms. There is one
 * reader for each segment with captures, and each leads to the next. Most routes of an API read alike, and a reader that
 * they share stays in the CPU's cache.
 */
public final class CaptureReader {
    /** How many literal segments stand between this one and the last reader's. */
    private final int literals;

    /** Where its first value goes. */
    private final int slot;

    /** The grammar that reads the whole segment, or else the group that reads it. */
    private final @Nullable Scalar scalar;

    private final @Nullable Group group;
    private final boolean shortened;

    /** For a rest: how many segments follow it, or -1 if the form has it empty. */
    private final int after;

    private final @Nullable CaptureReader next;

    /** All that this and the later readers do, as text. It is null if that involves more than built-in types. */
    private final @Nullable String signature;

    private CaptureReader(int literals, Group group, boolean shortened, int after, @Nullable CaptureReader next) {
        this.literals = literals;
        this.slot = group.slot;
        this.scalar = group.plainScalar();
        this.group = scalar == null ? group : null;
        this.shortened = shortened;
        this.after = after;
        this.next = next;
        String later = next == null ? "" : next.signature;
        this.signature = scalar instanceof BuiltIn type && later != null
                ? literals + " " + slot + " " + type + "/" + later
                : null;
    }

    /**
     * The first reader of a form, or null if it has no captures.
     *
     * @param shared the readers that the router has so far, by what they do
     */
    public static @Nullable CaptureReader of(Form<?> form, Program program, Map<Object, Object> shared) {
        CaptureReader reader = null;
        Group emptyRest = program.rest();
        for (int piece = form.ranks.length - 1; piece >= 0; piece--) {
            if (form.literals[piece] == null) {
                int literals = 0;
                while (literals < piece && form.literals[piece - 1 - literals] != null) {
                    literals++;
                }
                emptyRest = form.ranks[piece] == Rank.REST ? null : emptyRest;
                Group group = program.groups[form.segments[piece]];
                reader = new CaptureReader(
                                literals, group, form.shortened[piece], form.ranks.length - piece - 1, reader)
                        .sharedIn(shared);
            }
        }
        return emptyRest == null ? reader : new CaptureReader(0, emptyRest, false, -1, reader);
    }

    private CaptureReader sharedIn(Map<Object, Object> shared) {
        return signature == null ? this : (CaptureReader) ArgumentReader.share(shared, signature, this);
    }

    /** Reads this segment and all later ones into the values. It is false if a codec refuses one. */
    public boolean read(Target target, Object[] values) {
        int from = target.start;
        for (CaptureReader reader = this; reader != null; reader = reader.next) {
            from = target.skip(from, reader.literals);
            Scalar whole = reader.scalar;
            if (whole == null) {
                from = reader.readGroup(target, from, values);
                if (from < 0) {
                    return false;
                }
                continue;
            }
            int to = target.segmentEnd(from);
            Object value =
                    target.escaped ? whole.read(target.text(from, to)) : Scalar.readWith(whole, target.raw, from, to);
            if (value instanceof Refusal) {
                return false;
            }
            values[reader.slot] = value;
            from = to + 1;
        }
        return true;
    }

    /** Returns the position after what it took, or -1 if it does not match. */
    private int readGroup(Target target, int from, Object[] values) {
        if (Objects.requireNonNull(group).span == Group.Span.ONE) {
            int to = target.segmentEnd(from);
            return group.read(target, from, to, shortened, values) ? to + 1 : -1;
        }
        int until = after < 0 ? from : target.positionOfLast(after, from);
        values[slot] = group.readRest(target, from, until);
        return values[slot] instanceof Fault ? -1 : until;
    }
}
