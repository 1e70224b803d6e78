package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Spelling;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Component.Binding;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.RouteModel;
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
    private final Templates templates;
    private final List<Finding> findings;

    /** The components that a capture can take. */
    private final List<Component> candidates;

    Binder(RouteModel route, Templates templates, List<Finding> findings) {
        this.route = route;
        this.templates = templates;
        this.findings = findings;
        this.candidates = route.record().components().stream()
                .filter(component -> component.binding() == Binding.NONE || component.binding() == Binding.PARAM)
                .toList();
    }

    /** The templates whose captures all have a component. It is empty if the main one is not among them. */
    List<Entry> bind() {
        Template main = templates.resolve(route, route.template(), null);
        Entry first = main == null ? null : bind(Entry.Role.ROUTE, main, null);
        List<Entry> entries = new ArrayList<>(first == null ? List.of() : List.of(first));
        for (Entry.Role role : List.of(Entry.Role.ALIAS, Entry.Role.REDIRECT)) {
            for (String text : role == Entry.Role.ALIAS ? route.aliases() : route.redirects()) {
                Template template = templates.resolve(route, text, main == null ? null : main.method());
                Entry entry = template == null || first == null ? null : bind(role, template, first);
                if (entry != null) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private @Nullable Entry bind(Entry.Role role, Template template, @Nullable Entry main) {
        List<Component> captures = new ArrayList<>();
        List<Template.Capture> unknown = new ArrayList<>();
        boolean complete = true;
        for (Template.Capture capture : template.captures()) {
            Component component = componentFor(capture.name());
            if (component == null) {
                unknown.add(capture);
            } else if (captures.contains(component)) {
                findings.add(
                        Message.DUPLICATE_CAPTURE.at(route.origin(), capture.name(), caret(template, capture.index())));
            } else if (main != null && !main.captures().contains(component)) {
                findings.add(Message.ALIAS_EXTRA_CAPTURE.at(
                        route.origin(), capture.name(), caret(template, capture.index())));
            } else {
                captures.add(component);
                continue;
            }
            complete = false;
        }
        List<Component> unbound = new ArrayList<>(
                main != null
                        ? main.captures()
                        : candidates.stream()
                                .filter(c -> c.binding() == Binding.NONE)
                                .toList());
        unbound.removeAll(captures);
        for (Template.Capture capture : unknown) {
            reportUnknown(template, capture, unbound, captures);
        }
        for (Component component : unbound) {
            findings.add(
                    main == null
                            ? Message.UNBOUND.at(component.origin(), component.key())
                            : Message.ALIAS_LACKS_CAPTURE.at(
                                    component.origin(), Echo.quoted(template.source()), component.key()));
        }
        Set<String> keys = new HashSet<>();
        for (Template.QueryLiteral literal : template.literals()) {
            if (!keys.add(literal.key())) {
                findings.add(Message.DUPLICATE_LITERAL.at(
                        route.origin(), Echo.quoted(literal.key()), caret(template, literal.index())));
            }
        }
        return complete ? new Entry(route, role, template, captures) : null;
    }

    /** A misspelled capture is one mistake, so the component that it was meant for is not reported as unbound too. */
    private void reportUnknown(
            Template template, Template.Capture capture, List<Component> unbound, List<Component> taken) {
        Comparator<Component> nearest = Comparator.comparingDouble(component -> distance(capture, component));
        Optional<Component> meant = unbound.stream()
                .min(nearest)
                .or(() -> candidates.stream()
                        .filter(component -> !taken.contains(component) && distance(capture, component) <= NEAR)
                        .min(nearest));
        meant.ifPresent(unbound::remove);
        String caret = caret(template, capture.index());
        findings.add(meant.map(component ->
                        Message.MISSPELLED_CAPTURE.at(route.origin(), capture.name(), component.key(), caret))
                .orElseGet(() -> Message.UNKNOWN_CAPTURE.at(route.origin(), capture.name(), caret)));
    }

    private static double distance(Template.Capture capture, Component component) {
        return Math.min(
                Spelling.distance(capture.name(), component.key()),
                Spelling.distance(capture.name(), component.name()));
    }

    private @Nullable Component componentFor(String name) {
        List<Component> keyed = candidates.stream()
                .filter(component -> component.key().equals(name))
                .toList();
        List<Component> plain = (keyed.isEmpty() ? candidates : keyed)
                .stream()
                        .filter(component -> component.binding() == Binding.NONE
                                && (!keyed.isEmpty() || component.name().equals(name)))
                        .toList();
        if (plain.isEmpty() && keyed.size() > 1) {
            findings.add(Message.DUPLICATE_KEY.at(
                    keyed.get(1).origin(), Echo.quoted(name), keyed.get(0).origin()));
        }
        return !plain.isEmpty() ? plain.get(0) : keyed.isEmpty() ? null : keyed.get(0);
    }

    private static String caret(Template template, int index) {
        return SyntaxException.caret(template.source(), index);
    }
}
