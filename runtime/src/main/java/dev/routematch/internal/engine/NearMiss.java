package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** For the developer who got a 404: finds the route that the target came closest to. */
public final class NearMiss {
    /** A route as its template reads, and the first thing in the target that keeps it from matching. */
    public record Closest(String route, Fault fault) {}

    private final Run run;
    private final Form<Route> form;
    private @Nullable Fault fault;
    private double distance;

    private NearMiss(Run run, Form<Route> form) {
        this.run = run;
        this.form = form;
    }

    static @Nullable Closest closest(Table table, String target) {
        Run run = new Run(target, table.reading.semicolons());
        run.read(table.reading, true);
        Closest closest = null;
        double least = Double.MAX_VALUE;
        for (Form<Route> form : table.forms) {
            // The first look leaves out the codecs, so that routes that are far off need not load.
            if (new NearMiss(run, form).measure(false).distance > least) {
                continue;
            }
            NearMiss miss = new NearMiss(run, form).measure(true);
            String route = form.template.toString();
            boolean first = closest == null || route.compareTo(closest.route()) < 0;
            if (miss.fault != null && (miss.distance < least || (miss.distance == least && first))) {
                closest = new Closest(route, miss.fault);
                least = miss.distance;
            }
        }
        return closest;
    }

    private NearMiss measure(boolean withCodecs) {
        int from = run.start;
        for (int piece = 0; piece < form.ranks.length; piece++) {
            String literal = form.literals[piece];
            if (from > run.end) {
                add(1, Fault.missing("", literal == null ? "another segment" : Echo.quoted(literal), true));
                continue;
            }
            int to = run.segmentEnd(from);
            if (form.ranks[piece] == Rank.REST) {
                to = Math.max(to, run.positionOfLast(form.ranks.length - piece - 1, from) - 1);
            }
            if (literal == null) {
                // Of two routes that are as far off, the one that shares more literals is closer.
                distance += 0.01;
                if (withCodecs) {
                    read(form.owner.declaration.program(), form.segments[piece], from, to);
                }
            } else if (!literal.equals(run.text(from, to))) {
                String found = run.text(from, to);
                Refusal refusal = Refusal.expected(Echo.quoted(literal));
                add(0.1 + 1.5 * Spelling.distance(literal, found), Fault.of("", refusal, found, from));
            }
            from = to + 1;
        }
        if (from <= run.end) {
            String extra = run.text(from, run.segmentEnd(from));
            int more = run.segmentEnd(from) < run.end ? 2 : 1;
            add(more, Fault.of("", Refusal.expected("the end of the path"), extra, from));
        }
        if (form.trailingSlash != run.trailingSlash) {
            String expected = form.trailingSlash ? "a trailing slash" : "no trailing slash";
            add(0.1, Fault.of("", Refusal.expected(expected), null, run.end));
        }
        for (QueryLiteral literal : form.template.literals()) {
            if (!literal.isIn(run.query())) {
                add(0.3, Fault.missing("", literal.printed() + " in the query", false));
            }
        }
        return this;
    }

    private void read(Program program, int segment, int from, int to) {
        Group group = program.groups[segment];
        run.values = new Object[program.typeRanks.length];
        if (group.span == Group.Span.ONE) {
            if (!group.read(run, from, to)) {
                add(0.3, group.explain(run, from, to));
            }
        } else if (group.readRest(run, from, to + 1) instanceof Fault refused) {
            add(0.3, refused);
        }
    }

    private void add(double cost, Fault cause) {
        distance += cost;
        fault = fault == null ? cause : fault;
    }
}
