package dev.routematch.processor.internal.emit.openapi;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Percent;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * One template of a route with one method and some of its optional captures, as OpenAPI has neither several methods nor
 * optional parts of a path.
 */
record Variant(Entry entry, Template template, String method, List<Template.Segment> segments) {
    /** The methods that OpenAPI has, which are also what {@code *} stands for. */
    static final List<String> METHODS = List.of("GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE");

    static List<Variant> of(Entry entry) {
        Template template = entry.templateWithMainNames();
        Set<Variant> variants = new LinkedHashSet<>();
        for (Form<Entry> form : entry.forms()) {
            List<Template.Segment> segments = new ArrayList<>();
            for (int piece = 0; piece < form.segments.length; piece++) {
                Template.Segment whole = template.segments().get(form.segments[piece]);
                segments.add(form.shortened[piece] ? Objects.requireNonNull(whole.withoutLastCapture()) : whole);
            }
            // A rest is one parameter, whether it is empty or not.
            if (!template.hasRest() || segments.stream().anyMatch(Template.Segment::isRest)) {
                for (String method : form.method.equals(Template.ANY_METHOD) ? METHODS : List.of(form.method)) {
                    variants.add(new Variant(entry, template, method, segments));
                }
            }
        }
        return List.copyOf(variants);
    }

    boolean isMain() {
        return entry.role() == Entry.Role.ROUTE && segments.equals(template.segments());
    }

    boolean takesAnyMethod() {
        return template.methods().contains(Template.ANY_METHOD);
    }

    /** Whether it has the method that the route's links use. */
    boolean hasFirstMethod() {
        return method.equals(template.method());
    }

    List<Template.Placeholder> captures() {
        return segments.stream().flatMap(segment -> segment.captures().stream()).toList();
    }

    /** Its path with other names for the captures. */
    String path(List<String> names) {
        StringBuilder path = new StringBuilder();
        Iterator<String> name = names.iterator();
        for (Template.Segment segment : segments) {
            for (int i = 0; i < segment.texts().size(); i++) {
                path.append(i == 0 ? "/" : "{" + name.next() + "}");
                Percent.escape(path, segment.texts().get(i), Percent.Keep.PATH_LITERAL);
            }
        }
        return path.append(segments.isEmpty() || template.trailingSlash() ? "/" : "")
                .toString();
    }

    /** Equal for the variants that OpenAPI takes to have one path. */
    String shape() {
        return path(captures().stream().map(capture -> "").toList());
    }
}
