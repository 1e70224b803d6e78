package dev.routematch.processor.internal.emit.openapi;

import dev.routematch.internal.text.Echo;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, collections, strings, numbers and booleans as indented JSON. */
final class Json {
    private Json() {}

    /** An object of keys and values in turn. A null value leaves its key out. */
    static Map<String, Object> object(@Nullable Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            Object value = members[i + 1];
            if (value != null) {
                object.put(String.valueOf(members[i]), value);
            }
        }
        return object;
    }

    static String write(Object value) {
        StringBuilder out = new StringBuilder();
        write(out, value, "\n");
        return out.append('\n').toString();
    }

    private static void write(StringBuilder out, Object value, String newline) {
        if (value instanceof Map<?, ?> object) {
            members(out.append('{'), object.entrySet(), newline).append('}');
        } else if (value instanceof Collection<?> array) {
            members(out.append('['), array, newline).append(']');
        } else if (value instanceof Map.Entry<?, ?> member) {
            write(out.append(Echo.json(member.getKey().toString())).append(": "), member.getValue(), newline);
        } else {
            out.append(value instanceof String text ? Echo.json(text) : value);
        }
    }

    private static StringBuilder members(StringBuilder out, Collection<?> members, String newline) {
        String inner = newline + "  ";
        String separator = "";
        for (Object member : members) {
            write(out.append(separator).append(inner), member, inner);
            separator = ",";
        }
        return out.append(members.isEmpty() ? "" : newline);
    }
}
