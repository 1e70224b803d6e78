package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the ways whose method and literals do not rule out a request of another way. */
final class WayIndex {
    /** The key of all segments with a capture. No literal is empty. */
    private static final String ANY = "";

    private static final class Node {
        final Map<String, Node> children = new LinkedHashMap<>();
        final List<Way> ways = new ArrayList<>();
    }

    private final List<Way> ways;
    private final Map<Integer, Node> byLength = new HashMap<>();

    WayIndex(List<Way> ways) {
        this.ways = ways;
    }

    List<Way> rivals(Way own, int length) {
        List<Node> nodes = List.of(byLength.computeIfAbsent(length, this::trie));
        for (int position = 0; position < length; position++) {
            String key = key(own.segment(length, position));
            List<Node> next = new ArrayList<>();
            for (Node node : nodes) {
                for (String child : key.equals(ANY) ? node.children.keySet() : List.of(key, ANY)) {
                    Node found = node.children.get(child);
                    if (found != null) {
                        next.add(found);
                    }
                }
            }
            nodes = next;
        }
        return nodes.stream()
                .flatMap(node -> node.ways.stream())
                .filter(own::canSelect)
                .toList();
    }

    private Node trie(int length) {
        Node root = new Node();
        for (Way way : ways) {
            if (way.takes(length)) {
                Node node = root;
                for (int position = 0; position < length; position++) {
                    node = node.children.computeIfAbsent(key(way.segment(length, position)), unused -> new Node());
                }
                node.ways.add(way);
            }
        }
        return root;
    }

    private static String key(Template.Segment segment) {
        return segment.captures().isEmpty() ? segment.texts().get(0) : ANY;
    }
}
