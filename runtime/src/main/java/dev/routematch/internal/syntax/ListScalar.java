package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.AutomatonBuilder;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One or more values in one text, such as {@code 3,1,2}. Empty ones are dropped, as in a query.
 *
 * @param set whether it reads a {@code Set} and not a {@code List}
 */
public record ListScalar(Scalar element, String separator, boolean set) implements Scalar {
    public ListScalar {
        if (Percent.requireWellFormed(separator).isEmpty()) {
            throw new IllegalArgumentException("A separator cannot be empty.");
        }
    }

    @Override
    public Object read(String text) {
        List<Object> values = new ArrayList<>();
        Scalar reader = LocaleLimit.around(element);
        for (int from = 0; from < text.length(); ) {
            int found = text.indexOf(separator, from);
            String part = text.substring(from, found < 0 ? text.length() : found);
            from += part.length() + separator.length();
            if (part.isEmpty()) {
                continue;
            }
            // An element is a capture to the app, and no capture leads out of a folder.
            Object value = PathText.isDotSegment(part)
                    ? Refusal.expected("text that is not a dot segment")
                    : reader.read(part);
            if (value instanceof Refusal refusal) {
                return refusal.quoted() ? refusal : Refusal.expected(listOf(refusal.text()));
            }
            values.add(value);
        }
        if (values.isEmpty()) {
            return Refusal.expected(expected());
        }
        return set ? ValueMap.setOf(element, values) : List.copyOf(values);
    }

    @Override
    public String print(Object value) {
        List<String> texts = new ArrayList<>();
        for (Object one : (Collection<?>) value) {
            String text = one == null ? "" : element.print(one);
            if (text.isEmpty() || text.contains(separator)) {
                throw new IllegalArgumentException(
                        text.isEmpty() ? "an element is empty" : Echo.quoted(text) + " holds the separator");
            }
            texts.add(text);
        }
        if (texts.isEmpty()) {
            throw new IllegalArgumentException("it needs at least one element");
        } else if (set) {
            Collections.sort(texts);
        }
        return String.join(separator, texts);
    }

    @Override
    public String expected() {
        return listOf(element.expected());
    }

    private String listOf(String each) {
        return "values separated by " + Echo.quoted(separator) + ", each " + each;
    }

    @Override
    public int rank() {
        return element.rank();
    }

    @Override
    public @Nullable Automaton shape() {
        Automaton one = element.shape();
        if (one == null) {
            return null;
        }
        AutomatonBuilder out = new AutomatonBuilder();
        out.edge(out.text(0, separator), null, 0);
        int afterValue = out.embed(0, one);
        out.edge(out.text(afterValue, separator), null, 0);
        int end = out.edge(afterValue, null, out.newState());
        out.edge(out.text(end, separator), null, end);
        return out.build(end);
    }
}
