package dev.routematch.example;

import dev.routematch.servlet.RouteFilter;
import jakarta.servlet.DispatcherType;
import java.io.IOException;
import java.sql.SQLException;
import java.util.EnumSet;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;

/** Serves the blog on localhost, at the port in {@code PORT} or else 8080. */
public final class Main {
    /** Why the server cannot start, as one line for whoever started it. */
    static final class CannotStart extends Exception {
        private static final long serialVersionUID = 1L;

        CannotStart(String message) {
            super(message);
        }
    }

    private Main() {}

    public static void main(String[] args) throws Exception {
        try {
            Server server = start(System.getenv("PORT"));
            System.out.println("The blog is at " + address(server) + "/");
            server.join();
        } catch (CannotStart e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    static Server start(@Nullable String portText) throws Exception {
        String text = portText == null || portText.isBlank() ? "8080" : portText.strip();
        int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : -1;
        if (port < 0 || port > 65_535) {
            throw new CannotStart("PORT is \"" + text + "\". Set it to a number from 0 to 65535.");
        }
        Server server = new Server();
        HttpConfiguration http = new HttpConfiguration();
        // Room for a Location that escapes every character of the longest target.
        http.setMaxResponseHeaderSize(4 * http.getRequestHeaderSize());
        ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost("127.0.0.1");
        connector.setPort(port);
        try {
            connector.open();
        } catch (IOException e) {
            String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
            throw new CannotStart("Cannot listen on port " + port + ": " + cause + ". Set PORT to a free one.");
        }
        server.addConnector(connector);
        server.setHandler(application());
        server.setErrorHandler(Errors::fromJetty);
        server.start();
        return server;
    }

    private static ServletContextHandler application() throws SQLException {
        Articles articles = new Articles();
        Pages pages = new Pages();
        RouteFilter<Blog> routes = RouteFilter.of(BlogRouter.router(), (route, request, response) -> {
            Reply reply = BlogRouter.dispatch(route, new Visit(request, articles), pages);
            reply.send(response);
        });

        ServletContextHandler context = new ServletContextHandler();
        context.setDefaultRequestCharacterEncoding("UTF-8");
        context.setMaxFormContentSize(100 * Draft.MAX_TEXT); // One emoji can take dozens of bytes in a form.
        context.addFilter(new BrowserRules(), "/*", EnumSet.of(DispatcherType.REQUEST));
        context.addFilter(routes.exclusive().onError(Errors::fromRouter), "/*", EnumSet.of(DispatcherType.REQUEST));
        return context;
    }

    static String address(Server server) {
        return "http://localhost:" + ((ServerConnector) server.getConnectors()[0]).getLocalPort();
    }
}
