package dev.routematch.servlet;

import jakarta.servlet.ServletContainerInitializer;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.eclipse.jetty.ee11.servlet.ErrorPageErrorHandler;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** The embedded servers of the tests. */
enum Container {
    JETTY {
        @Override
        Running start(String contextPath, boolean relaxed, ServletContainerInitializer app) throws Exception {
            HttpConfiguration http = new HttpConfiguration();
            ServletContextHandler context = new ServletContextHandler(contextPath.isEmpty() ? "/" : contextPath);
            if (relaxed) {
                http.setUriCompliance(UriCompliance.DEFAULT.with(
                        "routematch",
                        UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
                        UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));
                context.getServletHandler().setDecodeAmbiguousURIs(true);
            }
            context.addServletContainerInitializer(app);
            ErrorPageErrorHandler errors = new ErrorPageErrorHandler();
            ERROR_PAGES.forEach(errors::addErrorPage);
            context.setErrorHandler(errors);
            Server server = new Server();
            ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
            connector.setHost(Answer.HOST);
            server.addConnector(connector);
            server.setHandler(context);
            server.start();
            return new Running(connector.getLocalPort(), server::stop);
        }
    },

    TOMCAT {
        @Override
        Running start(String contextPath, boolean relaxed, ServletContainerInitializer app) throws LifecycleException {
            TOMCAT_LOG.setLevel(Level.OFF);
            Tomcat tomcat = new Tomcat();
            tomcat.setBaseDir(Path.of("target", "tomcat").toAbsolutePath().toString());
            tomcat.setPort(0);
            Connector connector = tomcat.getConnector();
            connector.setProperty("address", Answer.HOST);
            if (relaxed) {
                connector.setEncodedSolidusHandling("passthrough");
                connector.setProperty("relaxedQueryChars", "[]{}|^`\\");
            }
            Context context = tomcat.addContext(contextPath, null);
            context.addServletContainerInitializer(app, null);
            ERROR_PAGES.forEach((status, location) -> {
                ErrorPage page = new ErrorPage();
                page.setErrorCode(status);
                page.setLocation(location);
                context.addErrorPage(page);
            });
            tomcat.start();
            return new Running(connector.getLocalPort(), () -> {
                tomcat.stop();
                tomcat.destroy();
            });
        }
    };

    record Running(int port, AutoCloseable server) {}

    private static final Map<Integer, String> ERROR_PAGES =
            Map.of(409, "/sorry", 410, "/sorry?code=410", 411, "/sorry?code=x", 412, "/legacy");

    /** A field, since a logger that nothing refers to forgets its level. */
    private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

    /** Starts an application on a free port. A relaxed server has the settings that docs/servers.md gives. */
    abstract Running start(String contextPath, boolean relaxed, ServletContainerInitializer app) throws Exception;
}
