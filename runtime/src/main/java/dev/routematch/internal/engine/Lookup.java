package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The search for the route that wins one request. */
final class Lookup extends Run {
    private final String method;

    /** Whether the search is for the path with its trailing slash added or removed. */
    boolean toggled;

    /** Whether a form with the path's literals and length was passed over. Only then can there be a 308 or a 405. */
    boolean sawOtherSlash;

    boolean sawOtherMethod;

    @Nullable
    Candidate winner;

    /** The answer, if the target, the trailing slash, a tie or the guard decides it. */
    @Nullable
    Failure failure;

    /** A form with other query literals that ties with the winner. */
    @Nullable
    Form<Route> rival;

    /** Set while the search is for the methods that have the path: all of them, or any one. */
    private @Nullable List<String> allowed;

    private boolean allMethods;

    Lookup(String method, String raw, boolean semicolons) {
        super(raw, semicolons);
        this.method = method;
    }

    /** The route that has won, though it may yet refuse the request. */
    @Nullable
    Route route() {
        if (failure != null) {
            return failure.status == 400 ? failure.route : null;
        }
        return winner == null ? null : winner.form.owner;
    }

    /** Looks for a winner among the forms of equal ranks, from the best one on. */
    boolean choose(@Nullable Candidate best) {
        for (Candidate candidate = best; candidate != null; candidate = candidate.next) {
            if (candidate.trailingSlash != (trailingSlash ^ toggled)) {
                sawOtherSlash = true;
            } else if (allowed != null) {
                if (!allowed.contains(candidate.method) && fits(candidate)) {
                    allowed.add(candidate.method);
                    if (!allMethods) {
                        return true;
                    }
                }
            } else if (!candidate.takes(method)) {
                sawOtherMethod = true;
            } else if (fits(candidate)) {
                winner = candidate;
                if (candidate.hasQueryLiterals) {
                    rival = rivalOf(candidate);
                }
                return true;
            }
        }
        return false;
    }

    private @Nullable Form<Route> rivalOf(Candidate winning) {
        Object[] captures = values;
        for (Candidate other = winning.next;
                other != null && other.form.compareAtEqualRanks(winning.form) == 0;
                other = other.next) {
            if (other.trailingSlash == winning.trailingSlash && other.takes(method) && fits(other)) {
                return other.form;
            }
        }
        values = captures;
        return null;
    }

    private boolean fits(Candidate candidate) {
        if (candidate.hasQueryLiterals) {
            for (QueryLiteral literal : candidate.form.template.literals()) {
                if (!literal.isIn(query())) {
                    return false;
                }
            }
        }
        Object[] read = candidate.readPath(raw, start, end, plain, allowed == null);
        values = read == null ? values : read;
        return read != null;
    }

    List<String> methods(Trie trie, boolean all) {
        List<String> methods = new ArrayList<>();
        allowed = methods;
        allMethods = all;
        toggled = false;
        trie.walk(this, Trie.ROOT, start);
        return methods;
    }

    @Override
    boolean isRouted() {
        return true;
    }

    @Override
    Claims claims() {
        return Objects.requireNonNull(winner).form.owner.declaration.program().claims;
    }

    @Override
    int positionOf(int templateSegment) {
        Form<Route> form = Objects.requireNonNull(winner).form;
        int from = start;
        for (int piece = 0; piece < form.segments.length; piece++) {
            if (form.segments[piece] == templateSegment) {
                return from;
            }
            from = form.ranks[piece] == Rank.REST
                    ? positionOfLast(form.segments.length - piece - 1, from)
                    : segmentEnd(from) + 1;
        }
        return -1;
    }
}
