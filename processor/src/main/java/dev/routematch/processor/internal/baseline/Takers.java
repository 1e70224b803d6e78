package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says what the route that takes a URL now is to the route that had it. It is the heir if it has the same record, or
 * if the old record is gone and it is new or changed, as after a rename or a merge. Any other route is a stranger.
 */
final class Takers {
    private final RouterPlan old;
    private final Set<Object> oldBehaviours;
    private final Set<Entry> mains;
    private final Set<String> records;

    Takers(RouterPlan old, List<RouterPlan> successors) {
        this.old = old;
        this.oldBehaviours = old.mains().stream().map(Manifests::behaviour).collect(Collectors.toSet());
        this.mains = successors.stream().flatMap(plan -> plan.mains().stream()).collect(Collectors.toSet());
        this.records = mains.stream().map(Takers::name).collect(Collectors.toSet());
    }

    static String name(Entry entry) {
        return entry.route().record().type().canonicalName();
    }

    boolean isStranger(Entry own, Entry taker) {
        return !name(own).equals(name(taker))
                && (records.contains(name(own)) || wasBeside(own, taker) || isFallback(own));
    }

    /** Whether to warn if a route takes a URL of the entry. An old router's route takes none. */
    boolean isWorthAWarning(Entry own, Entry taker) {
        return mains.contains(taker) && isStranger(own, taker) && !isFallback(own);
    }

    /** Whether the old router had the taker just as it is, as another route. */
    private boolean wasBeside(Entry own, Entry taker) {
        Object behaviour = Manifests.behaviour(taker);
        return oldBehaviours.contains(behaviour) && !behaviour.equals(Manifests.behaviour(own));
    }

    /**
     * Whether a path is left to another record's rest that takes any text. A new {@code /files/{*path}} is no catch-all
     * where it replaces {@code /files/{name}}, whose literals it keeps, nor where it outranks {@code /{user}/a/b}.
     */
    boolean isCatchAll(PathShape own, TrialPaths.Path path, Entry taker) {
        if (name(own.entry).equals(name(taker))) {
            return false;
        }
        List<PathShape> shapes = path.shapesOf(taker);
        return !shapes.isEmpty()
                && shapes.stream()
                        .allMatch(shape -> takesAnyRest(shape.entry)
                                && Arrays.compare(shape.ranks(), own.ranks()) <= 0
                                && (wasBeside(own.entry, taker) || literals(shape.entry) < literals(own.entry)));
    }

    /**
     * Whether an old entry only takes what the routes beside it leave, as {@code /{*path}} does, or {@code /api/{*path}}
     * beside {@code /api/users}. Every new route takes URLs from such an entry.
     */
    private boolean isFallback(Entry own) {
        List<Template.Segment> segments = own.template().segments();
        if (own.captures().size() != 1
                || !takesAnyRest(own)
                || !segments.get(segments.size() - 1).isRest()) {
            return false;
        }
        List<List<String>> prefix = texts(own).limit(segments.size() - 1).toList();
        return prefix.isEmpty()
                || old.entries().stream()
                        .filter(other -> !other.main().equals(own.main()))
                        .anyMatch(other ->
                                texts(other).limit(prefix.size()).toList().equals(prefix));
    }

    private static Stream<List<String>> texts(Entry entry) {
        return entry.template().segments().stream().map(Template.Segment::texts);
    }

    private static boolean takesAnyRest(Entry entry) {
        return entry.restRegex() == null
                && entry.captures().stream().anyMatch(field -> field.isRest() && field.rank() == Rank.TEXT);
    }

    /** How many segments of its template have literal text. */
    private static long literals(Entry entry) {
        return texts(entry).filter(texts -> !String.join("", texts).isEmpty()).count();
    }
}
