package dev.routematch;

import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.syntax.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Why a target gave no value, or a value no link. It is a value, not an exception, and its text is put together only
 * when it is asked for. The examples here use {@code GET /search}, with the parameters {@code q} and {@code page}.
 */
public final class MatchError {
    final Failure failure;

    private MatchError(Failure failure) {
        this.failure = failure;
    }

    /**
     * Makes the error with which a parser refuses a text. The matcher adds the name and the position.
     *
     * <pre>{@code
     * paramWith("c", text -> Either.left(MatchError.expected("a colour")))
     *
     * /?c=x  ->  400, c is "x": expected a colour
     * }</pre>
     */
    public static MatchError expected(String what) {
        return refusing("", Refusal.expected(Objects.requireNonNull(what, "what")), null, 0);
    }

    static MatchError refusing(String text, Refusal refusal, @Nullable String found, int offset) {
        return new MatchError(new Failure(400, text, Fault.of("", refusal, found, offset), null));
    }

    /** Wraps what the engine returns. */
    @SuppressWarnings("unchecked") // The caller knows what its matcher gives.
    static <T> Either<MatchError, T> either(Object result) {
        return result instanceof Failure failure
                ? new Either.Left<>(new MatchError(failure))
                : new Either.Right<>((T) result);
    }

    /** What this means as the answer of a parser. */
    Refusal refusal() {
        return failure.faults == null
                ? new Refusal(message(), true)
                : failure.faults.toList().get(0).refusal();
    }

    /**
     * Gives the HTTP status to answer with.
     *
     * <pre>{@code
     * GET /search/?q=a  ->  308
     * GET /search       ->  400
     * GET /serach       ->  404
     * PUT /search       ->  405
     * }</pre>
     */
    public int status() {
        return failure.status;
    }

    /**
     * Gives one short line that is safe to send: input is cut short, control characters are escaped, and no other
     * route is named. It is plain text, which a page must still escape.
     *
     * <pre>{@code
     * GET /search?page=two  ->  q is missing: expected text; page is "two": expected an integer
     * }</pre>
     */
    public String message() {
        return ErrorText.message(this);
    }

    /**
     * Lists what is wrong, in declared order. Of more than 100, the first of each name are the last to be left out.
     *
     * <pre>{@code
     * GET /search?page=two  ->  [q is missing: expected text, page is "two": expected an integer]
     * PUT /search           ->  []
     * }</pre>
     */
    public List<Problem> problems() {
        List<Fault> faults = failure.faults == null ? List.of() : failure.faults.toList();
        Set<String> unseen = new HashSet<>();
        for (Fault fault : faults) {
            unseen.add(fault.name());
        }
        List<Problem> problems = new ArrayList<>();
        for (Fault fault : faults) {
            int reserved = unseen.remove(fault.name()) ? 0 : unseen.size();
            if (problems.size() + reserved < Fault.MAX_LISTED) {
                problems.add(new Problem(fault, failure.target));
            }
        }
        return List.copyOf(problems);
    }

    /**
     * Gives the route that won, that redirects, or that has no link for a value.
     *
     * <pre>{@code
     * GET /search  ->  GET /search
     * GET /serach  ->  empty
     * }</pre>
     */
    public Optional<RouteInfo> route() {
        return failure.route == null ? Optional.empty() : Optional.of(new RouteInfo(failure.route));
    }

    /**
     * Gives the sorted methods for the {@code Allow} header of a 405.
     *
     * <pre>{@code
     * PUT /search  ->  [GET, HEAD]
     * PUT /serach  ->  []
     * }</pre>
     */
    public Set<String> allowedMethods() {
        return failure.allowed();
    }

    /**
     * Gives the {@code Location} header of a 308. It is a path on this site, in visible ASCII.
     *
     * <pre>{@code
     * GET /search/?q=é  ->  /search?q=%C3%A9
     * GET /serach       ->  empty
     * }</pre>
     */
    public Optional<String> location() {
        return Optional.ofNullable(failure.location);
    }

    /**
     * Gives an RFC 9457 document, for the type {@code application/problem+json}. It is as safe as {@link #message}.
     *
     * <pre>{@code
     * GET /search  ->  {"type":"about:blank","title":"Bad Request","status":400,"detail":"q is missing: expected text",
     *                   "problems":[{"name":"q","expected":"text","position":7}]}
     * }</pre>
     */
    public String toJson() {
        return ErrorText.json(this);
    }

    /**
     * Explains the error to a developer, with a caret under each problem. For a 404 it names the closest route, so it
     * is not for clients.
     *
     * <pre>{@code
     * GET /search?q=a&page=two  ->  400 Bad Request for GET /search
     *                               /search?q=a&page=two
     *                                                ^ page is "two": expected an integer
     * }</pre>
     */
    public String render() {
        return ErrorText.render(this);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof MatchError error && facts().equals(error.facts());
    }

    @Override
    public int hashCode() {
        return facts().hashCode();
    }

    private List<Object> facts() {
        return List.of(status(), failure.target, problems(), route(), allowedMethods(), location());
    }

    @Override
    public String toString() {
        return status() + " " + message();
    }

    /** One thing that is wrong. The examples are for {@code /search?page=two}, which lacks {@code q}. */
    public static final class Problem {
        final Fault fault;
        private final int position;

        Problem(Fault fault, String target) {
            this.fault = fault;
            this.position = target.codePointCount(0, Math.min(fault.offset(), target.length()));
        }

        /** Gives the capture or key, such as {@code page}. It is {@code ""} for a fault of no one value. */
        public String name() {
            return fault.name();
        }

        /** Gives what was expected, such as {@code an integer}, or the message of a user's own exception. */
        public String expected() {
            return fault.refusal().text();
        }

        /** Gives the decoded text, whole and unescaped: {@code two} for {@code page}, and empty for {@code q}. */
        public Optional<String> found() {
            return Optional.ofNullable(fault.found());
        }

        /**
         * Gives the start of the value in the raw target, in code points from 0, or the target's end if the value is
         * missing: 13 for {@code page}, and 16 for {@code q}.
         */
        public int position() {
            return position;
        }

        @Override
        @SuppressWarnings("exports")
        public boolean equals(@Nullable Object other) {
            return other instanceof Problem problem && facts().equals(problem.facts());
        }

        @Override
        public int hashCode() {
            return facts().hashCode();
        }

        private List<Object> facts() {
            return List.of(name(), expected(), found(), position);
        }

        @Override
        public String toString() {
            return ErrorText.describe(fault);
        }
    }
}
