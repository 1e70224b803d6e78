package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Ties;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.ValueOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the routes that tie, with the search that the runtime uses for routers written by hand. */
final class Ambiguities {
    /** Stands for a user's parser or codec: it has any shape, and confirms no text. */
    private static final Scalar UNKNOWN = new Scalar() {
        @Override
        public Object read(String text) {
            return Refusal.expected(expected());
        }

        @Override
        public String print(Object value) {
            return value.toString();
        }

        @Override
        public String expected() {
            return "what its codec reads";
        }
    };

    /** One grammar for equal types, as the search remembers its answers by grammar. */
    private final Map<List<?>, Scalar> scalars = new HashMap<>();

    private final RouteTemplates templates;
    private final IdentityHashMap<Template.Segment, SegmentPattern> patterns = new IdentityHashMap<>();

    Ambiguities(RouteTemplates templates) {

        this.templates = templates;
    }

    List<Finding> among(List<Entry> entries) {
        List<Form<Entry>> forms =
                entries.stream().flatMap(entry -> entry.forms().stream()).toList();
        return new Ties<Entry>(this::pattern, (a, b) -> true)
                .among(forms).stream().map(Ambiguities::finding).toList();
    }

    private SegmentPattern pattern(Entry entry, int index) {
        Template template = entry.template();
        return patterns.computeIfAbsent(template.segments().get(index), segment -> {
            List<ValuePattern> values = new ArrayList<>();
            for (Template.Placeholder capture : segment.captures()) {
                Scalar scalar = scalar(entry.field(capture));
                String restRegex = entry.field(capture).restRegex();
                values.add(
                        restRegex != null
                                ? new ValuePattern(capture.name(), scalar, restRegex, Automaton.ofRegex(restRegex))
                                : new ValuePattern(
                                        capture.name(),
                                        scalar,
                                        capture.regex(),
                                        templates.automaton(template, capture)));
            }
            return new SegmentPattern(segment.texts(), values);
        });
    }

    /** Bounds are left out, as they tell no two routes apart. */
    private Scalar scalar(Field field) {
        ValueOptions constraints = field.constraints().withoutBounds();
        return scalars.computeIfAbsent(
                List.of(field.value().base(), constraints, Optional.ofNullable(field.separator())),
                unused -> field.wholeCapture(
                        constraints.narrow(field.value().isUserCode() ? UNKNOWN : field.typeScalar())));
    }

    private static Finding finding(Ties.Tie<Entry> tie) {
        Entry first = tie.first();
        Entry second = tie.second();
        boolean wrapped = Stream.concat(first.captures().stream(), second.captures().stream())
                .anyMatch(field -> field.value() instanceof TypeModel.Wrapper);
        boolean bounded = Stream.concat(first.captures().stream(), second.captures().stream())
                .anyMatch(field -> field.constraints().hasBounds());
        String firstText = Echo.line(first.template().toString(), Integer.MAX_VALUE);
        String secondText = Echo.line(second.template().toString(), Integer.MAX_VALUE);
        String column = "%-" + Math.max(firstText.length(), secondText.length()) + "s";
        return Message.AMBIGUOUS.at(
                second.route().origin(),
                first.route().origin(),
                tie.finding(),
                !tie.confirmed()
                        ? ""
                        : bounded
                                ? " (bounds tell no two routes apart)"
                                : wrapped ? " (unless a wrapper's constructor refuses it)" : "",
                column.formatted(firstText),
                new Finding.Place(first.route().origin()),
                column.formatted(secondText),
                new Finding.Place(second.route().origin()));
    }
}
