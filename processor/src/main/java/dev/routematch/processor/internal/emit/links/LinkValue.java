package dev.routematch.processor.internal.emit.links;

import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Deprecation;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A component of a route, as its link sees it. A {@code @Params} record has its own components as parts. A link holds
 * only the values without parts, and builds the records from them last.
 *
 * @param field where a URL has it, or null for a {@code @Params} record
 */
record LinkValue(
        Component component,
        @Nullable Field field,
        List<LinkValue> parts,
        @Nullable Deprecation deprecation) {
    /** The components of the route's own record, in declared order. */
    static List<LinkValue> of(Entry entry) {
        return of(entry, entry.route().record(), List.of());
    }

    private static List<LinkValue> of(Entry entry, RecordModel record, List<Component> outer) {
        return record.components().stream()
                .map(component -> at(entry, component, Field.append(outer, component)))
                .toList();
    }

    private static LinkValue at(Entry entry, Component component, List<Component> path) {
        if (component.value() instanceof TypeModel.Flattened flattened) {
            return new LinkValue(component, null, of(entry, flattened.record(), path), Component.deprecationOf(path));
        }
        return new LinkValue(component, entry.field(path), List.of(), Component.deprecationOf(path));
    }

    /** Whether the route's method takes it. A list in the path is required, although a list in the query is not. */
    boolean isRequired() {
        if (field == null) {
            return parts.stream().anyMatch(LinkValue::isRequired);
        }
        return field.isRequired()
                || (field.place() == Field.Place.CAPTURE && field.isCollection() && field.defaultValue() == null);
    }

    /** Itself and all that is in it. */
    Stream<LinkValue> withParts() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(LinkValue::withParts));
    }

    /** What a link holds of it. */
    Stream<LinkValue> held() {
        return withParts().filter(value -> value.field != null);
    }
}
