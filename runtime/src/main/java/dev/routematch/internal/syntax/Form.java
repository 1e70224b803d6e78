package dev.routematch.internal.syntax;

import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.syntax.Template.Segment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a template takes a request: with one of its methods, with some of its optional captures, and with
 * its rest empty or not. <code>/docs/{lang}</code> with an optional {@code lang} has two forms. A form has one fixed
 * list of ranks, so forms can be ordered before any request comes.
 *
 * @param <R> what the template belongs to
 */
public final class Form<R> {
    private static final int COMPLETE = 0;
    private static final int ABSENT_OPTIONAL = 1;
    private static final int EMPTY_REST = 2;

    public final R owner;
    public final Template template;

    /** One of the template's methods, which may be {@link Template#ANY_METHOD}. */
    public final String method;

    public final boolean trailingSlash;

    /** For each piece: its rank, its text if it is a literal, and its index in the template, or -1 in the mount. */
    public final int[] ranks;

    public final @Nullable String[] literals;
    public final int[] segments;

    /** For each piece, whether it is its segment {@linkplain Segment#withoutLastCapture without the last capture}. */
    public final boolean[] shortened;

    private final int emptiness;
    private @Nullable String text;

    /**
     * @param taken for each segment of the template, what is there of it, or null for nothing
     * @param typeRanks for each segment, the rank of its first capture's type
     */
    private Form(
            R owner,
            Template template,
            String method,
            boolean slash,
            List<String> mount,
            @Nullable Segment[] taken,
            int[] typeRanks) {
        this.owner = owner;
        this.template = template;
        this.method = method;
        this.trailingSlash = slash;
        int size = mount.size() + count(taken);
        this.ranks = new int[size];
        this.literals = new String[size];
        this.segments = new int[size];
        this.shortened = new boolean[size];
        int piece = 0;
        for (; piece < mount.size(); piece++) {
            ranks[piece] = Rank.LITERAL;
            literals[piece] = mount.get(piece);
            segments[piece] = -1;
        }
        int emptiest = COMPLETE;
        for (int i = 0; i < taken.length; i++) {
            Segment declared = template.segments().get(i);
            Segment segment = taken[i];
            boolean whole = segment != null
                    && segment.captures().size() == declared.captures().size();
            emptiest = Math.max(emptiest, whole ? COMPLETE : declared.isRest() ? EMPTY_REST : ABSENT_OPTIONAL);
            if (segment != null) {
                boolean literal = segment.captures().isEmpty();
                ranks[piece] = literal ? Rank.LITERAL : Rank.of(segment, typeRanks[i]);
                literals[piece] = literal ? segment.texts().get(0) : null;
                shortened[piece] = !whole;
                segments[piece++] = i;
            }
        }
        this.emptiness = emptiest;
    }

    /**
     * All forms of a template under a mount, given the rank of each capture's type and whether it is optional. The
     * first has every piece. Of two that take a request alike the earlier wins, and it has the earlier optional.
     */
    public static <R> List<Form<R>> of(
            R owner, Template template, int[] typeRanks, boolean[] optional, List<String> mount) {
        int[] segmentRanks = new int[template.segments().size()];
        for (int i = 0, capture = 0; i < segmentRanks.length; i++) {
            int captures = template.segments().get(i).captures().size();
            segmentRanks[i] = captures == 0 ? Rank.LITERAL : typeRanks[capture];
            capture += captures;
        }
        List<Form<R>> forms = new ArrayList<>(2);
        for (@Nullable Segment[] taken : choices(template, optional)) {
            boolean root = count(taken) == 0;
            // The path / has no trailing slash.
            for (String method : root && template.trailingSlash() ? List.<String>of() : template.methods()) {
                forms.add(new Form<>(owner, template, method, template.trailingSlash(), mount, taken, segmentRanks));
                // Containers add a slash to a bare context path, so the root of a mount matches with it and without.
                if (root && !mount.isEmpty()) {
                    forms.add(new Form<>(owner, template, method, true, mount, taken, segmentRanks));
                }
            }
        }
        return forms;
    }

    /** Each way to leave out optional captures and the rest, as what is then left of each segment. */
    private static List<@Nullable Segment[]> choices(Template template, boolean[] optional) {
        List<Segment> all = template.segments();
        boolean[] optionalSegments = template.optionalSegments(optional);
        int leading = template.leadingSegments(optional);
        List<@Nullable Segment[]> choices = new ArrayList<>(2);
        for (int present = all.size(); present >= leading; present--) {
            choices.add(all.subList(0, present).toArray(new Segment[all.size()]));
        }
        for (int i = leading - 1; i >= 0; i--) {
            int known = optionalSegments[i] || all.get(i).isRest() ? choices.size() : 0;
            for (int choice = 0; choice < known; choice++) {
                @Nullable Segment[] without = choices.get(choice).clone();
                without[i] = all.get(i).withoutLastCapture();
                choices.add(without);
            }
        }
        return choices;
    }

    private static int count(@Nullable Segment[] taken) {
        int count = 0;
        for (Segment segment : taken) {
            count += segment == null ? 0 : 1;
        }
        return count;
    }

    /** The index in the template of a rest that this form has empty, or -1. */
    public int emptyRest() {
        int index = emptiness == EMPTY_REST ? template.segments().size() - 1 : -1;
        while (index >= 0 && !template.segments().get(index).isRest()) {
            index--;
        }
        return index;
    }

    /** Whether a form of one method competes for a request of another. */
    public static boolean takes(String method, String requested) {
        return method.equals(requested)
                || method.equals(Template.ANY_METHOD)
                || (requested.equals("HEAD") && method.equals("GET"));
    }

    /** Between forms with the same ranks: negative if this one wins, 0 if they tie. */
    public int compareAtEqualRanks(Form<?> other) {
        int order = emptiness - other.emptiness;
        order = order != 0
                ? order
                : other.template.literals().size() - template.literals().size();
        order = order != 0 ? order : other.valuedLiterals() - valuedLiterals();
        return order != 0 ? order : other.methodRank() - methodRank();
    }

    private int valuedLiterals() {
        int count = 0;
        for (QueryLiteral literal : template.literals()) {
            count += literal.value() == null ? 0 : 1;
        }
        return count;
    }

    /** HEAD beats GET, and a named method beats any method. */
    private int methodRank() {
        return method.equals("HEAD") ? 2 : method.equals(Template.ANY_METHOD) ? 0 : 1;
    }

    /** Equal for two forms exactly when they tie on any request whose segments both take. */
    String tieKey() {
        StringBuilder key = new StringBuilder(method).append(' ').append(emptiness);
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

    /** The form as a template of its own, with the mount and without a method. An empty rest is written too. */
    public String text() {
        if (text == null) {
            StringBuilder out = new StringBuilder();
            int piece = 0;
            for (; piece < segments.length && segments[piece] < 0; piece++) {
                out.append('/').append(new Segment(List.of(String.valueOf(literals[piece])), List.of()).text());
            }
            for (int i = 0; i < template.segments().size(); i++) {
                Segment segment = template.segments().get(i);
                boolean present = piece < segments.length && segments[piece] == i;
                segment = present && shortened[piece++] ? segment.withoutLastCapture() : segment;
                out.append(segment != null && (present || segment.isRest()) ? "/" + segment.text() : "");
            }
            out.append(trailingSlash || out.length() == 0 ? "/" : "");
            text = out + (template.literals().isEmpty() ? "" : "?" + String.join("&", printedLiterals()));
        }
        return text;
    }
}
