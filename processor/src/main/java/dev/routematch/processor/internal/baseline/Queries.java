package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the queries to try on one path, from a way's own keys and with valid values. The fragment counts as a key. */
final class Queries {
    /** A key that a route with {@code QueryPairs} takes and that no route is likely to declare. */
    private static final String OTHER_PAIR = "any-other-key=a";

    private final Way own;
    private final List<Way> rivals;
    private final Pieces pieces;
    private final Values values;
    private final UserCode userCode;

    /** The ways to write each field, the most ordinary first. Each is a list of parts, and starts with its sign. */
    private final Map<Field, List<List<Part>>> spellings = new LinkedHashMap<>();

    /** The fields that every request has. */
    private final Map<Field, List<Part>> required = new LinkedHashMap<>();

    Queries(Way own, List<Way> rivals, Pieces pieces, Values values, UserCode userCode) {
        this.own = own;
        this.rivals = rivals;
        this.pieces = pieces;
        this.values = values;
        this.userCode = userCode;
        for (Field field : own.route.others()) {
            List<List<Part>> found = spell(field);
            spellings.put(field, found);
            if (field.isRequired() || own.template.hasBareLiteral(field.key())) {
                required.put(field, found.get(0));
            }
        }
    }

    /** The shortest query that the way takes. */
    List<Part> plain() {
        return join(required);
    }

    /** The plain query, or one that selects a rival, with each field varied in turn. Then all fields at once. */
    Set<List<Part>> all() {
        Set<Map<Field, List<Part>>> bases = new LinkedHashSet<>(List.of(required));
        rivals.forEach(rival -> bases.add(selecting(rival)));
        Set<List<Part>> queries = new LinkedHashSet<>();
        for (Map<Field, List<Part>> base : bases) {
            queries.add(join(base));
            spellings.forEach((field, all) -> all.forEach(spelling -> queries.add(with(base, field, spelling))));
        }
        // Two rivals that are both selected tie.
        for (Map<Field, List<Part>> first : bases.stream().limit(64).toList()) {
            for (Map<Field, List<Part>> second : bases) {
                Map<Field, List<Part>> both = new LinkedHashMap<>(first);
                second.forEach(
                        (field, spelling) -> both.merge(field, spelling, (a, b) -> a == required.get(field) ? b : a));
                queries.add(join(both));
            }
        }
        queries.add(full());
        return queries;
    }

    /** Every field, with an ordinary value. */
    List<Part> full() {
        Map<Field, List<Part>> full = new LinkedHashMap<>();
        spellings.forEach((field, all) -> full.put(field, all.get(0)));
        return join(full);
    }

    /** For each field that can make it so, a query with a value of a length, or with a number of pairs. */
    List<List<Part>> large(int length, int pairs) {
        List<List<Part>> queries = new ArrayList<>();
        spellings.forEach((field, all) -> {
            if (field.isCollection() || field.place() == Field.Place.OTHER_PAIRS) {
                List<Part> one = all.get(0);
                if (one.size() == 1 && !one.get(0).texts().isEmpty()) {
                    Part pair = one.get(0);
                    int count = Math.max(pairs, length / pair.texts().get(0).length() + 1);
                    queries.add(with(required, field, Collections.nCopies(count, pair)));
                }
            } else if (userCode.in(field.type()) == null) {
                Limits.stretched(pieces.value(field), length)
                        .forEach(text -> queries.add(with(required, field, List.of(Part.of(sign(field), text)))));
            }
        });
        return queries;
    }

    private Map<Field, List<Part>> selecting(Way rival) {
        Map<Field, List<Part>> base = new LinkedHashMap<>(required);
        spellings.forEach((field, all) -> literals(rival, field).forEach(literal -> {
            String value = literal.value();
            if (value == null) {
                base.put(field, all.get(0));
            } else if (userCode.in(field.type()) == null && pieces.value(field).reads(value)) {
                base.put(field, List.of(Part.of(sign(field), value)));
            }
        }));
        return base;
    }

    private static Stream<QueryLiteral> literals(Way way, Field field) {
        return way.template.literals().stream().filter(literal -> literal.key().equals(field.key()));
    }

    private List<List<Part>> spell(Field field) {
        if (field.place() == Field.Place.OTHER_PAIRS) {
            return List.of(List.of(Part.raw("&" + OTHER_PAIR)));
        }
        Piece piece = pieces.value(field);
        List<String> kinds = List.copyOf(values.kinds(piece, readers(field)).values());
        String sign = sign(field);
        String code = userCode.in(field.type());
        List<List<Part>> found = new ArrayList<>();
        List<Part> firsts = new ArrayList<>();
        if (code != null) {
            firsts.add(Part.anyOf(sign, kinds, code, placeholder(field, "")));
        } else {
            kinds.forEach(text -> firsts.add(Part.of(sign, text)));
        }
        firsts.forEach(first -> found.add(List.of(first)));
        if (field.isCollection() && !kinds.isEmpty()) {
            List<String> others = piece.samples.stream()
                    .filter(text -> code == null ? !text.equals(kinds.get(0)) : !kinds.contains(text))
                    .limit(1)
                    .toList();
            for (String between : field.separator() == null ? List.of(sign) : List.of(sign, separator(field))) {
                for (String other : others) {
                    Part second = code == null
                            ? Part.of(between, other)
                            : Part.anyOf(between, withOthers(kinds, other), code, placeholder(field, "2"));
                    found.add(List.of(firsts.get(0), second));
                }
            }
        }
        // Forms send an empty value, and a flag may stand as its key alone.
        found.add(List.of(Part.raw(sign)));
        if (field.place() == Field.Place.PARAMETER) {
            found.add(List.of(Part.raw("&" + Part.escape(field.key()))));
        }
        return found;
    }

    /** A second value of each kind. The first kind is there by another text, so that the two can differ. */
    private static List<String> withOthers(List<String> kinds, String other) {
        return Stream.concat(Stream.of(other), kinds.stream().skip(1)).toList();
    }

    private static String separator(Field field) {
        return Part.escape(String.valueOf(field.separator())).replace("%2C", ",");
    }

    private static @Nullable String placeholder(Field field, String suffix) {
        String name = field.place() == Field.Place.FRAGMENT ? "fragment" : Part.escape(field.key());
        return field.type().base() instanceof Type.Own ? "{" + name + suffix + "}" : null;
    }

    private static String sign(Field field) {
        return field.place() == Field.Place.FRAGMENT ? "#" : "&" + Part.escape(field.key()) + "=";
    }

    /** What the rivals make of the field's values. */
    private List<Piece> readers(Field field) {
        Set<Piece> readers = new LinkedHashSet<>();
        for (Way rival : rivals) {
            literals(rival, field)
                    .flatMap(literal -> Stream.ofNullable(literal.value()))
                    .forEach(value -> readers.add(pieces.literal(value)));
            for (Field other : rival.route.others()) {
                if (other.place() == field.place() && other.key().equals(field.key())) {
                    readers.add(pieces.value(other));
                    if (other.separator() != null && !other.separator().equals(field.separator())) {
                        readers.add(pieces.cutBy(other.separator()));
                    }
                }
            }
        }
        return List.copyOf(readers);
    }

    private List<Part> with(Map<Field, List<Part>> base, Field field, List<Part> spelling) {
        Map<Field, List<Part>> changed = new LinkedHashMap<>(base);
        changed.put(field, spelling);
        return join(changed);
    }

    /** The way's query literals, the parameters and the fragment. Every pair starts with {@code &}. */
    private List<Part> join(Map<Field, List<Part>> fields) {
        List<Part> parts = new ArrayList<>();
        for (QueryLiteral literal : own.template.literals()) {
            if (literal.value() != null
                    || fields.keySet().stream().noneMatch(field -> field.key().equals(literal.key()))) {
                parts.add(Part.raw("&" + literal.printed()));
            }
        }
        List<Part> fragment = new ArrayList<>();
        fields.forEach(
                (field, spelling) -> (field.place() == Field.Place.FRAGMENT ? fragment : parts).addAll(spelling));
        parts.addAll(fragment);
        return parts;
    }
}
