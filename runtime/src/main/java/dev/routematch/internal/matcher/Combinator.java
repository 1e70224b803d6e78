package dev.routematch.internal.matcher;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node that runs other nodes. It does so in steps, with its state in a frame on the heap, so that the depth of a
 * recursive grammar costs no stack.
 */
abstract class Combinator extends Node {
    /** One combinator that is under way. Each uses the variables that it needs. */
    static final class Frame {
        final Combinator node;
        final @Nullable Frame parent;

        /** The run's position and {@link Run#wantsSubject} as the combinator started. */
        final int position;

        final boolean wanted;

        /** How many children it has started. */
        int started;

        int number;

        @Nullable
        Object kept;

        @Nullable
        Fault faults;

        Frame(Combinator node, @Nullable Frame parent, Run run) {
            this.node = node;
            this.parent = parent;
            this.position = run.position;
            this.wanted = run.wantsSubject;
        }

        Object kept() {
            return Objects.requireNonNull(kept);
        }
    }

    /**
     * Returns the next child to run, or else the value or fault. No value is a node.
     *
     * @param value what the last child gave; it means nothing before the first
     */
    abstract Object step(Run run, Frame frame, Object value);

    @Override
    Object run(Run run) {
        Object value = this;
        Frame frame = new Frame(this, null, run);
        while (frame != null) {
            value = frame.node.step(run, frame, value);
            if (value instanceof Node child) {
                frame.started++;
                if (child instanceof Combinator inner) {
                    frame = new Frame(inner, frame, run);
                } else {
                    run.frame = frame;
                    value = child.run(run);
                }
            } else {
                frame = frame.parent;
            }
        }
        return value;
    }
}
