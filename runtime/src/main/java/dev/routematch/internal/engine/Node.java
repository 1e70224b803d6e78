package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Echo;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree that a {@code Match} is. A tree is linked before it runs: the {@link Linker} sees its leaves in
 * order, and gives back a tree whose captures know their segment.
 */
public abstract class Node {
    Node() {}

    /** The value, or a {@link Fault}. */
    abstract Object run(Run run);

    /** The same, for a node that needs to know which combinators it is under. */
    Object run(Run run, Combinator.Frame parent) {
        return run(run);
    }

    Node link(Linker linker) {
        return this;
    }

    List<Node> children() {
        return List.of();
    }

    /** A part of {@code toString}: a combinator, and those of its arguments that are not null or empty. */
    static String shape(String name, @Nullable Object... arguments) {
        StringJoiner call = new StringJoiner(", ", name + "(", ")");
        for (Object argument : arguments) {
            if (argument instanceof Scalar scalar) {
                call.add(scalar.base() instanceof BuiltIn type ? type.name() : scalar.expected());
            } else if (argument != null && !argument.equals("")) {
                call.add(argument instanceof String text ? Echo.quoted(text) : argument.toString());
            }
        }
        return call.toString();
    }
}
