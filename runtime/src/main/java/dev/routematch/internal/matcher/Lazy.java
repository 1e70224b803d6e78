package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.KeyPattern;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A node that is made when it runs. It keeps nothing of what it made: a grammar that builds itself anew at each level
 * would otherwise grow with every path that it is shown.
 */
public final class Lazy extends Combinator {
    /** How many lazy nodes may nest at one position before that counts as endless. */
    private static final int MAX_STALLED = 64;

    final Supplier<Node> supplier;

    /** Equal for the nodes that one expression of a recursive grammar makes. */
    final Object origin;

    private final Assembler.@Nullable Mark mark;

    public Lazy(Supplier<Node> supplier, Object origin) {
        this(supplier, origin, null);
    }

    private Lazy(Supplier<Node> supplier, Object origin, Assembler.@Nullable Mark mark) {
        this.supplier = supplier;
        this.origin = origin;
        this.mark = mark;
    }

    @Override
    Object step(Run run, Frame frame, Object value) {
        if (frame.started > 0) {
            return value;
        }
        int stalled = 0;
        for (Frame outer = frame; outer != null && outer.position == run.position; outer = outer.parent) {
            stalled += outer.node instanceof Lazy ? 1 : 0;
        }
        if (stalled > MAX_STALLED) {
            throw new IllegalStateException(
                    "A lazy Match calls itself without consuming a segment. Match a segment before the recursion.");
        }
        return Assembler.assembleBare(supplier.get(), mark == null ? 0 : mark.segmentsAfter);
    }

    @Override
    Node assemble(Assembler assembler) {
        assembler.unfixed("lazy");
        List<KeyPattern> patterns = List.copyOf(assembler.keyPatterns);
        Supplier<Node> keyed = () -> {
            Node made = supplier.get();
            for (KeyPattern pattern : patterns) {
                made = new Keyed(made, pattern);
            }
            return made;
        };
        return new Lazy(keyed, origin, assembler.mark());
    }

    @Override
    public String toString() {
        return "lazy(...)";
    }
}
