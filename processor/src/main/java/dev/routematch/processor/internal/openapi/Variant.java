package dev.routematch.processor.internal.openapi;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Percent;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** One template of a route with a number of its segments, as OpenAPI has no optional ones. */
record Variant(Manifest.Route route, Entry.Role role, Template template, int segments) {
    static List<Variant> of(Manifest.Route route) {
        List<Variant> variants = new ArrayList<>();
        add(variants, route, Entry.Role.ROUTE, route.template());
        route.aliases().forEach(alias -> add(variants, route, Entry.Role.ALIAS, alias));
        route.redirects().forEach(redirect -> add(variants, route, Entry.Role.REDIRECT, redirect));
        return variants;
    }

    private static void add(List<Variant> variants, Manifest.Route route, Entry.Role role, Template template) {
        int size = template.segments().size();
        long optional = route.fields().stream()
                .filter(field -> field.place() == Field.Place.CAPTURE && field.count() == Field.Count.OPTIONAL)
                .count();
        // The path / has no trailing slash.
        for (int kept = size; kept >= size - optional && (kept > 0 || !template.trailingSlash()); kept--) {
            variants.add(new Variant(route, role, template, kept));
        }
    }

    boolean isMain() {
        return role == Entry.Role.ROUTE && segments == template.segments().size();
    }

    List<Template.Capture> captures() {
        return template.segments().subList(0, segments).stream()
                .flatMap(segment -> segment.captures().stream())
                .toList();
    }

    /** Its path with other names for the captures. */
    String path(List<String> names) {
        StringBuilder path = new StringBuilder();
        Iterator<String> name = names.iterator();
        for (Template.Segment segment : template.segments().subList(0, segments)) {
            for (int i = 0; i < segment.texts().size(); i++) {
                path.append(i == 0 ? "/" : "{" + name.next() + "}");
                Percent.escape(path, segment.texts().get(i), Percent.Keep.PATH_LITERAL);
            }
        }
        return path.append(segments == 0 || template.trailingSlash() ? "/" : "").toString();
    }

    /** Equal for the variants that OpenAPI takes to have one path. */
    String shape() {
        return path(captures().stream().map(capture -> "").toList());
    }
}
