package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the queries to try on one path, from a shape's own keys and with valid values. The fragment counts as a key. */
final class TrialQueries {
    /** A key that a route with {@code QueryPairs} takes and that no route is likely to declare. */
    private static final String OTHER_KEY = "any-other-key";

    /** What a message shows for a map's key that only the user's code can tell to be valid. */
    private static final String ANY_KEY = "{key}";

    /** A query that gives a field a value, under one of its keys. */
    record Given(Field field, String key, List<UrlPart> query) {}

    private final PathShape own;
    private final List<PathShape> rivals;
    private final TextSets textSets;
    private final TextKinds textKinds;
    private final UserCode userCode;

    /** The spellings of each field, the most ordinary first. Each is a list of parts, and starts with its sign. */
    private final Map<Field, List<List<UrlPart>>> spellings = new LinkedHashMap<>();

    /** The fields that every request has. */
    private final Map<Field, List<UrlPart>> required = new LinkedHashMap<>();

    TrialQueries(PathShape own, List<PathShape> rivals, TextSets textSets, TextKinds textKinds, UserCode userCode) {
        this.own = own;
        this.rivals = rivals;
        this.textSets = textSets;
        this.textKinds = textKinds;
        this.userCode = userCode;
        for (Field field : own.entry.others()) {
            List<List<UrlPart>> found = keyCode(field) != null
                    ? spellWithAnyKey(field)
                    : keysOf(field).stream()
                            .flatMap(key -> spell(field, key, readers(field, key)).stream())
                            .toList();
            if (found.isEmpty()) {
                continue;
            }
            spellings.put(field, found);
            List<String> literals = own.entry.literalsReadBy(field);
            if (!literals.isEmpty()) {
                String key = literals.get(0);
                required.put(field, spell(field, key, readers(field, key)).get(0));
            } else if (field.isRequired()) {
                required.put(field, found.get(0));
            }
        }
    }

    /** The shortest query that the shape takes. */
    List<UrlPart> plain() {
        return join(required);
    }

    /** For each key that the route reads, the plain query with that key. */
    Map<String, List<UrlPart>> byKey() {
        Map<String, List<UrlPart>> queries = new LinkedHashMap<>();
        own.entry.template().literals().forEach(literal -> queries.put(literal.key(), plain()));
        spellings.forEach((field, all) -> {
            if (field.place() == Field.Place.MAP) {
                queries.put(typicalKey(field), with(required, field, all.get(0)));
            } else if (field.place() != Field.Place.FRAGMENT) {
                keysOf(field)
                        .forEach(key -> queries.put(
                                key,
                                with(
                                        required,
                                        field,
                                        spell(field, key, readers(field, key)).get(0))));
            }
        });
        return queries;
    }

    /** Each key with each kind of value. Then two keys at once with unlike values, where a rival reads both as one. */
    List<Given> given() {
        List<Given> given = new ArrayList<>();
        List<Given> firsts = new ArrayList<>();
        for (Field field : spellings.keySet()) {
            for (String key : field.isInQuery() && keyCode(field) == null ? keysOf(field) : List.<String>of()) {
                List<List<UrlPart>> values = values(field, key);
                values.forEach(value -> given.add(new Given(field, key, with(required, field, value))));
                values.stream().limit(1).forEach(value -> firsts.add(new Given(field, key, value)));
            }
        }
        for (PathShape rival : rivals) {
            Map<Field, Given> readers = new HashMap<>();
            for (Given next : firsts) {
                Given first = rival.entry
                        .readerOf(next.key)
                        .filter(reader -> reader.place() == Field.Place.PARAMETER)
                        .map(reader -> readers.putIfAbsent(reader, next))
                        .orElse(null);
                if (first != null && (!first.field.equals(next.field) || next.field.place() == Field.Place.MAP)) {
                    given.addAll(together(first, next));
                }
            }
        }
        return given;
    }

    /** Joins two single pairs, and again with another value for the second, so that the two differ at least once. */
    private List<Given> together(Given first, Given next) {
        List<UrlPart> seconds = new ArrayList<>(next.query);
        seconds.addAll(another(next.field, sign(next.field, next.key), readers(next.field, next.key)));
        Map<Field, List<UrlPart>> base = new LinkedHashMap<>(required);
        base.put(first.field, first.query);
        return seconds.stream()
                .map(second -> with(
                        base,
                        next.field,
                        first.field.equals(next.field) ? List.of(first.query.get(0), second) : List.of(second)))
                .flatMap(query -> Stream.of(first, next).map(one -> new Given(one.field, one.key, query)))
                .toList();
    }

    /** The key that stands for all of a map's. The user's code may take no others than those that a rival declares. */
    private String typicalKey(Field map) {
        List<String> keys = keysOf(map);
        if (keyCode(map) == null) {
            return keys.get(0);
        }
        return rivals.stream()
                .flatMap(rival -> rival.entry.others().stream())
                .flatMap(other -> other.keys().stream())
                .filter(keys::contains)
                .findFirst()
                .orElse(KeyPattern.parse(map.key()).apply(ANY_KEY));
    }

    /** A map has one key of each kind that nothing else reads, and those that a rival declares or has a pattern for. */
    private List<String> keysOf(Field field) {
        if (field.place() != Field.Place.MAP) {
            return field.place() == Field.Place.PARAMETER
                    ? field.keys()
                    : List.of(field.place() == Field.Place.FRAGMENT ? "" : OTHER_KEY);
        }
        KeyPattern pattern = KeyPattern.parse(field.key());
        Set<TextSet> readers = new LinkedHashSet<>();
        List<String> declared = new ArrayList<>();
        for (PathShape rival : rivals) {
            rival.entry.template().literals().forEach(literal -> declared.add(literal.key()));
            for (Field other : rival.entry.others()) {
                declared.addAll(other.keys());
                if (other.place() == Field.Place.MAP) {
                    TextSet keys = textSets.value(other.mapKeys());
                    readers.add(keys);
                    if (!other.key().equals(field.key())) {
                        keys.samples.stream()
                                .limit(1)
                                .map(KeyPattern.parse(other.key())::apply)
                                .forEach(declared::add);
                    }
                }
            }
        }
        declared.stream()
                .map(pattern::innerOf)
                .filter(Objects::nonNull)
                .map(textSets::literal)
                .forEach(readers::add);
        return textKinds.kinds(textSets.value(field.mapKeys()), List.copyOf(readers)).values().stream()
                .map(inner -> pattern.before() + inner + pattern.after())
                .filter(key -> own.entry.readerOf(key).filter(field::equals).isPresent())
                .toList();
    }

    /** The plain query, or one that selects a rival, with each field varied in turn. Then all fields at once. */
    Set<List<UrlPart>> all() {
        Set<Map<Field, List<UrlPart>>> bases = new LinkedHashSet<>(List.of(required));
        rivals.forEach(rival -> bases.add(selecting(rival)));
        Set<List<UrlPart>> queries = new LinkedHashSet<>();
        for (Map<Field, List<UrlPart>> base : bases) {
            queries.add(join(base));
            spellings.forEach((field, all) -> all.forEach(spelling -> queries.add(with(base, field, spelling))));
        }
        // Two rivals that are both selected tie.
        for (Map<Field, List<UrlPart>> first : bases.stream().limit(64).toList()) {
            for (Map<Field, List<UrlPart>> second : bases) {
                Map<Field, List<UrlPart>> both = new LinkedHashMap<>(first);
                second.forEach(
                        (field, spelling) -> both.merge(field, spelling, (a, b) -> a == required.get(field) ? b : a));
                queries.add(join(both));
            }
        }
        Map<Field, List<UrlPart>> full = new LinkedHashMap<>();
        spellings.forEach((field, all) -> full.put(field, all.get(0)));
        queries.add(join(full));
        given().forEach(given -> queries.add(given.query));
        return queries;
    }

    /** For each field that can make it so, a query with a value of a length, or with a number of pairs. */
    List<List<UrlPart>> large(int length, int pairs) {
        List<List<UrlPart>> queries = new ArrayList<>();
        spellings.forEach((field, all) -> {
            if (field.isCollection() || field.place() == Field.Place.OTHER_PAIRS) {
                List<UrlPart> one = all.get(0);
                if (one.size() == 1 && !one.get(0).texts().isEmpty()) {
                    UrlPart pair = one.get(0);
                    int count = Math.max(pairs, length / pair.texts().get(0).length() + 1);
                    queries.add(with(required, field, Collections.nCopies(count, pair)));
                }
            } else if (userCode.in(field.value()) == null && keyCode(field) == null) {
                LoweredLimits.stretched(textSets.value(field), length)
                        .forEach(text -> queries.add(with(
                                required,
                                field,
                                List.of(UrlPart.of(sign(field, keysOf(field).get(0)), text)))));
            }
        });
        return queries;
    }

    private Map<Field, List<UrlPart>> selecting(PathShape rival) {
        Map<Field, List<UrlPart>> base = new LinkedHashMap<>(required);
        spellings.forEach((field, all) -> literals(rival, field).forEach(literal -> {
            String value = literal.value();
            if (value == null) {
                base.put(field, all.get(0));
            } else if (userCode.in(field.value()) == null
                    && keyCode(field) == null
                    && textSets.value(field).reads(value)) {
                base.put(field, List.of(UrlPart.of(sign(field, literal.key()), value)));
            }
        }));
        return base;
    }

    private static Stream<QueryLiteral> literals(PathShape shape, Field field) {
        return shape.entry.template().literals().stream().filter(literal -> field.reads(literal.key()));
    }

    /** The name of the user's code that reads the keys of a map, or null. */
    private @Nullable String keyCode(Field field) {
        return field.place() == Field.Place.MAP ? userCode.in(field.mapKeys().value()) : null;
    }

    /** Nothing says which keys the user's code takes, so each spelling is one part that stands for it with every key. */
    private List<List<UrlPart>> spellWithAnyKey(Field map) {
        List<String> keys = keysOf(map);
        List<TextSet> readers = keys.stream()
                .flatMap(key -> readers(map, key).stream())
                .distinct()
                .toList();
        List<List<List<UrlPart>>> byKey =
                keys.stream().map(key -> spell(map, key, readers)).toList();
        List<List<UrlPart>> shown = spell(map, KeyPattern.parse(map.key()).apply(ANY_KEY), readers);
        List<List<UrlPart>> found = new ArrayList<>();
        for (int i = 0; i < shown.size() && !keys.isEmpty(); i++) {
            List<String> texts = new ArrayList<>();
            for (List<List<UrlPart>> ofOneKey : byKey) {
                texts.addAll(UrlPart.allTexts(ofOneKey.get(i)));
            }
            String placeholder = shown.get(i).stream()
                    .map(UrlPart::shown)
                    .collect(Collectors.joining())
                    .replace(UrlPart.escape(ANY_KEY), ANY_KEY);
            found.add(List.of(new UrlPart(texts, keyCode(map), placeholder)));
        }
        return found;
    }

    private List<List<UrlPart>> spell(Field field, String key, List<TextSet> readers) {
        List<List<UrlPart>> found = new ArrayList<>(values(field, key, readers));
        String sign = sign(field, key);
        List<UrlPart> first = found.isEmpty() ? List.of() : found.get(0);
        if (field.place() == Field.Place.OTHER_PAIRS) {
            return found;
        }
        // Forms send an empty value, and a flag may stand as its key alone.
        found.add(List.of(UrlPart.raw(sign)));
        if (field.isInQuery()) {
            found.add(List.of(UrlPart.raw("&" + UrlPart.escape(key))));
        }
        // Browsers' libraries send a list as id[] or id[0].
        if (field.isCollection() && !first.isEmpty()) {
            for (String index : List.of("[]", "[0]")) {
                found.add(List.of(first.get(0).withSign(sign, sign(field, key + index))));
            }
        }
        return found;
    }

    private List<List<UrlPart>> values(Field field, String key) {
        return values(field, key, readers(field, key));
    }

    /** The spellings with one value of each kind, and for a collection with two values. */
    private List<List<UrlPart>> values(Field field, String key, List<TextSet> readers) {
        String sign = sign(field, key);
        if (field.place() == Field.Place.OTHER_PAIRS) {
            return List.of(List.of(UrlPart.raw(sign + "a")));
        }
        Collection<String> kinds =
                textKinds.kinds(textSets.value(field), readers).values();
        String code = userCode.in(field.value());
        List<List<UrlPart>> found = new ArrayList<>();
        if (code != null) {
            found.add(List.of(UrlPart.anyOf(sign, kinds, code, placeholder(field, ""))));
        } else {
            kinds.forEach(text -> found.add(List.of(UrlPart.of(sign, text))));
        }
        if (field.isCollection()) {
            for (String between : field.separator() == null ? List.of(sign) : List.of(sign, separator(field))) {
                another(field, between, readers)
                        .forEach(second -> found.add(List.of(found.get(0).get(0), second)));
            }
        }
        return found;
    }

    /** A value other than the field's first, if it has one. For the user's code, that is one more text of each kind. */
    private List<UrlPart> another(Field field, String before, List<TextSet> readers) {
        TextSet textSet = textSets.value(field);
        List<String> kinds = List.copyOf(textKinds.kinds(textSet, readers).values());
        String code = userCode.in(field.value());
        List<TextSet> used = kinds.stream()
                .limit(code == null ? 1 : kinds.size())
                .map(textSets::literal)
                .toList();
        String other = textKinds.kinds(textSet, used).get(new BitSet());
        if (other == null) {
            return List.of();
        }
        List<String> texts =
                Stream.concat(Stream.of(other), kinds.stream().skip(1)).toList();
        return List.of(
                code == null ? UrlPart.of(before, other) : UrlPart.anyOf(before, texts, code, placeholder(field, "2")));
    }

    private static String separator(Field field) {
        return UrlPart.escape(String.valueOf(field.separator())).replace("%2C", ",");
    }

    private static @Nullable String placeholder(Field field, String suffix) {
        String name = switch (field.place()) {
            case FRAGMENT -> "fragment";
            case MAP -> "value";
            default -> UrlPart.escape(field.key());
        };
        return field.value().isUserCode() ? "{" + name + suffix + "}" : null;
    }

    private static String sign(Field field, String key) {
        return field.place() == Field.Place.FRAGMENT ? "#" : "&" + UrlPart.escape(key) + "=";
    }

    /** What the rivals make of the field's values. */
    private List<TextSet> readers(Field field, String key) {
        Set<TextSet> readers = new LinkedHashSet<>();
        for (PathShape rival : rivals) {
            literals(rival, field)
                    .flatMap(literal -> Stream.ofNullable(literal.value()))
                    .forEach(value -> readers.add(textSets.literal(value)));
            Field reader = rival.entry.readerOf(key).filter(Field::isInQuery).orElse(null);
            for (Field other : rival.entry.others()) {
                boolean readsIt = other.equals(reader) || (field.isCollection() && other.reads(key + "[]"));
                if (field.isInQuery() ? readsIt : other.place() == field.place()) {
                    readers.add(textSets.value(other));
                    if (other.separator() != null && !other.separator().equals(field.separator())) {
                        readers.add(textSets.cutBy(other.separator()));
                    }
                }
            }
        }
        return List.copyOf(readers);
    }

    private List<UrlPart> with(Map<Field, List<UrlPart>> base, Field field, List<UrlPart> spelling) {
        Map<Field, List<UrlPart>> changed = new LinkedHashMap<>(base);
        changed.put(field, spelling);
        return join(changed);
    }

    /** The shape's query literals, the parameters and the fragment. Every pair starts with {@code &}. */
    private List<UrlPart> join(Map<Field, List<UrlPart>> fields) {
        List<UrlPart> parts = new ArrayList<>();
        for (QueryLiteral literal : own.entry.template().literals()) {
            String sign = "&" + UrlPart.escape(literal.key()) + "=";
            if (literal.value() != null
                    || fields.values().stream()
                            .flatMap(List::stream)
                            .noneMatch(part -> (part.shown() + "=").startsWith(sign))) {
                parts.add(UrlPart.raw("&" + literal.printed()));
            }
        }
        List<UrlPart> fragment = new ArrayList<>();
        fields.forEach(
                (field, spelling) -> (field.place() == Field.Place.FRAGMENT ? fragment : parts).addAll(spelling));
        parts.addAll(fragment);
        return parts;
    }
}
