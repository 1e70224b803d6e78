package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import java.util.List;
import java.util.function.Function;

/** Maps or filters one value. The function refuses by returning a {@link Refusal}, which is reported at that value. */
public final class Convert extends Node {
    private final Node inner;
    private final Function<Object, Object> function;
    private final String expected;
    private final boolean changesValue;

    public Convert(Node inner, Function<Object, Object> function, String expected, boolean changesValue) {
        this.inner = inner;
        this.function = function;
        this.expected = expected;
        this.changesValue = changesValue;
    }

    @Override
    Object run(Run run) {
        Run.Trail trail = run.trail();
        boolean wanted = run.wantsSubject;
        Leaf outerSubject = trail.subject;
        int outerAt = trail.subjectAt;
        int position = run.position;
        run.wantsSubject = true;
        Object value = inner.run(run);
        Leaf subject = run.wantsSubject ? null : trail.subject;
        int at = trail.subjectAt;
        if (!wanted) {
            run.wantsSubject = false;
            trail.subject = outerSubject;
            trail.subjectAt = outerAt;
        }
        if (value instanceof Fault) {
            return value;
        }
        try {
            value = function.apply(value);
        } catch (RuntimeException thrown) {
            value = Refusal.of(thrown, expected);
        }
        if (!(value instanceof Refusal refusal)) {
            return value;
        }
        return subject == null ? run.pathFault("", refusal, null, position) : subject.refuse(run, at, refusal);
    }

    @Override
    Node link(Linker linker) {
        linker.conversions += changesValue ? 1 : 0;
        return new Convert(inner.link(linker), function, expected, changesValue);
    }

    @Override
    List<Node> children() {
        return List.of(inner);
    }
}
