package dev.routematch.internal.syntax;

import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.syntax.Template.Segment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a template takes a path: with a given number of its optional segments, and with its rest empty or
 * not. A form has one fixed list of ranks, so forms can be ordered before any request comes.
 *
 * @param <R> what the template belongs to
 */
public final class Form<R> {
    private static final int COMPLETE = 0;
    private static final int ABSENT_OPTIONAL = 1;
    private static final int EMPTY_REST = 2;

    public final R owner;
    public final Template template;
    public final boolean trailingSlash;

    /** For each piece: its rank, its text if it is a literal, and its index in the template, or -1 in the mount. */
    public final int[] ranks;

    public final @Nullable String[] literals;
    public final int[] segments;

    private final int emptiness;

    private Form(R owner, Template template, boolean trailingSlash, int emptiness, int size) {
        this.owner = owner;
        this.template = template;
        this.trailingSlash = trailingSlash;
        this.emptiness = emptiness;
        this.ranks = new int[size];
        this.literals = new String[size];
        this.segments = new int[size];
    }

    /** All forms of a template under a mount, given the rank of each capture's type and whether it is optional. */
    public static <R> List<Form<R>> of(
            R owner, Template template, int[] typeRanks, boolean[] optional, List<String> mount) {
        int size = template.segments().size();
        int[] ranks = new int[size];
        int required = size;
        int rest = -1;
        for (int i = 0, capture = 0; i < size; i++) {
            Segment segment = template.segments().get(i);
            int captures = segment.captures().size();
            ranks[i] = captures == 0 ? Rank.LITERAL : Rank.of(segment, typeRanks[capture]);
            required = captures > 0 && optional[capture] ? Math.min(required, i) : required;
            rest = ranks[i] == Rank.REST ? i : rest;
            capture += captures;
        }
        List<Form<R>> forms = new ArrayList<>(2);
        for (int present = size; present >= required; present--) {
            add(forms, owner, template, ranks, mount, present, -1);
        }
        if (rest >= 0) {
            add(forms, owner, template, ranks, mount, size, rest);
        }
        return forms;
    }

    private static <R> void add(
            List<Form<R>> forms,
            R owner,
            Template template,
            int[] ranks,
            List<String> mount,
            int present,
            int skipped) {
        int own = skipped < 0 ? present : present - 1;
        if (own == 0 && template.trailingSlash()) {
            // The path / has no trailing slash.
            return;
        }
        int emptiness = skipped >= 0 ? EMPTY_REST : present < ranks.length ? ABSENT_OPTIONAL : COMPLETE;
        // Containers add a slash to a bare context path, so the root of a mount matches with it and without.
        int spellings = own == 0 && !mount.isEmpty() ? 2 : 1;
        for (int spelling = 0; spelling < spellings; spelling++) {
            boolean slash = template.trailingSlash() || spelling == 1;
            Form<R> form = new Form<>(owner, template, slash, emptiness, mount.size() + own);
            int piece = 0;
            for (String text : mount) {
                form.set(piece++, Rank.LITERAL, text, -1);
            }
            for (int i = 0; i < present; i++) {
                if (i != skipped) {
                    String text = ranks[i] == Rank.LITERAL
                            ? template.segments().get(i).texts().get(0)
                            : null;
                    form.set(piece++, ranks[i], text, i);
                }
            }
            forms.add(form);
        }
    }

    private void set(int piece, int rank, @Nullable String literal, int segment) {
        ranks[piece] = rank;
        literals[piece] = literal;
        segments[piece] = segment;
    }

    /** Between forms with the same ranks: negative if this one wins, 0 if they tie. */
    public int compareAtEqualRanks(Form<?> other) {
        int order = emptiness - other.emptiness;
        order = order != 0
                ? order
                : other.template.literals().size() - template.literals().size();
        order = order != 0 ? order : other.valuedLiterals() - valuedLiterals();
        return order != 0 ? order : Boolean.compare(other.isHead(), isHead());
    }

    private int valuedLiterals() {
        int count = 0;
        for (QueryLiteral literal : template.literals()) {
            count += literal.value() == null ? 0 : 1;
        }
        return count;
    }

    private boolean isHead() {
        return template.method().equals("HEAD");
    }

    /** Equal for two forms exactly when they tie on any request whose segments both take. */
    String tieKey() {
        StringBuilder key = new StringBuilder(template.method()).append(' ').append(emptiness);
        for (int i = 0; i < ranks.length; i++) {
            // No literal holds a control character.
            key.append(literals[i] == null ? "\1" + ranks[i] : "\0" + literals[i]);
        }
        List<String> query = printedLiterals();
        query.sort(null);
        return key.append(trailingSlash ? "\2" : "\3").append(query).toString();
    }

    List<String> printedLiterals() {
        List<String> printed = new ArrayList<>();
        for (QueryLiteral literal : template.literals()) {
            printed.add(literal.printed());
        }
        return printed;
    }
}
