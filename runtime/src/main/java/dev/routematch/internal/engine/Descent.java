package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Answers a request from the first node that a search would come to, if that decides it. Most requests need no more,
 * and one without a query then allocates only its values.
 */
final class Descent {
    private Descent() {}

    /** The value or the {@link Failure}, or null if it takes a search. */
    @Nullable
    static Object settle(Table table, String method, String target) {
        long descent = target.length() <= table.safeLength ? table.trie.descend(target) : 0;
        if (descent == 0) {
            return null;
        }
        boolean trailingSlash = (descent & Trie.TRAILING_SLASH) != 0;
        boolean plain = (descent & Trie.ESCAPED) == 0;
        boolean alone = (descent & Trie.FORKED) == 0;
        int end = (int) descent - (trailingSlash ? 1 : 0);
        Candidate best = table.trie.bestAfter(descent);
        for (Candidate candidate = best; candidate != null; candidate = candidate.next) {
            if (candidate.hasQueryLiterals || candidate.redirects) {
                return null;
            }
            alone &= candidate.trailingSlash == trailingSlash;
            if (candidate.trailingSlash == trailingSlash && candidate.takes(method)) {
                Object[] values = candidate.readPath(target, 1, end, plain, true);
                if (values != null) {
                    return run(table, candidate, values, target, descent);
                }
            }
        }
        if (!alone) {
            return null;
        }
        for (Candidate candidate = best; candidate != null; candidate = candidate.next) {
            if (!candidate.takes(method) && candidate.readPath(target, 1, end, plain, false) != null) {
                return table.miss(405, target);
            }
        }
        return table.miss(404, target);
    }

    private static Object run(Table table, Candidate winner, Object[] values, String target, long descent) {
        Object function = winner.function;
        Object value;
        if (function != null) {
            value = Call.of(function, winner.arity, values);
            value = value instanceof Refusal refusal ? Fault.of("", refusal, null, 1) : value;
        } else {
            Lookup lookup = new Lookup(winner.method, target, table.reading.semicolons());
            lookup.adopt(descent);
            lookup.winner = winner;
            lookup.values = values;
            value = winner.run(lookup);
        }
        return value instanceof Fault faults ? new Failure(400, target, faults, winner.form.owner) : value;
    }
}
