package dev.routematch.check.verdict;

import dev.routematch.check.server.Answer;
import dev.routematch.check.server.Catalogue;
import dev.routematch.check.server.Endpoint;
import dev.routematch.check.server.Request;
import dev.routematch.check.server.Server;
import dev.routematch.check.verdict.Verdict.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes requests from one link, and puts them to the server until one works. */
final class LinkTrial {
    private final Server server;
    private final Catalogue catalogue;
    private final LinkTarget target;
    private final LinkPath path;

    private LinkTrial(Server server, LinkTarget target) {
        this.server = server;
        this.catalogue = server.catalogue();
        this.target = target;
        this.path = new LinkPath(target.path());
    }

    /**
     * Gives the verdict, in which a miss is not explained yet.
     *
     * @param slashes whether it is as good if a dynamic part has to hold slashes
     */
    static Verdict of(Server server, LinkTarget target, boolean slashes) {
        return new LinkTrial(server, target).run(slashes);
    }

    private Verdict run(boolean slashes) {
        Verdict meant = ask(path.plain(), target.methods(), List.of(), Set.of());
        if (meant.is(Kind.GOOD)) {
            return meant;
        }
        Verdict spelled = Verdict.MISS;
        List<Fit> fits = fits(catalogue.handlers().stream(), false).toList();
        for (Fit fit : fits) {
            Verdict verdict = ask(fit, fits);
            meant = fit.filling.spelled() ? meant : meant.or(verdict);
            spelled = fit.filling.spelled() ? spelled.or(verdict) : spelled;
        }
        if (!meant.works() && !spelled.works()) {
            spelled = spelled.or(
                    firstThatWorks(files(), false).map(fit -> Verdict.GOOD).orElse(Verdict.MISS));
        }
        Verdict best = meant.or(spelled);
        if (meant.is(Kind.FAULT) && spelled.works()) {
            // In /articles/*?page=two the star could be "new", but the link is meant for what reads its keys.
            best = spelled.is(Kind.WARNING)
                    ? meant
                    : Verdict.warning(meant.text() + " It works only if a dynamic part is a word of another mapping.");
        }
        if (!best.isFault()) {
            return best;
        }
        Optional<Fit> longer = meant.is(Kind.FAULT) || !target.isDynamic()
                ? Optional.empty()
                : firstThatWorks(Stream.concat(catalogue.handlers().stream(), files()), true);
        if (longer.isPresent() && slashes) {
            return Verdict.GOOD;
        }
        return doubt(fits, best.is(Kind.MISS), slashes)
                .map(Verdict::unjudged)
                .or(() -> longer.map(fit -> Verdict.warning("Nothing takes " + target
                        + ", unless a dynamic part holds a slash, as it would for " + fit.endpoint + ".")))
                .orElse(best);
    }

    /** An endpoint that allows one of the link's methods, and a path of the link that may be one of its paths. */
    private record Fit(Endpoint endpoint, Filling filling) {}

    private Stream<Fit> fits(Stream<Endpoint> endpoints, boolean slashes) {
        return endpoints
                .filter(target::isAllowedBy)
                .flatMap(endpoint ->
                        path.fill(endpoint.shape(), slashes).map(filling -> new Fit(endpoint, filling)).stream());
    }

    private Stream<Endpoint> files() {
        return target.isDynamic() ? catalogue.files(target.folder()) : Stream.empty();
    }

    private Optional<Fit> firstThatWorks(Stream<Endpoint> endpoints, boolean slashes) {
        return fits(endpoints, slashes)
                .filter(fit -> ask(fit, List.of()).works())
                .findFirst();
    }

    /** Why the server may take the link after all. */
    private Optional<String> doubt(List<Fit> fits, boolean missed, boolean slashes) {
        Stream<Endpoint> others = Stream.concat(
                catalogue.unseen().stream(),
                missed && target.isDynamic() ? catalogue.unlisted().stream() : Stream.empty());
        return Stream.concat(fits.stream(), fits(others, slashes))
                .flatMap(fit -> Stream.ofNullable(
                        fit.endpoint.doubt() != null || fit.filling.sure() || !missed
                                ? fit.endpoint.doubt()
                                : "No value was found that " + fit.endpoint + " takes for its dynamic part."))
                .findFirst();
    }

    /** Of a form's fields, those that would choose a rival stay at home, as its other buttons do. */
    private Verdict ask(Fit fit, List<Fit> rivals) {
        List<String> own = fit.endpoint.conditions();
        Set<String> unsent = rivals.stream()
                .flatMap(rival -> rival.endpoint.conditions().stream())
                .map(LinkTrial::keyOf)
                .filter(key -> own.stream()
                        .noneMatch(condition ->
                                !condition.startsWith("!") && keyOf(condition).equals(key)))
                .collect(Collectors.toSet());
        return ask(
                fit.filling,
                target.methods().stream().filter(fit.endpoint::allows).toList(),
                own,
                unsent);
    }

    private static String keyOf(String condition) {
        return condition.replaceAll("^!|!?=.*", "");
    }

    private Verdict ask(Filling filling, List<String> methods, List<String> conditions, Set<String> unsent) {
        Verdict best = Verdict.MISS;
        for (int i = 0; i < methods.size() && !best.is(Kind.GOOD); i++) {
            Request request = target.request(methods.get(i), filling.path(), conditions, unsent);
            best = best.or(verdictOn(server.ask(request), request, filling, conditions));
        }
        return best;
    }

    private Verdict verdictOn(Answer answer, Request request, Filling filling, List<String> conditions) {
        return switch (answer.kind()) {
            case NOTHING -> Verdict.MISS;
            case UNKNOWN -> Verdict.unjudged(answer.who());
            case CATCH_ALL -> new Verdict(Kind.CATCH_ALL, "Only a catch-all takes it: " + answer.who() + ".");
            case TAKEN -> {
                String refusals = answer.refusals().stream()
                        .filter(refusal -> isOfTheLink(refusal, filling, conditions))
                        .map(Answer.Refusal::text)
                        .collect(Collectors.joining("; "));
                if (!refusals.isEmpty()) {
                    yield Verdict.fault(answer.who() + " refuses it: " + refusals + "."
                            + (target.losesQuery(request.method())
                                    ? " A browser replaces the query of a GET form's action with the form's fields."
                                    : ""));
                }
                yield answer.unread().isEmpty()
                        ? Verdict.GOOD
                        : Verdict.warning(answer.who() + " does not read " + String.join(", ", answer.unread()) + ".");
            }
        };
    }

    /** A refusal counts only if no guess can have caused it. */
    private boolean isOfTheLink(Answer.Refusal refusal, Filling filling, List<String> conditions) {
        return switch (refusal.cause()) {
            case VARIABLE -> !filling.mayHaveGuessed(refusal.value());
            case VALUE -> !target.mayHaveGuessed(refusal.value(), conditions);
            case MISSING -> !target.open();
            case COMBINATION -> !target.isDynamic() && target.hasKnownParameters();
            case KEYS -> true;
        };
    }
}
