package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The search for the route that wins one request. */
final class Lookup extends Run {
    private final String method;

    /** Whether the search is for the path with its trailing slash added or removed. */
    boolean toggled;

    /** Whether any form had the path's literals and length. If none had, there is no 308 or 405 to look for. */
    boolean plausible;

    @Nullable
    Form<Route> winner;

    /** A form with other query literals that ties with the winner. */
    @Nullable
    Form<Route> rival;

    /** Set while the search is for every method that has the path. */
    private @Nullable Set<String> allowed;

    Lookup(String method, String raw, boolean semicolons) {
        super(raw, semicolons);
        this.method = method;
    }

    /** Looks for a winner among forms of equal ranks, which come best first. */
    boolean choose(Form<Route>[] forms) {
        plausible = true;
        for (int i = 0; i < forms.length; i++) {
            Form<Route> form = forms[i];
            if (allowed != null) {
                if (!allowed.contains(form.template.method()) && fits(form)) {
                    allowed.add(form.template.method());
                }
            } else if (takesMethod(form) && fits(form)) {
                winner = form;
                rival = form.template.literals().isEmpty() ? null : rivalAfter(forms, i);
                return true;
            }
        }
        return false;
    }

    private @Nullable Form<Route> rivalAfter(Form<Route>[] forms, int winning) {
        Object[] captures = values;
        for (int i = winning + 1; i < forms.length && forms[i].compareAtEqualRanks(forms[winning]) == 0; i++) {
            if (takesMethod(forms[i]) && fits(forms[i])) {
                return forms[i];
            }
        }
        values = captures;
        return null;
    }

    private boolean takesMethod(Form<Route> form) {
        String own = form.template.method();
        return own.equals(method) || (method.equals("HEAD") && own.equals("GET"));
    }

    private boolean fits(Form<Route> form) {
        if (form.trailingSlash != (trailingSlash ^ toggled)) {
            return false;
        }
        List<QueryLiteral> literals = form.template.literals();
        for (int i = 0; i < literals.size(); i++) {
            if (!literals.get(i).isIn(query())) {
                return false;
            }
        }
        return form.owner.declaration.program().readPath(this, form);
    }

    Set<String> allowedMethods(Trie trie) {
        Set<String> methods = new TreeSet<>();
        allowed = methods;
        toggled = false;
        trie.walk(this, start);
        if (methods.contains("GET")) {
            methods.add("HEAD");
        }
        return Collections.unmodifiableSet(methods);
    }

    @Override
    boolean isRouted() {
        return true;
    }

    @Override
    Claims claims() {
        return Objects.requireNonNull(winner).owner.declaration.program().claims;
    }

    @Override
    int positionOf(int templateSegment) {
        Form<Route> form = Objects.requireNonNull(winner);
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
