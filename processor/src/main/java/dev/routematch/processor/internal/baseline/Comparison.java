package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for broken and changed URLs of each old route that changed, or that a changed route could take a request from. */
public final class Comparison {
    /**
     * What was found.
     *
     * @param breaks at most one for each old route
     * @param changes for a route with no break, one for each key that is no longer read and each default that differs
     */
    public record Result(List<Break> breaks, List<Break> changes) {}

    private final TextSets textSets = new TextSets();
    private final TextKinds textKinds = new TextKinds();
    private final UserCode userCode;
    private final Judge judge;
    private final TrialPaths paths;
    private final PathIndex changed;
    private final RouterPlan old;
    private final LoweredLimits limits;
    private final boolean semicolonsDropped;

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
        this.judge = new Judge(
                new ModelRouter(old, userCode),
                successors.stream().map(plan -> new ModelRouter(plan, userCode)).toList(),
                userCode);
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

    private @Nullable Break search(PathShape shape, TrialPaths.Path path, Map<String, Break> changes) {
        TrialQueries queries = new TrialQueries(shape, path.rivals(), textSets, textKinds, userCode);

        boolean slash = shape.entry.template().trailingSlash();
        for (String method : methods(shape, path.rivals())) {
            for (boolean toggled : List.of(false, true)) {
                TrialRequest plain = new TrialRequest(method, path.parts(), slash ^ toggled, queries.plain(), false);
                if (judge.worked(shape.entry.main(), plain)) {
                    for (TrialRequest request : variants(shape, plain, queries)) {
                        Break found = judge.broken(shape.entry.main(), request);
                        if (found != null && isNews(found)) {
                            return found;
                        }
                    }
                    noteChanges(shape, path, plain, queries, changes);
                }
            }
        }
        return null;
    }

    /** The shape's own methods, and those of its rivals that it takes too. Some common ones stand for any. */
    private static List<String> methods(PathShape shape, List<PathShape> rivals) {
        List<String> own = shape.entry.template().methods();
        Stream<String> named = own.contains(Template.ANY_METHOD)
                ? Stream.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "PROPFIND")
                : own.stream();
        return Stream.concat(named, rivals.stream().flatMap(rival -> rival.entry.template().methods().stream()))
                .filter(method ->
                        !method.equals(Template.ANY_METHOD) && own.stream().anyMatch(mine -> Form.takes(mine, method)))
                .distinct()
                .toList();
    }

    private void noteChanges(
            PathShape shape,
            TrialPaths.Path path,
            TrialRequest plain,
            TrialQueries queries,
            Map<String, Break> changes) {
        for (Meaning meaning : Meaning.of(shape, path.rivals(), queries)) {
            if (!changes.containsKey(meaning.subject())
                    && path.rivals().stream().anyMatch(rival -> meaning.change().apply(rival.entry.main()) != null)) {
                Break found = judge.changed(shape.entry.main(), plain.withQuery(meaning.query()), meaning);
                if (found != null) {
                    changes.put(meaning.subject(), found);
                }
            }
        }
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
        boolean pastLimit = found.answer().equals("414");
        boolean news = !(pastLimit && limitReported);
        limitReported |= pastLimit;
        return news;
    }
}
