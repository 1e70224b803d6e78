package dev.routematch.processor.internal.model;

import dev.routematch.internal.syntax.Template;
import java.util.List;
import java.util.stream.Stream;

/**
 * One template of a route, under its prefix and bound to the route's components.
 *
 * @param captures in the template's order
 */
public record Entry(RouteModel route, Role role, Template template, List<Component> captures) {
    /** Which of the route's templates it is. */
    public enum Role {
        ROUTE,
        ALIAS,
        REDIRECT
    }

    /** The components that are no capture, in declared order. */
    public List<Component> others() {
        return route.record().components().stream()
                .filter(component ->
                        captures.stream().noneMatch(capture -> capture.name().equals(component.name())))
                .toList();
    }

    /** All components, in the order in which its {@code Match} gives their values. */
    public List<Component> inMatchOrder() {
        return Stream.concat(captures.stream(), others().stream()).toList();
    }

    public boolean[] optionalCaptures() {
        boolean[] optional = new boolean[captures.size()];
        for (int i = 0; i < optional.length; i++) {
            optional[i] = captures.get(i).isOptional();
        }
        return optional;
    }
}
