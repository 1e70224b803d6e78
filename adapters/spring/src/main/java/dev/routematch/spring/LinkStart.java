package dev.routematch.spring;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.util.UriUtils;

/** Knows what stands before a printed link: the origin, the context path and the dispatcher servlet's path. All are raw. */
final class LinkStart {
    private final ApplicationContext context;
    private final @Nullable BaseUrl base;
    private final AllowedHosts hosts;
    private final String configuredContextPath;
    private final SingletonSupplier<String> servletPath;

    LinkStart(ApplicationContext context) {
        this.context = context;
        this.base = BaseUrl.of(context.getEnvironment());
        this.hosts = new AllowedHosts(context.getEnvironment());
        this.configuredContextPath = ServletPath.configured(context.getEnvironment(), "server.servlet.context-path");
        this.servletPath = SingletonSupplier.of(() -> escaped(ServletPath.of(context)));
    }

    String servletPath() {
        return servletPath.obtain();
    }

    /** What a link from the server's root starts with. */
    String prefix(@Nullable HttpServletRequest request) {
        String contextPath = request != null
                ? request.getContextPath()
                : base != null && !base.path().isEmpty() ? base.path() : containersPath();
        return Dispatch.onThisSite(contextPath + servletPath());
    }

    /** What an absolute link starts with. Nothing in it is the client's choice, but for an allowed host and its port. */
    String start(@Nullable HttpServletRequest request) {
        if (base != null) {
            return base.origin() + (base.path().isEmpty() ? contextPathOf(request) : base.path()) + servletPath();
        }
        if (request == null) {
            throw new IllegalStateException("An absolute link takes its host from the current request, and this thread"
                    + " serves none. Set routematch.base-url to the site's address.");
        }
        if (!request.getContextPath().equals(Dispatch.asSent(request).getContextPath())) {
            throw new IllegalStateException("An absolute link cannot trust the prefix that this request names."
                    + " Set routematch.base-url to the site's address, with the proxy's path.");
        }
        return hosts.originOf(request) + contextPathOf(request) + servletPath();
    }

    /** A real request gives its own spelling of the context path, and a mock one may be alone in having it. */
    private String contextPathOf(@Nullable HttpServletRequest request) {
        return request == null || container() != null
                ? containersPath()
                : Dispatch.asSent(request).getContextPath();
    }

    /** A WAR has its path from the container, whatever the property says. Some containers give it escaped. */
    private String containersPath() {
        ServletContext container = container();
        return escaped(
                container == null
                        ? configuredContextPath
                        : UriUtils.decode(container.getContextPath(), StandardCharsets.UTF_8));
    }

    /** Null without a server. A mock one counts only if it has been given a path. */
    private @Nullable ServletContext container() {
        ServletContext container = context instanceof WebApplicationContext web ? web.getServletContext() : null;
        return container == null
                        || (container.getContextPath().isEmpty()
                                && container.getServerInfo().startsWith("Mock"))
                ? null
                : container;
    }

    private static String escaped(String path) {
        return UriUtils.encodePath(path, StandardCharsets.UTF_8);
    }
}
