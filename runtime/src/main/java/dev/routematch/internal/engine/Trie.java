package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A node of the index of forms. An edge is a literal or a rank, so all forms at a node have the same ranks, and a walk
 * that tries the better edge first meets the candidates in the order in which they win.
 */
final class Trie {
    private static final Trie[] NONE = {};

    @SuppressWarnings("unchecked") // It is empty.
    private static final Form<Route>[] NO_FORMS = (Form<Route>[]) new Form<?>[0];

    /** The edge that leads here: a literal with its hash, or a rank, or after a rest the number of later segments. */
    private final String text;

    private final int key;

    /** An open-addressed hash table, at most half full. */
    private @Nullable Trie[] literals = NONE;

    private int literalCount;

    /** Each sorted by its key, greatest first. More segments after a rest are better, as any piece beats a rest. */
    private Trie[] captures = NONE;

    private Trie[] rests = NONE;

    /** The forms that end here, best first. */
    private Form<Route>[] forms = NO_FORMS;

    Trie(String text, int key) {
        this.text = text;
        this.key = key;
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
                node = node.rests[place(node.rests, after)];
            } else {
                node.captures = with(node.captures, form.ranks[piece]);
                node = node.captures[place(node.captures, form.ranks[piece])];
            }
        }
        int at = node.forms.length;
        node.forms = Arrays.copyOf(node.forms, at + 1);
        for (; at > 0 && form.compareAtEqualRanks(node.forms[at - 1]) < 0; at--) {
            node.forms[at] = node.forms[at - 1];
        }
        node.forms[at] = form;
    }

    private static int place(Trie[] sorted, int key) {
        int at = 0;
        while (at < sorted.length && sorted[at].key > key) {
            at++;
        }
        return at;
    }

    private static Trie[] with(Trie[] sorted, int key) {
        int at = place(sorted, key);
        if (at < sorted.length && sorted[at].key == key) {
            return sorted;
        }
        Trie[] longer = Arrays.copyOf(sorted, sorted.length + 1);
        System.arraycopy(sorted, at, longer, at + 1, sorted.length - at);
        longer[at] = new Trie("", key);
        return longer;
    }

    private Trie addLiteral(String literal) {
        Trie child = literal(literal, 0, literal.length(), literal.hashCode());
        if (child == null) {
            if (2 * ++literalCount > literals.length) {
                @Nullable Trie[] old = literals;
                literals = new Trie[Math.max(4, 2 * old.length)];
                for (Trie kept : old) {
                    if (kept != null) {
                        put(kept);
                    }
                }
            }
            child = new Trie(literal, literal.hashCode());
            put(child);
        }
        return child;
    }

    private void put(Trie child) {
        int at = spread(child.key);
        while (literals[at & (literals.length - 1)] != null) {
            at++;
        }
        literals[at & (literals.length - 1)] = child;
    }

    private static int spread(int hash) {
        return (hash * 0x9E3779B9) >>> 12;
    }

    private @Nullable Trie literal(String source, int from, int to, int hash) {
        @Nullable Trie[] table = literals;
        for (int at = spread(hash); table.length > 0; at++) {
            Trie child = table[at & (table.length - 1)];
            if (child == null
                    || (child.key == hash && child.text.length() == to - from && source.startsWith(child.text, from))) {
                return child;
            }
        }
        return null;
    }

    /** Offers the lookup each node at which the path from this position ends, best first, until it takes one. */
    boolean walk(Lookup lookup, int position) {
        String raw = lookup.raw;
        int end = lookup.end;
        Trie node = this;
        int from = position;
        while (from <= end) {
            int to = from;
            int hash = 0;
            for (char c; to < end && (c = raw.charAt(to)) != '/'; to++) {
                hash = 31 * hash + c;
            }
            if (to == from) {
                return false;
            }
            Trie next = null;
            if (node.literalCount > 0 && lookup.escaped) {
                String decoded = lookup.text(from, to);
                next = node.literal(decoded, 0, decoded.length(), decoded.hashCode());
            } else if (node.literalCount > 0) {
                next = node.literal(raw, from, to, hash);
            }
            // Only an edge that has another after it needs a call of its own.
            for (Trie capture : node.captures) {
                if (next != null && next.walk(lookup, to + 1)) {
                    return true;
                }
                next = capture;
            }
            if (node.rests.length > 0) {
                return (next != null && next.walk(lookup, to + 1)) || node.walkRests(lookup, from);
            }
            if (next == null) {
                return false;
            }
            node = next;
            from = to + 1;
        }
        return node.forms.length > 0 && lookup.choose(node.forms);
    }

    private boolean walkRests(Lookup lookup, int from) {
        for (Trie rest : rests) {
            int after = lookup.positionOfLast(rest.key, from);
            if (after > from && rest.walk(lookup, after)) {
                return true;
            }
        }
        return false;
    }
}
