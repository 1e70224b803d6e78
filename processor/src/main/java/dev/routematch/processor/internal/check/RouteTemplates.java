package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses a route's templates under its prefixes, with the runtime's grammar. */
final class RouteTemplates {
    private final List<Finding> findings;
    private final Map<Scope.Prefix, Boolean> prefixes = new HashMap<>();
    private final Map<String, Automaton> regexes = new HashMap<>();

    private final boolean stored;

    RouteTemplates(List<Finding> findings, boolean stored) {
        this.stored = stored;
        this.findings = findings;
    }

    static Finding finding(Origin origin, String source, SyntaxException fault) {
        return (fault.inRegex() ? Message.REGEX : Message.TEMPLATE)
                .at(origin, fault.reason(), SyntaxException.caret(source, fault.index()));
    }

    /**
     * The whole template, or null if it or a prefix has a mistake.
     *
     * @param method for an alias or a redirect, the methods of its route, as a template writes them
     */
    @Nullable
    Template resolve(RouteModel route, String text, @Nullable String method) {
        Template own = parse(route.origin(), text);
        String prefix = "";
        boolean valid = true;
        for (Scope.Prefix next : route.scope().prefixes()) {
            valid &= prefixes.computeIfAbsent(next, this::check);
            prefix = join(prefix, next.text());
        }
        if (own != null
                && method != null
                && !text.startsWith("/")
                && !Set.copyOf(own.methods()).equals(Set.of(method.split("\\|", -1)))) {
            findings.add(Message.ALIAS_METHOD.at(route.origin(), method, Echo.quoted(text)));
            return null;
        }
        if (own == null || !valid) {
            return null;
        }
        String fullMethod = method == null ? own.methodsText() : method;
        String whole = (text.startsWith("/") && fullMethod.equals("GET") ? "" : fullMethod + " ")
                + join(prefix, own.withoutMethod());
        return whole.equals(text) ? own : parse(route.origin(), whole);
    }

    /** The path {@code /} under a prefix is that prefix. */
    private static String join(String prefix, String path) {
        if (prefix.isEmpty()) {
            return path;
        } else if (path.equals("/") || path.startsWith("/?")) {
            return prefix + path.substring(1);
        }
        return (prefix.endsWith("/") ? prefix.substring(0, prefix.length() - 1) : prefix) + path;
    }

    private boolean check(Scope.Prefix prefix) {
        Template template = parse(prefix.origin(), prefix.text());
        if (template != null
                && !(prefix.text().startsWith("/") && template.literals().isEmpty())) {
            findings.add(Message.PREFIX.at(prefix.origin(), Echo.quoted(prefix.text())));
            return false;
        }
        return template != null;
    }

    private @Nullable Template parse(Origin origin, String text) {
        Template template;
        try {
            template = stored ? Template.parseStored(text) : Template.parse(text);
        } catch (SyntaxException fault) {
            findings.add(finding(origin, text, fault));
            return null;
        }
        boolean valid = true;
        for (Template.Placeholder capture : template.captures()) {
            try {
                automaton(template, capture);
            } catch (SyntaxException fault) {
                findings.add(finding(origin, text, fault));
                valid = false;
            }
        }
        return valid ? template : null;
    }

    @Nullable
    Automaton automaton(Template template, Template.Placeholder capture) {
        return capture.regex() == null
                ? null
                : regexes.computeIfAbsent(capture.regex(), regex -> template.compile(capture));
    }
}
