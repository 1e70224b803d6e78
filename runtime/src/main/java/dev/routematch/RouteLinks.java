package dev.routematch;

/**
 * Marks a generated links object, such as {@code BlogLinks}. The Spring adapter puts each such bean into the model of
 * every view, and the link check judges the calls that templates make on it.
 *
 * <p>That includes the views of {@code addViewController} and of an {@code @ExceptionHandler}, and the error page. With
 * Thymeleaf it includes mails and server-sent fragments, if the template engine is a bean. What your code has put under
 * the bean's name stays. The bean never gets into a redirect's query or a JSON body.
 */
public interface RouteLinks {}
