package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.text.Percent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The index of forms. An edge is a literal or a rank, so all forms at a node have the same ranks, and a walk that tries
 * the better edge first meets the candidates in the order in which they win.
 *
 * <p>A node is an index into arrays, as fetching scattered objects would take most of a large router's time.
 */
final class Trie {
    static final int ROOT = 1;

    /** The parts of what {@link #descend} gives: the offset at which the path ends, these flags, and then the node. */
    static final long FORKED = 1L << 32;

    static final long ESCAPED = 1L << 33;
    static final long TRAILING_SLASH = 1L << 34;
    private static final int NODE_SHIFT = 35;

    /** No node. It has no edges and no forms, so a walk can stay at it. */
    private static final int NONE = 0;

    /** How many characters of ASCII two longs hold. */
    private static final int PACKED = 16;

    /** The characters that need no second look inside a segment. */
    private static final boolean[] ORDINARY = new boolean[256];

    static {
        for (char c = ' '; c <= '~'; c++) {
            ORDINARY[c] = "/?#%;\\".indexOf(c) < 0;
        }
    }

    /** The literal that leads to each node. Or else its key: a rank, or after a rest the number of later segments. */
    private final @Nullable String[] texts;

    private final int[] keys;

    /** Each node's first child of a kind, then its siblings, by falling key. Any piece beats a rest. */
    private final int[] captures;

    private final int[] rests;
    private final int[] siblings;
    private final boolean[] hasLiterals;

    /** For each node, a bit for each number of segments, modulo 16, that may follow its parent on a path through it. */
    private final int[] lengths;

    /**
     * All that a descent needs of each node. From the top: the {@link #lengths} of the edges that a literal passes, in 16
     * bits, and of those that the first capture passes; whether it has literals, in one bit; and that capture.
     */
    private final long[] summaries;

    /** The best of the forms that end at each node. */
    private final @Nullable Candidate[] best;

    private int nodes = ROOT + 1;

    /**
     * The literal edges of all nodes, as an open-addressed hash table that is at most half full. An edge is three
     * longs: the two of its packed text, then its {@link #owner} and its child.
     */
    private long[] edges = new long[3 * 16];

    private int mask = 15;
    private int edgeCount;

    Trie(List<Form<Route>> forms) {
        int most = nodes;
        for (Form<Route> form : forms) {
            most += form.ranks.length;
        }
        texts = new String[most];
        keys = new int[most];
        captures = new int[most];
        rests = new int[most];
        siblings = new int[most];
        hasLiterals = new boolean[most];
        lengths = new int[most];
        best = new Candidate[most];
        for (Form<Route> form : forms) {
            add(form);
        }
        summaries = new long[nodes];
        for (int node = ROOT; node < nodes; node++) {
            long others = lengths[rests[node]];
            for (int other = siblings[captures[node]]; other != NONE; other = siblings[other]) {
                others |= lengths[other];
            }
            summaries[node] = ((others | lengths[captures[node]]) << 48)
                    | (others << 32)
                    | (hasLiterals[node] ? 1L << 31 : 0)
                    | captures[node];
        }
    }

    private void add(Form<Route> form) {
        boolean rest = false;
        for (int rank : form.ranks) {
            rest |= rank == Rank.REST;
        }
        int node = ROOT;
        for (int piece = 0; piece < form.ranks.length; piece++) {
            String literal = form.literals[piece];
            if (literal != null) {
                node = literal(node, literal, true);
            } else if (form.ranks[piece] == Rank.REST) {
                node = withKey(rests, node, form.ranks.length - piece - 1);
            } else {
                node = withKey(captures, node, form.ranks[piece]);
            }
            lengths[node] |= rest ? 0xFFFF : 1 << ((form.ranks.length - piece) & 15);
        }
        Candidate added = new Candidate(form);
        Candidate better = null;
        added.next = best[node];
        while (added.next != null && form.compareAtEqualRanks(added.next.form) > 0) {
            better = added.next;
            added.next = better.next;
        }
        if (better == null) {
            best[node] = added;
        } else {
            better.next = added;
        }
    }

    /** The node with a key in the list that starts at {@code links[at]}. It is added if it is not there. */
    private int withKey(int[] links, int at, int key) {
        int first = links[at];
        if (first != NONE && keys[first] >= key) {
            return keys[first] == key ? first : withKey(siblings, first, key);
        }
        keys[nodes] = key;
        siblings[nodes] = first;
        links[at] = nodes;
        return nodes++;
    }

    /** The child for a decoded segment. */
    private int literal(int node, String text, boolean adding) {
        long low = 0;
        long high = 0;
        int bits = 0;
        for (int i = 0; i < text.length(); i++) {
            long packed = pack(high, text.charAt(i));
            high = low;
            low = packed;
            bits |= text.charAt(i);
        }
        int owner = owner(node, text.length() <= PACKED && bits < 128);
        int child = find(low, high, owner, text, 0, text.length());
        if (child != NONE || !adding) {
            return child;
        }
        if (2 * ++edgeCount > mask) {
            long[] old = edges;
            edges = new long[2 * old.length];
            mask = 2 * mask + 1;
            for (int at = 0; at < old.length; at += 3) {
                if (old[at + 2] != 0) {
                    put(old[at], old[at + 1], old[at + 2]);
                }
            }
        }
        put(low, high, ((long) owner << 32) | nodes);
        hasLiterals[node] = true;
        texts[nodes] = text;
        return nodes++;
    }

    /** Two longs take the characters in turn. They are the text itself up to {@link #PACKED} of them, and then a hash. */
    private static long pack(long packed, char c) {
        return Long.rotateLeft(packed, 8) ^ c;
    }

    /** An edge's node, and in the lowest bit whether equal packed texts still have to be compared. */
    private static int owner(int node, boolean packedWhole) {
        return 2 * node + (packedWhole ? 0 : 1);
    }

    private static int hash(long low, long high, int owner) {
        return (int) (((low + Long.rotateLeft(high, 29) + 0x80001L * owner) * 0x9E3779B97F4A7C15L) >>> 40);
    }

    private void put(long low, long high, long ends) {
        int slot = hash(low, high, (int) (ends >>> 32));
        while (edges[3 * (slot & mask) + 2] != 0) {
            slot++;
        }
        int at = 3 * (slot & mask);
        edges[at] = low;
        edges[at + 1] = high;
        edges[at + 2] = ends;
    }

    private int find(long low, long high, int owner, String source, int from, int to) {
        long[] table = edges;
        for (int slot = hash(low, high, owner); ; slot++) {
            int at = 3 * (slot & mask);
            long ends = table[at + 2];
            long difference = (table[at] ^ low) | (table[at + 1] ^ high) | ((ends >>> 32) ^ owner);
            if (difference == 0 ? (owner & 1) == 0 || spells(texts[(int) ends], source, from, to) : ends == 0) {
                return (int) ends;
            }
        }
    }

    private static boolean spells(@Nullable String text, String source, int from, int to) {
        return text != null && text.length() == to - from && source.startsWith(text, from);
    }

    /**
     * Follows the best edges as {@link #walk} does first, and reads each character once. It says {@link #FORKED} if it
     * passed an edge that could take the path too. It gives 0 for a path that may be malformed, which includes every
     * segment that starts with a dot, or that may read differently behind a guard.
     */
    long descend(String raw) {
        int length = raw.length();
        if (length == 0 || raw.charAt(0) != '/') {
            return 0;
        }
        int node = ROOT;
        int passed = 0;
        long flags = 0;
        int at = 0;
        do {
            int from = ++at;
            long low = 0;
            long high = 0;
            char c = '/';
            for (; at < length; at++) {
                c = raw.charAt(at);
                if (!isOrdinary(c)) {
                    break;
                }
                long packed = pack(high, c);
                high = low;
                low = packed;
            }
            long summary = summaries[node];
            int next = NONE;
            if (c == '%') {
                at = afterEscapes(raw, at);
                flags = ESCAPED;
                next = (int) summary < 0 ? decoded(node, raw, from, at) : NONE;
            } else if ((int) summary < 0) {
                next = find(low, high, owner(node, at - from <= PACKED), raw, from, at);
            }
            if (at == from) {
                flags |= from > 1 ? TRAILING_SLASH : 0;
                break;
            } else if (raw.charAt(from) == '.') {
                return 0;
            }
            // The bits turn with each segment, so the lowest stands for a path that ends here.
            passed |= (int) (summary >>> (next != NONE ? 48 : 32)) & 0xFFFF;
            passed = (passed >>> 1) | ((passed & 1) << 15);
            node = next != NONE ? next : (int) summary & Integer.MAX_VALUE;
        } while (at < length && raw.charAt(at) == '/');
        boolean whole = at == length || raw.charAt(at) == '?' || raw.charAt(at) == '#';
        return whole ? ((long) node << NODE_SHIFT) | flags | ((passed & 1) * FORKED) | at : 0;
    }

    private static boolean isOrdinary(char c) {
        return c < ORDINARY.length && ORDINARY[c];
    }

    private int decoded(int node, String raw, int from, int to) {
        return literal(node, String.valueOf(Percent.decodePath(raw, from, to)), false);
    }

    /** The first offset that has neither an ordinary character nor the sound escape of a harmless one. */
    private static int afterEscapes(String raw, int from) {
        int at = from;
        while (at < raw.length()) {
            char c = raw.charAt(at);
            int escaped = c == '%' ? Percent.escapedCodePoint(raw, at, raw.length()) : -1;
            if (escaped >= 0 && !Character.isISOControl(escaped) && "./\\".indexOf(escaped) < 0) {
                at += Percent.escapedLength(escaped);
            } else if (isOrdinary(c)) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    /** Whether every descent of a form's links ends at its node, because no literal or better capture stands beside one of its own. */
    boolean isUncontested(Form<Route> form) {
        int node = ROOT;
        for (int piece = 0; piece < form.ranks.length; piece++) {
            String literal = form.literals[piece];
            if (literal == null && (hasLiterals[node] || keys[captures[node]] != form.ranks[piece])) {
                return false;
            }
            node = literal == null ? captures[node] : literal(node, literal, false);
        }
        return Candidate.isFirst(best[node], form.owner);
    }

    /** The best form at the node that a descent ended at. */
    @Nullable
    Candidate bestAfter(long descent) {
        return best[(int) (descent >>> NODE_SHIFT)];
    }

    /** Offers the lookup each node at which the path from this position ends, best first, until it takes one. */
    boolean walk(Lookup lookup, int start, int position) {
        int node = start;
        for (int from = position; from <= lookup.end; ) {
            int to = lookup.segmentEnd(from);
            if (to == from) {
                return false;
            }
            int next = hasLiterals[node] ? literal(node, lookup.text(from, to), false) : NONE;
            // Only an edge that has another after it needs a call of its own.
            for (int capture = captures[node]; capture != NONE; capture = siblings[capture]) {
                if (next != NONE && walk(lookup, next, to + 1)) {
                    return true;
                }
                next = capture;
            }
            if (rests[node] != NONE) {
                return (next != NONE && walk(lookup, next, to + 1)) || walkRests(lookup, node, from);
            }
            if (next == NONE) {
                return false;
            }
            node = next;
            from = to + 1;
        }
        return lookup.choose(best[node]);
    }

    private boolean walkRests(Lookup lookup, int node, int from) {
        for (int rest = rests[node]; rest != NONE; rest = siblings[rest]) {
            int after = lookup.positionOfLast(keys[rest], from);
            if (after > from && walk(lookup, rest, after)) {
                return true;
            }
        }
        return false;
    }
}
