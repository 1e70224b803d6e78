package dev.routematch.check.published;

import dev.routematch.check.link.Words;
import dev.routematch.check.server.Endpoint;
import dev.routematch.check.server.Server;
import dev.routematch.check.verdict.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What has changed between a file and the application, and which of that breaks a URL. */
final class Differences {
    private final UrlFile file;
    private final Server server;
    private final List<Line> current;
    private final List<Line> added;
    private final List<Line> replaced = new ArrayList<>();
    private final Map<UrlFile.Entry, LineTrial.Failure> broken = new LinkedHashMap<>();

    Differences(UrlFile file, List<UrlFile.Entry> entries, List<Line> current, Server server, Report links) {
        this.file = file;
        this.server = server;
        this.current = current;
        List<Line> published = entries.stream().map(UrlFile.Entry::line).toList();
        Set<List<Object>> before = published.stream().map(Line::meaning).collect(Collectors.toSet());
        Set<List<Object>> now = current.stream().map(Line::meaning).collect(Collectors.toSet());
        this.added = current.stream()
                .filter(line -> !before.contains(line.meaning()))
                .toList();
        for (UrlFile.Entry entry : entries) {
            Line line = entry.line();
            if (!now.contains(line.meaning())) {
                new LineTrial(
                                server,
                                links,
                                line,
                                current.stream().filter(line::hasPlaceOf).toList(),
                                published)
                        .firstFailure()
                        .ifPresentOrElse(failure -> broken.put(entry, failure), () -> replaced.add(line));
            }
        }
    }

    boolean breakNothing() {
        return broken.isEmpty();
    }

    boolean areNone() {
        return broken.isEmpty() && added.isEmpty() && replaced.isEmpty();
    }

    /** Explains each broken line. The report has the application's links. */
    String brokenLines(Report links) {
        StringJoiner text = new StringJoiner("\n\n");
        text.add(Words.count(broken.size(), "line") + " of " + file.path() + (broken.size() == 1 ? " is" : " are")
                + " broken:");
        broken.forEach((entry, failure) -> text.add(explain(entry, failure, links)));
        text.add("There are two ways out. Keep a redirect from the old URL to a working one, or else delete the line,\n"
                + "which gives its URLs up.");
        return text.toString();
    }

    private String explain(UrlFile.Entry entry, LineTrial.Failure failure, Report links) {
        Line line = entry.line();
        StringJoiner text = new StringJoiner("\n    ");
        text.add(file.position(entry.number()) + ": " + line);
        text.add(
                Requests.show(failure.request(), server.contextPath()) + " worked, and now " + failure.outcome() + ".");
        nearest(line).ifPresent(near -> text.add("The nearest mapping is " + near + "."));
        server.catalogue().unseen().stream()
                .filter(unseen -> unseen.shape().hasOutlineOf(line.shape())
                        && unseen.allows(failure.request().method()))
                .flatMap(unseen -> Stream.ofNullable(unseen.doubt()))
                .findFirst()
                .ifPresent(text::add);
        links.linksTo(new Endpoint(Set.copyOf(line.methods()), line.shape(), List.of(), null))
                .forEach(place -> text.add("It is still used at " + place));
        return text.toString();
    }

    /** A new line is the likelier successor, and so is one with the same method. */
    private Optional<Line> nearest(Line line) {
        Set<Line> fresh = new HashSet<>(added);
        return current.stream()
                .min(Comparator.comparingDouble(other -> Report.distance(line.shape(), other.shape())
                        + (fresh.contains(other) ? 0 : 1)
                        + (other.method().equals(line.method()) ? 0 : 0.5)));
    }

    /** Lists the other differences as a diff would. It is empty if there are none. */
    String harmless() {
        SortedMap<String, String> lines = new TreeMap<>();
        replaced.forEach(line -> lines.put(orderOf(line, 0), "- " + line + takerOf(line)));
        added.forEach(line -> lines.put(orderOf(line, 1), "+ " + line));
        return lines.isEmpty() ? "" : "These differences are harmless:\n\n" + String.join("\n", lines.values());
    }

    private static String orderOf(Line line, int sign) {
        return line.method() + " " + line.shape().pattern() + " " + sign + line;
    }

    /** A path that is gone still works only because another mapping takes it, which its author may not mean. */
    private String takerOf(Line line) {
        return current.stream().anyMatch(line::hasPlaceOf)
                ? ""
                : "\n    Its requests now go to "
                        + server.ask(Requests.plain(line)).who() + ".";
    }
}
