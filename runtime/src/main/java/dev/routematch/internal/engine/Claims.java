package dev.routematch.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of the query that a matcher names. */
final class Claims {
    static final Claims NONE = new Claims();

    final Set<String> keys = new HashSet<>();

    /** Whether a part takes all other pairs. */
    boolean takesOthers;

    /** Of a choice that a run is inside, only the alternative that it took counts. */
    static Claims of(Node root, Run.@Nullable Branch innermost) {
        Map<Node, Node> taken = new HashMap<>();
        for (Run.Branch branch = innermost; branch != null; branch = branch.outer()) {
            taken.put(branch.fork(), branch.taken());
        }
        Claims claims = new Claims();
        Set<Object> unfolded = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>();
        pending.add(root);
        while (!pending.isEmpty()) {
            Node node = pending.remove();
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
