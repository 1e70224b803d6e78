package dev.routematch.check.published;

import dev.routematch.check.link.Captures;
import dev.routematch.check.link.Submission;
import dev.routematch.check.server.Input;
import dev.routematch.check.server.PatternVariable;
import dev.routematch.check.server.Shape;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * One method and path, and all that is needed to make requests for it once its handler is gone.
 *
 * @param method a star stands for any
 * @param values one for each name among the path's variables, in their order, and then the others by name
 * @param notes what no request is made from, as the file has it
 */
record Line(String method, Shape shape, List<LineValue> values, List<String> notes) {
    static final String ANY_METHOD = "*";

    /** The note of a handler that reads a body, of a type that its mapping does not name. */
    static final String BODY = "body";

    static final String REDIRECTS = "redirects";

    /** Puts the parts in their order, and takes a variable that has no value for a string. */
    static Line of(String method, Shape shape, Collection<LineValue> values, Collection<String> notes) {
        Stream<LineValue> inPath = shape.variables().stream()
                .map(variable -> values.stream()
                        .filter(value -> value.is(Input.Source.PATH, variable.name()))
                        .findFirst()
                        .orElseGet(() -> LineValue.of(variable)))
                .distinct();
        Stream<LineValue> others = values.stream()
                .filter(value -> value.source() != Input.Source.PATH)
                .sorted(Comparator.comparing(LineValue::source)
                        .thenComparing(value -> !value.is(Input.Source.HEADER, HttpHeaders.CONTENT_TYPE))
                        .thenComparing(LineValue::name));
        return new Line(method, shape, Stream.concat(inPath, others).toList(), List.copyOf(new TreeSet<>(notes)));
    }

    List<String> methods() {
        return method.equals(ANY_METHOD) ? Submission.METHODS : List.of(method);
    }

    Line withMethod(String other) {
        return new Line(other, shape, values, notes);
    }

    /** With a value added, or in the place of the one that has its name. */
    Line with(LineValue value) {
        Stream<LineValue> others = values.stream().filter(old -> !old.is(value.source(), value.name()));
        return of(method, shape, Stream.concat(others, Stream.of(value)).toList(), notes);
    }

    Optional<LineValue> value(Input.Source source, String name) {
        return values.stream().filter(value -> value.is(source, name)).findFirst();
    }

    /** The variable of the path that a value is for, if it is for one. */
    @Nullable
    PatternVariable variableOf(LineValue value) {
        return value.source() == Input.Source.PATH
                ? shape.variable(value.name()).orElseThrow()
                : null;
    }

    boolean isRedirect() {
        return notes.stream().anyMatch(note -> note.startsWith(REDIRECTS));
    }

    /** Whether the two differ at most in their variables' names, types and regexes, and in their conditions. */
    boolean hasPlaceOf(Line other) {
        return shape.hasOutlineOf(other.shape) && !Collections.disjoint(methods(), other.methods());
    }

    /** Equal for two lines that differ only in the names of their variables, which no client sees. */
    List<Object> meaning() {
        return List.of(
                method,
                withoutNames(shape.pattern()),
                values.stream()
                        .map(value -> value.source() == Input.Source.PATH ? value.named("") : value)
                        .toList(),
                notes.stream().map(Line::withoutNames).toList());
    }

    private static String withoutNames(String pattern) {
        return Captures.CAPTURE.matcher(pattern).replaceAll("{$1:$3}");
    }

    @Override
    public String toString() {
        return Syntax.print(this);
    }
}
