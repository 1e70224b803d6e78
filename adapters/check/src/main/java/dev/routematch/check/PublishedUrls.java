package dev.routematch.check;

import dev.routematch.check.link.Beans;
import dev.routematch.check.published.Verification;
import dev.routematch.check.server.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Keeps the URLs of a Spring Boot application working, by a committed list of them.
 *
 * <pre>{@code
 * PublishedUrls.of(app).verify(Path.of("routes/app.urls"));
 * }</pre>
 *
 * <p>Call it from a {@code @SpringBootTest}. It asks the application's handler mappings, and runs no handler.
 */
public final class PublishedUrls {
    private final WebApplicationContext app;

    private PublishedUrls(WebApplicationContext app) {
        this.app = app;
    }

    /**
     * Takes a started application.
     *
     * @throws IllegalArgumentException if it is no Spring MVC application
     */
    public static PublishedUrls of(ApplicationContext app) {
        if (app instanceof WebApplicationContext web
                && !Beans.of(web, HandlerMapping.class).isEmpty()) {
            return new PublishedUrls(web);
        }
        throw new IllegalArgumentException(
                "PublishedUrls needs a Spring MVC application, and this context has no handler"
                        + " mappings. Start the whole application, as @SpringBootTest does unless its webEnvironment is NONE.");
    }

    /**
     * Compares the application with a file of its URLs. If the system property {@code routematch.accept} is set to
     * anything but {@code false}, it writes the file instead, unless a line is broken or the file is damaged.
     *
     * @throws AssertionError if the file is missing or damaged, or differs from the application. The message tells the
     *     lines whose URLs no longer work from harmless differences
     * @throws UncheckedIOException if the file cannot be read or written
     */
    public void verify(Path file) {
        // Spring reads numbers and dates by the locale, and the file must not depend on the machine's.
        LocaleContext outer = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocale(Locale.US);
        try {
            Server server = new Server(app);
            new Verification(app, server, LinkCheck.emptyReport(app, () -> server), LinkCheck.sourcesOf(app)).run(file);
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read or write " + file + ": " + e, e);
        } finally {
            LocaleContextHolder.setLocaleContext(outer);
        }
    }
}
