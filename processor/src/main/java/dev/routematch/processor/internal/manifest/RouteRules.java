package dev.routematch.processor.internal.manifest;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.SyntaxException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a line whose parts can each be read, but do not make a route together. */
final class RouteRules {
    private final Manifest.Route route;

    private RouteRules(Manifest.Route route) {
        this.route = route;
    }

    /** The regexes are those that are known to compile, and it adds to them. */
    static void check(Manifest.Route route, Set<String> regexes) {
        RouteRules rules = new RouteRules(route);
        List<String> captures = names(route.template());
        Set<List<Object>> seen = new HashSet<>();
        rules.require(route.fields().size() >= captures.size(), "a capture has no type");
        for (Field field : route.fields()) {
            int index = seen.size();
            boolean isCapture = field.place() == Field.Place.CAPTURE;
            rules.require(
                    index < captures.size() ? isCapture && field.key().equals(captures.get(index)) : !isCapture,
                    "the captures in the parentheses are not those of the path, in its order");
            rules.require(seen.add(List.of(field.place(), field.key())), "it has a capture or a key twice");
            rules.checkField(field);
        }
        try {
            route.templates().forEach(template -> rules.checkTemplate(template, captures, regexes));
        } catch (SyntaxException e) {
            throw ManifestException.damaged(route.line(), faultOf(e));
        }
    }

    /** Its reason without the fix, which is meant for a source file. */
    static String faultOf(SyntaxException e) {
        int end = e.reason().indexOf(". ");
        return Echo.line(end < 0 ? e.reason() : e.reason().substring(0, end), 200);
    }

    private static List<String> names(Template template) {
        return template.captures().stream().map(Template.Capture::name).toList();
    }

    private void checkField(Field field) {
        if (field.place() == Field.Place.PARAMETER) {
            requireText(field.key());
        }
        if (field.separator() != null) {
            requireText(field.separator());
            require(field.isCollection(), "a single value has a separator");
        }
        require(field.place() != Field.Place.FRAGMENT || !field.isCollection(), "a fragment is a collection");
        if (field.type().base() instanceof Type.Choice choice) {
            choice.constants().forEach(constant -> requireText(constant.text()));
            require(choice.scalar().alike().isEmpty(), "two constants read alike");
        }
        if (field.defaultValue() != null && !(field.type().base() instanceof Type.Own)) {
            require(!(field.scalar().read(field.defaultValue()) instanceof Refusal), "a default does not parse");
        }
    }

    private void checkTemplate(Template template, List<String> captures, Set<String> regexes) {
        List<String> own = names(template);
        require(own.size() == captures.size() && own.containsAll(captures), "its templates differ in their captures");
        boolean[] optional = new boolean[own.size()];
        int next = 0;
        for (Template.Segment segment : template.segments()) {
            for (Template.Capture capture : segment.captures()) {
                Field field = route.field(capture);
                optional[next++] = field.count() == Field.Count.OPTIONAL;
                boolean fits = switch (field.count()) {
                    case ONE -> !capture.rest() || field.type().equals(Type.TEXT);
                    case OPTIONAL -> !capture.rest() && !segment.isMixed();
                    case LIST -> capture.rest();
                    case SET -> false;
                };
                require(fits, "a capture's type does not fit its place");
                if (capture.regex() != null && regexes.add(capture.regex())) {
                    template.compile(capture);
                }
            }
        }
        template.checkOptionals(optional);
    }

    private void requireText(String text) {
        require(!text.isEmpty() && Percent.isWellFormed(text), "a text is empty or has a lone surrogate");
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            throw ManifestException.damaged(route.line(), fault);
        }
    }
}
