package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.emit.javascript.RivalForms.Rival;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The body of one route's function. It reads the caller's object into fields, and then lays them out as the template
 * does.
 *
 * <pre>{@code
 * const v = read("user", values, { name: required(string), tab: optional(int, "1") });
 * return link("GET", ["/users", segment(v.name)], {
 *   query: [param("tab", v.tab)],
 *   rivals: [rival([v.name], "GET /users/me", ["users", "me"])],
 * });
 * }</pre>
 */
final class RouteFunction {
    private final Entry entry;
    private final List<Form<Entry>> forms;
    private final List<Rival> rivals;

    /** The forms are those that the route's links can have. */
    RouteFunction(Entry entry, List<Form<Entry>> forms, List<Rival> rivals) {
        this.entry = entry;
        this.forms = forms;
        this.rivals = rivals.stream().filter(rival -> !rival.isOpaque()).toList();
    }

    /** The name is the export's, which errors show. */
    String body(String name) {
        List<String> lines = new ArrayList<>();
        String start = (entry.fields().isEmpty() ? "" : "const v = ") + "read(" + Js.string(name) + ", values, {";
        lines.add(Js.list(start, Readers.of(entry), "});"));
        List<Field> trailing = PathCode.trailingOptionals(entry);
        if (trailing.size() > 1) {
            lines.add(Js.call("fillGaps", Readers.references(trailing)) + ";");
        }
        List<Field> defaulted = entry.captures().stream()
                .filter(field -> field.defaultValue() != null)
                .toList();
        String link = link();
        if (!defaulted.isEmpty()
                && (!rivals.isEmpty() || entry.template().segments().stream().anyMatch(Template.Segment::isMixed))) {
            link = Js.call("orWithDefaults", Js.array(Readers.references(defaulted)), "() => " + link);
        }
        lines.add("return " + link + ";");
        return String.join("\n", lines);
    }

    private String link() {
        List<String> options = new ArrayList<>();
        List<String> query = QueryCode.of(entry);
        if (!query.isEmpty()) {
            options.add(Js.list("query: [", query, "]"));
        }
        for (Field field : entry.others()) {
            if (field.place() == Field.Place.FRAGMENT) {
                options.add("hash: " + Js.call("fragment", Readers.reference(field)));
            }
        }
        if (!rivals.isEmpty()) {
            options.add(Js.list(
                    "rivals: [", rivals.stream().map(this::check).distinct().toList(), "]"));
        }
        String start = "link(" + Js.string(entry.template().method()) + ", " + Js.array(PathCode.of(entry));
        return options.isEmpty() ? start + ")" : Js.list(start + ", {", options, "})");
    }

    private String check(Rival rival) {
        Template template = rival.entry().template();
        List<String> arguments = new ArrayList<>();
        arguments.add(Js.array(Readers.references(rival.blamed())));
        arguments.add(Js.string(rival.entry() == entry ? "other values" : template.toString()));
        arguments.add(Js.array(rival.pieces().stream().map(Piece::test).toList()));
        if (!template.literals().isEmpty()) {
            arguments.add(Js.array(
                    template.literals().stream().map(RouteFunction::pair).toList()));
        }
        return condition(rival) + underRestRegex(rival, Js.call("rival", arguments));
    }

    /** A rival's pieces test one segment each, and the regex of its rest spans several. */
    private static String underRestRegex(Rival rival, String check) {
        String regex = rival.entry().restRegex();
        List<Boolean> inRest =
                rival.pieces().stream().map(piece -> piece.segment().isRest()).toList();
        if (regex == null || !inRest.contains(true)) {
            return check;
        }
        int after = inRest.size() - 1 - inRest.lastIndexOf(true);
        return Js.call("ifRestMatches", "" + inRest.indexOf(true), "" + after, Js.regex(regex), check);
    }

    private static String pair(Template.QueryLiteral literal) {
        return Js.array(
                Js.strings(literal.value() == null ? List.of(literal.key()) : List.of(literal.key(), literal.value())));
    }

    /** A rival counts only for links of one form. Where the path's length does not tell the form, the fields do. */
    private String condition(Rival rival) {
        boolean lengthTells = rival.pieces().stream().noneMatch(Piece::isRest)
                && forms.stream()
                                .filter(form -> form.ranks.length == rival.own().ranks.length)
                                .count()
                        == 1;
        if (lengthTells) {
            return "";
        }
        return entry.captures().stream()
                .filter(field -> forms.stream().anyMatch(form -> !shows(form, field)))
                .map(field -> (shows(rival.own(), field) ? "" : "!") + Readers.reference(field) + ".shown && ")
                .collect(Collectors.joining());
    }

    private static boolean shows(Form<Entry> form, Field field) {
        return Piece.of(form).stream().anyMatch(piece -> piece.fields().contains(field));
    }
}
