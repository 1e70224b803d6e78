package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Echo;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree that a {@code Match} is. A tree is assembled before it runs: the {@link Assembler} sees its leaves
 * in order, and gives back a tree whose captures know their segment.
 */
public abstract class Node {
    Node() {}

    /** The value, or a {@link Fault}. */
    abstract Object run(Run run);

    /** The tree, assembled to read a path by itself. */
    public final Node assembledAlone() {
        return Assembler.assembleBare(this, 0);
    }

    Node assemble(Assembler assembler) {
        return this;
    }

    /** The same parameter, which reads other keys as its own. */
    public Node withAliases(List<String> keys) {
        throw new IllegalArgumentException("Only a parameter can have aliases, and not " + this + ".");
    }

    /** This node as it runs under a default. A collection then tells an absent key from an empty value. */
    Node beforeDefault() {
        return this;
    }

    /** Equal for two nodes only if either can run in the place of the other. Comparing it runs no user's code. */
    Object signature() {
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
