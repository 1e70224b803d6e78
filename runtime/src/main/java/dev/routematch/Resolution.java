package dev.routematch;

import dev.routematch.internal.routing.Winner;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one search found for a request: the route, its captures and the answer. An adapter can look at the route
 * first, and have the query read and the record built only if it goes on to handle the request. It may be handed from
 * thread to thread with its request, but is not for two threads at once.
 *
 * @param <T> what the router's routes have in common
 */
public final class Resolution<T> {
    private final Router<T> router;

    /** The winner, or the failure that the request gets without one. */
    private final Object found;

    private @Nullable Map<String, String> captures;
    private @Nullable Either<MatchError, T> result;

    Resolution(Router<T> router, Object found) {
        this.router = router;
        this.found = found;
    }

    /** Gives the route that wins, whatever its parameters hold, as {@link Router#find} does. */
    public Optional<RouteInfo> route() {
        return found instanceof Winner winner ? Optional.of(new RouteInfo(winner.form().owner)) : Optional.empty();
    }

    /** Gives the form in which that route takes the path. */
    public Optional<RouteInfo.Form> form() {
        return found instanceof Winner winner ? Optional.of(RouteInfo.formOf(winner.form())) : Optional.empty();
    }

    /** Gives that route's captures as decoded text, as {@link Router#captures} does. */
    public Map<String, String> captures() {
        if (captures == null) {
            captures = found instanceof Winner winner ? winner.captures() : Map.of();
        }
        return captures;
    }

    /** Gives what {@link Router#match} gives. The first call reads the query and builds the record. */
    public Either<MatchError, T> result() {
        if (result == null) {
            result = router.answer(found);
        }
        return result;
    }
}
