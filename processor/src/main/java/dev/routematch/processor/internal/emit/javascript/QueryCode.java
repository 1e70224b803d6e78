package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.regex.JsRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The parts of a link's query: {@code "action=view", param("page", v.page)}. */
final class QueryCode {
    /** What browsers' libraries put after the key of a list: {@code ids[]} or {@code ids[0]}. */
    private static final String INDEX = "\\[[0-9]*\\]";

    private QueryCode() {}

    static List<String> of(Entry entry) {
        List<String> parts = new ArrayList<>();
        for (Template.QueryLiteral literal : entry.template().literals()) {
            // A parameter that reads a bare literal's key prints it.
            if (entry.readerOf(literal.key()).isEmpty()) {
                parts.add(Js.string(literal.printed()));
            }
        }
        for (Field field : entry.others()) {
            String value = Readers.reference(field);
            if (field.place() == Field.Place.PARAMETER) {
                parts.addAll(parameter(field, entry.literalsReadBy(field)));
            } else if (field.place() == Field.Place.OTHER_PAIRS) {
                parts.add(Js.call("otherParams", withTakenKeys(entry, field, value)));
            } else if (field.place() == Field.Place.MAP) {
                KeyPattern keys = KeyPattern.parse(field.key());
                parts.add(Js.call(
                        "mapParams",
                        withTakenKeys(entry, field, Js.string(keys.before()), Js.string(keys.after()), value)));
            }
        }
        return parts;
    }

    /** A parameter prints the template's keys that it reads in place of its own, as the runtime's slot does. */
    private static List<String> parameter(Field field, List<String> literals) {
        String value = Readers.reference(field);
        if (literals.isEmpty()) {
            return List.of(Js.call("param", Js.string(field.key()), value));
        }
        List<String> parts = new ArrayList<>();
        for (String key : literals) {
            String empty = Js.string(
                    new Template.QueryLiteral(key, field.scalar().base() == BuiltIn.FLAG ? "" : null, 0).printed());
            parts.add(
                    field.isCollection() && !parts.isEmpty()
                            ? empty
                            : Js.call("keyParam", Js.string(key), value, empty));
        }
        return parts;
    }

    /** Whether no link can say that the field is absent: the template has its key, and a text reads that as "". */
    static boolean isNeverAbsent(Entry entry, Field field) {
        return !entry.literalsReadBy(field).isEmpty()
                && field.value().is(BuiltIn.STRING)
                && !field.isCollection()
                && !(field.component().has(ParamOption.LENIENT)
                        && field.scalar().read("") instanceof Refusal);
    }

    /** The arguments, and a regex for the keys that the server would not give to this map or {@code QueryPairs}. */
    private static List<String> withTakenKeys(Entry entry, Field own, String... arguments) {
        boolean isMap = own.place() == Field.Place.MAP;
        List<String> keys = new ArrayList<>();
        entry.template().literals().stream()
                .filter(literal -> !isMap || own.reads(literal.key()))
                .forEach(literal -> keys.add(Pattern.quote(literal.key())));
        for (Field field : entry.others()) {
            for (String key : field.keys()) {
                if (!isMap || own.reads(key)) {
                    keys.add(Pattern.quote(key) + (isMap && field.isCollection() ? "(?:" + INDEX + ")?" : ""));
                }
            }
            if (field.place() == Field.Place.MAP) {
                KeyPattern pattern = KeyPattern.parse(field.key());
                String entries = Pattern.quote(pattern.before()) + "(?s:.+)" + Pattern.quote(pattern.after());
                if (field.equals(own) && field.isCollection()) {
                    keys.add(entries + INDEX);
                } else if (!isMap || pattern.beats(KeyPattern.parse(own.key()))) {
                    keys.add(entries + (field.isCollection() ? "(?:" + INDEX + ")?" : ""));
                }
            }
        }
        List<String> all = new ArrayList<>(List.of(arguments));
        if (!keys.isEmpty()) {
            all.add(keys.stream().distinct().map(JsRegex::of).collect(Collectors.joining("|", "/^(?:", ")$/u")));
        }
        return all;
    }
}
