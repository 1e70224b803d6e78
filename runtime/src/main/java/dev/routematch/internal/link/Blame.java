package dev.routematch.internal.link;

import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.OtherPairs;
import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.routing.MountedEntry;
import dev.routematch.internal.routing.Winner;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.PathText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out which component kept a link from matching back, where no slot could tell by itself. */
final class Blame {
    private final Draft draft;
    private final Layout layout;
    private final String link;

    Blame(Draft draft, String link) {
        this.draft = draft;
        this.layout = draft.layout;
        this.link = "the link " + Echo.quoted(link);
    }

    /** The arguments are what the search found for the link, and the answer that it then gave. */
    Failure explain(Object found, Object back) {
        Fault fault = back instanceof Failure failure && failure.faults != null
                ? failure.faults.toList().get(0)
                : null;
        if (fault != null && fault.status() == 414) {
            return layout.refusal(
                    largest(), "a link may have " + fault.refusal().text());
        }
        Failure evident = draft.doubt != null ? draft.doubt : inMixedSegment();
        if (evident != null) {
            return evident;
        }
        Winner winner = found instanceof Failure failure ? failure.nearly : (Winner) found;
        Form<MountedEntry> rival = found instanceof Failure failure ? failure.rival : null;
        if (winner != null && (rival != null || winner.form().owner != layout.entry)) {
            return layout.refusal(contested(winner.form(), rival), "another route would take " + link);
        } else if (fault != null && found instanceof Winner) {
            String reason = (fault.refusal().quoted() ? "" : "expected ")
                    + fault.refusal().text();
            return layout.refusal(named(fault.name()), link + " would be refused: " + reason);
        } else if (back instanceof Failure) {
            return layout.refusal(lastCapture(), link + " would not match");
        }
        Object[] read = layout.printer.apply(back);
        for (Slot slot : layout.slots) {
            if (!Objects.equals(Draft.valueOf(slot, read), Draft.valueOf(slot, draft.given))) {
                return layout.refusal(slot.index, link + " would give it another value");
            }
        }
        return layout.refusal(-1, link + " would give a value that is not equal. Check its printer and equals");
    }

    /** Captures that each pass by themselves may still not come apart again. */
    private @Nullable Failure inMixedSegment() {
        List<String> parts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < layout.captures; i++) {
            PathSlot slot = (PathSlot) layout.slots[i];
            SegmentPattern pattern = slot.capture.group.pattern();
            Object value = Draft.valueOf(slot, draft.given);
            if (slot.capture.part == 0) {
                parts.clear();
                names.clear();
            }
            if (!pattern.isMixed() || value == null) {
                continue;
            }
            parts.add(slot.text(value));
            names.add(layout.componentOf(slot.index));
            String reason = parts.size() == pattern.size() ? whyNotSplit(pattern, parts, names) : null;
            if (reason != null) {
                return layout.refusal(slot.index, reason);
            }
        }
        return null;
    }

    private static @Nullable String whyNotSplit(SegmentPattern pattern, List<String> parts, List<String> names) {
        StringBuilder segment = new StringBuilder(pattern.text(0));
        for (int part = 0; part < parts.size(); part++) {
            segment.append(parts.get(part)).append(pattern.text(part + 1));
        }
        String text = segment.toString();
        for (int part = 0; part < parts.size(); part++) {
            if (!pattern.part(text, part).equals(parts.get(part))) {
                return Echo.quoted(text) + " would be split differently between " + String.join(" and ", names);
            }
        }
        return PathText.isDotSegment(text) ? Echo.quoted(text) + " would be a dot segment" : null;
    }

    /** The variable that lets another route win: by a key of its query literals, or at the first segment that differs. */
    private int contested(Form<MountedEntry> winner, @Nullable Form<MountedEntry> rival) {
        for (Form<MountedEntry> form : rival == null ? List.of(winner) : List.of(winner, rival)) {
            for (QueryLiteral literal : form.template.literals()) {
                if (form.owner != layout.entry && named(literal.key()) >= 0) {
                    return named(literal.key());
                }
            }
        }
        Form<MountedEntry> own = layout.entry.forms().get(0);
        for (int piece = 0; piece < Math.min(own.ranks.length, winner.ranks.length); piece++) {
            for (int i = 0; own.ranks[piece] != winner.ranks[piece] && i < layout.captures; i++) {
                if (((PathSlot) layout.slots[i]).capture.group.index == own.segments[piece]) {
                    return layout.slots[i].index;
                }
            }
        }
        return lastCapture();
    }

    /** The parameter with this key, or else the capture with this name, or else what takes other pairs, or -1. */
    private int named(String name) {
        int found = -1;
        for (Slot slot : layout.slots) {
            if (slot.variable.name().equals(name) || (found < 0 && slot.variable.leaf instanceof OtherPairs)) {
                found = slot.index;
            }
        }
        return name.isEmpty() ? -1 : found;
    }

    private int lastCapture() {
        return layout.captures == 0 ? -1 : layout.slots[layout.captures - 1].index;
    }

    /** The variable that takes up most of the link. */
    private int largest() {
        int largest = -1;
        int most = -1;
        for (Slot slot : layout.slots) {
            Draft alone = new Draft(layout, false);
            alone.given = draft.given;
            slot.write(alone, Draft.valueOf(slot, draft.given));
            largest = alone.link.length() > most ? slot.index : largest;
            most = Math.max(most, alone.link.length());
        }
        return largest;
    }
}
