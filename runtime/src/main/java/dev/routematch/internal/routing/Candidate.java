package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Apply;
import dev.routematch.internal.matcher.ArgumentReader;
import dev.routematch.internal.matcher.CaptureReader;
import dev.routematch.internal.matcher.Combiner;
import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.Program;
import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A form at a branch of the trie. It holds copies of what a request needs, because in a large router most of the time
 * goes to fetching objects that are not in the cache.
 */
final class Candidate {
    private static final Object[] NO_VALUES = {};

    final Form<MountedEntry> form;
    final String method;
    final boolean trailingSlash;
    final boolean hasQueryLiterals;
    final boolean redirects;

    /** Whether it answers OPTIONS for a whole tree of paths, as for CORS, which does not make each of them exist. */
    final boolean preflight;

    /** The next best at the same branch. */
    @Nullable
    Candidate next;

    /** Set on first use, after the fields below, so it publishes them. Two threads may both load equal values. */
    private volatile @Nullable Program program;

    private @Nullable CaptureReader captures;
    private int valuesNeeded;

    /** The route's {@linkplain Program#functionOfCaptures function}, if it has one, and the reader of its arguments. */
    private @Nullable Combiner function;

    private int functionIndex;
    private @Nullable ArgumentReader arguments;

    /** The readers of all candidates of the trie, by what they do. */
    private final Map<Object, Object> shared;

    private Candidate(Form<MountedEntry> form, @Nullable Candidate next, Map<Object, Object> shared) {
        this.shared = shared;
        this.form = form;
        this.method = form.method;
        this.preflight = method.equals("OPTIONS") && form.template.hasRest();
        this.trailingSlash = form.trailingSlash;
        this.hasQueryLiterals = !form.template.literals().isEmpty();
        this.redirects = form.owner.declaration.redirects;
        this.next = next;
    }

    /** Adds a form to a list that is best first, after those that are as good. Returns the list's new start. */
    static Candidate inserted(Form<MountedEntry> form, @Nullable Candidate best, Map<Object, Object> shared) {
        if (best == null || form.compareAtEqualRanks(best.form) < 0) {
            return new Candidate(form, best, shared);
        }
        Candidate before = best;
        while (before.next != null && form.compareAtEqualRanks(before.next.form) >= 0) {
            before = before.next;
        }
        before.next = new Candidate(form, before.next, shared);
        return best;
    }

    boolean takes(String requested, boolean slash) {
        return trailingSlash == slash && Form.takes(method, requested);
    }

    Program program() {
        Program loaded = program;
        return loaded != null ? loaded : load();
    }

    private Program load() {
        Program loaded = form.owner.declaration.program();
        captures = CaptureReader.of(form, loaded, shared);
        Apply apply = loaded.functionOfCaptures();
        valuesNeeded = apply == null ? loaded.typeRanks.length : apply.arity();
        if (apply != null) {
            function = apply.function;
            functionIndex = apply.index;
            arguments = ArgumentReader.of(apply, loaded.typeRanks.length, shared);
        }
        program = loaded;
        return loaded;
    }

    /** The captures of a path that has led here, or null if a query literal is missing or a codec refuses one. */
    Object @Nullable [] read(Target target) {
        if (hasQueryLiterals) {
            for (QueryLiteral literal : form.template.literals()) {
                if (!literal.isIn(target.query())) {
                    return null;
                }
            }
        }
        program();
        Object[] values = valuesNeeded == 0 ? NO_VALUES : new Object[valuesNeeded];
        return captures == null || captures.read(target, values) ? values : null;
    }

    /**
     * Goes on from {@link #read}: reads the query and calls the route's functions. Returns the value or a {@link Failure}.
     */
    Object answer(Target target, Object[] values) {
        Object value = function != null && arguments != null
                ? arguments.call(function, functionIndex, values, target, program(), form)
                : program().run(target, form, values);
        return value instanceof Fault faults ? new Failure(400, target.raw, faults, form.owner) : value;
    }
}
