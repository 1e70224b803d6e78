package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.processor.internal.emit.javascript.RivalForms.Rival;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what the server decides about a route's link and the module cannot, each as a clause for the {@code .d.ts}. */
final class Unchecked {
    private Unchecked() {}

    static List<String> of(Entry entry, List<Rival> rivals) {
        Set<String> clauses = new LinkedHashSet<>();
        addConstructors(entry.route().record(), clauses);
        for (Field field : entry.fields()) {
            if (field.place() != Field.Place.OTHER_PAIRS) {
                Stream.ofNullable(ScalarCode.of(entry, field).unchecked(field.label()))
                        .forEach(clauses::add);
            }
            Stream.ofNullable(field.component().mapKey())
                    .flatMap(key -> Stream.ofNullable(ScalarCode.ofKey(key).unchecked(field.label())))
                    .forEach(clauses::add);
        }
        for (Rival rival : rivals) {
            if (rival.pieces().stream()
                    .flatMap(piece -> piece.fields().stream())
                    .anyMatch(field -> field.value().isUserCode())) {
                clauses.add("whether the Java code of "
                        + Declarations.code(rival.entry().template().toString()) + " takes the link first");
            }
        }
        return List.copyOf(clauses);
    }

    private static void addConstructors(RecordModel record, Set<String> clauses) {
        if (record.ownConstructor()) {
            clauses.add(constructor(record.type().canonicalName()));
        }
        record.components().stream()
                .flatMap(
                        component -> Stream.concat(Stream.ofNullable(component.mapKey()), Stream.of(component.value())))
                .forEach(type -> addConstructors(type, clauses));
    }

    private static void addConstructors(TypeModel type, Set<String> clauses) {
        if (type instanceof TypeModel.Flattened flattened) {
            addConstructors(flattened.record(), clauses);
        } else if (type instanceof TypeModel.Wrapper wrapper) {
            if (wrapper.ownConstructor()) {
                clauses.add(constructor(wrapper.codeName()));
            }
            addConstructors(wrapper.inner(), clauses);
        }
    }

    private static String constructor(String type) {
        return "whether the Java code in the constructor of " + type + " accepts the values";
    }
}
