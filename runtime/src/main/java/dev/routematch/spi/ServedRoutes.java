package dev.routematch.spi;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.RouteInfo;
import java.util.List;
import java.util.Optional;

/**
 * What an adapter tells the link check, so that neither has to depend on the other.
 *
 * @param <R> the server's type of request
 */
public interface ServedRoutes<R> {
    /** Lists the routes that have a handler. */
    List<RouteInfo> served();

    /** Lists the routes that a handler with a parameter of this type would serve. */
    List<RouteInfo> declaredBy(Class<?> type);

    /**
     * Tells what becomes of a request that the adapter has just been asked to find a handler for. That is the route
     * that gets it, or that route's 400, or the 308 that takes the place of a miss. It is empty for any other request.
     */
    Optional<Either<MatchError, RouteInfo>> answer(R request) throws Exception;
}
