package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a target, chained to those before it. A node returns it in its value's place.
 *
 * @param offset in UTF-16 units. It may be past the target's end
 * @param located whether the offset is that of the value at fault. A constructor's refusal has no such place
 * @param status 404 if the path does not match, which ends a run. Faults with 400 add up
 * @param absent whether this and all earlier faults are of values that are not there
 */
public record Fault(
        String name,
        Refusal refusal,
        @Nullable String found,
        int offset,
        boolean located,
        int status,
        boolean absent,
        @Nullable Fault earlier) {
    /** The offset of a value that is missing. */
    static final int AT_END = Integer.MAX_VALUE;

    public static final int MAX_LISTED = 100;

    public static Fault of(String name, Refusal refusal, @Nullable String found, int offset) {
        return new Fault(name, refusal, found, offset, true, 400, false, null);
    }

    static Fault inPath(String name, Refusal refusal, @Nullable String found, int offset) {
        return new Fault(name, refusal, found, offset, true, 404, false, null);
    }

    public static Fault missing(String name, String expected, boolean inPath) {
        return new Fault(name, Refusal.expected(expected), null, AT_END, true, inPath ? 404 : 400, true, null);
    }

    static Fault pastLimit(int limit, String what, int offset) {
        return new Fault("", Refusal.expected("at most " + limit + " " + what), null, offset, true, 414, false, null);
    }

    boolean endsRun() {
        return status == 404;
    }

    /** The same fault, for when nobody knows which value of the target it is about. */
    public Fault unlocated() {
        return new Fault(name, refusal, found, offset, false, status, absent, earlier);
    }

    Fault asAbsent() {
        return absent ? this : new Fault(name, refusal, found, offset, located, status, true, earlier);
    }

    /** The faults of {@code first}, then those of {@code second}. */
    static Fault join(@Nullable Fault first, Fault second) {
        if (first == null) {
            return second;
        }
        Fault all = first;
        boolean absent = first.absent && second.absent;
        for (Fault next : second.toList()) {
            all = new Fault(next.name, next.refusal, next.found, next.offset, next.located, next.status, absent, all);
        }
        return all;
    }

    public List<Fault> toList() {
        List<Fault> list = new ArrayList<>();
        for (Fault fault = this; fault != null; fault = fault.earlier) {
            list.add(fault);
        }
        Collections.reverse(list);
        return list;
    }
}
