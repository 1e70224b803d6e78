package dev.routematch.internal.routing;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry on its way down the trie, waiting at a {@link Branch} that no request has come to yet. While its next
 * segment is plain text or a plain capture it moves on by its template's text alone, so a route that no request comes
 * near is never parsed. Then it makes way for one of these for each of its forms.
 */
final class Pending {
    private final MountedEntry entry;

    /** Null until the template is parsed. */
    final @Nullable Form<MountedEntry> form;

    /** Until then: the offset of the slash before its next segment, and how many captures it has passed. */
    private int slash;

    private int captures;

    /** The edge that {@link #advance} found: its rank, and its text if it is a literal. */
    int rank;

    @Nullable
    String literal;

    Pending(MountedEntry entry, @Nullable Form<MountedEntry> form) {
        this.entry = entry;
        this.form = form;
        this.slash = entry.declaration.text.indexOf('/');
    }

    /** Moves over the piece at a depth. It is false if the form has ended, or if that takes {@link #parse}. */
    boolean advance(int depth) {
        if (form != null) {
            return depth < form.ranks.length && take(form.ranks[depth], form.literals[depth]);
        } else if (depth < entry.mount.size()) {
            return take(Rank.LITERAL, entry.mount.get(depth));
        }
        Declaration declaration = entry.declaration;
        String text = declaration.text;
        int next = text.indexOf('/', slash + 1);
        String segment = slash < 0 ? "" : text.substring(slash + 1, next < 0 ? text.length() : next);
        slash = next;
        if (Template.isPlainLiteral(segment)) {
            return take(Rank.LITERAL, segment);
        }
        return Template.isPlainCapture(segment)
                && !declaration.optional[captures]
                && take(declaration.typeRanks[captures++], null);
    }

    private boolean take(int nextRank, @Nullable String nextLiteral) {
        rank = nextRank;
        literal = nextLiteral;
        return true;
    }

    List<Form<MountedEntry>> parse() {
        return entry.forms();
    }
}
