package dev.routematch.check.verdict;

import dev.routematch.check.link.Findings;
import dev.routematch.check.link.Link;
import dev.routematch.check.link.LinkSource;
import dev.routematch.check.link.Marks;
import dev.routematch.check.link.Place;
import dev.routematch.check.link.Submission;
import dev.routematch.check.link.Words;
import dev.routematch.check.server.Endpoint;
import dev.routematch.check.server.Server;
import dev.routematch.check.server.Shape;
import dev.routematch.check.verdict.Verdict.Kind;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Has the links of all sources judged, and prints the verdicts in the order of their files and lines. */
public final class Report {
    private static final Log LOG = LogFactory.getLog(Report.class);

    private record Entry(Place place, Verdict verdict) {}

    private final Supplier<LinkJudge> judge;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final List<String> read = new ArrayList<>();

    /**
     * Makes an empty report.
     *
     * @param ignored the patterns of paths that something else serves
     */
    public Report(Supplier<Server> server, List<String> ignored) {
        this.judge = SingletonSupplier.of(() -> new LinkJudge(server.get(), ignored));
    }

    /** Reads a source. If that fails, the failure is one more fault, and what was found until then stands. */
    public void add(LinkSource source) {
        try {
            read.add(source.read(new Sink(null)));
        } catch (Throwable e) {
            // Whatever a library or the application throws here must not stop a start that only warns.
            LOG.warn("The link check could not finish.", e);
            failures.add("The check itself failed, so some links are not checked: " + e);
        }
    }

    private final class Sink implements Findings {
        private final @Nullable String doubt;

        Sink(@Nullable String doubt) {
            this.doubt = doubt;
        }

        private void add(Place place, Verdict verdict) {
            entries.add(new Entry(place, doubt == null || verdict.is(Kind.GOOD) ? verdict : Verdict.unjudged(doubt)));
        }

        @Override
        public void link(Link link) {
            links.add(link);
            judge.get().judge(link).ifPresent(verdict -> add(link.place(), verdict));
        }

        @Override
        public void variable(Place place, Method handler, String name) {
            judge.get().judgeVariable(handler, name).ifPresent(verdict -> add(place, verdict));
        }

        @Override
        public void fault(Place place, String text) {
            add(place, Verdict.fault(text));
        }

        @Override
        public void fault(String text) {
            failures.add(text);
        }

        @Override
        public void warning(Place place, String text) {
            add(place, Verdict.warning(text));
        }

        @Override
        public void unjudged(Place place, String reason) {
            add(place, Verdict.unjudged(reason));
        }

        @Override
        public Findings doubting(String reason) {
            return new Sink(reason);
        }
    }

    /** Where the links stand that are written for an endpoint, which the application need not have any more. */
    public List<Place> linksTo(Endpoint endpoint) {
        return links.stream()
                .filter(link -> judge.get().isWrittenFor(link, endpoint))
                .map(Link::place)
                .distinct()
                .sorted(Place.ORDER)
                .toList();
    }

    /** Whether a link to a URL under the context path would be a fault. */
    public boolean wouldBeFault(String url) {
        Link link = new Link(new Place("", 0, url), Marks.CONTEXT + url, Submission.GET, false);
        return judge.get().judge(link).filter(Verdict::isFault).isPresent();
    }

    /** How unlike two paths are. Each segment counts up to 1. */
    public static double distance(Shape one, Shape other) {
        return LinkPath.of(one).distance(other);
    }

    public List<String> faults() {
        return Stream.concat(failures.stream(), print(of(Kind.FAULT))).toList();
    }

    /** A folder that is missing has one, at the first link to it. */
    public List<String> warnings() {
        Map<String, List<Entry>> folders =
                of(Kind.NO_FOLDER).collect(Collectors.groupingBy(entry -> entry.verdict.text()));
        Stream<Entry> firsts = folders.entrySet().stream().map(folder -> {
            int more = folder.getValue().size() - 1;
            return new Entry(
                    inOrder(folder.getValue().stream()).findFirst().orElseThrow().place,
                    Verdict.warning(folder.getKey()
                            + (more == 0 ? "" : " This goes for " + Words.count(more, "more link") + " too.")));
        });
        return print(Stream.concat(of(Kind.WARNING), firsts)).toList();
    }

    public List<String> unjudged() {
        return print(of(Kind.UNJUDGED, Kind.CATCH_ALL)).toList();
    }

    /** The faults and then the warnings. It is empty if there are neither. */
    public String findings() {
        return (section("fault", faults()) + section("warning", warnings())).strip();
    }

    public String summary() {
        long unjudged = of(Kind.UNJUDGED, Kind.CATCH_ALL).count();
        return "Checked " + (entries.size() - unjudged) + " of " + Words.count(entries.size(), "local link")
                + (read.isEmpty() ? "" : " in " + String.join(" and ", read)) + "."
                + (unjudged == 0 ? "" : " " + unjudged + " could not be judged, and debug logging lists them.");
    }

    private Stream<Entry> of(Kind... kinds) {
        return entries.stream().filter(entry -> List.of(kinds).contains(entry.verdict.kind()));
    }

    private static String section(String noun, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : "The link check found " + Words.count(lines.size(), noun) + ":\n\n" + String.join("\n", lines)
                        + "\n\n";
    }

    private static Stream<Entry> inOrder(Stream<Entry> chosen) {
        return chosen.sorted(Comparator.comparing(Entry::place, Place.ORDER));
    }

    private static Stream<String> print(Stream<Entry> chosen) {
        return inOrder(chosen)
                .map(entry -> entry.place + "\n    " + entry.verdict.text())
                .distinct();
    }
}
