package dev.routematch.thymeleaf;

import dev.routematch.RouteInfo;
import dev.routematch.check.link.Marks;
import org.jspecify.annotations.Nullable;

/**
 * One text that an expression can give.
 *
 * @param value with {@link Marks} for what only rendering can tell
 * @param route the route of the call on a links object that it starts with
 * @param origin the variable of a {@code th:with} that it starts with
 */
record Text(String value, @Nullable RouteInfo route, Element.@Nullable Variable origin) {
    static final Text ANY = of(Marks.ANY);

    static Text of(String value) {
        return new Text(value, null, null);
    }

    Text with(String otherValue) {
        return new Text(otherValue, route, origin);
    }

    /** It keeps the origin that it has, which is nearer to where the text is written. */
    Text from(Element.Variable variable) {
        return origin == null ? new Text(value, route, variable) : this;
    }
}
