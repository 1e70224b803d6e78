package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Spelling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** For the developer who got a 404: finds the route that the target came closest to, if any is close. */
public final class NearMiss {
    /** A missing or extra segment counts 1, and a route that is this far off is not close. */
    private static final double FAR = 2.5;

    /** A literal with more than this share of its characters wrong is another word, and no misspelling. */
    private static final double MISSPELT = 0.5;

    private final Target target;
    private final Form<MountedEntry> form;
    private @Nullable Fault fault;
    private double distance;

    private NearMiss(Target target, Form<MountedEntry> form) {
        this.target = target;
        this.form = form;
    }

    /** The route, as its template reads. */
    public String route() {
        return form.template.toString();
    }

    /** The first thing in the target that keeps the route from matching. */
    public Fault fault() {
        return Objects.requireNonNull(fault);
    }

    static @Nullable NearMiss closest(Table table, String method, String raw) {
        Target target = table.target(raw).finish();
        NearMiss closest = null;
        double least = Double.MAX_VALUE;
        for (MountedEntry entry : table.entries) {
            for (Form<MountedEntry> form : entry.forms()) {
                // The first look leaves out the codecs, so that routes that are far off need not load.
                NearMiss miss = new NearMiss(target, form).measure(false);
                miss = miss.distance < FAR ? new NearMiss(target, form).measure(true) : miss;
                // Any close route of the request's method comes before those of other methods.
                double order = miss.distance + (Form.takes(form.method, method) ? 0 : FAR);
                boolean first = closest == null || miss.route().compareTo(closest.route()) < 0;
                if (miss.fault != null && miss.distance < FAR && (order < least || (order == least && first))) {
                    closest = miss;
                    least = order;
                }
            }
        }
        return closest;
    }

    private NearMiss measure(boolean withCodecs) {
        int from = target.start;
        boolean sharesLiteral = false;
        boolean sameLength = true;
        for (int piece = 0; piece < form.ranks.length; piece++) {
            String literal = form.literals[piece];
            if (from > target.end) {
                add(1, Fault.missing("", literal == null ? "another segment" : Echo.quoted(literal), true));
                sameLength = false;
                continue;
            }
            int to = target.segmentEnd(from);
            if (form.ranks[piece] == Rank.REST) {
                to = Math.max(to, target.positionOfLast(form.ranks.length - piece - 1, from) - 1);
            }
            String found = target.text(from, to);
            if (literal == null) {
                // Of two routes that are as far off, the one that shares more literals is closer.
                distance += 0.01;
                add(0.3, withCodecs ? form.owner.declaration.program().mismatch(form, piece, target, from, to) : null);
            } else if (!literal.equals(found)) {
                double wrong = Spelling.distance(literal, found);
                add(
                        wrong > MISSPELT ? FAR : 0.1 + 1.5 * wrong,
                        Fault.of("", Refusal.expected(Echo.quoted(literal)), found, from));
            }
            // Every target has the mount, so that says nothing.
            sharesLiteral |= literal != null && form.segments[piece] >= 0;
            from = to + 1;
        }
        if (from <= target.end) {
            int to = target.segmentEnd(from);
            add(
                    to < target.end ? 2 : 1,
                    Fault.of("", Refusal.expected("the end of the path"), target.text(from, to), from));
            sameLength = false;
        }
        distance += sharesLiteral || sameLength ? 0 : FAR;
        if (form.trailingSlash != target.hasTrailingSlash()) {
            String expected = form.trailingSlash ? "a trailing slash" : "no trailing slash";
            add(0.1, Fault.of("", Refusal.expected(expected), null, target.end));
        }
        for (QueryLiteral literal : form.template.literals()) {
            add(
                    0.3,
                    literal.isIn(target.query())
                            ? null
                            : Fault.missing("", literal.printed() + " in the query", false));
        }
        return this;
    }

    private void add(double cost, @Nullable Fault cause) {
        distance += cause == null ? 0 : cost;
        fault = fault == null ? cause : fault;
    }
}
