package dev.routematch.thymeleaf;

import java.util.Collection;
import java.util.TreeSet;

/**
 * A path that the application serves.
 *
 * @param methods none stands for all
 * @param pattern as it was declared
 */
record Endpoint(Collection<String> methods, String pattern, PathShape shape) {
    static Endpoint ofSpring(Collection<String> methods, String pattern) {
        return new Endpoint(new TreeSet<>(methods), pattern.isEmpty() ? "/" : pattern, PathShape.ofSpring(pattern));
    }

    Verdict answer(Request request) {
        return request.allowedBy(methods) && shape.fits(request.path())
                ? Verdict.good(shape.literals())
                : Verdict.NOT_FOUND;
    }

    @Override
    public String toString() {
        return (String.join("|", methods) + " " + pattern).strip();
    }
}
