package dev.routematch.spring;

import dev.routematch.MatchError;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.ErrorResponseException;

/**
 * The 400 of a route that won a request. It is thrown where the method's arguments are resolved, so interceptors,
 * exception handlers and error pages apply. Its problem detail is the error's message.
 */
public final class RouteMatchException extends ErrorResponseException {
    private static final long serialVersionUID = 1;

    private final transient MatchError error;

    RouteMatchException(MatchError error) {
        super(HttpStatusCode.valueOf(error.status()));
        this.error = error;
        setDetail(error.message());
    }

    /** Gives what is wrong with the request. It does not survive Java serialisation, as the detail does. */
    public MatchError error() {
        return error;
    }
}
