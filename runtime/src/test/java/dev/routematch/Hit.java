package dev.routematch;

import java.util.ArrayList;
import java.util.List;

/** A value for tests that need many routes: the template that matched, and the values of its parts. */
public record Hit(String template, List<Object> values) {
    /** Adds a route whose parts each give one value. */
    public static Router.Builder<Hit> add(Router.Builder<Hit> routes, String template, Match<?>... parts) {
        return routes.route(Hit.class, template, of(template, parts), Hit::values);
    }

    public static Match<Hit> of(String template, Match<?>... parts) {
        return Match.ofAll(
                v -> {
                    List<Object> values = new ArrayList<>();
                    for (int i = 0; i < parts.length; i++) {
                        values.add(v.get(i));
                    }
                    values.removeIf(Unit.INSTANCE::equals);
                    return new Hit(template, values);
                },
                parts);
    }

    @Override
    public String toString() {
        return template + " " + values;
    }
}
