package dev.routematch.processor.internal.write;

import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.ValueType;
import java.util.ArrayList;
import java.util.List;

/**
 * A capture, parameter or fragment: what a printer gives one value for.
 *
 * @param path the components that lead to it from the route's record
 * @param key the name that the {@code Match} knows it by
 */
record Field(List<String> path, Component component, String key, boolean isParameter) {
    /** All of an entry's, in the order of its {@code Match}. */
    static List<Field> of(Entry entry) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < entry.captures().size(); i++) {
            Component component = entry.captures().get(i);
            fields.add(new Field(
                    List.of(component.name()),
                    component,
                    entry.template().captures().get(i).name(),
                    false));
        }
        add(fields, List.of(), entry.others());
        return fields;
    }

    private static void add(List<Field> fields, List<String> outer, List<Component> components) {
        for (Component component : components) {
            List<String> path = new ArrayList<>(outer);
            path.add(component.name());
            if (component.value() instanceof ValueType.Flattened flattened) {
                add(fields, path, flattened.record().components());
            } else {
                boolean isParameter = component.binding() == Component.Binding.PARAM;
                fields.add(new Field(path, component, isParameter ? component.key() : "", isParameter));
            }
        }
    }

    /** The calls that give its value, such as {@code paging().page()}. */
    String accessors() {
        return String.join("().", path) + "()";
    }

    String label() {
        return String.join(".", path);
    }
}
