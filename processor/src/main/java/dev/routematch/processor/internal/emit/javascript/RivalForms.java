package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Overlaps;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Automaton;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the forms that could take a route's link from it, as {@code /users/me} takes that of a user named "me". The
 * module does no ranking: a link is refused if it fits any of its route's rivals.
 */
final class RivalForms {
    /**
     * A form that wins over the route's own wherever both take a path.
     *
     * @param own the form of the link
     * @param pieces the rival's. If it wins only on paths of some lengths, its rest is written out for those
     * @param blamed the route's fields that decide it
     */
    record Rival(Form<Entry> own, Entry entry, List<Piece> pieces, List<Field> blamed) {
        /** Whether only the user's own code knows if it takes a path. */
        boolean isOpaque() {
            return pieces.stream().flatMap(piece -> piece.values().stream()).anyMatch(ScalarCode::isOpaque);
        }
    }

    private final FormIndex index = new FormIndex();
    private final Map<Entry, List<Form<Entry>>> forms = new HashMap<>();
    private final Overlaps overlaps = new Overlaps();

    RivalForms(List<Entry> entries) {
        for (Entry entry : entries) {
            List<Form<Entry>> all = entry.forms();
            forms.put(entry, all);
            all.forEach(index::add);
        }
    }

    /** The forms that a route's links can have. */
    List<Form<Entry>> linkForms(Entry main) {
        List<Form<Entry>> all = Objects.requireNonNull(forms.get(main));
        return all.stream()
                .filter(form -> form.method.equals(main.template().methods().get(0)))
                .toList();
    }

    List<Rival> of(Entry main) {
        List<Rival> rivals = new ArrayList<>();
        for (Form<Entry> own : linkForms(main)) {
            for (Form<Entry> other : index.near(own)) {
                if (competes(own, other)) {
                    rivals.addAll(between(own, other));
                }
            }
        }
        return rivals;
    }

    private static boolean competes(Form<Entry> own, Form<Entry> other) {
        return Form.takes(other.method, own.template.method())
                && own.trailingSlash == other.trailingSlash
                && !readsAlike(own, other)
                && other.template.literals().stream().allMatch(literal -> mayPrint(own.owner, literal));
    }

    /**
     * Whether the other is the same form, or one of an alias that would read the same values from the link. It would not
     * if it ties, which is a 400, or if one of its query literals keeps a key from a map.
     */
    private static boolean readsAlike(Form<Entry> own, Form<Entry> other) {
        return other.owner.main() == own.owner
                && other.owner.role() != Entry.Role.REDIRECT
                && layout(own).equals(layout(other))
                && (other.owner == own.owner || !ties(own, other))
                && other.template.literals().stream()
                        .map(Template.QueryLiteral::key)
                        .allMatch(key -> own.owner.readerOf(key).equals(other.owner.readerOf(key)));
    }

    private static boolean ties(Form<Entry> own, Form<Entry> other) {
        return Arrays.equals(own.ranks, other.ranks) && own.compareAtEqualRanks(other) == 0;
    }

    private static List<List<Object>> layout(Form<Entry> form) {
        return Piece.of(form).stream()
                .map(piece -> List.<Object>of(
                        piece.segment().texts(),
                        piece.fields().stream().map(Field::label).toList()))
                .toList();
    }

    private static boolean mayPrint(Entry main, Template.QueryLiteral wanted) {
        return main.readerOf(wanted.key()).isPresent()
                || main.template().literals().stream()
                        .anyMatch(literal -> literal.key().equals(wanted.key())
                                && (wanted.value() == null
                                        || wanted.value().equals(Objects.toString(literal.value(), ""))));
    }

    /**
     * Ranks are compared segment by segment, so with a rest the winner can depend on the path's length. From the sum of
     * both forms' sizes on it stays the same, as the pieces before the rests no longer meet those after them.
     */
    private List<Rival> between(Form<Entry> own, Form<Entry> other) {
        List<Piece> mine = Piece.of(own);
        List<Piece> theirs = Piece.of(other);
        int longest = mine.size() + theirs.size();
        List<Rival> byLength = new ArrayList<>();
        boolean alwaysWins = true;
        for (int length = Math.max(mine.size(), theirs.size()); length <= longest; length++) {
            List<Piece> a = stretched(mine, length);
            List<Piece> b = stretched(theirs, length);
            if (a.size() != length || b.size() != length) {
                continue;
            }
            int at = 0;
            while (at < length && a.get(at).rank() == b.get(at).rank()) {
                at++;
            }
            if (at < length ? a.get(at).rank() > b.get(at).rank() : winsAtEqualRanks(own, other)) {
                alwaysWins = false;
            } else if (overlap(a, b)) {
                List<Field> blamed = at < length ? a.get(at).fields() : blamedAtEqualRanks(own, other);
                byLength.add(new Rival(own, other.owner, writtenOut(b, length == longest), blamed));
            }
        }
        return alwaysWins && !byLength.isEmpty()
                ? List.of(new Rival(own, other.owner, theirs, byLength.get(0).blamed()))
                : byLength;
    }

    /** A tie between two routes is a 400, and of one route's forms the earlier wins. */
    private boolean winsAtEqualRanks(Form<Entry> own, Form<Entry> other) {
        int order = own.compareAtEqualRanks(other);
        List<Form<Entry>> siblings = Objects.requireNonNull(forms.get(own.owner));
        return order < 0 || (order == 0 && siblings.indexOf(own) < siblings.indexOf(other));
    }

    /** The fields that print the rival's query literals, or else the captures, some of which are absent. */
    private static List<Field> blamedAtEqualRanks(Form<Entry> own, Form<Entry> other) {
        List<Field> sources = other.template.literals().stream()
                .flatMap(literal -> own.owner.readerOf(literal.key()).stream())
                .distinct()
                .toList();
        return sources.isEmpty() ? own.owner.captures() : sources;
    }

    /** The pieces with any rest repeated, so that there is one for each segment of a path. */
    private static List<Piece> stretched(List<Piece> pieces, int length) {
        List<Piece> stretched = new ArrayList<>();
        for (Piece piece : pieces) {
            stretched.addAll(Collections.nCopies(piece.isRest() ? length - pieces.size() + 1 : 1, piece));
        }
        return stretched;
    }

    /** Stretched pieces that take only paths of their length, or also longer ones if the last copy stays a rest. */
    private static List<Piece> writtenOut(List<Piece> stretched, boolean orLonger) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : stretched) {
            boolean stays = !piece.isRest() || (orLonger && stretched.lastIndexOf(piece) == pieces.size());
            pieces.add(stays ? piece : piece.forOneSegment());
        }
        return pieces;
    }

    private boolean overlap(List<Piece> a, List<Piece> b) {
        for (int i = 0; i < a.size(); i++) {
            if (!overlap(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean overlap(Piece a, Piece b) {
        if (a.isLiteral()) {
            return b.isLiteral() ? a.literal().equals(b.literal()) : reads(b.pattern(), a.literal());
        } else if (b.isLiteral()) {
            return overlap(b, a);
        }
        Automaton both = overlaps.language(a.pattern()).intersect(overlaps.language(b.pattern()));
        return both == null || !both.examples().isEmpty();
    }

    private static boolean reads(SegmentPattern pattern, String segment) {
        return pattern.read(segment, 0, segment.length(), new Object[pattern.size()], 0);
    }
}
