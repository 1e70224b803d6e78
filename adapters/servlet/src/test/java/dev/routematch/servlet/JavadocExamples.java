package dev.routematch.servlet;

import jakarta.servlet.http.HttpServletRequest;

/** The code of this module's Javadoc examples, to be compiled. The processor's {@code JavadocTest} compares the two. */
final class JavadocExamples {
    private JavadocExamples() {}

    static RouteFilter<Blog> printing() {
        return RouteFilter.of(
                BlogRouter.router(),
                (route, request, response) -> response.getWriter().print(route));
    }

    static RouteFilter<Blog> dispatching(BlogRouter.Handler<HttpServletRequest, String, Exception> pages) {
        return RouteFilter.of(
                BlogRouter.router(),
                (route, request, response) -> response.getWriter().write(BlogRouter.dispatch(route, request, pages)));
    }

    static RouteFilter<Blog> withErrorPage() {
        return printing().onError((error, request, response) -> response.sendError(error.status(), error.message()));
    }
}
