package dev.routematch.internal.matcher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which part of a matcher reads which key of the query. */
final class Claims {
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final List<MapParameter> maps = new ArrayList<>();

    /** The keys of query literals. */
    final Set<String> literals = new HashSet<>();

    /** The part that takes all other pairs, if there is one. */
    private @Nullable Node others;

    /** The part that reads the values of a decoded key, or null. */
    @Nullable
    Node readerOf(String key) {
        Parameter exact = parameters.get(key);
        if (exact != null || literals.contains(key)) {
            return exact;
        }
        String listKey = PairList.listKeyOf(key);
        Parameter list = listKey == null ? null : parameters.get(listKey);
        list = list == null || list.kind == Parameter.Kind.ONE ? null : list;
        MapParameter longest = null;
        for (MapParameter map : maps) {
            // A map of filter[*] has to leave filter[tags] to that parameter, and so leaves it filter[tags][] too.
            boolean fits = map.innerOf(key) != null && (list == null || map.innerOf(String.valueOf(listKey)) == null);
            longest = fits && (longest == null || map.pattern.beats(longest.pattern)) ? map : longest;
        }
        return longest != null ? longest : others != null ? others : list;
    }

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
                claims.parameters.putIfAbsent(parameter.key, parameter);
                for (String alias : parameter.aliases) {
                    claims.parameters.putIfAbsent(alias, parameter);
                }
            } else if (node instanceof MapParameter map) {
                claims.maps.add(map);
            } else if (node instanceof RequiredPair pair) {
                claims.literals.add(pair.literal.key());
            } else if (node instanceof OtherPairs others) {
                claims.others = others.takes() ? others : claims.others;
            } else if (node instanceof Lazy lazy && unfolded.add(lazy.origin)) {
                pending.add(lazy.supplier.get().assembledAlone());
            } else {
                pending.addAll(node.children());
            }
        }
        return claims;
    }
}
