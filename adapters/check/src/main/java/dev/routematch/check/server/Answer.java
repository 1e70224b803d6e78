package dev.routematch.check.server;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponse;

/**
 * What would become of a request.
 *
 * @param who the mapping that takes it, such as {@code GET /owners/{id}}, or why that is not known
 * @param refusals why that mapping would answer 400
 * @param unread the keys of the query that a route does not read
 * @param taker what a handler mapping has chosen, unless that serves files
 */
public record Answer(
        Kind kind,
        String who,
        List<Refusal> refusals,
        List<String> unread,
        @Nullable Taker taker) {
    public enum Kind {
        TAKEN,

        /** What takes it would take any path. */
        CATCH_ALL,

        UNKNOWN,

        /** It gets a 404 or a 405. */
        NOTHING
    }

    /**
     * A chosen handler.
     *
     * @param patterns the one that has matched, or all of a route's
     * @param variables those of the path, decoded
     */
    public record Taker(Object handler, List<String> patterns, Map<?, ?> variables) {}

    /**
     * One reason for a 400.
     *
     * @param value the text that is refused. It is empty for the other causes
     */
    public record Refusal(Cause cause, String value, String text) {
        static Refusal missing(String name) {
            return new Refusal(Cause.MISSING, "", name + " is missing");
        }

        static Refusal ofAll(Cause cause, String text) {
            return new Refusal(cause, "", text);
        }
    }

    public enum Cause {
        /** The value of a variable of the path. */
        VARIABLE,

        /** The value of a parameter. */
        VALUE,

        MISSING,

        /** The values do not go together, as a record's constructor says. */
        COMBINATION,

        /** The request has a key that it must not, or does not meet a {@code params} condition. */
        KEYS
    }

    static final Answer NOTHING = of(Kind.NOTHING, "");

    static Answer of(Kind kind, String who) {
        return new Answer(kind, who, List.of(), List.of(), null);
    }

    /** Spring refuses a media type or an API version so, which a link does not show. */
    static Answer threw(Exception e) {
        return of(
                Kind.UNKNOWN,
                e instanceof ErrorResponse refusal
                        ? "It gets a " + refusal.getStatusCode().value() + ": "
                                + refusal.getBody().getDetail()
                        : "Looking it up threw " + e + ".");
    }

    Answer by(Taker chosen) {
        return new Answer(kind, who, refusals, unread, chosen);
    }
}
