package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.List;

/** One template of a route, and how it lies over a path of a given number of segments. */
final class Way {
    final Manifest.Route route;
    final Template template;
    final Entry.Role role;

    /** The way of the route's main template. */
    final Way main;

    /** The index of the segment that is a rest, or -1. */
    final int rest;

    private final int fewest;

    private Way(Manifest.Route route, Template template, List<Way> earlier) {
        this.route = route;
        this.template = template;
        this.main = earlier.isEmpty() ? this : earlier.get(0);
        this.role = earlier.isEmpty()
                ? Entry.Role.ROUTE
                : earlier.size() <= route.aliases().size() ? Entry.Role.ALIAS : Entry.Role.REDIRECT;
        int restAt = -1;
        int required = 0;
        for (int i = 0; i < size(); i++) {
            Template.Segment segment = template.segments().get(i);
            if (segment.isRest()) {
                restAt = i;
            } else if (segment.captures().isEmpty()
                    || route.field(segment.captures().get(0)).count() != Field.Count.OPTIONAL) {
                required++;
            }
        }
        this.rest = restAt;
        this.fewest = required;
    }

    /** The main way first. */
    static List<Way> of(Manifest.Route route) {
        List<Way> ways = new ArrayList<>();
        route.templates().forEach(template -> ways.add(new Way(route, template, ways)));
        return ways;
    }

    static List<Way> of(Manifest manifest) {
        return manifest.routes().stream().flatMap(route -> of(route).stream()).toList();
    }

    int size() {
        return template.segments().size();
    }

    boolean takes(int length) {
        return length >= fewest && (rest >= 0 || length <= size());
    }

    /** The lengths of its paths up to a bound, the usual one first. */
    List<Integer> lengths(int longest) {
        List<Integer> lengths = new ArrayList<>(List.of(size()));
        for (int length = fewest; length <= longest && takes(length); length++) {
            if (length != size()) {
                lengths.add(length);
            }
        }
        return lengths;
    }

    /** The segment of the template that takes the one at a position, in a path of a length that it takes. */
    Template.Segment segment(int length, int position) {
        int index = rest < 0 || position < rest ? position : Math.max(rest, position - (length - size()));
        return template.segments().get(index);
    }

    /** Whether a request of this way can have the other's method and query literals. */
    boolean canSelect(Way other) {
        for (Template.QueryLiteral literal : other.template.literals()) {
            if (!canSend(literal)) {
                return false;
            }
        }
        return asGet(template.method()).equals(asGet(other.template.method()));
    }

    private boolean canSend(Template.QueryLiteral wanted) {
        for (Template.QueryLiteral own : template.literals()) {
            if (own.key().equals(wanted.key()) && own.value() != null) {
                return wanted.value() == null || own.value().equals(wanted.value());
            }
        }
        return template.hasBareLiteral(wanted.key())
                || route.others().stream().anyMatch(field -> field.key().equals(wanted.key()));
    }

    private static String asGet(String method) {
        return method.equals("HEAD") ? "GET" : method;
    }
}
