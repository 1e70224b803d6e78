package dev.routematch.spi;

import dev.routematch.Router;
import dev.routematch.internal.ApiAccess;
import dev.routematch.internal.routing.Table;

/** What the adapters for servlet containers need of a router. */
public final class Containers {
    private Containers() {}

    /**
     * Does what {@link Router#guarded} does, but serves a path with a needless escape. A container serves it too, and its
     * rules read the decoded path.
     */
    @SuppressWarnings("unchecked") // The routes are the same.
    public static <T> Router<T> guarded(Router<T> router) {
        ApiAccess access = RouteTable.access();
        return (Router<T>) access.router(access.table(router).guarded(Table.FOR_DECODED_PATHS));
    }
}
