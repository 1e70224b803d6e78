package dev.routematch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads a component from what follows the {@code #}. Browsers do not send that to a server, so a route that is served
 * makes it an {@code Optional}.
 *
 * <pre>{@code
 * @Route("/help") record Help(@Fragment Optional<Integer> step) {}
 *
 * /help#3    ->  Help[step=Optional[3]]
 * /help#top  ->  400, the fragment is not an integer
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Fragment {}
