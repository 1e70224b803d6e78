package dev.routematch.internal.link;

import dev.routematch.internal.matcher.Parameter;
import dev.routematch.internal.matcher.Variable;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one key of the query. */
class ParameterSlot extends Slot {
    private final Parameter parameter;

    /** The escaped keys that it prints, each with its {@code =}. */
    private final String[] keys;

    private final boolean single;
    private final boolean keepsEmpty;

    /** Whether those keys are bare query literals, and so have to be there even with the default value or with none. */
    private final boolean required;

    /** The literals are those of its key and its aliases that the template has. It prints them in place of its key. */
    ParameterSlot(int index, Variable variable, List<String> literals) {
        super(index, variable);
        this.parameter = Objects.requireNonNull(variable.parameter());
        this.single = parameter.kind == Parameter.Kind.ONE;
        this.required = !literals.isEmpty();
        this.keepsEmpty = scalar.keepsEmpty();
        this.keys = (required ? literals : List.of(parameter.key)).toArray(new String[0]);
        for (int i = 0; i < keys.length; i++) {
            keys[i] = escapedKey(keys[i]).intern();
        }
    }

    @Override
    boolean standsAlone() {
        return single && !required;
    }

    @Override
    void write(Draft draft, @Nullable Object value) {
        if (!required && isLeftOut(value)) {
            return;
        }
        for (String key : keys) {
            if (value != null && (single || !((Collection<?>) value).isEmpty())) {
                writeValue(draft, key, value);
            } else if (fallback != null && !isLeftOut(value)) {
                // Without its key an empty collection would be the default.
                draft.nextPair().append(key);
            } else if (required) {
                // A flag would read its key as true without the "=".
                draft.nextPair().append(key, 0, key.length() - (scalar.base() == BuiltIn.FLAG ? 0 : 1));
            }
            // One value may come twice, but a collection would get its elements twice.
            value = single ? value : null;
        }
    }

    static String escapedKey(String key) {
        return Query.print(new StringBuilder(), key, "").toString();
    }

    /** Appends the pairs of one value, or of a collection that is not empty. */
    final void writeValue(Draft draft, String escapedKey, Object value) {
        if (single) {
            draft.nextPair().append(escapedKey);
            append(draft, print(value), value, keepsEmpty);
        } else {
            writeAll(draft, escapedKey, (Collection<?>) value);
        }
    }

    private void writeAll(Draft draft, String escapedKey, Collection<?> elements) {
        List<Map.Entry<String, Object>> texts = new ArrayList<>(elements.size());
        for (Object element : elements) {
            texts.add(Map.entry(scalar.print(Refusal.ifNull(element)), element));
        }
        if (parameter.kind == Parameter.Kind.SET) {
            texts.sort(Map.Entry.comparingByKey());
        }
        String separator = parameter.separator;
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i).getKey();
            if (i == 0 || separator == null) {
                draft.nextPair().append(escapedKey);
            } else {
                Percent.escape(draft.link, separator, separator.equals(",") ? Keep.COMMA : Keep.UNRESERVED);
            }
            if (separator != null && text.contains(separator)) {
                draft.doubt(Echo.quoted(text) + " holds the separator");
            }
            append(draft, text, texts.get(i).getValue(), false);
        }
    }
}
