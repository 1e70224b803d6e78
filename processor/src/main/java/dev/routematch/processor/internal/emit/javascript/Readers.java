package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The code that checks a caller's object, a reader for each property: {@code page: optional(int, "1")}. */
final class Readers {
    private Readers() {}

    static List<String> of(Entry entry) {
        return of(ArgumentProperty.of(entry));
    }

    /** How the rest of the function refers to what a reader gave: {@code v.paging.page}. */
    static String reference(Field field) {
        return field.path().stream()
                .map(component -> Js.member(component.name()))
                .collect(Collectors.joining("", "v", ""));
    }

    static List<String> references(List<Field> fields) {
        return fields.stream().map(Readers::reference).toList();
    }

    private static List<String> of(List<ArgumentProperty> properties) {
        return properties.stream()
                .map(property -> Js.key(property.component().name()) + ": " + reader(property))
                .toList();
    }

    private static String reader(ArgumentProperty property) {
        Field field = property.field();
        if (field == null) {
            return Js.list("nested({", of(property.nested()), "})");
        } else if (field.place() == Field.Place.OTHER_PAIRS) {
            return "queryPairs";
        }
        ScalarCode value = ScalarCode.of(property.entry(), field);
        TypeModel keyType = field.component().mapKey();
        if (keyType != null) {
            String entry = field.isCollection()
                    ? Js.call("oneOrMore", collection(field, value))
                    : Js.call("required", value.printerOfMany());
            return Js.call("mapOf", ScalarCode.ofKey(keyType).keyPrinter(), entry);
        } else if (field.restRegex() != null) {
            return Js.call("matchingSegments", Js.regex(field.restRegex()));
        } else if (field.isRest()) {
            return Js.call(field.isCollection() ? "segmentList" : "segmentText", value.printerOfMany());
        } else if (field.isCollection()) {
            String reader = collection(field, value);
            return property.isRequired() ? Js.call("oneOrMore", reader) : reader;
        }
        String fallback = field.defaultValue();
        return fallback != null
                ? Js.call("optional", value.printer(), Js.string(value.printedDefault(fallback)))
                : Js.call(property.isRequired() ? "required" : "optional", value.printer());
    }

    private static String collection(Field field, ScalarCode element) {
        boolean isSet = field.count() == Field.Count.SET;
        List<String> options = new ArrayList<>();
        if (field.separator() != null) {
            options.add("separator: " + Js.string(field.separator()));
        }
        Stream<String> fallback = field.defaultValues().stream().map(element::printedDefault);
        List<String> texts = (isSet ? fallback.distinct().sorted() : fallback).toList();
        if (!texts.isEmpty()) {
            options.add("fallback: " + Js.array(Js.strings(texts)));
        }
        String type = field.place() == Field.Place.CAPTURE
                ? Js.call("inPath", element.printerOfMany())
                : element.printerOfMany();
        return Js.call(
                isSet ? "setOf" : "listOf",
                options.isEmpty() ? List.of(type) : List.of(type, Js.list("{", options, "}")));
    }
}
