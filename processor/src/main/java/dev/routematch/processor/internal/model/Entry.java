package dev.routematch.processor.internal.model;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One template of a route, under its prefix and bound to the route's components. It is equal only to itself. */
public final class Entry {
    /** Which of the route's templates it is. */
    public enum Role {
        ROUTE,
        ALIAS,
        REDIRECT
    }

    private static final Pattern INDEX = Pattern.compile("\\[[0-9]*]\\z");

    private final RouteModel route;
    private final Role role;
    private final Template template;
    private final Entry main;
    private final List<Field> fields;
    private final int captureCount;

    /** The main entry is null for the role {@link Role#ROUTE}. The captures are in the template's order. */
    public Entry(RouteModel route, Role role, Template template, @Nullable Entry main, List<Field> captures) {
        List<String> captured = captures.stream().map(Field::label).toList();
        this.route = route;
        this.role = role;
        this.template = template;
        this.main = main == null ? this : main;
        this.fields = Stream.concat(
                        captures.stream(),
                        Field.of(route.record()).stream().filter(field -> !captured.contains(field.label())))
                .toList();
        this.captureCount = captures.size();
    }

    public RouteModel route() {
        return route;
    }

    public Role role() {
        return role;
    }

    public Template template() {
        return template;
    }

    /** The entry of the route's own template, which links are printed from. */
    public Entry main() {
        return main;
    }

    /** The captures and then the others, which is the order in which its {@code Match} gives their values. */
    public List<Field> fields() {
        return fields;
    }

    /** In the template's order. */
    public List<Field> captures() {
        return fields.subList(0, captureCount);
    }

    /** The fields that are no capture, in declared order. */
    public List<Field> others() {
        return fields.subList(captureCount, fields.size());
    }

    /** The field of one of the template's captures. */
    public Field field(Template.Placeholder capture) {
        return captures().stream()
                .filter(field -> field.key().equals(capture.name()))
                .findFirst()
                .orElseThrow();
    }

    /** The field at the end of these components. */
    public Field field(List<Component> path) {
        return fields.stream()
                .filter(field -> field.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    /**
     * The field that reads a query key, in the runtime's order: the parameter that declares it, the map with the best
     * pattern, the other pairs, and last the list {@code ids} for {@code ids[]} or {@code ids[0]}.
     */
    public Optional<Field> readerOf(String key) {
        Optional<Field> declared = parameter(key);
        if (declared.isPresent() || hasLiteral(key) || main.hasLiteral(key)) {
            return declared;
        }
        String listKey = INDEX.matcher(key).replaceFirst("");
        Optional<Field> list = parameter(listKey).filter(Field::isCollection);
        return others().stream()
                .filter(field -> field.place() == Field.Place.MAP)
                .filter(map ->
                        map.reads(listKey) ? list.isEmpty() && (map.isCollection() || map.reads(key)) : map.reads(key))
                .reduce((a, b) -> KeyPattern.parse(a.key()).beats(KeyPattern.parse(b.key())) ? a : b)
                .or(() -> others().stream()
                        .filter(field -> field.place() == Field.Place.OTHER_PAIRS)
                        .findFirst())
                .or(() -> list);
    }

    /** Whether the key is that of a query literal of its template. */
    public boolean hasLiteral(String key) {
        return template.literals().stream().anyMatch(literal -> literal.key().equals(key));
    }

    /** The bare query literals of its template that a field reads, by its key or by an alias. */
    public List<String> literalsReadBy(Field field) {
        return field.place() == Field.Place.PARAMETER
                ? template.bareLiteralsAmong(field.key(), field.aliases())
                : List.of();
    }

    /** Whether a map or a {@code QueryPairs} would take the key, if no query literal had it. */
    public boolean collects(String key) {
        return parameter(key).isEmpty()
                && others().stream().anyMatch(field -> field.place() == Field.Place.OTHER_PAIRS || field.reads(key));
    }

    private Optional<Field> parameter(String key) {
        return others().stream().filter(field -> field.keys().contains(key)).findFirst();
    }

    /** For each capture, whether a path may leave it out. */
    public boolean[] optionalCaptures() {
        boolean[] optional = new boolean[captureCount];
        for (int i = 0; i < optional.length; i++) {
            optional[i] =
                    fields.get(i).component().isOptional() || fields.get(i).defaultValue() != null;
        }
        return optional;
    }

    /** The ways in which the template can take a path, the one that leaves nothing out first. */
    public List<Form<Entry>> forms() {
        int[] ranks = captures().stream().mapToInt(Field::rank).toArray();
        String regex = restRegex();
        boolean restMayBeEmpty = regex == null || Automaton.ofRegex(regex).matches("");
        return Form.of(this, template, ranks, optionalCaptures(), List.of()).stream()
                .filter(form -> restMayBeEmpty || form.emptyRest() < 0)
                .toList();
    }

    /** The regex of its rest's whole text, or null. */
    public @Nullable String restRegex() {
        return captures().stream()
                .flatMap(field -> Stream.ofNullable(field.restRegex()))
                .findFirst()
                .orElse(null);
    }

    /** Its template with the main one's names, as one may call a component by its key and another by its name. */
    public Template templateWithMainNames() {
        List<String> labels = main.captures().stream().map(Field::label).toList();
        StringBuilder source = new StringBuilder(template.source());
        for (int i = captureCount - 1; i >= 0; i--) {
            Template.Placeholder capture = template.captures().get(i);
            int start = capture.index() + (capture.rest() ? "{*" : "{").length();
            String name = main.fields.get(labels.indexOf(fields.get(i).label())).key();
            source.replace(start, start + capture.name().length(), name);
        }
        return template.source().contentEquals(source) ? template : Template.parseStored(source.toString());
    }
}
