package dev.routematch.internal.text;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pairs of a query, as offsets into the raw text. Values are decoded only when they are asked for. */
public final class Query {
    /** The characters that separate, or that are not their own decoding. */
    private static final boolean[] SPECIAL = new boolean[256];

    static {
        for (char c : "&;=%+".toCharArray()) {
            SPECIAL[c] = true;
        }
    }

    public static final Query EMPTY = new Query("", 0, 0, false);

    /** The four numbers of a pair: its start, its first {@code =} or else its end, its end, and the flags below. */
    private static final int STRIDE = 4;

    private static final int ESCAPED_KEY = 1;
    private static final int ESCAPED_VALUE = 2;

    private final String raw;
    private int[] pairs = new int[3 * STRIDE];
    private int size;

    /** The decoded keys that may differ from their raw text. The others are null, and so is one with bad UTF-8. */
    private @Nullable String @Nullable [] escapedKeys;

    public Query(String raw, int from, int to, boolean semicolons) {
        this.raw = raw;
        for (int start = from, at; start < to; start = at + 1) {
            int equals = -1;
            int flags = 0;
            for (at = start; at < to; at++) {
                char c = raw.charAt(at);
                if (c < SPECIAL.length && !SPECIAL[c]) {
                    continue;
                }
                if (separates(c, semicolons)) {
                    break;
                } else if (c == '=' && equals < 0) {
                    equals = at;
                } else {
                    flags |= equals < 0 ? ESCAPED_KEY : ESCAPED_VALUE;
                }
            }
            if (at > start) {
                add(start, equals < 0 ? at : equals, at, flags);
            }
        }
    }

    private static boolean separates(char c, boolean semicolons) {
        return c == '&' || (c == ';' && semicolons);
    }

    /** Where the pair after the first {@code limit} ones starts, or -1 if there are no more than that. */
    public static int pairPast(int limit, String raw, int from, int to, boolean semicolons) {
        int count = 0;
        for (int at = from; at < to; at++) {
            boolean starts = at == from || separates(raw.charAt(at - 1), semicolons);
            if (starts && !separates(raw.charAt(at), semicolons) && ++count > limit) {
                return at;
            }
        }
        return -1;
    }

    private void add(int start, int equals, int end, int flags) {
        if (STRIDE * size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pairs.length);
        }
        pairs[STRIDE * size] = start;
        pairs[STRIDE * size + 1] = equals;
        pairs[STRIDE * size + 2] = end;
        pairs[STRIDE * size + 3] = flags;
        if ((flags & ESCAPED_KEY) != 0) {
            @Nullable String[] keys = escapedKeys == null ? new String[pairs.length / STRIDE] : escapedKeys;
            keys = size < keys.length ? keys : Arrays.copyOf(keys, pairs.length / STRIDE);
            keys[size] = Percent.decodeQuery(raw, start, equals);
            escapedKeys = keys;
        }
        size++;
    }

    public int size() {
        return size;
    }

    /** The first pair from {@code from} on that has this key, or -1. */
    public int indexOf(String key, int from) {
        for (int pair = from; pair < size; pair++) {
            if (hasKey(pair, key)) {
                return pair;
            }
        }
        return -1;
    }

    public boolean hasKey(int pair, String key) {
        return hasEscapedKey(pair)
                ? key.equals(escapedKey(pair))
                : keyEnd(pair) - start(pair) == key.length() && raw.startsWith(key, start(pair));
    }

    private boolean hasEscapedKey(int pair) {
        return (pairs[STRIDE * pair + 3] & ESCAPED_KEY) != 0;
    }

    private @Nullable String escapedKey(int pair) {
        return Objects.requireNonNull(escapedKeys)[pair];
    }

    /** Whether the key is valid UTF-8, so that {@link #lossyKey} loses nothing. */
    public boolean hasReadableKey(int pair) {
        return !hasEscapedKey(pair) || escapedKey(pair) != null;
    }

    /** Whether the decoded key ends in {@code ]}, as {@code ids[0]} does. */
    public boolean hasBracketKey(int pair) {
        String decoded = hasEscapedKey(pair) ? escapedKey(pair) : null;
        return decoded != null
                ? decoded.endsWith("]")
                : keyEnd(pair) > start(pair) && raw.charAt(keyEnd(pair) - 1) == ']';
    }

    public int start(int pair) {
        return pairs[STRIDE * pair];
    }

    private int keyEnd(int pair) {
        return pairs[STRIDE * pair + 1];
    }

    public int valueStart(int pair) {
        return Math.min(keyEnd(pair) + 1, end(pair));
    }

    public int end(int pair) {
        return pairs[STRIDE * pair + 2];
    }

    /** Whether the pair is a key alone, with no {@code =}. */
    public boolean isBare(int pair) {
        return keyEnd(pair) == end(pair);
    }

    /** The decoded value, or null for bad UTF-8. */
    public @Nullable String value(int pair) {
        return Percent.decodeQuery(raw, valueStart(pair), end(pair));
    }

    /** Whether the value's raw text is known to be its decoded text. */
    public boolean isPlain(int pair) {
        return (pairs[STRIDE * pair + 3] & ESCAPED_VALUE) == 0;
    }

    public String lossyKey(int pair) {
        return Percent.decodeQueryLossy(raw, start(pair), keyEnd(pair));
    }

    public String lossyValue(int pair) {
        return Percent.decodeQueryLossy(raw, valueStart(pair), end(pair));
    }

    /** Appends a pair as a link spells it. A null value makes a bare key. */
    public static StringBuilder print(StringBuilder out, String key, @Nullable String value) {
        Percent.escape(out, key, Percent.Keep.UNRESERVED);
        return value == null ? out : Percent.escape(out.append('='), value, Percent.Keep.UNRESERVED);
    }
}
