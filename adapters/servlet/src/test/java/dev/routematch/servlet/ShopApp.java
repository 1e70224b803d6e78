package dev.routematch.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** A half-moved application: a filter in front, the route filter, and a servlet that has all other paths. */
record ShopApp(Filter routes) implements ServletContainerInitializer {
    static final RouteFilter<Shop> FILTER = RouteFilter.of(ShopRouter.router(), ShopApp::show);

    /** Writes the route, unless the name of an item asks for more. */
    private static void show(Shop route, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException, SQLException {
        response.setContentType("text/plain; charset=utf-8");
        switch (route instanceof Shop.Item item ? item.name() : "") {
            case "link" -> response.getWriter().print(request.getContextPath() + ShopRouter.print(new Shop.Item("é")));
            case "broken" -> throw new SQLException("no table");
            case "unreadable" -> throw new IOException("no disk");
            case "view" -> request.getRequestDispatcher("/WEB-INF/view").forward(request, response);
            case "named" ->
                request.getServletContext().getNamedDispatcher("legacy").forward(request, response);
            case "part" ->
                request.getServletContext().getNamedDispatcher("legacy").include(request, response);
            case "later" -> {
                AsyncContext async = request.startAsync();
                async.start(() -> async.dispatch("/search?q=later"));
            }
            default -> response.getWriter().print(route + body(request));
        }
    }

    private static String body(HttpServletRequest request) throws IOException {
        return new String(request.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void onStartup(Set<Class<?>> classes, ServletContext context) {
        add(context, "front", ShopApp::front).addMappingForUrlPatterns(null, true, "/*");
        FilterRegistration mapping = add(context, "routes", routes);
        mapping.addMappingForUrlPatterns(EnumSet.allOf(DispatcherType.class), true, "/*");
        mapping.addMappingForServletNames(EnumSet.of(DispatcherType.FORWARD, DispatcherType.INCLUDE), true, "legacy");
        ServletRegistration.Dynamic legacy = context.addServlet("legacy", new Legacy());
        legacy.setAsyncSupported(true);
        legacy.addMapping("/");
    }

    private static FilterRegistration add(ServletContext context, String name, Filter filter) {
        FilterRegistration.Dynamic registration = context.addFilter(name, filter);
        registration.setAsyncSupported(true);
        return registration;
    }

    /** Stands for a rule by path, a proxy's prefix and a report of exceptions, each asked for by a word in the query. */
    private static void front(ServletRequest in, ServletResponse out, FilterChain chain) throws IOException {
        HttpServletRequest request = (HttpServletRequest) in;
        String query = String.valueOf(request.getQueryString());
        if (query.equals("guest") && request.getServletPath().equals("/admin/users/7")) {
            ((HttpServletResponse) out).setStatus(403);
            return;
        }
        try {
            String prefix = Map.of("proxied", "/c++", "garbled", "/%zz").get(query);
            chain.doFilter(prefix == null ? request : new Proxied(request, prefix), out);
        } catch (ServletException | IOException e) {
            out.reset();
            out.getWriter().print(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }

    private static final class Proxied extends HttpServletRequestWrapper {
        private final String prefix;

        Proxied(HttpServletRequest request, String prefix) {
            super(request);
            this.prefix = prefix;
        }

        @Override
        public String getContextPath() {
            return prefix + super.getContextPath();
        }

        @Override
        public String getRequestURI() {
            return prefix + super.getRequestURI();
        }
    }

    static final class Legacy extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response)
                throws IOException, ServletException {
            response.setContentType("text/plain; charset=utf-8");
            switch (request.getDispatcherType() == DispatcherType.REQUEST ? request.getServletPath() : "") {
                case "/forward", "/in/forward" -> {
                    response.getWriter().print("dropped");
                    request.getRequestDispatcher(request.getParameter("to")).forward(request, response);
                }
                case "/include", "/in/include" -> {
                    response.getWriter().print("<");
                    request.getRequestDispatcher(request.getParameter("to")).include(request, response);
                    response.getWriter().print(">");
                }
                case "/async" -> request.startAsync().dispatch(request.getParameter("to"));
                case "/fail" -> response.sendError(Integer.parseInt(request.getParameter("status")));
                default -> response.getWriter().print("legacy" + body(request));
            }
        }
    }
}
