package dev.routematch.internal.link;

import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The link of one value while it is written. A slot that sees a reason why its value may not come back notes a doubt.
 * A doubt is no refusal yet, since the record's own constructor and {@code equals} have the last word.
 */
final class Draft {
    final Layout layout;
    final StringBuilder link = new StringBuilder(96);
    private char separator = '?';

    /** The printer's values. */
    Object[] given = {};

    /** The variable that is being written, or -1. */
    int current = -1;

    /** Whether the link is known to lead to its own route and to give back the printer's values. */
    boolean certain;

    /** The first doubt, as the refusal that it becomes if the link does not come back. */
    @Nullable
    Failure doubt;

    /** Whether captures that have their default value are written all the same, and whether one has been left out. */
    final boolean withDefaults;

    boolean omitsDefault;

    Draft(Layout layout, boolean withDefaults) {
        this.withDefaults = withDefaults;
        this.layout = layout;
        this.certain = layout.function != null;
    }

    String write(Object route) {
        Slot[] slots = layout.slots;
        given = layout.printer.apply(route);
        if (given.length != slots.length) {
            throw new IllegalArgumentException("its printer gives " + given.length + " values, and its Match has "
                    + slots.length + " captures, parameters and fragments");
        }
        write(0, layout.captures);
        if (link.append(layout.tail).length() == layout.mountLength || layout.trailingSlash) {
            link.append('/');
        }
        if (!layout.literals.isEmpty()) {
            nextPair().append(layout.literals);
        }
        write(layout.captures, slots.length);
        return link.toString();
    }

    private void write(int from, int to) {
        for (int i = from; i < to; i++) {
            Slot slot = layout.slots[i];
            current = slot.index;
            Object printed = given[current];
            Object value = valueOf(slot, given);
            // The function takes an Optional where there is no default, and a plain value where there is one.
            certain &= (slot.omittable && slot.fallback == null) ? printed instanceof Optional : printed == value;
            slot.write(this, value);
        }
    }

    /** A slot's value among a printer's, taken out of its optional. Null is absent. */
    static @Nullable Object valueOf(Slot slot, Object[] printed) {
        Object value = Refusal.ifNull(printed[slot.index]);
        if (!slot.omittable) {
            return value;
        } else if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        return value;
    }

    /** The first capture after one that the link cannot leave out, or null. */
    @Nullable
    PathSlot laterCapture(PathSlot slot) {
        for (int i = 0; i < layout.captures; i++) {
            Slot later = layout.slots[i];
            if (later.index > slot.index && !later.isLeftOut(valueOf(later, given))) {
                return (PathSlot) later;
            }
        }
        return null;
    }

    StringBuilder nextPair() {
        link.append(separator);
        separator = '&';
        return link;
    }

    /** Appends a value's text, and says whether it needed an escape. */
    boolean escape(String text, Keep keep) {
        int plainEnd = link.length() + text.length();
        return Percent.escape(link, text, keep).length() > plainEnd;
    }

    void doubt(String reason) {
        certain = false;
        doubt = doubt != null ? doubt : layout.refusal(current, reason);
    }
}
