package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.regex.JsRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What takes one segment of a path, or its rest: a literal, a capture, or captures among literal text. */
record Piece(Entry entry, Template.Segment segment, int rank) {
    /** The pieces of a form, which leave out what the form has absent. */
    static List<Piece> of(Form<Entry> form) {
        return IntStream.range(0, form.ranks.length)
                .mapToObj(i -> {
                    Template.Segment whole = form.template.segments().get(form.segments[i]);
                    return new Piece(
                            form.owner,
                            form.shortened[i] ? Objects.requireNonNull(whole.withoutLastCapture()) : whole,
                            form.ranks[i]);
                })
                .toList();
    }

    boolean isLiteral() {
        return segment.captures().isEmpty();
    }

    String literal() {
        return segment.texts().get(0);
    }

    boolean isRest() {
        return rank == Rank.REST;
    }

    /** A rest's piece as one that takes a single one of its segments. */
    Piece forOneSegment() {
        return new Piece(entry, segment, Rank.TEXT);
    }

    List<Field> fields() {
        return segment.captures().stream().map(entry::field).toList();
    }

    List<ScalarCode> values() {
        return fields().stream().map(field -> ScalarCode.of(entry, field)).toList();
    }

    /** How the runtime reads a segment that is not a literal. */
    SegmentPattern pattern() {
        List<ValuePattern> values = new ArrayList<>();
        for (Template.Placeholder capture : segment.captures()) {
            Field field = entry.field(capture);
            Scalar scalar = field.wholeCapture(field.scalar());
            values.add(new ValuePattern(
                    "", scalar, capture.regex(), entry.template().compile(capture)));
        }
        return new SegmentPattern(segment.texts(), values);
    }

    /** As an argument of the module's {@code rival}. */
    String test() {
        if (isLiteral()) {
            return Js.string(literal());
        } else if (segment.isMixed()) {
            return Js.call("among", alternating(true));
        }
        String test = captureTest(0, true);
        return segment.isRest() ? Js.call(isRest() ? "many" : "oneOfMany", test) : test;
    }

    /** As the pattern of the module's {@code split}. */
    String splitPattern() {
        return Js.array(alternating(false));
    }

    private List<String> alternating(boolean wholeTests) {
        List<String> parts = new ArrayList<>(List.of(Js.string(literal())));
        for (int i = 0; i < segment.captures().size(); i++) {
            parts.add(captureTest(i, wholeTests));
            parts.add(Js.string(segment.texts().get(i + 1)));
        }
        return parts;
    }

    /** A test of one capture's text: of all that the server asks of it, or only of its shapes. */
    private String captureTest(int index, boolean whole) {
        ScalarCode value = values().get(index);
        String separator = fields().get(index).separator();
        if (separator == null) {
            return allOf(whole ? value.conditions(segment.isMixed()) : value.shapeCode());
        }
        List<String> conditions = new ArrayList<>();
        if (segment.isMixed()) {
            String gap = "(?:" + JsRegex.of(Pattern.quote(separator)) + ")";
            value.shapes()
                    .forEach(one ->
                            conditions.add(Js.regexLiteral("%s*(?:%s)(?:%1$s+(?:%2$s))*%1$s*".formatted(gap, one))));
        }
        String each = Js.call("each", Js.string(separator), allOf(value.conditions(false)));
        if (value.listTest() != null) {
            conditions.add(Js.call("listed", each, "Infinity"));
        } else if (whole) {
            conditions.add(each);
        }
        return allOf(conditions);
    }

    private static String allOf(List<String> conditions) {
        boolean isOneFunction = conditions.size() == 1
                && Character.isLowerCase(conditions.get(0).charAt(0));
        return conditions.isEmpty() ? "anything" : isOneFunction ? conditions.get(0) : Js.call("like", conditions);
    }
}
