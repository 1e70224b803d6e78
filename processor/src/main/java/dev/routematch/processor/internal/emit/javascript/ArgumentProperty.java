package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property of the object that a route's function takes.
 *
 * @param field null for a {@code @Params} record, which is an object with properties of its own
 */
record ArgumentProperty(
        Entry entry, Component component, @Nullable Field field, List<ArgumentProperty> nested) {
    /** A route's properties, in declared order. */
    static List<ArgumentProperty> of(Entry entry) {
        return of(entry, entry.route().record(), List.of());
    }

    private static List<ArgumentProperty> of(Entry entry, RecordModel record, List<Component> outer) {
        return record.components().stream()
                .map(component -> {
                    List<Component> path = Field.append(outer, component);
                    if (component.value() instanceof TypeModel.Flattened flattened) {
                        return new ArgumentProperty(entry, component, null, of(entry, flattened.record(), path));
                    }
                    return new ArgumentProperty(entry, component, entry.field(path), List.of());
                })
                .toList();
    }

    /** Whether no link can be printed without it. */
    boolean isRequired() {
        if (field == null) {
            return nested.stream().anyMatch(ArgumentProperty::isRequired);
        }
        return field.isRequired() || (field.defaultValue() == null && QueryCode.isNeverAbsent(entry, field));
    }
}
