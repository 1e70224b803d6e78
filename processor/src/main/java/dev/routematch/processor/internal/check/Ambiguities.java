package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Ties;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.ValueType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Finds the routes that tie, with the search that the runtime uses for routers written by hand. */
final class Ambiguities {
    private final Scalars scalars;
    private final Templates templates;
    private final IdentityHashMap<Template.Segment, SegmentPattern> patterns = new IdentityHashMap<>();

    Ambiguities(Scalars scalars, Templates templates) {
        this.scalars = scalars;
        this.templates = templates;
    }

    List<Finding> among(List<Entry> entries) {
        List<Form<Entry>> forms = new ArrayList<>();
        for (Entry entry : entries) {
            int[] ranks = entry.captures().stream()
                    .mapToInt(component -> component.value().rank())
                    .toArray();
            forms.addAll(Form.of(entry, entry.template(), ranks, entry.optionalCaptures(), List.of()));
        }
        return new Ties<Entry>(this::pattern, (a, b) -> true)
                .among(forms).stream().map(Ambiguities::finding).toList();
    }

    private SegmentPattern pattern(Entry entry, int index) {
        Template template = entry.template();
        return patterns.computeIfAbsent(template.segments().get(index), segment -> {
            List<ValuePattern> values = new ArrayList<>();
            for (Template.Capture capture : segment.captures()) {
                ValueType type = entry.captures()
                        .get(template.captures().indexOf(capture))
                        .value();
                values.add(new ValuePattern(
                        capture.name(), scalars.of(type), capture.regex(), templates.automaton(template, capture)));
            }
            return new SegmentPattern(segment.texts(), values);
        });
    }

    private static Finding finding(Ties.Tie<Entry> tie) {
        Entry first = tie.first();
        Entry second = tie.second();
        boolean wrapped = Stream.concat(first.captures().stream(), second.captures().stream())
                .anyMatch(component -> component.value() instanceof ValueType.Wrapper);
        String firstText = Echo.line(first.template().toString(), Integer.MAX_VALUE);
        String secondText = Echo.line(second.template().toString(), Integer.MAX_VALUE);
        String column = "%-" + Math.max(firstText.length(), secondText.length()) + "s";
        return Message.AMBIGUOUS.at(
                second.route().origin(),
                first.route().origin(),
                tie.finding(),
                wrapped && tie.confirmed() ? " (unless a wrapper's constructor refuses it)" : "",
                column.formatted(firstText),
                new Finding.Place(first.route().origin()),
                column.formatted(secondText),
                new Finding.Place(second.route().origin()));
    }
}
