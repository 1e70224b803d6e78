package dev.routematch.spring.blog;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

/** Passes a request on to the path in its header {@code To}, by the dispatcher type in {@code By}. */
final class DispatchingServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    /** The statuses whose error pages are a protected route, and another servlet's path that looks like it. */
    static final Map<String, Integer> ERROR_PAGES = Map.of("/secret", 418, "/other/secret", 423);

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        dispatch(request, response);
    }

    static void dispatch(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        String to = request.getHeader("To");
        switch (DispatcherType.valueOf(request.getHeader("By"))) {
            case FORWARD -> request.getRequestDispatcher(to).forward(request, response);
            case INCLUDE -> request.getRequestDispatcher(to).include(request, response);
            case ASYNC -> request.startAsync().dispatch(to);
            case ERROR -> response.sendError(Objects.requireNonNull(ERROR_PAGES.get(to)));
            case REQUEST -> throw new IllegalArgumentException("Only a client makes a request.");
        }
    }
}
