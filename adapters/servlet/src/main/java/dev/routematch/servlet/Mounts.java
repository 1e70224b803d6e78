package dev.routematch.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.Router;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;

/**
 * A router at the context path of a request. The path comes from the request and not from the servlet context, because
 * a filter in front may have put a proxy's prefix there and into the request's URI.
 */
final class Mounts<T> {
    private record Mount<T>(String path, Router<T> router) {}

    private final Router<T> router;

    /** Mounting indexes every route anew. An application has one context path, so the last one is enough to keep. */
    private volatile Mount<T> last;

    Mounts(Router<T> router) {
        this.router = router;
        this.last = new Mount<>("", router);
    }

    Router<T> at(String contextPath) {
        Mount<T> mount = last;
        try {
            String path = mount.path.equals(contextPath) ? contextPath : canonical(contextPath);
            if (!mount.path.equals(path)) {
                mount = new Mount<>(path, router.mountedAt(path));
                last = mount;
            }
            return mount.router;
        } catch (IllegalArgumentException malformed) {
            // The target starts with the same text, so any router answers it with a 400 that says what is wrong.
            return router;
        }
    }

    /**
     * One spelling for all that lead to a context. Tomcat gives the request's own, such as {@code /x/../m%79%20app;y}.
     * The router still sees the request as it came, and so refuses the dot segment.
     */
    private static String canonical(String contextPath) {
        return DotSegments.join(Arrays.stream(contextPath.split("/", -1))
                .map(raw -> URLDecoder.decode(raw.split(";", 2)[0].replace("+", "%2B"), UTF_8))
                .map(segment ->
                        URLEncoder.encode(segment, UTF_8).replace("+", "%20").replace("*", "%2A"))
                .toList());
    }
}
