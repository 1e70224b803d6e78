package dev.routematch.check.published;

import dev.routematch.check.link.Submission;
import dev.routematch.check.server.Answer;
import dev.routematch.check.server.Detour;
import dev.routematch.check.server.Input;
import dev.routematch.check.server.Request;
import dev.routematch.check.server.Server;
import dev.routematch.check.server.Shape;
import dev.routematch.check.verdict.Report;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.HandlerFunction;

/** Puts a line's requests to the server, and says what becomes of the first that fails. */
final class LineTrial {
    /** As many as a browser follows. */
    private static final int MAX_DETOURS = 20;

    private static final String CIRCLE = "leads in a circle";

    /**
     * A request that fails.
     *
     * @param outcome what follows "it": {@code gets a 404}
     */
    record Failure(Request request, String outcome) {}

    private final Server server;
    private final Report links;
    private final Line line;
    private final List<Line> successors;
    private final List<Line> published;

    /** Whether a record's constructor refuses even the plainest request, as it does equal ends of a range. */
    private final boolean guessesWrong;

    /**
     * Prepares to try a line.
     *
     * @param successors the application's lines that have its place
     * @param published the lines of the file that it is from, if it is from one
     */
    LineTrial(Server server, Report links, Line line, List<Line> successors, List<Line> published) {
        this.server = server;
        this.links = links;
        this.line = line;
        this.successors = successors;
        this.published = published;
        this.guessesWrong = server.ask(Requests.plain(line)).refusals().stream()
                .anyMatch(refusal -> refusal.cause() == Answer.Cause.COMBINATION);
    }

    Optional<Failure> firstFailure() {
        return Requests.of(line)
                .flatMap(request -> outcome(request, 0).map(outcome -> new Failure(request, outcome)).stream())
                .findFirst();
    }

    boolean works(Request request) {
        return outcome(request, 0).isEmpty();
    }

    /** It is empty if the request works. */
    private Optional<String> outcome(Request request, int detours) {
        Answer answer = server.ask(request);
        Answer.Taker taker = answer.taker();
        boolean own = taker != null && taker.patterns().stream().map(Shape::of).anyMatch(line.shape()::hasOutlineOf);
        if (detours == 0
                && successors.stream().anyMatch(other -> other.methods().contains(request.method()))
                && !own
                && guessesPath()
                && (taker != null || answer.kind() == Answer.Kind.NOTHING)) {
            return Optional.empty();
        }
        // The target of a published redirect may be out of sight, or a file that another build makes.
        boolean lenient = detours > 0 && line.isRedirect();
        if (answer.kind() == Answer.Kind.NOTHING) {
            boolean excused = (lenient && StringUtils.getFilenameExtension(request.path()) != null)
                    || (detours > 0 && !links.wouldBeFault(request.target()));
            return excused ? Optional.empty() : Optional.of(miss(request));
        }
        if (answer.kind() == Answer.Kind.UNKNOWN && taker == null) {
            return lenient
                    ? Optional.empty()
                    : Optional.of("reaches no handler. " + StringUtils.trimTrailingCharacter(answer.who(), '.'));
        }
        if (!own && !lenient && isCatchAll(answer)) {
            return Optional.of("is left to the catch-all " + answer.who());
        }
        String refusals = answer.refusals().stream()
                .filter(this::counts)
                .map(Answer.Refusal::text)
                .sorted()
                .collect(Collectors.joining("; "));
        if (!refusals.isEmpty()) {
            return Optional.of("gets a 400: " + refusals);
        }
        return taker == null ? Optional.empty() : outcomeAt(taker, request, detours);
    }

    /** Then a request that misses the line's mapping proves nothing. */
    private boolean guessesPath() {
        return line.values().stream()
                .anyMatch(value ->
                        value.source() == Input.Source.PATH && value.texts().isEmpty());
    }

    private String miss(Request request) {
        // A functional route leaves a request with another method to the 404.
        List<String> allowed = Submission.METHODS.stream()
                .filter(method -> {
                    Answer.Taker taker = server.ask(
                                    new Request(method, request.path(), request.query(), request.body(), Map.of()))
                            .taker();
                    return !method.equals(request.method())
                            && taker != null
                            && !(taker.handler() instanceof HandlerFunction);
                })
                .toList();
        return allowed.isEmpty() ? "gets a 404" : "gets a 405, as that path takes only " + String.join(", ", allowed);
    }

    /** One that takes any path is, and so is a rest that was there already. A new rest is a wider form of the line. */
    private boolean isCatchAll(Answer answer) {
        Answer.Taker taker = answer.taker();
        return answer.kind() == Answer.Kind.CATCH_ALL
                || (taker != null
                        && taker.patterns().stream()
                                .map(Shape::of)
                                .allMatch(shape -> shape.hasRest()
                                        && published.stream()
                                                .anyMatch(other -> other.shape().hasOutlineOf(shape))));
    }

    /** A refusal does not count if a guess has caused it. */
    private boolean counts(Answer.Refusal refusal) {
        return switch (refusal.cause()) {
            case VARIABLE, VALUE ->
                line.values().stream()
                        .noneMatch(value -> value.texts().isEmpty()
                                && !value.optional()
                                && Requests.firstText(line, value).equals(refusal.value()));
            case COMBINATION -> !guessesWrong;
            case MISSING, KEYS -> true;
        };
    }

    private Optional<String> outcomeAt(Answer.Taker taker, Request request, int detours) {
        if (taker.handler() instanceof HandlerMethod method
                && Bodies.isRequiredBy(method)
                && !line.notes().contains(Line.BODY)
                && line.value(Input.Source.HEADER, HttpHeaders.CONTENT_TYPE).isEmpty()) {
            return Optional.of("gets a 400, as it needs a body");
        }
        Optional<Integer> error = Detour.errorOf(taker.handler());
        if (error.isPresent()) {
            return Optional.of("gets a " + error.get());
        }
        return Detour.of(taker.handler()).flatMap(detour -> follow(detour, taker, request, detours));
    }

    private Optional<String> follow(Detour detour, Answer.Taker taker, Request request, int detours) {
        if (detours == MAX_DETOURS) {
            return Optional.of(CIRCLE);
        }
        Optional<String> unfilled = detour.variables()
                .filter(name -> !taker.variables().containsKey(name))
                .findFirst();
        if (unfilled.isPresent()) {
            return Optional.of("gets a 500, as nothing fills in {" + unfilled.get() + "} in " + detour.url());
        }
        return detour.next(request, taker.variables(), server.contextPath())
                .flatMap(next -> outcome(next, detours + 1)
                        .map(outcome -> outcome.equals(CIRCLE)
                                ? outcome
                                : "leads to " + server.contextPath() + next.target() + ", which " + outcome));
    }
}
