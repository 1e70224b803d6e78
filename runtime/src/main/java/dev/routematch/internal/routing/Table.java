package dev.routematch.internal.routing;

import dev.routematch.TrailingSlash;
import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Ties;
import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The routes of a router, and the table of statuses that answers a request from them. */
public final class Table {
    /** Which security rules stand in front: none, those of a container that decodes the path, or any. */
    public static final int UNGUARDED = 0;

    public static final int FOR_DECODED_PATHS = 1;
    public static final int FOR_RAW_PATHS = 2;

    public final List<MountedEntry> entries;

    /** One of those three. Each has the {@link Guard} do what the one before it does, and more. */
    public final int guard;

    /** How a target is read: with the largest limits of any route. */
    public final Options reading;

    private final Branch root;

    /** Takes the entries as they are: it is for the caller to rule out ties. */
    @SuppressWarnings("ReferenceEquality") // Most routes share one object of options.
    public Table(List<MountedEntry> entries, int guard) {
        this.entries = entries;
        this.guard = guard;
        Options widest = entries.isEmpty() ? Options.DEFAULT : entries.get(0).declaration.options;
        for (MountedEntry entry : entries) {
            widest = widest == entry.declaration.options ? widest : widest.widened(entry.declaration.options);
        }
        this.reading = widest;
        this.root = Branch.root(entries);
    }

    /**
     * A table of the entries of several origins, each of which has no ties within it.
     *
     * @throws IllegalArgumentException if entries of two origins tie
     */
    public static Table combine(List<List<MountedEntry>> origins, int guard) {
        // A form is owned by its entry's index, as one entry may be in two origins.
        List<MountedEntry> all = new ArrayList<>();
        List<Integer> originOf = new ArrayList<>();
        List<Form<Integer>> forms = new ArrayList<>();
        for (int origin = 0; origin < origins.size(); origin++) {
            for (MountedEntry entry : origins.get(origin)) {
                forms.addAll(entry.formsOf(all.size()));
                all.add(entry);
                originOf.add(origin);
            }
        }
        Table table = new Table(all, guard);
        List<String> found = new ArrayList<>();
        Ties<Integer> ties = new Ties<>(
                (index, segment) ->
                        all.get(index).declaration.program().groups[segment].pattern(),
                (a, b) -> !originOf.get(a).equals(originOf.get(b)));
        for (Ties.Tie<Integer> tie : ties.among(forms)) {
            found.add(
                    all.get(tie.first()) + " and " + all.get(tie.second()) + " are ambiguous: " + tie.finding() + ".");
        }
        if (!found.isEmpty()) {
            throw new IllegalArgumentException(
                    String.join("\n", found) + " Change a literal, or tell the captures apart with a regex.");
        }
        return table;
    }

    public Table mountedAt(String prefix) {
        List<String> outer = Template.literalPath(prefix);
        Map<MountedEntry, MountedEntry> mounted = new LinkedHashMap<>();
        for (MountedEntry entry : entries) {
            List<String> mount = new ArrayList<>(outer);
            mount.addAll(entry.mount);
            mounted.put(entry, new MountedEntry(entry.declaration, mount, mounted.get(entry.main)));
        }
        return outer.isEmpty() ? this : new Table(List.copyOf(mounted.values()), guard);
    }

    public Table guarded(int least) {
        return guard >= least ? this : new Table(entries, least);
    }

    Target target(String raw) {
        return new Target(raw, reading);
    }

    /** The {@link Winner} of a request, or the {@link Failure} that it gets without one. */
    public Object search(String method, String raw) {
        Object found = guard != UNGUARDED && raw.indexOf(';') >= 0
                ? Guard.search(this, method, raw)
                : search(method, target(raw));
        return guard == FOR_RAW_PATHS && found instanceof Winner winner && winner.target.escaped
                ? Guard.withoutNeedlessEscapes(winner)
                : found;
    }

    Object search(String method, Target target) {
        Fault fault = target.checkLimits();
        // The walk runs no user's code, and reads the path for the check.
        Branch first = fault != null ? null : root.first(target);
        fault = fault != null ? fault : target.check(true);
        if (fault != null) {
            boolean asterisk = fault.status() == 400 && target.raw.equals("*");
            return new Failure(asterisk ? 404 : fault.status(), target.raw, asterisk ? null : fault, null);
        }
        Branch last = null;
        for (Branch branch = first; branch != null; branch = branch.next(target, null)) {
            Winner winner = winner(branch, method, target, target.hasTrailingSlash());
            if (winner != null) {
                Form<MountedEntry> rival = winner.rival();
                return rival == null ? winner : tie(winner, rival);
            }
            last = branch;
        }
        return withoutWinner(first, last, method, target);
    }

    private static @Nullable Winner winner(Branch branch, String method, Target target, boolean slash) {
        for (Candidate candidate = branch.best; candidate != null; candidate = candidate.next) {
            Object[] values = candidate.takes(method, slash) ? candidate.read(target) : null;
            if (values != null) {
                return new Winner(candidate, method, target, values);
            }
        }
        return null;
    }

    /** The rows of 308, 405 and 404, given the first and the last branch that the path leads to. */
    private Object withoutWinner(@Nullable Branch first, @Nullable Branch last, String method, Target target) {
        Winner other = null;
        for (Branch branch = first; branch != null && other == null; branch = branch.next(target, last)) {
            other = winner(branch, method, target, !target.hasTrailingSlash());
        }
        if (other != null && other.rival() == null) {
            TrailingSlash policy = other.form().owner.declaration.options.trailingSlash();
            if (policy != TrailingSlash.REJECT) {
                return policy == TrailingSlash.IGNORE && guard == UNGUARDED ? other : redirect(other);
            }
        }
        Failure miss = new Failure(methods(first, last, target, null) ? 405 : 404, target.raw, null, null);
        miss.table = this;
        miss.method = method;
        return miss;
    }

    private static Failure redirect(Winner other) {
        Target target = other.target;
        return other.respelled(
                target.raw.substring(target.start - 1, target.end) + (target.hasTrailingSlash() ? "" : "/"));
    }

    /** Names no route, and is the same whichever two of the tied routes were met first. */
    private static Failure tie(Winner winner, Form<MountedEntry> rival) {
        Target target = winner.target;
        Refusal refusal = Refusal.expected("a query that selects one route, but its keys select several");
        String query = Percent.decodeQueryLossy(target.raw, target.pathEnd + 1, target.queryEnd());
        Failure failure = new Failure(400, target.raw, Fault.of("", refusal, query, target.pathEnd + 1), null);
        failure.nearly = winner;
        failure.rival = rival;
        return failure;
    }

    /** Whether the target is there for some method. Given a set, it goes on, and adds every method that takes it. */
    private static boolean methods(
            @Nullable Branch first, @Nullable Branch last, Target target, @Nullable Set<String> all) {
        for (Branch branch = first; branch != null; branch = branch.next(target, last)) {
            for (Candidate candidate = branch.best; candidate != null; candidate = candidate.next) {
                if (candidate.trailingSlash == target.hasTrailingSlash()
                        && (all != null || !candidate.preflight)
                        && candidate.read(target) != null) {
                    if (all == null) {
                        return true;
                    }
                    all.add(candidate.method);
                }
            }
        }
        return all != null && !all.isEmpty();
    }

    Set<String> allowedMethods(String raw) {
        Target target = target(raw).finish();
        Set<String> methods = new TreeSet<>();
        if (methods(root.first(target), null, target, methods) && methods.contains("GET")) {
            methods.add("HEAD");
        }
        return Collections.unmodifiableSet(methods);
    }

    /**
     * Tells a printer what could take a link of a form from it. It is null if that takes a search. Otherwise only a
     * literal can, and the array has for each piece the branch whose literals stand beside its capture, if any do.
     */
    public @Nullable Branch @Nullable [] rivalsOf(Form<MountedEntry> form) {
        @Nullable Branch[] rivals = new Branch[form.ranks.length];
        Branch branch = root.open();
        for (int piece = 0; branch != null && piece < rivals.length; piece++) {
            rivals[piece] = form.literals[piece] == null && branch.hasLiterals() ? branch : null;
            branch = branch.firstChoiceFor(form);
        }
        Candidate first = branch == null ? null : branch.best;
        while (first != null && !first.takes(form.template.method(), form.trailingSlash)) {
            first = first.next;
        }
        return first != null && !first.hasQueryLiterals && first.form.owner == form.owner ? rivals : null;
    }
}
