package dev.routematch.internal.matcher;

import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that give one parameter its values, in the order in which they count. Browsers' libraries send a list as
 * {@code ids[]=} or {@code ids[0]=}. The numbered pairs come last, by number.
 */
final class PairList {
    /** The number is kept as digits without leading zeros, so that its size costs nothing. It is null for none. */
    private record Pair(int index, @Nullable String number) implements Comparable<Pair> {
        @Override
        public int compareTo(Pair other) {
            if (number == null || other.number == null) {
                return Boolean.compare(number != null, other.number != null);
            }
            return number.length() != other.number.length()
                    ? number.length() - other.number.length()
                    : number.compareTo(other.number);
        }
    }

    private final List<Pair> pairs = new ArrayList<>(4);
    private boolean numbered;

    /** The key without its {@code []} or {@code [number]}, or null if it ends in neither. */
    static @Nullable String listKeyOf(String key) {
        int at = key.length() - 2;
        while (at >= 0 && Percent.isAsciiDigit(key.charAt(at))) {
            at--;
        }
        return at >= 0 && key.charAt(at) == '[' && key.endsWith("]") ? key.substring(0, at) : null;
    }

    void add(int pair) {
        pairs.add(new Pair(pair, null));
    }

    /** Adds a pair whose key has a {@link #listKeyOf}. */
    void addBracketed(int pair, String key) {
        int from = key.lastIndexOf('[') + 1;
        while (key.charAt(from) == '0' && from < key.length() - 2) {
            from++;
        }
        String number = key.substring(from, key.length() - 1);
        numbered |= !number.isEmpty();
        pairs.add(new Pair(pair, number.isEmpty() ? null : number));
    }

    int[] inOrder() {
        if (numbered) {
            pairs.sort(null);
        }
        int[] indexes = new int[pairs.size()];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = pairs.get(i).index;
        }
        return indexes;
    }
}
