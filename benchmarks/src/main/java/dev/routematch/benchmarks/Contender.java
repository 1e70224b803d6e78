package dev.routematch.benchmarks;

import java.util.Arrays;
import java.util.List;

/** A router, from a request to decoded, typed values. */
public interface Contender {
    Integer NOT_FOUND = 404;
    Integer NOT_ALLOWED = 405;

    /** A peer gives {@link Row#newAnswer} with its values, or a status. It may throw on a value that it misread. */
    Object route(Request request) throws Exception;

    /** An answer as a row and its values, or as a status. This is never timed. */
    default List<Object> explain(Object answer) throws ReflectiveOperationException {
        return answer instanceof Object[] values ? Arrays.asList(values) : List.of(answer);
    }
}
