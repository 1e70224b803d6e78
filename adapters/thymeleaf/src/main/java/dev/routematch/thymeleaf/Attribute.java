package dev.routematch.thymeleaf;

import dev.routematch.check.link.Place;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.IStandardExpression;

/**
 * An attribute of an element, whichever way it is spelled: {@code th:href}, {@code data-th-href} and the {@code href=}
 * part of a {@code th:attr} all have the dialect {@link #TH} and the name {@code href}.
 *
 * @param dialect one of the constants here, or another prefix, such as {@code layout}
 * @param expression the parsed value. It is null if the value is no expression or does not parse, and if it cannot matter
 *     to a link, which saves parsing most of them
 */
record Attribute(
        String dialect,
        String name,
        String value,
        Place place,
        @Nullable IStandardExpression expression) {
    /** Plain HTML. */
    static final String PLAIN = "";

    /** Set by Thymeleaf, from an expression. */
    static final String TH = "th";

    /** Extended by {@code th:attrappend} or {@code th:attrprepend}. */
    static final String EXTENDED = "th:attrappend";

    /** No attribute of the page, but a variable of {@code th:with} or {@code th:each}. */
    static final String VARIABLE = "th:with";

    /** The layout dialect's. */
    static final String LAYOUT = "layout";

    boolean is(String otherDialect, String otherName) {
        return dialect.equals(otherDialect) && name.equals(otherName);
    }
}
