package dev.routematch.internal.syntax;

import dev.routematch.internal.syntax.Overlaps.Overlap;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the routes that tie, each with a request that shows it. Only forms with the same method, literals and ranks
 * are compared, and of many such forms only those whose captures can start or end alike.
 *
 * @param <R> what a form belongs to
 */
public final class Ties<R> {
    /**
     * Two routes, in the order in which they were given, and a request that has the shape of both.
     *
     * @param confirmed whether the codecs of both read the request
     */
    public record Tie<R>(R first, R second, String request, boolean confirmed) {
        /** What was found, as a clause about the two routes. */
        public String finding() {
            return confirmed
                    ? "both match " + request
                    : "routematch cannot tell them apart, as both may match a path of the form " + request;
        }
    }

    private static final int INDEXED_SIZE = 8;

    private final BiFunction<R, Integer, SegmentPattern> patterns;
    private final BiPredicate<R, R> compared;
    private final Overlaps overlaps = new Overlaps();

    /**
     * @param patterns gives a route's pattern for the segment with this index in its template
     * @param compared says whether two routes need comparing
     */
    public Ties(BiFunction<R, Integer, SegmentPattern> patterns, BiPredicate<R, R> compared) {
        this.patterns = patterns;
        this.compared = compared;
    }

    /** One tie for each route that ties with an earlier one. A confirmed tie is preferred. */
    public List<Tie<R>> among(List<Form<R>> forms) {
        Map<String, List<Form<R>>> groups = new LinkedHashMap<>();
        for (Form<R> form : forms) {
            groups.computeIfAbsent(form.tieKey(), unused -> new ArrayList<>()).add(form);
        }
        IdentityHashMap<R, Tie<R>> found = new IdentityHashMap<>();
        for (List<Form<R>> group : groups.values()) {
            if (group.size() > 1) {
                search(group, found);
            }
        }
        List<Tie<R>> ties = new ArrayList<>();
        for (Form<R> form : forms) {
            Tie<R> tie = found.remove(form.owner);
            if (tie != null) {
                ties.add(tie);
            }
        }
        return ties;
    }

    private void search(List<Form<R>> group, IdentityHashMap<R, Tie<R>> found) {
        List<String> keys = bestKeys(group);
        NavigableMap<String, List<Form<R>>> earlier = new TreeMap<>();
        for (int i = 0; i < group.size(); i++) {
            Form<R> form = group.get(i);
            String key = keys.get(i);
            // Two forms can tie only if the key of one starts with the key of the other.
            List<List<Form<R>>> candidates = new ArrayList<>();
            for (int length = 0; length < key.length(); length++) {
                candidates.add(earlier.getOrDefault(key.substring(0, length), List.of()));
            }
            candidates.addAll(earlier.subMap(key, key + "\uFFFF\uFFFF").values());
            Tie<R> tie = firstTie(candidates, form);
            if (tie != null) {
                found.merge(form.owner, tie, (old, fresh) -> old.confirmed() || !fresh.confirmed() ? old : fresh);
            }
            earlier.computeIfAbsent(key, unused -> new ArrayList<>()).add(form);
        }
    }

    private @Nullable Tie<R> firstTie(List<List<Form<R>>> candidates, Form<R> form) {
        Tie<R> unconfirmed = null;
        for (List<Form<R>> forms : candidates) {
            for (Form<R> other : forms) {
                Tie<R> tie =
                        other.owner != form.owner && compared.test(other.owner, form.owner) ? tie(other, form) : null;
                if (tie != null && tie.confirmed()) {
                    return tie;
                }
                unconfirmed = unconfirmed == null ? tie : unconfirmed;
            }
        }
        return unconfirmed;
    }

    /** For each form, the text that one of its segments must start or end with: whichever tells most forms apart. */
    private List<String> bestKeys(List<Form<R>> group) {
        List<String> best = Collections.nCopies(group.size(), "");
        int bestCount = 1;
        @Nullable String[] literals = group.get(0).literals;
        for (int choice = 0; group.size() >= INDEXED_SIZE && choice < 2 * literals.length; choice++) {
            if (literals[choice / 2] != null || bestCount == group.size()) {
                continue;
            }
            List<String> keys = new ArrayList<>();
            for (Form<R> form : group) {
                Automaton language = overlaps.language(pattern(form, choice / 2));
                keys.add((choice % 2 == 0 ? language : language.reversed()).forcedPrefix());
            }
            Set<String> distinct = new HashSet<>(keys);
            if (distinct.size() > bestCount) {
                best = keys;
                bestCount = distinct.size();
            }
        }
        return best;
    }

    private @Nullable Tie<R> tie(Form<R> a, Form<R> b) {
        if (!takesAnyPath(a) || !takesAnyPath(b)) {
            return null;
        }
        StringBuilder request = new StringBuilder(a.method.equals(Template.ANY_METHOD) ? "GET" : a.method).append(' ');
        boolean confirmed = true;
        for (int piece = 0; piece < a.ranks.length; piece++) {
            String segment = a.literals[piece];
            if (segment == null) {
                Optional<Overlap> overlap =
                        overlaps.between(pattern(a, piece), pattern(b, piece), a.ranks[piece] == Rank.REST);
                if (overlap.isEmpty()) {
                    return null;
                }
                segment = overlap.get().segment();
                if (!overlap.get().confirmed()) {
                    confirmed = false;
                    request.append('/').append(pattern(a, piece));
                    continue;
                }
            }
            for (String one : a.ranks[piece] == Rank.REST ? segment.split("/", -1) : new String[] {segment}) {
                Percent.escape(request.append('/'), one, Percent.Keep.PATH_LITERAL);
            }
        }
        request.append(a.trailingSlash || a.ranks.length == 0 ? "/" : "");
        request.append(a.template.literals().isEmpty() ? "" : "?" + String.join("&", a.printedLiterals()));
        return new Tie<>(a.owner, b.owner, request.toString(), confirmed);
    }

    /** It is false for a form whose rest is empty, if the rest's regex does not allow that. */
    private boolean takesAnyPath(Form<R> form) {
        return form.emptyRest() < 0 || Overlaps.readsRest(patterns.apply(form.owner, form.emptyRest()), "");
    }

    private SegmentPattern pattern(Form<R> form, int piece) {
        SegmentPattern whole = patterns.apply(form.owner, form.segments[piece]);
        return form.shortened[piece] ? whole.withoutLastCapture() : whole;
    }
}
