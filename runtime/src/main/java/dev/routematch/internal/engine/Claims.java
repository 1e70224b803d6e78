package dev.routematch.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of the query that a matcher names. */
final class Claims {
    final Set<String> keys = new HashSet<>();

    /** Whether a part takes all other pairs. */
    boolean takesOthers;

    /** Those of the whole matcher that a node is running in. Of a choice around it, only its alternative counts. */
    static Claims of(Node running, Combinator.@Nullable Frame parent) {
        Map<Node, Node> taken = new HashMap<>();
        Node root = running;
        for (Combinator.Frame frame = parent; frame != null; frame = frame.parent) {
            if (frame.node instanceof Choice || frame.node instanceof Lazy) {
                taken.put(frame.node, root);
            }
            root = frame.node;
        }
        Claims claims = new Claims();
        Set<Object> unfolded = new HashSet<>();
        List<Node> pending = new ArrayList<>();
        pending.add(root);
        for (int i = 0; i < pending.size(); i++) {
            Node node = pending.get(i);
            Node branch = taken.get(node);
            if (branch != null) {
                pending.add(branch);
            } else if (node instanceof Parameter parameter) {
                claims.keys.add(parameter.key);
            } else if (node instanceof RequiredPair pair) {
                claims.keys.add(pair.literal.key());
            } else if (node instanceof OtherPairs others) {
                claims.takesOthers |= others.takes();
            } else if (node instanceof Lazy lazy && unfolded.add(lazy.origin)) {
                pending.add(lazy.supplier.get());
            } else {
                pending.addAll(node.children());
            }
        }
        return claims;
    }
}
