package dev.routematch.check.published;

import dev.routematch.RouteInfo;
import dev.routematch.check.link.Marks;
import dev.routematch.check.server.Detour;
import dev.routematch.check.server.Input;
import dev.routematch.check.server.Mapping;
import dev.routematch.check.server.PatternVariable;
import dev.routematch.check.server.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.method.HandlerMethod;

/** Writes down what a mapping declares. Whether the server agrees is left to {@link Description}. */
final class Declared {
    private final LineValueFinder reader;
    private final Mapping mapping;
    private final Shape shape;
    private final List<LineValue> values = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Declared(LineValueFinder reader, Mapping mapping) {
        this.reader = reader;
        this.mapping = mapping;
        this.shape = Shape.of(Syntax.path(mapping.endpoint().shape().pattern()));
    }

    /** One for each HTTP method. */
    static Stream<Line> linesOf(Mapping mapping, LineValueFinder reader) {
        Line line = new Declared(reader, mapping).line(Set.of(mapping));
        Set<String> methods = mapping.endpoint().methods();
        return methods.isEmpty() ? Stream.of(line) : methods.stream().map(line::withMethod);
    }

    /** Takes this mapping and those that have led to it. */
    private Line line(Set<Mapping> way) {
        RouteInfo route = mapping.route();
        if (route != null) {
            route.captures()
                    .forEach(capture -> shape.variable(capture.name())
                            .ifPresent(variable -> add(LineValueFinder.of(capture, variable))));
            route.parameters().forEach(parameter -> add(LineValueFinder.of(parameter, null)));
        }
        if (mapping.handler() instanceof HandlerMethod method) {
            reader.server().inputsOf(method).stream()
                    .sorted(Comparator.<Input, Integer>comparing(input -> Type.ALL.indexOf(Type.of(input.element())))
                            .thenComparing(Input::several))
                    .forEach(input -> add(method, input));
        }
        Detour.of(mapping.handler()).ifPresent(detour -> addFromTarget(detour, way));
        Mapping.Demands demands = mapping.demands();
        mapping.endpoint().conditions().forEach(condition -> addCondition(Input.Source.QUERY, "?", condition));
        demands.headers().forEach(condition -> addCondition(Input.Source.HEADER, "header ", condition));
        addMediaTypes(HttpHeaders.ACCEPT, "produces ", demands.produces());
        if (!addMediaTypes(HttpHeaders.CONTENT_TYPE, "consumes ", demands.consumes())
                && (!demands.consumes().isEmpty()
                        || (mapping.handler() instanceof HandlerMethod method && Bodies.isReadBy(method)))) {
            notes.add(Line.BODY);
        }
        demands.versions().forEach(version -> notes.add("version " + Syntax.word(version)));
        String target = mapping.redirect();
        if (target != null) {
            // Another site's address may be a setting of this machine.
            notes.add(Line.REDIRECTS + (Marks.startsAtRoot(target) ? " to " + Syntax.path(target) : ""));
        }
        return Line.of(Line.ANY_METHOD, shape, values, notes);
    }

    /** A header that a method can do without is no part of what it has published. */
    private void add(HandlerMethod method, Input input) {
        if (input.source() == Input.Source.PATH) {
            shape.variable(input.name()).ifPresent(variable -> add(reader.of(method, input, variable)));
        } else if (input.source() == Input.Source.QUERY || input.required()) {
            add(reader.of(method, input, null));
        }
    }

    /** A view controller that redirects takes the values that its target takes. */
    private void addFromTarget(Detour detour, Set<Mapping> way) {
        Shape target = Shape.of(detour.url().split("[?#]", 2)[0]);
        reader.server().catalogue().mappings().stream()
                .filter(other -> other.endpoint().allows("GET")
                        && other.endpoint().shape().hasOutlineOf(target)
                        && !way.contains(other))
                .map(other -> new Declared(reader, other)
                        .line(Stream.concat(way.stream(), Stream.of(other)).collect(Collectors.toSet())))
                .min(Comparator.comparing(Line::toString))
                .ifPresent(line -> addFrom(line, target.variables(), detour.keepsQuery()));
    }

    /** Takes the variables of the redirect's URL, which stand where those of the target's line do. */
    private void addFrom(Line target, List<PatternVariable> passed, boolean keepsQuery) {
        for (int i = 0; i < passed.size(); i++) {
            PatternVariable own = shape.variable(passed.get(i).name()).orElse(null);
            if (own != null) {
                LineValue theirs = target.value(
                                Input.Source.PATH,
                                target.shape().variables().get(i).name())
                        .orElseThrow();
                List<String> texts = theirs.texts().stream()
                        .filter(text -> own.refusal(text).isEmpty())
                        .toList();
                add(theirs.named(own.name()).with(texts));
            }
        }
        target.values().stream()
                .filter(value ->
                        value.source() == Input.Source.HEADER || (value.source() == Input.Source.QUERY && keepsQuery))
                .forEach(this::add);
    }

    /** Where a value is read twice, the first reading describes it, and it is required if either needs it. */
    private void add(LineValue value) {
        Optional<LineValue> earlier = remove(value.source(), value.name());
        values.add(earlier.map(first -> first.optional(first.optional() && value.optional()))
                .orElse(value));
    }

    private Optional<LineValue> remove(Input.Source source, String name) {
        Optional<LineValue> found =
                values.stream().filter(value -> value.is(source, name)).findFirst();
        found.ifPresent(values::remove);
        return found;
    }

    /** Takes {@code key}, {@code !key}, {@code key=value} and {@code key!=value}. */
    private void addCondition(Input.Source source, String sign, String condition) {
        String[] sides = condition.split("=", 2);
        if (condition.startsWith("!")) {
            remove(source, condition.substring(1));
            notes.add("not " + sign + Syntax.word(condition.substring(1)));
        } else if (sides.length == 1) {
            add(LineValue.fixed(source, condition, List.of("")));
        } else if (sides[0].endsWith("!")) {
            notes.add("not " + sign + Syntax.word(condition.replaceFirst("!=", "=")));
        } else {
            remove(source, sides[0]);
            add(LineValue.fixed(source, sides[0], List.of(sides[1])));
        }
    }

    /** Says whether there is a type to send. */
    private boolean addMediaTypes(String header, String word, List<String> types) {
        types.stream()
                .filter(type -> type.startsWith("!"))
                .forEach(type -> notes.add("not " + word + Syntax.word(type.substring(1))));
        List<String> wanted = types.stream()
                .filter(type -> !type.startsWith("!"))
                .sorted()
                .distinct()
                .toList();
        if (wanted.isEmpty() || wanted.contains(MediaType.ALL_VALUE)) {
            return false;
        }
        remove(Input.Source.HEADER, header);
        add(LineValue.fixed(Input.Source.HEADER, header, wanted));
        return true;
    }
}
