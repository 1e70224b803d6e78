package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Program;
import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import dev.routematch.internal.text.Query;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The form that takes a request, with its captures. Its query has not been read, so it may yet refuse the request. */
public final class Winner {
    public final String method;
    final Candidate candidate;
    final Target target;
    private final Object[] values;

    /** The {@link Guard}'s 400, which comes before the route's own answer. */
    @Nullable
    Failure refusal;

    Winner(Candidate candidate, String method, Target target, Object[] values) {
        this.method = method;
        this.candidate = candidate;
        this.target = target;
        this.values = values;
    }

    public Form<MountedEntry> form() {
        return candidate.form;
    }

    public Map<String, String> captures() {
        return candidate.program().captures(target, candidate.form);
    }

    /** Reads the query and calls the route's functions. Returns the value or a {@link Failure}. */
    public Object answer() {
        return refusal != null ? refusal : candidate.answer(target, values);
    }

    /** Whether it is an old template, whose answer is a value to whose link the client is to be sent. */
    public boolean redirects() {
        return candidate.redirects;
    }

    /** The pairs that neither this template nor its route reads, as they came, escaped where a header needs it. */
    public String unreadPairs() {
        Program route = form().owner.main.declaration.program();
        Query query = target.query();
        StringJoiner unread = new StringJoiner("&");
        for (int pair = 0; pair < query.size(); pair++) {
            String key = query.lossyKey(pair);
            if (!candidate.program().takesKey(key) && !route.takesKey(key)) {
                unread.add(target.raw.substring(query.start(pair), query.end(pair)));
            }
        }
        return Percent.escape(unread.toString(), Keep.VISIBLE);
    }

    public Failure redirectTo(String location) {
        return Failure.redirect(target.raw, form().owner, location);
    }

    /** The 308 to another spelling of the path, with the query as it came. */
    Failure respelled(String path) {
        Failure failure = redirectTo(
                Percent.escape(path + target.raw.substring(target.pathEnd, target.queryEnd()), Keep.VISIBLE));
        failure.nearly = this;
        return failure;
    }

    /** A 400 at the value that the request has for a capture or a key. With the name "" it is at no value. */
    public Failure refuse(String name, Refusal reason) {
        return new Failure(400, target.raw, candidate.program().faultAt(name, reason, target, form()), form().owner);
    }

    /** The form with other query literals that takes the request equally well, if there is one. */
    @Nullable
    Form<MountedEntry> rival() {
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
