package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Prints one value of one route. It gives out the link only after matching it back to an equal value, which is the one
 * test that also covers other routes and a user's own codecs and constructors.
 */
final class LinkPrinter {
    final Table table;
    final Route route;
    final Program program;
    final Object value;
    private final Template template;
    private final StringBuilder link = new StringBuilder(96);
    private char separator = '?';

    /** The printer's values, with optionals unwrapped. Null is absent. */
    @Nullable
    Object[] values = Run.NO_VALUES;

    /** The field that is being printed. */
    private int current = -1;

    LinkPrinter(Table table, Route route, Object value) {
        this.table = table;
        this.route = route;
        this.program = route.declaration.program();
        this.template = route.declaration.template;
        this.value = value;
    }

    static Failure noRoute(Object value) {
        Failure failure =
                new Failure(400, "", Fault.of("", new Refusal("the router has no route for it", true), null, 0), null);
        failure.unprintable = value.getClass().getName();
        return failure;
    }

    /** The link, or a {@link Failure}. */
    Object print() {
        try {
            values = valuesOf(value);
            path();
            query();
        } catch (RuntimeException thrown) {
            boolean misfit = thrown instanceof ClassCastException || thrown instanceof NullPointerException;
            String reason = misfit
                    ? "a value is null or has the wrong type: " + thrown.getMessage()
                    : Refusal.of(thrown, "its codec refuses it").text();
            return refusal(current, reason);
        }
        String text = link.toString();
        Lookup lookup = new Lookup(template.method(), text, table.reading.semicolons());
        Failure failure = table.resolve(lookup);
        Candidate winner = lookup.winner;
        Object back = failure != null || winner == null || winner.redirects ? failure : winner.run(lookup);
        return value.equals(back) ? text : new Blame(this, lookup).explain(back);
    }

    @Nullable
    Object[] valuesOf(Object record) {
        current = -1;
        @Nullable
        Object[] given = Objects.requireNonNull(program.source.printer()).apply(record);
        if (given.length != program.fields.size()) {
            throw new IllegalArgumentException("its printer gives " + given.length + " values, and its Match has "
                    + program.fields.size() + " captures, parameters and fragments");
        }
        for (current = 0; current < given.length; current++) {
            Object one = present(given[current]);
            given[current] = program.fields.get(current).omittable ? unwrap(one) : one;
        }
        return given;
    }

    private static Object present(@Nullable Object value) {
        if (value == null) {
            throw new IllegalArgumentException("it is or holds null");
        }
        return value;
    }

    private static @Nullable Object unwrap(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        return value;
    }

    private void path() {
        for (String segment : route.mount) {
            Percent.escape(link.append('/'), segment, Keep.PATH_LITERAL);
        }
        int root = link.length();
        int end = root;
        current = -1;
        for (Group group : program.groups) {
            if (group.span != Group.Span.ONE) {
                current = nextCapture();
                for (String segment : texts(current)) {
                    Percent.escape(link.append('/'), segment, Keep.UNRESERVED);
                }
                end = link.length();
                continue;
            }
            Percent.escape(link.append('/'), group.texts.get(0), Keep.PATH_LITERAL);
            for (int part = 0; part < group.values.size(); part++) {
                current = nextCapture();
                Object one = values[current];
                if (one != null) {
                    Percent.escape(link, group.values.get(part).print(one), Keep.UNRESERVED);
                }
                Percent.escape(link, group.texts.get(part + 1), Keep.PATH_LITERAL);
            }
            end = group.optional && isLeftOut(current) ? end : link.length();
        }
        link.setLength(end);
        if (template.trailingSlash() || end == root) {
            link.append('/');
        }
    }

    private int nextCapture() {
        int field = current + 1;
        while (!(program.fields.get(field).leaf instanceof Capture)) {
            field++;
        }
        return field;
    }

    private boolean isLeftOut(int field) {
        Object one = values[field];
        return one == null || one.equals(program.fields.get(field).fallback);
    }

    private void query() {
        List<Field> fields = program.fields;
        for (QueryLiteral literal : template.literals()) {
            if (literal.value() != null || !hasParameter(literal.key())) {
                Query.print(nextPair(), literal.key(), literal.value());
            }
        }
        String fragment = null;
        for (current = 0; current < fields.size(); current++) {
            Field field = fields.get(current);
            if (field.leaf instanceof Parameter parameter) {
                parameter(parameter);
            } else if (!(field.leaf instanceof Capture) && !isLeftOut(current)) {
                String text = texts(current).get(0);
                if (field.leaf instanceof FragmentPart) {
                    fragment = text;
                } else if (!text.isEmpty()) {
                    nextPair().append(text);
                }
            }
        }
        if (fragment != null) {
            Percent.escape(link.append('#'), fragment, Keep.UNRESERVED);
        }
    }

    private boolean hasParameter(String key) {
        for (Field field : program.fields) {
            if (field.leaf instanceof Parameter parameter && parameter.key.equals(key)) {
                return true;
            }
        }
        return false;
    }

    private void parameter(Parameter parameter) {
        // The key of a bare query literal has to be there, even with the default value or with none.
        boolean required = template.hasBareLiteral(parameter.key);
        if (!required && isLeftOut(current)) {
            return;
        }
        List<String> texts = texts(current);
        if (texts.isEmpty() && required) {
            Query.print(nextPair(), parameter.key, null);
        }
        for (int i = 0; i < texts.size(); i++) {
            if (i == 0 || parameter.separator == null) {
                Query.print(nextPair(), parameter.key, texts.get(i));
            } else {
                Percent.escape(
                        link, parameter.separator, parameter.separator.equals(",") ? Keep.VISIBLE : Keep.UNRESERVED);
                Percent.escape(link, texts.get(i), Keep.UNRESERVED);
            }
        }
    }

    private StringBuilder nextPair() {
        link.append(separator);
        separator = '&';
        return link;
    }

    /** The single values of a field: its elements if it has several, and none if it is absent. */
    Collection<?> elements(int index) {
        Object one = values[index];
        Node leaf = program.fields.get(index).leaf;
        Group.Span span = leaf instanceof Capture capture ? capture.group.span : Group.Span.ONE;
        if (one == null || (span == Group.Span.JOINED && one.equals(""))) {
            return List.of();
        } else if (span == Group.Span.JOINED) {
            return List.of(((String) one).split("/", -1));
        }
        boolean several = span == Group.Span.LIST || program.fields.get(index).isCollection();
        return several ? (Collection<?>) one : List.of(one);
    }

    String text(int index, @Nullable Object element) {
        Field field = program.fields.get(index);
        return field.leaf instanceof Capture capture
                ? capture.value().print(present(element))
                : field.scalar.print(present(element));
    }

    List<String> texts(int index) {
        Collection<?> elements = elements(index);
        List<String> texts = new ArrayList<>(elements.size());
        for (Object element : elements) {
            texts.add(text(index, element));
        }
        if (program.fields.get(index).leaf instanceof Parameter parameter && parameter.kind == Parameter.Kind.SET) {
            texts.sort(null);
        }
        return texts;
    }

    /** A refusal that names one field, or with -1 the whole record. */
    Failure refusal(int field, String reason) {
        boolean named = field >= 0 && field < program.fields.size();
        String key = named ? nameOf(field) : "";
        Failure failure = new Failure(400, "", Fault.of(key, new Refusal(reason, true), null, 0), route);
        failure.unprintable = route.declaration.label() + (named ? "." + componentOf(field) : "");
        return failure;
    }

    String componentOf(int field) {
        List<String> components = program.source.components();
        String key = nameOf(field);
        if (components.isEmpty()) {
            return !key.isEmpty()
                    ? key
                    : program.fields.get(field).leaf instanceof FragmentPart ? "fragment" : "params";
        }
        String component = components.get(field);
        return key.isEmpty() || key.equals(component) ? component : component + " (" + key + ")";
    }

    String nameOf(int field) {
        Field one = program.fields.get(field);
        return one.leaf instanceof Capture capture ? capture.value().name() : one.name;
    }
}
