package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Spelling;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each capture of one route's templates its component. */
final class Binder {
    /** How far off a name may be and still be suggested, if its component is bound to something else. */
    private static final double NEAR = 0.5;

    private final RouteModel route;
    private final RouteTemplates templates;
    private final List<Finding> findings;

    /** The fields that a capture can take. */
    private final List<Field> candidates;

    Binder(RouteModel route, RouteTemplates templates, List<Finding> findings) {
        this.route = route;
        this.templates = templates;
        this.findings = findings;
        this.candidates = Field.of(route.record()).stream()
                .filter(field -> field.place() == Field.Place.CAPTURE || field.place() == Field.Place.PARAMETER)
                .toList();
    }

    /** The templates whose captures all have a component. It is empty if the main one is not among them. */
    List<Entry> bind() {
        Template main = templates.resolve(route, route.template(), null);
        Entry first = main == null ? null : bind(Entry.Role.ROUTE, main, null);
        List<Entry> entries = new ArrayList<>(first == null ? List.of() : List.of(first));
        for (Entry.Role role : List.of(Entry.Role.ALIAS, Entry.Role.REDIRECT)) {
            for (String text : role == Entry.Role.ALIAS ? route.aliases() : route.redirects()) {
                Template template = templates.resolve(route, text, main == null ? null : main.methodsText());
                Entry entry = template == null || first == null ? null : bind(role, template, first);
                if (entry != null) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private @Nullable Entry bind(Entry.Role role, Template template, @Nullable Entry main) {
        List<Field> captures = new ArrayList<>();
        List<Template.Placeholder> unknown = new ArrayList<>();
        boolean complete = true;
        for (Template.Placeholder capture : template.captures()) {
            Field field = fieldFor(capture.name());
            if (field == null) {
                unknown.add(capture);
            } else if (captures.contains(field)) {
                findings.add(
                        Message.DUPLICATE_CAPTURE.at(route.origin(), capture.name(), caret(template, capture.index())));
            } else if (main != null && !capturedBy(main).contains(field)) {
                findings.add(Message.ALIAS_EXTRA_CAPTURE.at(
                        route.origin(), capture.name(), caret(template, capture.index())));
            } else {
                captures.add(field);
                continue;
            }
            complete = false;
        }
        List<Field> unbound = new ArrayList<>(
                main != null
                        ? capturedBy(main)
                        : candidates.stream()
                                .filter(field -> field.place() == Field.Place.CAPTURE)
                                .toList());
        unbound.removeAll(captures);
        for (Template.Placeholder capture : unknown) {
            reportUnknown(template, capture, unbound, captures);
        }
        // The recipe for paging says all, and a @Param would not help.
        unbound.removeIf(
                field -> field.value() instanceof TypeModel.Unsupported type && type.message() == Message.PAGING);
        for (Field field : unbound) {
            findings.add(
                    main == null
                            ? unbound(field)
                            : Message.ALIAS_LACKS_CAPTURE.at(
                                    field.component().origin(), Echo.quoted(template.source()), field.key()));
        }
        Set<String> keys = new HashSet<>();
        for (Template.QueryLiteral literal : template.literals()) {
            if (!keys.add(literal.key())) {
                findings.add(Message.DUPLICATE_LITERAL.at(
                        route.origin(), Echo.quoted(literal.key()), caret(template, literal.index())));
            }
        }
        if (!complete) {
            return null;
        }
        List<Field> named = new ArrayList<>();
        template.captures()
                .forEach(capture -> named.add(new Field(
                        captures.get(named.size()).path(), Field.Place.CAPTURE, capture.name(), capture.rest())));
        return new Entry(route, role, template, main, named);
    }

    private static List<Field> capturedBy(Entry entry) {
        return entry.captures().stream()
                .map(capture -> Field.at(capture.path()))
                .toList();
    }

    private Finding unbound(Field field) {
        Origin origin = field.component().origin();
        return field.path().size() == 1
                ? Message.UNBOUND.at(origin, field.key())
                : Message.UNBOUND_IN_PARAMS.at(origin, route.origin(), field.key());
    }

    /** A misspelled capture is one mistake, so the component that it was meant for is not reported as unbound too. */
    private void reportUnknown(
            Template template, Template.Placeholder capture, List<Field> unbound, List<Field> taken) {
        Comparator<Field> nearest = Comparator.comparingDouble(field -> distance(capture, field));
        Optional<Field> meant = unbound.stream()
                .min(nearest)
                .or(() -> candidates.stream()
                        .filter(field -> !taken.contains(field) && distance(capture, field) <= NEAR)
                        .min(nearest));
        meant.ifPresent(unbound::remove);
        String caret = caret(template, capture.index());
        findings.add(
                meant.map(field -> Message.MISSPELLED_CAPTURE.at(route.origin(), capture.name(), field.key(), caret))
                        .orElseGet(() -> Message.UNKNOWN_CAPTURE.at(route.origin(), capture.name(), caret)));
    }

    private static double distance(Template.Placeholder capture, Field field) {
        return Math.min(
                Spelling.distance(capture.name(), field.key()),
                Spelling.distance(capture.name(), field.component().name()));
    }

    /** The route's own components come before those of its {@code @Params} records. */
    private @Nullable Field fieldFor(String name) {
        List<Field> plain = candidates.stream()
                .filter(field -> field.place() == Field.Place.CAPTURE)
                .sorted(Comparator.comparingInt(field -> field.path().size()))
                .toList();
        List<Field> keyed = candidates.stream()
                .filter(field ->
                        field.place() == Field.Place.PARAMETER && field.key().equals(name))
                .toList();
        return plain.stream()
                .filter(field -> field.key().equals(name))
                .findFirst()
                .or(() -> only(
                        keyed.stream().filter(field -> field.path().size() == 1).toList()))
                .or(() -> plain.stream()
                        .filter(field -> field.component().name().equals(name))
                        .findFirst())
                .or(() -> only(keyed))
                .orElse(null);
    }

    private Optional<Field> only(List<Field> keyed) {
        if (keyed.size() > 1) {
            findings.add(Message.DUPLICATE_KEY.at(
                    keyed.get(1).component().origin(),
                    Echo.quoted(keyed.get(1).key()),
                    keyed.get(0).component().origin()));
        }
        return keyed.stream().findFirst();
    }

    private static String caret(Template template, int index) {
        return SyntaxException.caret(template.source(), index);
    }
}
