package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out which component kept a link from matching back, and why. */
final class Blame {
    private final LinkPrinter printer;
    private final Lookup lookup;
    private final List<Field> fields;

    Blame(LinkPrinter printer, Lookup lookup) {
        this.printer = printer;
        this.lookup = lookup;
        this.fields = printer.program.fields;
    }

    /** The argument is what the link gave: another value, a fault, a failure or nothing. */
    Failure explain(@Nullable Object back) {
        if (back instanceof Failure failure && failure.status == 414 && failure.faults != null) {
            return printer.refusal(largest(), "a link may have " + failure.faults.refusal.text());
        }
        for (int field = 0; field < fields.size(); field++) {
            String reason = byItself(field);
            if (reason != null) {
                return printer.refusal(field, reason);
            }
        }
        String link = "the link " + Echo.quoted(lookup.raw);
        Form<Route> winner = lookup.winner == null ? null : lookup.winner.form;
        if (winner != null && (lookup.rival != null || winner.owner.declaration != printer.route.declaration)) {
            return printer.refusal(contested(winner), "another route would take " + link);
        }
        if (back instanceof Fault faults) {
            Fault fault = faults.toList().get(0);
            String reason = (fault.refusal.quoted() ? "" : "expected ") + fault.refusal.text();
            return printer.refusal(named(fault.name), link + " would be refused: " + reason);
        }
        if (back != null && !(back instanceof Failure)) {
            @Nullable Object[] read = printer.unwrapped(printer.layout.printer.apply(back));
            for (int field = 0; field < fields.size(); field++) {
                if (!Objects.equals(read[field], printer.values[field])) {
                    return printer.refusal(field, link + " would give it another value");
                }
            }
            return printer.refusal(-1, link + " would give a value that is not equal. Check its printer and equals");
        }
        return printer.refusal(lastCapture(), link + " would not match");
    }

    /** What is wrong with a field whatever the other routes are, or null. */
    private @Nullable String byItself(int index) {
        Field field = fields.get(index);
        if (field.leaf instanceof Capture capture && capture.group.optional && printer.values[index] == null) {
            for (int later = index + 1; later < fields.size(); later++) {
                if (fields.get(later).leaf instanceof Capture && printer.values[later] != null) {
                    return "it is absent, but the segment of " + printer.componentOf(later) + " comes after it";
                }
            }
        }
        if (field.leaf instanceof OtherPairs) {
            return claimedKey(index);
        }
        if (Objects.equals(printer.values[index], field.fallback) && !(field.leaf instanceof Capture)) {
            return null;
        }
        boolean first = true;
        for (Object element : printer.elements(index)) {
            String text = printer.text(index, element);
            String reason = field.leaf instanceof Capture capture ? inPath(capture, text, first) : inQuery(field, text);
            reason = reason != null ? reason : changed(field, element, text);
            if (reason != null) {
                return reason;
            }
            first = false;
        }
        return field.leaf instanceof Capture capture ? inMixedSegment(capture, index) : null;
    }

    private @Nullable String claimedKey(int index) {
        String text = String.join("", printer.texts(index));
        Query pairs = new Query(text, 0, text.length(), false);
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (printer.program.claims.keys.contains(pairs.lossyKey(pair))) {
                return "its key " + Echo.quoted(pairs.lossyKey(pair)) + " belongs to another part of the route";
            }
        }
        return null;
    }

    private static @Nullable String inPath(Capture capture, String text, boolean first) {
        String flaw = PathText.flaw(text);
        if (flaw != null) {
            return "a segment cannot be or hold " + flaw;
        }
        return capture.group.span == Group.Span.ONE || PathText.fitsRest(text, first)
                ? null
                : "a segment of a rest cannot hold a slash or a backslash, or start with a drive";
    }

    private static @Nullable String inQuery(Field field, String text) {
        if (!Percent.isWellFormed(text)) {
            return "UTF-8 cannot hold a lone surrogate";
        }
        if (text.isEmpty() && (field.isCollection() || field.scalar != BuiltIn.STRING)) {
            return "empty text would be dropped";
        }
        return field.leaf instanceof Parameter parameter
                        && parameter.separator != null
                        && text.contains(parameter.separator)
                ? Echo.quoted(text) + " holds the separator"
                : null;
    }

    private static @Nullable String changed(Field field, Object element, String text) {
        Object read = field.leaf instanceof Capture capture
                ? capture.value().read(text, 0, text.length())
                : field.scalar.read(text);
        if (read instanceof Refusal refusal) {
            return Echo.quoted(text) + (refusal.quoted() ? " is refused: " : " is not ") + refusal.text();
        }
        return read.equals(element) ? null : Echo.quoted(text) + " would be read as another value";
    }

    /** Looks at a whole segment once its last capture has passed by itself. */
    private @Nullable String inMixedSegment(Capture capture, int index) {
        SegmentPattern pattern = capture.group.pattern();
        if (!pattern.isMixed() || capture.part < pattern.size() - 1) {
            return null;
        }
        List<String> parts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        StringBuilder segment = new StringBuilder(pattern.text(0));
        for (int field = 0; field <= index; field++) {
            if (fields.get(field).leaf instanceof Capture other && other.group == capture.group) {
                parts.add(printer.texts(field).get(0));
                names.add(printer.componentOf(field));
                segment.append(parts.get(other.part)).append(pattern.text(other.part + 1));
            }
        }
        String text = segment.toString();
        for (int part = 0; part < parts.size(); part++) {
            if (!pattern.part(text, part).equals(parts.get(part))) {
                return Echo.quoted(text) + " would be split differently between " + String.join(" and ", names);
            }
        }
        return PathText.isDotSegment(text) ? Echo.quoted(text) + " would be a dot segment" : null;
    }

    /** The field that lets another route win: by a key of its query literals, or at the first segment that differs. */
    private int contested(Form<Route> winner) {
        for (Form<Route> form : lookup.rival == null ? List.of(winner) : List.of(winner, lookup.rival)) {
            for (QueryLiteral literal : form.template.literals()) {
                if (form.owner.declaration != printer.route.declaration && named(literal.key()) >= 0) {
                    return named(literal.key());
                }
            }
        }
        Form<Route> own = printer.route.forms().get(0);
        for (int piece = 0; piece < Math.min(own.ranks.length, winner.ranks.length); piece++) {
            for (int field = 0; own.ranks[piece] != winner.ranks[piece] && field < fields.size(); field++) {
                if (fields.get(field).leaf instanceof Capture capture && capture.group.index == own.segments[piece]) {
                    return field;
                }
            }
        }
        return lastCapture();
    }

    /** The parameter with this key, or else the capture with this name, or else what takes other pairs, or -1. */
    private int named(String name) {
        int found = -1;
        for (int field = 0; field < fields.size() && !name.isEmpty(); field++) {
            Node leaf = fields.get(field).leaf;
            if (printer.nameOf(field).equals(name) || (found < 0 && leaf instanceof OtherPairs)) {
                found = field;
            }
        }
        return found;
    }

    private int lastCapture() {
        int field = fields.size() - 1;
        while (field >= 0 && !(fields.get(field).leaf instanceof Capture)) {
            field--;
        }
        return field;
    }

    private int largest() {
        int largest = -1;
        long most = -1;
        for (int field = 0; field < fields.size(); field++) {
            long size = 0;
            for (String text : printer.texts(field)) {
                size += text.length() + 1L;
            }
            largest = size > most ? field : largest;
            most = Math.max(most, size);
        }
        return largest;
    }
}
