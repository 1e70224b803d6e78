package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import org.jspecify.annotations.Nullable;

/**
 * A node of the index of forms. An edge is a literal or a rank, so all forms at a node have the same ranks, and a walk
 * that tries the better edge first meets the candidates in the order in which they win.
 */
final class Trie {
    private static final Trie[] NONE = {};

    /** How many characters of ASCII two longs hold. */
    private static final int PACKED = 16;

    /** The literal that leads here, and its last characters, packed. For most literals those decide alone. */
    private final String text;

    private final int length;
    private final boolean packedWhole;
    private long low;
    private long high;

    /** Or the rank that leads here, or after a rest the number of later segments. */
    private final int key;

    /** An open-addressed hash table, at most a quarter full. */
    private @Nullable Trie[] literals = NONE;

    private int literalCount;

    /** Lists by key, greatest first. More segments after a rest are better, as any piece beats a rest. */
    private @Nullable Trie captures;

    private @Nullable Trie rests;
    private @Nullable Trie sibling;

    /** The best of the forms that end here. */
    private @Nullable Candidate best;

    Trie(String text, int key) {
        this.text = text;
        this.key = key;
        this.length = text.length();
        int bits = 0;
        for (int i = Math.max(0, length - PACKED); i < length; i++) {
            high = (high << 8) | (low >>> 56);
            low = (low << 8) | text.charAt(i);
            bits |= text.charAt(i);
        }
        this.packedWhole = length <= PACKED && bits < 128;
    }

    void add(Form<Route> form) {
        Trie node = this;
        for (int piece = 0; piece < form.ranks.length; piece++) {
            String literal = form.literals[piece];
            if (literal != null) {
                node = node.addLiteral(literal);
            } else if (form.ranks[piece] == Rank.REST) {
                int after = form.ranks.length - piece - 1;
                node.rests = with(node.rests, after);
                node = node.rests.withKey(after);
            } else {
                node.captures = with(node.captures, form.ranks[piece]);
                node = node.captures.withKey(form.ranks[piece]);
            }
        }
        Candidate added = new Candidate(form);
        Candidate better = null;
        added.next = node.best;
        while (added.next != null && form.compareAtEqualRanks(added.next.form) > 0) {
            better = added.next;
            added.next = better.next;
        }
        if (better == null) {
            node.best = added;
        } else {
            better.next = added;
        }
    }

    /** The list of siblings, with a node for the key in its place. */
    private static Trie with(@Nullable Trie first, int key) {
        if (first == null || first.key < key) {
            Trie added = new Trie("", key);
            added.sibling = first;
            return added;
        }
        first.sibling = first.key == key ? first.sibling : with(first.sibling, key);
        return first;
    }

    private Trie withKey(int wanted) {
        return key == wanted || sibling == null ? this : sibling.withKey(wanted);
    }

    private Trie addLiteral(String literal) {
        Trie child = literal(literal, 0, literal.length(), false);
        if (child == null) {
            if (4 * ++literalCount > literals.length) {
                @Nullable Trie[] old = literals;
                literals = new Trie[Math.max(4, 2 * old.length)];
                for (Trie kept : old) {
                    if (kept != null) {
                        put(kept);
                    }
                }
            }
            child = new Trie(literal, 0);
            put(child);
        }
        return child;
    }

    private void put(Trie child) {
        int at = hash(child.text, 0, child.length, child.low, child.high);
        while (literals[at & (literals.length - 1)] != null) {
            at++;
        }
        literals[at & (literals.length - 1)] = child;
    }

    private static int hash(String source, int from, int to, long low, long high) {
        long hash = low + 31 * high;
        for (int at = from; at < to - PACKED; at++) {
            hash = 31 * hash + source.charAt(at);
        }
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 40);
    }

    /** The child for a range of decoded text. If both are known to be ASCII, equal packed forms are equal texts. */
    private @Nullable Trie literal(String source, int from, int to, boolean ascii) {
        long packedLow = 0;
        long packedHigh = 0;
        for (int at = Math.max(from, to - PACKED); at < to; at++) {
            packedHigh = (packedHigh << 8) | (packedLow >>> 56);
            packedLow = (packedLow << 8) | source.charAt(at);
        }
        @Nullable Trie[] table = literals;
        for (int at = hash(source, from, to, packedLow, packedHigh); table.length > 0; at++) {
            Trie child = table[at & (table.length - 1)];
            if (child == null
                    || (child.low == packedLow
                            && child.high == packedHigh
                            && child.length == to - from
                            && ((ascii && child.packedWhole) || source.startsWith(child.text, from)))) {
                return child;
            }
        }
        return null;
    }

    /** Offers the lookup each node at which the path from this position ends, best first, until it takes one. */
    boolean walk(Lookup lookup, int position) {
        Trie node = this;
        for (int from = position; from <= lookup.end; ) {
            int to = lookup.segmentEnd(from);
            if (to == from) {
                return false;
            }
            Trie next = null;
            if (node.literalCount > 0) {
                next = lookup.hasEscape(from, to)
                        ? node.decoded(lookup.text(from, to))
                        : node.literal(lookup.raw, from, to, true);
            }
            // Only an edge that has another after it needs a call of its own.
            for (Trie capture = node.captures; capture != null; capture = capture.sibling) {
                if (next != null && next.walk(lookup, to + 1)) {
                    return true;
                }
                next = capture;
            }
            if (node.rests != null) {
                return (next != null && next.walk(lookup, to + 1)) || node.walkRests(lookup, from);
            }
            if (next == null) {
                return false;
            }
            node = next;
            from = to + 1;
        }
        return node.best != null && lookup.choose(node.best);
    }

    private @Nullable Trie decoded(String segment) {
        return literal(segment, 0, segment.length(), false);
    }

    private boolean walkRests(Lookup lookup, int from) {
        for (Trie rest = rests; rest != null; rest = rest.sibling) {
            int after = lookup.positionOfLast(rest.key, from);
            if (after > from && rest.walk(lookup, after)) {
                return true;
            }
        }
        return false;
    }
}
