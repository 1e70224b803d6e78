package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Prints one value of one route. It gives out the link only once it knows that the link comes back as an equal value.
 * Where that is not evident it matches the link, which is the one test that covers every other route and combinator.
 */
final class LinkPrinter {
    final Table table;
    final Route route;
    final Program program;
    final Object value;
    final Layout layout;
    private final StringBuilder link = new StringBuilder(96);
    private char separator = '?';

    /** The printer's values, and the same with optionals unwrapped, where null is absent. */
    private Object[] given = Run.NO_VALUES;

    @Nullable
    Object[] values = Run.NO_VALUES;

    /** The field that is being printed. */
    private int current = -1;

    /** Whether each value so far is read back from its text, and whether the path needed an escape or has a dot. */
    private boolean evident;

    private boolean oddPath;

    LinkPrinter(Table table, Layout layout, Object value) {
        this.table = table;
        this.layout = layout;
        this.route = layout.route;
        this.program = layout.program;
        this.value = value;
        this.evident = layout.function != null;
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
            given = layout.printer.apply(value);
            values = unwrapped(given);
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
        if (isSame(quickly(text))) {
            return text;
        }
        Lookup lookup = table.resolve(route.declaration.template.method(), text);
        Failure failure = lookup.failure;
        Candidate winner = lookup.winner;
        Object back = failure != null || winner == null || winner.redirects ? failure : winner.run(lookup);
        return isSame(back) ? text : new Blame(this, lookup).explain(back);
    }

    /** What the link gives, or null if that takes a search. */
    private @Nullable Object quickly(String text) {
        Object function = layout.function;
        if (function != null
                && evident
                && text.length() <= table.safeLength
                && ((layout.uncontested && !oddPath) || leadsHere(text))) {
            return Call.of(function, layout.arity, given);
        }
        return Descent.settle(table, route.declaration.template.method(), text);
    }

    private boolean leadsHere(String text) {
        return Candidate.isFirst(table.trie.bestAfter(table.trie.descend(text)), route);
    }

    /**
     * A record equals its copy, as {@link Record} demands, so in a large router equal components are enough. Linking and
     * compiling the {@code equals} of each record would cost several times the rest.
     */
    private boolean isSame(@Nullable Object back) {
        if (back == null || back instanceof Failure) {
            return false;
        }
        return (layout.printer instanceof Case
                        && back.getClass() == value.getClass()
                        && Arrays.equals(given, layout.printer.apply(back)))
                || value.equals(back);
    }

    /** The printer's values with optionals unwrapped. */
    @Nullable
    Object[] unwrapped(Object[] printed) {
        Layout.Slot[] slots = layout.slots;
        if (printed.length != slots.length) {
            throw new IllegalArgumentException("its printer gives " + printed.length + " values, and its Match has "
                    + slots.length + " captures, parameters and fragments");
        }
        @Nullable Object[] plain = new Object[slots.length];
        for (current = 0; current < slots.length; current++) {
            Object one = present(printed[current]);
            plain[current] = slots[current].omittable ? unwrap(one) : one;
        }
        return plain;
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
        int end = link.append(layout.head).length();
        for (current = 0; current < values.length; current++) {
            Layout.Slot slot = layout.slots[current];
            if (!slot.inPath) {
                continue;
            }
            link.append(slot.before);
            if (slot.single) {
                // A link ends before the slash of an optional segment that is left out, as are all after it.
                end = slot.before.length() > 1 ? link.length() - 1 : end;
                single(slot, values[current]);
            } else {
                for (String segment : texts(current)) {
                    Percent.escape(link.append('/'), segment, Keep.UNRESERVED);
                }
            }
            end = slot.omittable && isLeftOut(current) ? end : link.length();
        }
        link.setLength(end);
        if (link.append(layout.tail).length() == layout.head.length() || layout.trailingSlash) {
            link.append('/');
        }
    }

    /** Appends one value, and notes whether it evidently comes back. */
    private void single(Layout.Slot slot, @Nullable Object one) {
        if (one instanceof Integer number && slot.scalar == BuiltIn.INT && evident) {
            link.append(number.intValue());
        } else if (one != null) {
            String text = slot.print(one);
            int plainEnd = link.length() + text.length();
            boolean escaped = Percent.escape(link, text, Keep.UNRESERVED).length() > plainEnd;
            evident = evident
                    && !text.isEmpty()
                    && (!escaped || Percent.isWellFormed(text))
                    && (slot.scalar == BuiltIn.STRING ? one instanceof String : one.equals(slot.scalar.read(text)));
            oddPath |= slot.inPath && (escaped || text.startsWith("."));
        }
    }

    private boolean isLeftOut(int field) {
        Object one = values[field];
        return one == null || one.equals(layout.slots[field].fallback);
    }

    private void query() {
        for (QueryLiteral literal :
                layout.hasQueryLiterals ? route.declaration.template.literals() : List.<QueryLiteral>of()) {
            if (literal.value() != null || !hasParameter(literal.key())) {
                Query.print(nextPair(), literal.key(), literal.value());
            }
        }
        String fragment = null;
        for (current = 0; current < values.length; current++) {
            Layout.Slot slot = layout.slots[current];
            if (slot.inPath) {
                continue;
            }
            if (slot.single) {
                // An Optional and a default are two ways to be absent, and the printer has to use the one that the
                // route gives.
                boolean optional = slot.omittable && slot.fallback == null;
                evident &= optional ? given[current] instanceof Optional : given[current] == values[current];
                if (!isLeftOut(current)) {
                    nextPair().append(slot.before);
                    single(slot, values[current]);
                }
            } else if (program.fields.get(current).leaf instanceof Parameter parameter) {
                parameter(parameter);
            } else if (!isLeftOut(current)) {
                String text = texts(current).get(0);
                if (program.fields.get(current).leaf instanceof FragmentPart) {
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
        boolean required = route.declaration.template.hasBareLiteral(parameter.key);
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
        return layout.slots[index].print(present(element));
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
