package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A trie of forms by their literals, so that a route of a large router is compared with only a few others. */
final class FormIndex {
    private final Map<String, FormIndex> afterLiteral = new TreeMap<>();
    private @Nullable FormIndex afterCapture;
    private final List<Form<Entry>> ending = new ArrayList<>();

    /** The forms whose next piece is a rest. What follows it is not indexed. */
    private final List<Form<Entry>> resting = new ArrayList<>();

    void add(Form<Entry> form) {
        FormIndex node = this;
        for (int piece = 0; piece < form.ranks.length; piece++) {
            String literal = form.literals[piece];
            if (form.ranks[piece] == Rank.REST) {
                node.resting.add(form);
                return;
            } else if (literal != null) {
                node = node.afterLiteral.computeIfAbsent(literal, unused -> new FormIndex());
            } else {
                node.afterCapture = node.afterCapture == null ? new FormIndex() : node.afterCapture;
                node = node.afterCapture;
            }
        }
        node.ending.add(form);
    }

    /** At least the forms that can take a path that this one takes. */
    List<Form<Entry>> near(Form<Entry> form) {
        List<Form<Entry>> found = new ArrayList<>();
        List<FormIndex> nodes = List.of(this);
        for (int piece = 0; !nodes.isEmpty(); ) {
            // A rest may take any number of segments, so the walk goes on to every node below.
            boolean inRest = piece < form.ranks.length && form.ranks[piece] == Rank.REST;
            List<FormIndex> next = new ArrayList<>();
            for (FormIndex node : nodes) {
                if (inRest || piece == form.ranks.length) {
                    found.addAll(node.ending);
                }
                if (piece < form.ranks.length) {
                    found.addAll(node.resting);
                    node.addChildren(form.literals[piece], next);
                }
            }
            nodes = next;
            piece += inRest ? 0 : 1;
        }
        return found;
    }

    /** Adds the nodes that a literal leads to, or for null those that any segment leads to. */
    private void addChildren(@Nullable String literal, List<FormIndex> children) {
        if (literal == null) {
            children.addAll(afterLiteral.values());
        } else if (afterLiteral.containsKey(literal)) {
            children.add(afterLiteral.get(literal));
        }
        if (afterCapture != null) {
            children.add(afterCapture);
        }
    }
}
