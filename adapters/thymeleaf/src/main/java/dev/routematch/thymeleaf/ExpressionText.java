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
record ExpressionText(String value, @Nullable RouteInfo route, Element.@Nullable Variable origin) {
    static final ExpressionText ANY = of(Marks.ANY);

    static ExpressionText of(String value) {
        return new ExpressionText(value, null, null);
    }

    ExpressionText with(String otherValue) {
        return new ExpressionText(otherValue, route, origin);
    }

    /** It keeps the origin that it has, which is nearer to where the text is written. */
    ExpressionText from(Element.Variable variable) {
        return origin == null ? new ExpressionText(value, route, variable) : this;
    }
}
