package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A node of the trie, with the edge that leads to it. An edge is a literal or a rank, so all forms at a branch have the
 * same ranks, and a walk that tries the better edge first meets the forms in the order in which they win.
 *
 * <p>A branch sorts its entries into the branches below it when a request first comes to it. So the first request
 * pays only for the routes on its own way.
 */
public final class Branch {
    private final @Nullable Branch parent;
    private final int depth;
    private final int rank;
    private final @Nullable String literal;

    /** The literal's hash code, kept here so that a literal that differs need not be fetched. */
    private final int hash;

    /** At a rest and below it, how many segments are still to come. Above any rest that is not known, and is -1. */
    private final int remaining;

    /** The edge to try when nothing at or below this one wins: its next best sibling, or else its parent's fallback. */
    private @Nullable Branch fallback;

    /** The literal edges below, as an open-addressed hash table that is at most half full. */
    private @Nullable Branch @Nullable [] literals;

    /** The best of the captures and rests below. */
    private @Nullable Branch wildcard;

    /** The best of the forms that end here. */
    @Nullable
    Candidate best;

    /** One for the whole trie, in which its candidates share their readers. */
    private final Map<Object, Object> shared;

    /** Null once they are sorted, which publishes the edges and forms above. */
    private volatile @Nullable List<Pending> pending = new ArrayList<>();

    private Branch(@Nullable Branch parent, int rank, @Nullable String literal, int remaining) {
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.shared = parent == null ? new ConcurrentHashMap<>() : parent.shared;
        this.rank = rank;
        this.literal = literal;
        this.hash = literal == null ? 0 : literal.hashCode();
        this.remaining = remaining;
    }

    static Branch root(List<MountedEntry> entries) {
        Branch root = new Branch(null, Rank.LITERAL, null, -1);
        List<Pending> all = Objects.requireNonNull(root.pending);
        for (MountedEntry entry : entries) {
            all.add(new Pending(entry, null));
        }
        return root;
    }

    /** Called on the root: the best branch at which forms end that may take the path, or null. */
    @Nullable
    Branch first(Target target) {
        return walk(this, target, target.start);
    }

    /** The next best such branch after this one, or null. A caller that has been there before may say which is the last. */
    @Nullable
    Branch next(Target target, @Nullable Branch last) {
        return fallback == null || this == last ? null : walk(fallback, target, fallback.enter(target));
    }

    /** The one search. It goes on from a branch and the position after its edge, which is -1 if the edge does not fit. */
    private static @Nullable Branch walk(Branch start, Target target, int position) {
        String raw = target.raw;
        Branch branch = start;
        int from = position;
        while (true) {
            Branch edge = null;
            if (from >= 0) {
                branch.open();
                // The segment is hashed as it is read, if there are literals to compare it with.
                int hash = 0;
                int to = from;
                int limit = branch.literals == null ? 0 : Math.min(raw.length(), target.end);
                for (; to < limit; to++) {
                    char c = raw.charAt(to);
                    if (!Target.isOrdinary(c)) {
                        break;
                    }
                    hash = 31 * hash + c;
                }
                to = from > target.end ? from : target.readSegment(from, to);
                if (from > target.end && branch.best != null) {
                    return branch;
                } else if (to > from && branch.literals != null) {
                    edge = target.escaped ? branch.literal(target.text(from, to)) : branch.literal(hash, raw, from, to);
                }
                edge = edge == null && to > from ? branch.wildcard : edge;
                from = to + 1;
            }
            if (edge == null || edge.rank == Rank.REST) {
                edge = edge != null ? edge : branch.fallback;
                if (edge == null) {
                    return null;
                }
                from = edge.enter(target);
            }
            branch = edge;
        }
    }

    /** For a capture or a rest: the position after what it takes, or -1 if that is no more than an empty segment. */
    private int enter(Target target) {
        target.finish();
        Branch above = Objects.requireNonNull(parent);
        int from = above.remaining < 0
                ? target.skip(target.start, above.depth)
                : target.positionOfLast(above.remaining, target.start);
        int after = rank == Rank.REST ? target.positionOfLast(remaining, from) : target.skip(from, 1);
        return after > from + 1 ? after : -1;
    }

    /** Of a branch with literals below it: the one with this decoded text, or null. */
    public @Nullable Branch literal(String text) {
        return literal(text.hashCode(), text, 0, text.length());
    }

    /** The same for a range of a text, given the hash code that the range has as a string. */
    private @Nullable Branch literal(int code, String source, int from, int to) {
        @Nullable Branch[] table = Objects.requireNonNull(literals);
        for (int slot = slotOf(code); ; slot++) {
            Branch child = table[slot & (table.length - 1)];
            if (child == null || (child.hash == code && child.is(source, from, to))) {
                return child;
            }
        }
    }

    private boolean is(String source, int from, int to) {
        return literal != null && literal.length() == to - from && source.startsWith(literal, from);
    }

    /** Scatters codes that are close, as those of v1, v2 and v3 are. */
    private static int slotOf(int code) {
        return (code * 0x9E3779B9) >>> 8;
    }

    /** The branch below for one piece of a form, if no capture or rest is tried before it. */
    @Nullable
    Branch firstChoiceFor(Form<MountedEntry> form) {
        String text = form.literals[depth];
        Branch child = text != null ? literal(text) : wildcard;
        return child != null && child.rank == form.ranks[depth] && child.rank != Rank.REST ? child.open() : null;
    }

    boolean hasLiterals() {
        return literals != null;
    }

    Branch open() {
        if (pending != null) {
            sort();
        }
        return this;
    }

    /** It reads plain data alone, so no user's code runs under the lock. */
    private synchronized void sort() {
        List<Pending> waiting = pending;
        if (waiting == null) {
            return;
        }
        Map<String, Branch> byText = new HashMap<>();
        List<Branch> wildcards = new ArrayList<>();
        for (int i = 0; i < waiting.size(); i++) {
            Pending one = waiting.get(i);
            if (one.advance(depth)) {
                Objects.requireNonNull(childFor(one, byText, wildcards).pending).add(one);
            } else if (one.form != null) {
                best = Candidate.inserted(one.form, best, shared);
            } else {
                for (Form<MountedEntry> form : one.parse()) {
                    waiting.add(new Pending(form.owner, form));
                }
            }
        }
        for (int i = wildcards.size() - 1; i >= 0; i--) {
            wildcards.get(i).fallback = wildcard != null ? wildcard : fallback;
            wildcard = wildcards.get(i);
        }
        @Nullable Branch[] table = new Branch[4 * Integer.highestOneBit(byText.size())];
        for (Branch child : byText.values()) {
            child.fallback = wildcard != null ? wildcard : fallback;
            int slot = slotOf(child.hash);
            while (table[slot & (table.length - 1)] != null) {
                slot++;
            }
            table[slot & (table.length - 1)] = child;
        }
        literals = byText.isEmpty() ? null : table;
        pending = null;
    }

    /** Keeps the wildcards best first. Of two rests the one that leaves more segments to other pieces is better. */
    private Branch childFor(Pending one, Map<String, Branch> byText, List<Branch> wildcards) {
        int left = one.rank == Rank.REST
                ? Objects.requireNonNull(one.form).ranks.length - depth - 1
                : Math.max(-1, remaining - 1);
        Branch child = one.literal == null ? null : byText.get(one.literal);
        if (one.literal != null) {
            if (child == null) {
                child = new Branch(this, one.rank, one.literal, left);
                byText.put(one.literal, child);
            }
            return child;
        }
        int at = 0;
        for (; at < wildcards.size(); at++) {
            child = wildcards.get(at);
            int order = child.rank != one.rank ? child.rank - one.rank : child.remaining - left;
            if (order == 0) {
                return child;
            } else if (order < 0) {
                break;
            }
        }
        wildcards.add(at, new Branch(this, one.rank, null, left));
        return wildcards.get(at);
    }
}
