package dev.routematch.internal.matcher;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recovers from absence, with a default or with an empty {@link Optional}. */
public final class Fallback extends Combinator {
    final Node inner;

    /** Null for an optional. */
    private final @Nullable Object fallback;

    /** Whether the default is a flag's own, which gives way to one that the user sets. */
    private final boolean implied;

    private Fallback(Node inner, @Nullable Object fallback, boolean implied) {
        this.inner = inner;
        this.fallback = fallback;
        this.implied = implied;
    }

    public static Node implied(Node inner, Object fallback) {
        return new Fallback(inner, fallback, true);
    }

    /** With a null fallback, the value is an {@link Optional}. */
    public static Node of(Node inner, @Nullable Object fallback) {
        Node bare = inner instanceof Fallback own && own.implied ? own.inner : inner;
        return new Fallback(fallback == null ? bare : bare.beforeDefault(), fallback, false);
    }

    /** Leniency goes under a default, so that a bad value gets that default. */
    public static Node lenient(Node node) {
        return node instanceof Fallback outer
                ? new Fallback(lenient(outer.inner), outer.fallback, outer.implied)
                : new Lenient(node);
    }

    @Override
    Object step(Run run, Frame frame, Object value) {
        return frame.started == 0 ? inner : recover(run, value, frame.position);
    }

    /** A route has no recursion, so it needs no frames. */
    @Override
    Object run(Run run) {
        return run.isRouted()
                ? recover(run, inner instanceof Parameter parameter ? parameter.run(run) : inner.run(run), run.position)
                : super.run(run);
    }

    @SuppressWarnings("ReferenceEquality") // One fault is a signal.
    private Object recover(Run run, Object value, int position) {
        if (!(value instanceof Fault fault)) {
            return fallback == null ? Optional.of(value) : value;
        }
        if (!fault.absent()) {
            return fault;
        }
        run.position = fault == CaptureNode.LEFT_OUT ? run.position : position;
        return fallback == null ? Optional.empty() : fallback;
    }

    @Override
    Node assemble(Assembler assembler) {
        Assembler.Scope scope = assembler.enter();
        scope.optional = true;
        Node assembled = inner.assemble(assembler);
        assembler.leaveOptional(scope, fallback);
        return new Fallback(assembled, fallback, implied);
    }

    @Override
    public Node withAliases(List<String> keys) {
        return new Fallback(inner.withAliases(keys), fallback, implied);
    }

    @Override
    Object signature() {
        return inner instanceof Parameter parameter && parameter.holdsOneBuiltIn()
                ? List.of(inner.signature(), Optional.ofNullable(fallback))
                : this;
    }

    @Override
    List<Node> children() {
        return List.of(inner);
    }

    @Override
    public String toString() {
        return inner
                + (fallback == null
                        ? ".optional()"
                        : fallback.equals("") ? ".orElse(\"\")" : shape(".orElse", fallback));
    }
}
