package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Percent;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.List;

/** The parts of a link's path: {@code "/users", segment(v.name), "/posts"}. */
final class PathCode {
    private PathCode() {}

    static List<String> of(Entry entry) {
        List<String> parts = new ArrayList<>();
        StringBuilder literals = new StringBuilder();
        for (Template.Segment segment : entry.template().segments()) {
            if (segment.captures().isEmpty()) {
                literals.append('/').append(escaped(segment.texts().get(0)));
            } else {
                flush(literals, parts);
                parts.add(captures(entry, segment));
            }
        }
        boolean mayBeEmpty = entry.template().segments().stream()
                .allMatch(segment -> segment.isRest() || isOptional(entry, segment));
        if (entry.template().trailingSlash() && mayBeEmpty && !entry.captures().isEmpty()) {
            parts.add(Js.call("slashAfter", Readers.references(entry.captures())));
        } else if (entry.template().trailingSlash()
                || entry.template().segments().isEmpty()) {
            literals.append('/');
        }
        flush(literals, parts);
        return parts;
    }

    /** The fields of the optional segments that no required one follows. */
    static List<Field> trailingOptionals(Entry entry) {
        List<Field> fields = new ArrayList<>();
        for (Template.Segment segment : entry.template().segments()) {
            if (isOptional(entry, segment)) {
                fields.add(last(entry, segment));
            } else {
                fields.clear();
            }
        }
        return fields;
    }

    private static void flush(StringBuilder literals, List<String> parts) {
        if (!literals.isEmpty()) {
            parts.add(Js.string(literals.toString()));
            literals.setLength(0);
        }
    }

    private static String captures(Entry entry, Template.Segment segment) {
        String field = Readers.reference(last(entry, segment));
        if (!segment.isMixed()) {
            return Js.call(segment.isRest() ? "rest" : "segment", field);
        } else if (!endsInOptional(entry, segment)) {
            return mixed(entry, segment);
        }
        Template.Segment shorter = segment.withoutLastCapture();
        String absent = shorter == null
                ? Js.string("")
                : shorter.captures().isEmpty()
                        ? Js.string("/" + escaped(shorter.texts().get(0)))
                        : captures(entry, shorter);
        return field + ".shown ? " + mixed(entry, segment) + " : " + absent;
    }

    private static String mixed(Entry entry, Template.Segment segment) {
        List<String> pieces = new ArrayList<>();
        for (int i = 0; i < segment.texts().size(); i++) {
            if (!segment.texts().get(i).isEmpty()) {
                pieces.add(Js.string(escaped(segment.texts().get(i))));
            }
            if (i < segment.captures().size()) {
                pieces.add(Readers.reference(entry.field(segment.captures().get(i))));
            }
        }
        String mixed = Js.call("mixed", pieces);
        return segment.captures().size() == 1
                ? mixed
                : Js.call("separable", mixed, new Piece(entry, segment, Rank.TYPED).splitPattern());
    }

    /** Whether a link can leave the whole segment out. */
    private static boolean isOptional(Entry entry, Template.Segment segment) {
        if (segment.captures().size() != 1 || !endsInOptional(entry, segment)) {
            return false;
        }
        return !segment.isMixed() || segment.withoutLastCapture() == null;
    }

    private static boolean endsInOptional(Entry entry, Template.Segment segment) {
        return entry.optionalCaptures()[entry.captures().indexOf(last(entry, segment))];
    }

    private static Field last(Entry entry, Template.Segment segment) {
        return entry.field(segment.captures().get(segment.captures().size() - 1));
    }

    private static String escaped(String literal) {
        return Percent.escape(literal, Percent.Keep.PATH_LITERAL);
    }
}
