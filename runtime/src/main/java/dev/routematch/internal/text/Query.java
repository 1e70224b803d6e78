package dev.routematch.internal.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The pairs of a query, as offsets into the raw text. Values are decoded only when they are asked for. */
public final class Query {
    public static final Query EMPTY = new Query("", 0, 0, false);

    /** Stands for a key with bad UTF-8. It is a lone surrogate, which no declared key holds. */
    private static final String UNREADABLE = "\uD800";

    private final String raw;

    /** Three offsets a pair: its start, its first {@code =} or else its end, and its end. */
    private int[] offsets = new int[12];

    private int size;

    /** The decoded keys that differ from their raw text. The others are null. */
    private @Nullable String @Nullable [] escapedKeys;

    public Query(String raw, int from, int to, boolean semicolons) {
        this.raw = raw;
        int start = from;
        int equals = -1;
        boolean escaped = false;
        for (int at = from; at <= to; at++) {
            char c = at == to ? '&' : raw.charAt(at);
            if (separates(c, semicolons)) {
                if (at > start) {
                    add(start, equals < 0 ? at : equals, at, escaped);
                }
                start = at + 1;
                equals = -1;
                escaped = false;
            } else if (equals < 0) {
                equals = c == '=' ? at : -1;
                escaped |= c == '%' || c == '+';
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

    private void add(int start, int equals, int end, boolean escaped) {
        if (3 * size == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * offsets.length);
        }
        offsets[3 * size] = start;
        offsets[3 * size + 1] = equals;
        offsets[3 * size + 2] = end;
        if (escaped) {
            @Nullable String[] keys = escapedKeys == null ? new String[offsets.length / 3] : escapedKeys;
            keys = size < keys.length ? keys : Arrays.copyOf(keys, offsets.length / 3);
            String key = Percent.decodeQuery(raw, start, equals);
            keys[size] = key == null ? UNREADABLE : key;
            escapedKeys = keys;
        }
        size++;
    }

    public int size() {
        return size;
    }

    /** The first pair from {@code from} on that has this key, or -1. */
    public int indexOf(String key, int from) {
        @Nullable String[] keys = escapedKeys;
        for (int i = from; i < size; i++) {
            String decoded = keys != null && i < keys.length ? keys[i] : null;
            int start = offsets[3 * i];
            if (decoded != null
                    ? decoded.equals(key)
                    : offsets[3 * i + 1] - start == key.length() && raw.startsWith(key, start)) {
                return i;
            }
        }
        return -1;
    }

    public int start(int pair) {
        return offsets[3 * pair];
    }

    public int valueStart(int pair) {
        return isBare(pair) ? end(pair) : offsets[3 * pair + 1] + 1;
    }

    public int end(int pair) {
        return offsets[3 * pair + 2];
    }

    /** Whether the pair is a key alone, with no {@code =}. */
    public boolean isBare(int pair) {
        return offsets[3 * pair + 1] == end(pair);
    }

    /** The decoded value, or null for bad UTF-8. */
    public @Nullable String value(int pair) {
        return Percent.decodeQuery(raw, valueStart(pair), end(pair));
    }

    /** Whether the value's raw text is its decoded text. */
    public boolean isPlain(int pair) {
        return Percent.plainEnd(raw, valueStart(pair), end(pair), ' ') == end(pair);
    }

    public String lossyKey(int pair) {
        return Percent.decodeQueryLossy(raw, start(pair), offsets[3 * pair + 1]);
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
