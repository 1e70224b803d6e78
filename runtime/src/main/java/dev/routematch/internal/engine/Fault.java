package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with a target, linked to those before it. A node returns it in its value's place. */
public final class Fault {
    /** The offset of a value that is missing. */
    static final int AT_END = Integer.MAX_VALUE;

    public static final int MAX_LISTED = 100;

    public final String name;
    public final Refusal refusal;
    public final @Nullable String found;

    /** In UTF-16 units. It may be past the target's end. */
    public final int offset;

    /** Whether the path does not match, which ends a run. Faults of the query add up. */
    final boolean inPath;

    /** Whether this and all earlier faults are of values that are not there. */
    final boolean absent;

    private final @Nullable Fault earlier;

    private Fault(Fault like, boolean absent, @Nullable Fault earlier) {
        this.name = like.name;
        this.refusal = like.refusal;
        this.found = like.found;
        this.offset = like.offset;
        this.inPath = like.inPath;
        this.absent = absent;
        this.earlier = earlier;
    }

    private Fault(String name, Refusal refusal, @Nullable String found, int offset, boolean inPath, boolean absent) {
        this.name = name;
        this.refusal = refusal;
        this.found = found;
        this.offset = offset;
        this.inPath = inPath;
        this.absent = absent;
        this.earlier = null;
    }

    public static Fault of(String name, Refusal refusal, @Nullable String found, int offset) {
        return new Fault(name, refusal, found, offset, false, false);
    }

    static Fault inPath(String name, Refusal refusal, @Nullable String found, int offset) {
        return new Fault(name, refusal, found, offset, true, false);
    }

    static Fault missing(String name, String expected, boolean inPath) {
        return new Fault(name, Refusal.expected(expected), null, AT_END, inPath, true);
    }

    Fault at(int otherOffset) {
        return new Fault(name, refusal, found, otherOffset, inPath, absent);
    }

    Fault asAbsent() {
        return absent ? this : new Fault(this, true, earlier);
    }

    /** The faults of {@code first}, then those of {@code second}. */
    static Fault join(@Nullable Fault first, Fault second) {
        if (first == null) {
            return second;
        }
        Fault all = first;
        for (Fault fault : second.toList()) {
            all = new Fault(fault, first.absent && second.absent, all);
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
