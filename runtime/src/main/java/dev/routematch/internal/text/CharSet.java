package dev.routematch.internal.text;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A set of code points: a bitmap in words of 64 bits. Those past ASCII are worked out when first needed. */
public final class CharSet {
    private static final int ASCII = 128;
    private static final int WORDS = (Character.MAX_CODE_POINT + 1) / 64;
    private static final int WORDS_IN_PAGE = 8;
    private static final int MAX_CACHED = 512;
    private static final Map<String, CharSet> CLASSES = new ConcurrentHashMap<>();

    /** A class that may reach past ASCII even without a Unicode flag. */
    private static final String WIDE_CLASS = "(?s).*(?:[^\\x00-\\x7F]|\\^|\\\\[DHNPSVWhpuvx0]).*|\\.";

    /** The order in which examples try ASCII, so that they are easy to read. */
    private static final String PREFERRED = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_~.";

    private final long low;
    private final long high;

    /** Gives a word past ASCII by its index. Null if they are all 0. */
    private final @Nullable IntToLongFunction beyond;

    /** The only member, if there is known to be just one, or -1. */
    private final int only;

    private CharSet(long low, long high, @Nullable IntToLongFunction beyond, int only) {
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
        return new CharSet(word(test, 0), word(test, 1), wide ? remembered(test) : null, -1);
    }

    private static long word(IntPredicate test, int index) {
        long bits = 0;
        for (int bit = 0; bit < 64; bit++) {
            bits |= test.test(index * 64 + bit) ? 1L << bit : 0;
        }
        return bits;
    }

    /** Asks the test about a page of code points at a time, and keeps its answers. */
    private static IntToLongFunction remembered(IntPredicate test) {
        AtomicReferenceArray<long[]> pages = new AtomicReferenceArray<>(WORDS / WORDS_IN_PAGE);
        return index -> {
            int number = index / WORDS_IN_PAGE;
            long[] page = pages.get(number);
            if (page == null) {
                page = new long[WORDS_IN_PAGE];
                for (int i = 0; i < WORDS_IN_PAGE; i++) {
                    page[i] = word(test, number * WORDS_IN_PAGE + i);
                }
                pages.set(number, page);
            }
            return page[index % WORDS_IN_PAGE];
        };
    }

    /**
     * The set that a regex for one character stands for. The JDK decides each member, so classes, properties and
     * case agree with {@link Pattern}, and it can neither backtrack nor recurse on one character.
     */
    static CharSet ofClass(String source, int flags) {
        String key = flags + ":" + source;
        CharSet set = CLASSES.get(key);
        if (set == null) {
            Matcher matcher = Pattern.compile(source, flags).matcher("");
            StringBuilder text = new StringBuilder();
            boolean wide = (flags & Pattern.UNICODE_CASE) != 0
                    || (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0
                    || source.matches(WIDE_CLASS);
            set = of(
                    c -> {
                        synchronized (text) {
                            text.setLength(0);
                            return matcher.reset(text.appendCodePoint(c)).matches();
                        }
                    },
                    wide);
            if (CLASSES.size() >= MAX_CACHED) {
                CLASSES.clear();
            }
            CLASSES.put(key, set);
        }
        return set;
    }

    boolean contains(int c) {
        long word = c < 64 ? low : c < ASCII ? high : beyond == null ? 0 : beyond.applyAsLong(c / 64);
        return ((word >>> c) & 1) != 0 || c == only;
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
        IntToLongFunction mine = beyond;
        IntToLongFunction theirs = other.beyond;
        IntToLongFunction both =
                mine == null || theirs == null ? null : i -> mine.applyAsLong(i) & theirs.applyAsLong(i);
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
        return contains(ASCII - 1) ? ASCII - 1 : firstPastAscii();
    }

    /** All members that UTF-8 can hold. */
    public BitSet members() {
        BitSet members = new BitSet();
        for (int c = 0; c < (beyond == null ? ASCII : WORDS * 64); c++) {
            members.set(c, contains(c));
        }
        if (only >= 0) {
            members.set(only);
        }
        members.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
        return members;
    }

    private int firstPastAscii() {
        for (int index = ASCII / 64; beyond != null && index < WORDS; index++) {
            long word = Character.getType(index * 64) == Character.SURROGATE ? 0 : beyond.applyAsLong(index);
            if (word != 0) {
                return index * 64 + Long.numberOfTrailingZeros(word);
            }
        }
        return -1;
    }
}
