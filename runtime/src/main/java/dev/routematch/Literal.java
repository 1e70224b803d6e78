package dev.routematch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an enum constant its exact text, in place of its name.
 *
 * <pre>{@code
 * enum Vote { @Literal("+1") UP, @Literal("-1") DOWN }
 * @Route("/votes/{vote}") record Votes(Vote vote) {}
 *
 * /votes/+1  ->  Votes[vote=UP]
 * /votes/up  ->  404
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Literal {
    /** The decoded text. Case matters. */
    String value();
}
