package dev.routematch.check.published;

import dev.routematch.check.link.Words;
import dev.routematch.check.server.Answer;
import dev.routematch.check.server.Detour;
import dev.routematch.check.server.Mapping;
import dev.routematch.check.server.Server;
import dev.routematch.check.verdict.Report;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.context.ApplicationContext;
import org.springframework.web.method.HandlerMethod;

/**
 * The lines of the application's own mappings. Each request that is made from one of them works now, so one that fails
 * later shows a change.
 */
final class Description {
    private final Server server;
    private final Report links;
    private final SortedMap<String, Line> lines = new TreeMap<>();
    private final SortedSet<String> undescribed = new TreeSet<>();
    private final SortedSet<String> foreignPackages = new TreeSet<>();

    Description(ApplicationContext context, Server server, Report links) {
        this.server = server;
        this.links = links;
        Ownership ownership = new Ownership(context);
        LineValueFinder values = new LineValueFinder(server, context.getEnvironment());
        Versions versions = new Versions(server);
        for (Mapping mapping : server.catalogue().mappings()) {
            if (!ownership.isOwn(mapping)) {
                foreignPackages.add(Ownership.classOf(mapping).getPackageName());
            } else if (!mapping.demands().legible()) {
                leaveOut(mapping, "Its predicate cannot be read.");
            } else if (Detour.errorOf(mapping.handler()).isEmpty()) {
                Declared.linesOf(mapping, values)
                        .forEach(line -> versions.addTo(line, mapping)
                                .ifPresentOrElse(
                                        whole -> add(whole, mapping),
                                        () -> leaveOut(mapping, "It is not known where a request has its version.")));
            }
        }
    }

    List<Line> lines() {
        return List.copyOf(lines.values());
    }

    /** Lists the lines whose values the server could not read, so that only their paths are guarded. */
    List<String> unjudged() {
        return lines.values().stream()
                .flatMap(line -> Requests.of(line)
                        .map(server::ask)
                        .filter(answer -> answer.kind() == Answer.Kind.UNKNOWN && answer.taker() != null)
                        .limit(1)
                        .map(answer -> "    " + line + ": " + answer.who()))
                .toList();
    }

    /** The packages of the handlers that count as a framework's. */
    Set<String> foreignPackages() {
        return foreignPackages;
    }

    /** Counts and lists the mappings that have no line. It is empty if there are none. */
    String undescribed() {
        return undescribed.isEmpty()
                ? ""
                : Words.count(undescribed.size(), "mapping") + " could not be described, and the file does not guard "
                        + (undescribed.size() == 1 ? "it" : "them") + ":\n" + String.join("\n", undescribed);
    }

    private void leaveOut(Mapping mapping, String reason) {
        String place = mapping.handler() instanceof HandlerMethod method
                ? method.getBeanType().getSimpleName() + "."
                        + method.getMethod().getName()
                : Ownership.classOf(mapping).getNestHost().getSimpleName();
        undescribed.add("    " + mapping.endpoint() + " in " + place + ": " + reason);
    }

    /** Of a mapping for any method, a neighbour may take some methods and refuse the requests. */
    private void add(Line declared, Mapping mapping) {
        boolean works = trial(declared).firstFailure().isEmpty();
        Line line = works ? declared : pruned(pruned(declared));
        Optional<LineTrial.Failure> failure =
                works ? Optional.empty() : trial(line).firstFailure();
        if (!Syntax.canSay(line)) {
            leaveOut(mapping, "The file has no way to say it.");
        } else if (failure.isEmpty()) {
            lines.put(line.toString(), line);
        } else if (declared.methods().size() > 1 && Requests.of(declared).anyMatch(trial(declared)::works)) {
            declared.methods().forEach(method -> add(declared.withMethod(method), mapping));
        } else {
            leaveOut(
                    mapping,
                    Requests.show(failure.get().request(), server.contextPath()) + " "
                            + failure.get().outcome() + ".");
        }
    }

    /** Without the texts that fail, as where a neighbour takes them. One pass finds a first text for each value. */
    private Line pruned(Line start) {
        Line line = start;
        for (LineValue value : start.values()) {
            Line current = line;
            LineTrial trial = trial(current);
            List<String> working = value.texts().stream()
                    .filter(text -> trial.works(Requests.with(current, value, text)))
                    .toList();
            if (!working.isEmpty() || (value.optional() && trial.works(Requests.plain(current)))) {
                line = line.with(value.with(working));
            }
        }
        return line;
    }

    private LineTrial trial(Line line) {
        return new LineTrial(server, links, line, List.of(line), List.of());
    }
}
