package dev.routematch.processor.internal.baseline;

import dev.routematch.processor.internal.manifest.Manifest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a broken URL of each old route that changed, or that a changed route could take a request from. */
public final class Comparison {
    private final Pieces pieces = new Pieces();
    private final Values values = new Values();
    private final UserCode userCode;
    private final Judge judge;
    private final Paths paths;
    private final WayIndex changed;
    private final List<Way> oldWays;
    private final Limits limits;
    private final boolean semicolonsDropped;

    /** Past this many segments, a longer rest meets no other template in a new way. */
    private final int longest;

    /** A lowered limit breaks most routes in the same way, which is reported once. */
    private boolean limitReported;

    private Comparison(Manifest old, Manifest current, List<Manifest> elsewhere, Predicate<String> takesEveryValue) {
        this.userCode = new UserCode(takesEveryValue);
        this.oldWays = Way.of(old);
        List<Way> all = new ArrayList<>(oldWays);
        List<Engine> engines = new ArrayList<>();
        Stream.concat(Stream.of(current), elsewhere.stream()).forEach(manifest -> {
            List<Way> ways = Way.of(manifest);
            all.addAll(ways);
            engines.add(new Engine(manifest.reading(), ways, userCode));
        });
        this.judge = new Judge(new Engine(old.reading(), oldWays, userCode), engines, userCode);
        this.paths = new Paths(new WayIndex(all), pieces, values, userCode);
        this.changed = new WayIndex(Stream.of(old.without(current), current.without(old))
                .flatMap(manifest -> Way.of(manifest).stream())
                .toList());
        this.limits = Limits.between(old.reading(), current.reading());
        this.semicolonsDropped =
                old.reading().semicolons() && !current.reading().semicolons();
        this.longest = 2 * all.stream().mapToInt(Way::size).max().orElse(0) + 1;
    }

    /**
     * At most one break for each old route. All manifests have to be as they were read from text.
     *
     * @param elsewhere routes of other routers, to which a URL may have moved
     * @param takesEveryValue whether the wrapper with a name is known to refuse nothing
     */
    public static List<Break> breaks(
            Manifest old, Manifest current, List<Manifest> elsewhere, Predicate<String> takesEveryValue) {
        return new Comparison(old, current, elsewhere, takesEveryValue).breaks();
    }

    private List<Break> breaks() {
        // A redirect depends on where it leads, so a route is looked at as a whole.
        Set<Way> affected =
                oldWays.stream().filter(this::isAffected).map(way -> way.main).collect(Collectors.toSet());
        List<Break> breaks = new ArrayList<>();
        for (Way way : oldWays) {
            Break found = affected.contains(way.main) ? search(way) : null;
            if (found != null) {
                breaks.add(found);
                affected.remove(way.main);
            }
        }
        return breaks;
    }

    private boolean isAffected(Way way) {
        return semicolonsDropped
                || limits.lowered()
                || way.lengths(longest).stream()
                        .anyMatch(length -> !changed.rivals(way, length).isEmpty());
    }

    private @Nullable Break search(Way way) {
        for (int length : way.lengths(longest)) {
            for (Paths.Path path : paths.of(way, length)) {
                Break found = search(way, path);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private @Nullable Break search(Way way, Paths.Path path) {
        Queries queries = new Queries(way, path.rivals(), pieces, values, userCode);
        boolean head = path.rivals().stream()
                .anyMatch(rival -> !rival.template.method().equals(way.template.method()));
        boolean slash = way.template.trailingSlash();
        for (String method :
                Stream.of(way.template.method(), "HEAD").limit(head ? 2 : 1).toList()) {
            for (boolean toggled : List.of(false, true)) {
                Probe plain = new Probe(method, path.parts(), slash ^ toggled, queries.plain(), false);
                if (judge.worked(way.route, plain)) {
                    for (Probe probe : variants(way, plain, queries)) {
                        Break found = judge.judge(way.route, probe);
                        if (found != null && isNews(found)) {
                            return found;
                        }
                    }
                }
            }
        }
        return null;
    }

    private List<Probe> variants(Way way, Probe plain, Queries queries) {
        List<Probe> probes = new ArrayList<>();
        queries.all().forEach(query -> probes.add(plain.withQuery(query)));
        if (semicolonsDropped) {
            List.copyOf(probes).forEach(probe -> probes.add(probe.withSemicolons()));
        }
        if (limits.lowered() && !limitReported) {
            limits.paths(way, plain.path(), pieces).forEach(path -> probes.add(plain.withPath(path)));
            queries.large(limits.length(), limits.pairs()).forEach(query -> probes.add(plain.withQuery(query)));
        }
        return probes;
    }

    private boolean isNews(Break found) {
        boolean pastLimit = found.answer().equals("414");
        boolean news = !(pastLimit && limitReported);
        limitReported |= pastLimit;
        return news;
    }
}
