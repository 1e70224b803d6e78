package dev.routematch.internal.link;

import dev.routematch.internal.matcher.Variable;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.EnumScalar;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import org.jspecify.annotations.Nullable;

/** The place of one {@link Variable} in a link. Each kind writes its value, and says why that may not come back. */
abstract class Slot {
    /** The variable's index among the printer's values. */
    final int index;

    final Variable variable;

    /** Copies from the variable, which most links then need not fetch. */
    final Scalar scalar;

    final boolean omittable;
    final @Nullable Object fallback;

    /** A comma between values prints raw. */
    final Keep keep;

    /** The class of its values, if each of them prints by {@code toString} and is read back from that. */
    private final @Nullable Class<?> lossless;

    Slot(int index, Variable variable) {
        this.index = index;
        this.variable = variable;
        this.scalar = variable.scalar;
        this.omittable = variable.omittable;
        this.fallback = variable.fallback;
        this.lossless = scalar instanceof BuiltIn type && type.isLossless() ? type.type() : null;
        this.keep = ",".equals(scalar.separator()) ? Keep.COMMA : Keep.UNRESERVED;
    }

    /** Appends the value, where null is an empty optional. */
    abstract void write(Draft draft, @Nullable Object value);

    /** Whether its value is one text, which comes back whatever the link's other values are, unless it doubts. */
    boolean standsAlone() {
        return false;
    }

    final boolean isLeftOut(@Nullable Object value) {
        return value == null || (fallback != null && value.equals(fallback));
    }

    /** Whether a value is sure to be read back from its text, so that the commonest types need not be tried. */
    final boolean readsBack(Object value) {
        return value.getClass() == lossless || scalar instanceof EnumScalar;
    }

    final String print(Object value) {
        return value.getClass() == lossless ? value.toString() : scalar.print(value);
    }

    /** Doubts a text that was read back as a refusal, or as another value. */
    static void compare(Draft draft, String text, Object read, Object value) {
        if (read instanceof Refusal refusal) {
            draft.doubt(Echo.quoted(text) + (refusal.quoted() ? " is refused: " : " is not ") + refusal.text());
        } else if (!read.equals(value)) {
            draft.doubt(Echo.quoted(text) + " would be read as another value");
        }
    }

    /** Doubts a key of the user's choosing that this slot's variable would not get to read. */
    final void claim(Draft draft, String key) {
        if (draft.layout.program.readerOf(key) != variable) {
            draft.doubt("its key " + Echo.quoted(key) + " belongs to another part of the route");
        }
    }

    /** Appends a text of the query or the fragment. */
    final void append(Draft draft, String text, Object value, boolean mayBeEmpty) {
        if (draft.escape(text, keep) && !Percent.isWellFormed(text)) {
            draft.doubt("UTF-8 cannot hold a lone surrogate");
        } else if (text.isEmpty() && !mayBeEmpty) {
            draft.doubt("empty text would be dropped");
        } else if (!readsBack(value)) {
            compare(draft, text, scalar.read(text), value);
        }
    }
}
