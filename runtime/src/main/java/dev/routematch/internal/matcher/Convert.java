package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import java.util.List;
import java.util.function.Function;

/** Maps or filters one value. The function refuses by returning a {@link Refusal}, which is reported at that value. */
public final class Convert extends Combinator {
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
    Object step(Run run, Frame frame, Object value) {
        if (frame.started == 0) {
            frame.kept = run.subject;
            run.wantsSubject = true;
            return inner;
        }
        Run.Subject subject = run.wantsSubject ? null : run.subject;
        if (!frame.wanted) {
            run.wantsSubject = false;
            run.subject = (Run.Subject) frame.kept;
        }
        if (value instanceof Fault) {
            return value;
        }
        Object result;
        try {
            result = function.apply(value);
        } catch (RuntimeException thrown) {
            result = Refusal.of(thrown, expected);
        }
        if (!(result instanceof Refusal refusal)) {
            return result;
        }
        return subject == null
                ? run.pathFault("", refusal, null, frame.position).unlocated()
                : subject.leaf().refuse(run, subject.at(), refusal);
    }

    @Override
    Node assemble(Assembler assembler) {
        assembler.conversions += changesValue ? 1 : 0;
        return new Convert(inner.assemble(assembler), function, expected, changesValue);
    }

    @Override
    List<Node> children() {
        return List.of(inner);
    }

    @Override
    public String toString() {
        return inner + (changesValue ? ".map(...)" : shape(".filter", expected));
    }
}
