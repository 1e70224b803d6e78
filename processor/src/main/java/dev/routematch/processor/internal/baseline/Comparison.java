package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for broken and changed URLs of each old route that changed, or that a changed route could take a request from. */
public final class Comparison {
    /**
     * What was found.
     *
     * @param breaks at most one for each old route
     * @param changes for a route with no break, one for each {@link Meaning} that it lost, and each route that took a URL from it
     */
    public record Result(List<Break> breaks, List<Break> changes) {}

    private static final List<String> COMMON_METHODS =
            List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "PROPFIND");

    private final TextSets textSets = new TextSets();
    private final TextKinds textKinds = new TextKinds();
    private final UserCode userCode;
    private final BreakJudge judge;
    private final Takers takers;
    private final TrialPaths paths;
    private final PathIndex changed;
    private final RouterPlan old;
    private final LoweredLimits limits;
    private final boolean semicolonsDropped;

    /** The methods that some template names. All others are alike. */
    private final Set<String> namedMethods;

    /** Past this many segments, a longer rest meets no other template in a new shape. */
    private final int longest;

    /** A lowered limit breaks most routes in the same shape, which is reported once. */
    private boolean limitReported;

    private Comparison(
            RouterPlan old, RouterPlan current, List<RouterPlan> elsewhere, Predicate<String> takesEveryValue) {
        this.userCode = new UserCode(takesEveryValue);
        this.old = old;
        List<RouterPlan> successors =
                Stream.concat(Stream.of(current), elsewhere.stream()).toList();
        List<Entry> all = Stream.concat(Stream.of(old), successors.stream())
                .flatMap(plan -> plan.entries().stream())
                .toList();
        this.longest = 2
                        * all.stream()
                                .mapToInt(entry -> entry.template().segments().size())
                                .max()
                                .orElse(0)
                + 1;
        this.judge = new BreakJudge(
                new ModelRouter(old, userCode),
                successors.stream().map(plan -> new ModelRouter(plan, userCode)).toList(),
                userCode);
        this.takers = new Takers(old, successors);
        this.namedMethods = all.stream()
                .flatMap(entry -> entry.template().methods().stream())
                .collect(Collectors.toSet());
        this.paths = new TrialPaths(new PathIndex(all.stream(), longest), textSets, textKinds, userCode);
        this.changed = new PathIndex(
                Stream.of(Manifests.without(old, current), Manifests.without(current, old))
                        .flatMap(plan -> plan.entries().stream()),
                longest);
        this.limits =
                LoweredLimits.between(old.model().reading(), current.model().reading());
        this.semicolonsDropped =
                old.model().reading().semicolons() && !current.model().reading().semicolons();
    }

    /**
     * Compares two routers. All have to be as {@link Manifests#load} gives them.
     *
     * @param elsewhere routes of other routers, to which a URL may have moved
     * @param takesEveryValue whether the wrapper with a name is known to refuse nothing
     */
    public static Result of(
            RouterPlan old, RouterPlan current, List<RouterPlan> elsewhere, Predicate<String> takesEveryValue) {
        return new Comparison(old, current, elsewhere, takesEveryValue).run();
    }

    private Result run() {
        // A redirect depends on where it leads, so a route is looked at as a whole.
        Result result = new Result(new ArrayList<>(), new ArrayList<>());
        for (List<Entry> route : old.routes()) {
            List<PathShape> shapes = route.stream()
                    .flatMap(entry -> PathShape.of(entry, longest).stream())
                    .toList();
            if (semicolonsDropped
                    || limits.lowered()
                    || shapes.stream().anyMatch(shape -> !changed.rivals(shape).isEmpty())) {
                Map<String, Break> changes = new LinkedHashMap<>();
                search(shapes, changes)
                        .ifPresentOrElse(
                                result.breaks()::add, () -> result.changes().addAll(changes.values()));
            }
        }
        return result;
    }

    /** Gives the first break, and notes the changes on the way by their subjects. */
    private Optional<Break> search(List<PathShape> shapes, Map<String, Break> changes) {
        for (PathShape shape : shapes) {
            for (TrialPaths.Path path : paths.of(shape)) {
                Break found = search(shape, path, changes);
                if (found != null) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Varies one thing at a time: the query, or else the texts of the path. The queries are tried once for all methods
     * that leave the same rivals.
     */
    private @Nullable Break search(PathShape shape, TrialPaths.Path path, Map<String, Break> changes) {
        TrialQueries queries = new TrialQueries(shape, path.rivals(), textSets, textKinds, userCode);
        Set<TrialPaths.Path> respelled = paths.respelled(shape, path);
        Entry route = shape.entry.main();
        BreakJudge.Complaint lost = (before, now) -> takers.isCatchAll(shape, path, now.route())
                ? "is left to the catch-all " + Takers.name(now.route())
                : null;
        Set<Object> tried = new HashSet<>();
        boolean slash = shape.entry.template().trailingSlash();
        for (String method : methods(shape, path.rivals())) {
            List<PathShape> rivals =
                    path.rivals().stream().filter(rival -> takes(rival, method)).toList();
            for (boolean toggled : List.of(false, true)) {
                TrialRequest plain = new TrialRequest(method, path.parts(), slash ^ toggled, queries.plain(), false);
                if (!judge.worked(route, plain)) {
                    continue;
                }
                List<TrialRequest> spellings = Stream.concat(Stream.of(path), respelled.stream())
                        .map(other -> plain.withPath(other.parts()))
                        .distinct()
                        .toList();
                boolean withQueries = tried.add(List.of(rivals, toggled));
                List<TrialRequest> requests = withQueries ? variants(shape, plain, queries) : new ArrayList<>();
                requests.addAll(spellings);
                for (TrialRequest request : requests) {
                    Break found = judge.broken(route, request, lost);
                    if (found != null && isNews(found)) {
                        return found;
                    }
                }
                // The route's links have no other slash, and a HEAD route beside a GET route is about the same thing.
                if (withQueries
                        && !toggled
                        && (!method.equals("HEAD")
                                || shape.entry.template().methods().contains(method))) {
                    noteTakers(shape, rivals, requests, changes);
                    Meaning captures = Meaning.ofPath(shape, path, plain.query());
                    spellings.forEach(request -> note(shape, request, captures, changes));
                    Meaning.ofQueries(shape, path, queries).forEach(meaning -> note(shape, plain, meaning, changes));
                }
            }
        }
        return null;
    }

    /** The shape's own methods, and those of its rivals that it takes too. For any method, one unnamed stands for all. */
    private List<String> methods(PathShape shape, List<PathShape> rivals) {
        List<String> own = shape.entry.template().methods();
        String unnamed = COMMON_METHODS.stream()
                .filter(method -> !namedMethods.contains(method))
                .findFirst()
                .orElse("");
        Stream<String> named = own.contains(Template.ANY_METHOD)
                ? COMMON_METHODS.stream().filter(method -> namedMethods.contains(method) || method.equals(unnamed))
                : own.stream();
        return Stream.concat(named, rivals.stream().flatMap(rival -> rival.entry.template().methods().stream()))
                .filter(method -> !method.equals(Template.ANY_METHOD) && takes(shape, method))
                .distinct()
                .toList();
    }

    private static boolean takes(PathShape shape, String method) {
        return shape.entry.template().methods().stream().anyMatch(mine -> Form.takes(mine, method));
    }

    /** Notes each stranger that takes one of the requests. */
    private void noteTakers(
            PathShape shape, List<PathShape> rivals, List<TrialRequest> requests, Map<String, Break> changes) {
        Map<Entry, String> unreported = new HashMap<>();
        for (PathShape rival : rivals) {
            Entry taker = rival.entry.main();
            String change =
                    "it goes to " + Takers.name(taker) + " now. Tell the two routes apart, if such links are in use.";
            if (!changes.containsKey(change) && takers.isWorthAWarning(shape.entry, taker)) {
                unreported.put(taker, change);
            }
        }
        for (TrialRequest request : unreported.isEmpty() ? List.<TrialRequest>of() : requests) {
            Break found = judge.changed(shape.entry.main(), request, (before, now) -> unreported.get(now.route()));
            if (found != null) {
                changes.putIfAbsent(found.answer(), found);
            }
        }
    }

    /** Only an heir is asked for a meaning. That a stranger takes the URL says all. */
    private void note(PathShape shape, TrialRequest request, Meaning meaning, Map<String, Break> changes) {
        changes.computeIfAbsent(
                meaning.subject(),
                unused -> judge.changed(
                        shape.entry.main(),
                        request.withQuery(meaning.query()),
                        (before, now) -> takers.isStranger(shape.entry, now.route())
                                ? null
                                : meaning.change().of(before, now)));
    }

    private List<TrialRequest> variants(PathShape shape, TrialRequest plain, TrialQueries queries) {
        List<TrialRequest> requests = new ArrayList<>();
        queries.all().forEach(query -> requests.add(plain.withQuery(query)));
        if (semicolonsDropped) {
            List.copyOf(requests).forEach(request -> requests.add(request.withSemicolons()));
        }
        if (limits.lowered() && !limitReported) {
            limits.paths(shape, plain.path(), textSets).forEach(path -> requests.add(plain.withPath(path)));
            queries.large(limits.length(), limits.pairs()).forEach(query -> requests.add(plain.withQuery(query)));
        }
        return requests;
    }

    private boolean isNews(Break found) {
        boolean pastLimit = found.answer().endsWith(" 414");
        boolean news = !(pastLimit && limitReported);
        limitReported |= pastLimit;
        return news;
    }
}
