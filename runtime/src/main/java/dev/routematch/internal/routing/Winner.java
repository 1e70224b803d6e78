package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Form;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The form that takes a request, with its captures. Its query has not been read, so it may yet refuse the request. */
public final class Winner {
    /** The answer of an old template: a value, whose link the client is to be sent to. */
    public record Moved(String target, Entry entry, Object value) {}

    final Candidate candidate;
    final Target target;
    private final Object[] values;

    /** The {@link Guard}'s 400, which comes before the route's own answer. */
    @Nullable
    Failure refusal;

    Winner(Candidate candidate, Target target, Object[] values) {
        this.candidate = candidate;
        this.target = target;
        this.values = values;
    }

    public Form<Entry> form() {
        return candidate.form;
    }

    public Map<String, String> captures() {
        return candidate.program().captures(target, candidate.form);
    }

    /** Reads the query and calls the route's functions. Returns the value, a {@link Failure} or a {@link Moved}. */
    public Object answer() {
        return refusal != null ? refusal : candidate.answer(target, values);
    }

    /** The form with other query literals that takes the request equally well, if there is one. */
    @Nullable
    Form<Entry> rival(String method) {
        Candidate other = candidate.hasQueryLiterals ? candidate.next : null;
        for (; other != null && other.form.compareAtEqualRanks(candidate.form) == 0; other = other.next) {
            if (other.form.owner != candidate.form.owner
                    && other.takes(method, candidate.trailingSlash)
                    && other.read(target) != null) {
                return other.form;
            }
        }
        return null;
    }
}
