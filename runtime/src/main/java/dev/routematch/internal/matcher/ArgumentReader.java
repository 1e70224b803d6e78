package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Refusal;
import java.util.List;
import java.util.Map;

/**
 * The second step of a route whose function takes the captures first and unchanged: reads the other arguments, and
 * calls the function. Many routes of an API have the same parameters, and a reader that they share stays in the CPU's
 * cache.
 */
public final class ArgumentReader {
    /** The parts that follow the captures. */
    private final Node[] parts;

    private final boolean readsQuery;

    private ArgumentReader(Node[] parts, boolean readsQuery) {
        this.parts = parts;
        this.readsQuery = readsQuery;
    }

    /**
     * The reader for a route's {@linkplain Program#functionOfCaptures function}.
     *
     * @param shared the readers and nodes that the router has so far, by what they do
     */
    public static ArgumentReader of(Apply function, int captures, Map<Object, Object> shared) {
        Node[] parts = new Node[function.parts.length - captures];
        for (int i = 0; i < parts.length; i++) {
            Node part = function.parts[captures + i];
            parts[i] = (Node) share(shared, part.signature(), part);
        }
        Object signature = List.of(List.of(parts), function.readsQuery);
        return (ArgumentReader) share(shared, signature, new ArgumentReader(parts, function.readsQuery));
    }

    /** The first value that was given with this signature. */
    static Object share(Map<Object, Object> shared, Object signature, Object value) {
        Object known = shared.putIfAbsent(signature, value);
        return known != null ? known : value;
    }

    /** Returns the function's value, or a fault. The arguments start with the captures, and have room for the others. */
    public Object call(Combiner function, int index, Object[] arguments, Target target, Program program, Form<?> form) {
        Fault faults =
                parts.length == 0 ? null : Apply.runAll(parts, new Run(target, program, form, arguments), arguments);
        Object value = faults != null ? faults : function.call(index, arguments);
        return value instanceof Refusal refusal
                ? Fault.of("", refusal, null, readsQuery ? target.pathEnd + 1 : target.start)
                        .unlocated()
                : value;
    }
}
