package dev.routematch.internal.link;

import dev.routematch.internal.matcher.MapParameter;
import dev.routematch.internal.matcher.Variable;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The entries of a map, sorted by the text of their keys. Each is written as a parameter is. */
final class MapSlot extends ParameterSlot {
    private final MapParameter map;

    MapSlot(int index, Variable variable) {
        super(index, variable, List.of());
        this.map = (MapParameter) variable.leaf;
    }

    @Override
    boolean standsAlone() {
        return false;
    }

    @Override
    void write(Draft draft, @Nullable Object value) {
        Map<String, Object> sorted = new TreeMap<>();
        for (Map.Entry<?, ?> entry : (value == null ? Map.of() : (Map<?, ?>) value).entrySet()) {
            String inner = map.keys.print(Refusal.ifNull(entry.getKey()));
            if (inner.isEmpty() || !Percent.isWellFormed(inner)) {
                draft.doubt("a key cannot be empty or hold a lone surrogate");
            }
            compare(draft, inner, map.keys.read(inner), entry.getKey());
            sorted.put(inner, Refusal.ifNull(entry.getValue()));
        }
        for (Map.Entry<String, Object> entry : sorted.entrySet()) {
            String key = map.pattern.before() + entry.getKey() + map.pattern.after();
            claim(draft, key);
            if (variable.isCollection() && ((Collection<?>) entry.getValue()).isEmpty()) {
                draft.doubt("the empty list of " + Echo.quoted(key) + " would be dropped");
            }
            writeValue(draft, escapedKey(key), entry.getValue());
        }
    }
}
