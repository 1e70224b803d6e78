package dev.routematch.internal.text;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A set of code points: a bitmap for ASCII, and a test for the others. */
public final class CharSet {
    private static final int ASCII = 128;
    private static final int MAX_CACHED = 512;
    private static final Map<String, CharSet> CLASSES = new ConcurrentHashMap<>();

    /** A class that may reach past ASCII even without a Unicode flag. */
    private static final String WIDE_CLASS = "(?s).*(?:[^\\x00-\\x7F]|\\^|\\\\[DHNPSVWhpuvx0]).*|\\.";

    /** The order in which examples try ASCII, so that they are easy to read. */
    private static final String PREFERRED = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_~.";

    private final long low;
    private final long high;
    private final @Nullable IntPredicate beyond;

    /** The only member, if there is known to be just one, or -1. */
    private final int only;

    private volatile @Nullable BitSet listed;

    private CharSet(long low, long high, @Nullable IntPredicate beyond, int only) {
        this.low = low;
        this.high = high;
        this.beyond = beyond;
        this.only = only;
    }

    public static CharSet of(int codePoint) {
        return new CharSet(0, 0, null, codePoint);
    }

    public static CharSet of(IntPredicate test) {
        return of(test, true);
    }

    /** The code points that {@link Spelling#fold(int)} reads alike with this one. */
    public static CharSet alike(int codePoint) {
        return codePoint >= ASCII ? of(codePoint) : of(c -> Spelling.fold(c) == Spelling.fold(codePoint), false);
    }

    private static CharSet of(IntPredicate test, boolean wide) {
        long[] bits = new long[2];
        for (int c = 0; c < ASCII; c++) {
            bits[c >> 6] |= test.test(c) ? 1L << c : 0;
        }
        return new CharSet(bits[0], bits[1], wide ? test : null, -1);
    }

    /**
     * The set that a regex for one character stands for. The JDK decides each member, so classes, properties and
     * case agree with {@link Pattern}, and it can neither backtrack nor recurse on one character.
     */
    static CharSet ofClass(String source, int flags) {
        String key = flags + ":" + source;
        CharSet set = CLASSES.get(key);
        if (set == null) {
            Pattern pattern = Pattern.compile(source, flags);
            boolean wide = (flags & Pattern.UNICODE_CASE) != 0
                    || (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0
                    || source.matches(WIDE_CLASS);
            set = of(c -> pattern.matcher(Character.toString(c)).matches(), wide);
            if (CLASSES.size() >= MAX_CACHED) {
                CLASSES.clear();
            }
            CLASSES.put(key, set);
        }
        return set;
    }

    boolean contains(int c) {
        if (c < ASCII && (((c < 64 ? low : high) >>> c) & 1) != 0) {
            return true;
        }
        return c == only || (c >= ASCII && beyond != null && beyond.test(c));
    }

    /** What every member becomes under {@link Spelling#fold(int)}, or -1 if they may differ. */
    int folded() {
        if (only >= 0 || beyond != null) {
            return Spelling.fold(only);
        }
        int folded = -1;
        for (int c = 0; c < ASCII; c++) {
            if (contains(c)) {
                if (folded >= 0 && folded != Spelling.fold(c)) {
                    return -1;
                }
                folded = Spelling.fold(c);
            }
        }
        return folded;
    }

    /** The members of both, or null if it is plain that there are none. */
    @Nullable
    CharSet and(CharSet other) {
        if (only >= 0 || other == this) {
            return only < 0 || other.contains(only) ? this : null;
        }
        if (other.only >= 0) {
            return other.and(this);
        }
        Both both = beyond == null || other.beyond == null ? null : new Both(this, other);
        long bothLow = low & other.low;
        long bothHigh = high & other.high;
        return (bothLow | bothHigh) == 0 && both == null ? null : new CharSet(bothLow, bothHigh, both, -1);
    }

    /** A member that UTF-8 can hold, or -1. */
    int example() {
        if (only >= 0) {
            return Character.getType(only) == Character.SURROGATE ? -1 : only;
        }
        for (int i = 0; i < PREFERRED.length(); i++) {
            if (contains(PREFERRED.charAt(i))) {
                return PREFERRED.charAt(i);
            }
        }
        for (int c = ASCII - 2; c >= 0; c--) {
            if (contains(c)) {
                return c;
            }
        }
        return contains(ASCII - 1) ? ASCII - 1 : listed().nextSetBit(0);
    }

    /** The members past ASCII. Listing them tests a million code points, so only a search for examples does. */
    private BitSet listed() {
        if (beyond instanceof Both both) {
            BitSet bits = (BitSet) both.first.listed().clone();
            if (!bits.isEmpty()) {
                bits.and(both.second.listed());
            }
            return bits;
        }
        BitSet bits = listed;
        if (bits == null) {
            bits = new BitSet();
            for (int c = ASCII; beyond != null && c <= Character.MAX_CODE_POINT; c++) {
                if (Character.getType(c) != Character.SURROGATE && beyond.test(c)) {
                    bits.set(c);
                }
            }
            listed = bits;
        }
        return bits;
    }

    private static final class Both implements IntPredicate {
        final CharSet first;
        final CharSet second;

        Both(CharSet first, CharSet second) {
            this.first = first;
            this.second = second;
        }

        @Override
        public boolean test(int c) {
            return first.contains(c) && second.contains(c);
        }
    }
}
