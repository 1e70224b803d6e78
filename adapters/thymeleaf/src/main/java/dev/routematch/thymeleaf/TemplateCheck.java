package dev.routematch.thymeleaf;

import dev.routematch.RouteLinks;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.NativeDetector;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Checks the templates once the application's beans are ready, and last, as other listeners may still add mappings. */
final class TemplateCheck implements ApplicationListener<ContextRefreshedEvent>, Ordered {
    static final String CHECK = "routematch.templates.check";
    static final String IGNORE = "routematch.templates.ignore";

    private static final Log LOG = LogFactory.getLog(TemplateCheck.class);

    enum Mode {
        FAIL,
        WARN,
        OFF
    }

    private final WebApplicationContext context;
    private final Binder properties;

    TemplateCheck(WebApplicationContext context) {
        this.context = context;
        this.properties = Binder.get(context.getEnvironment());
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        // Child contexts, such as actuator's on its own port, send their events here too.
        // A native image lacks the reflection that the check needs, and its build ran the tests.
        if (event.getApplicationContext() != context || NativeDetector.inNativeImage()) {
            return;
        }
        Mode mode = properties.bind(CHECK, Mode.class).orElseGet(() -> Mode.FAIL);
        if (mode == Mode.OFF) {
            return;
        }
        Report report;
        try {
            report = check();
        } catch (IOException | RuntimeException | LinkageError e) {
            // That the check cannot run says nothing against the links, so it does not stop the application.
            LOG.error("The templates could not be checked.", e);
            return;
        }
        if (mode == Mode.FAIL && report.hasFaults()) {
            throw new BrokenLinksException(report.findings());
        }
        if (!report.findings().isEmpty()) {
            LOG.warn(report.findings());
        }
    }

    Report check() throws IOException {
        long start = System.nanoTime();
        String contextPath = contextPath();
        List<String> ignored =
                properties.bind(IGNORE, Bindable.listOf(String.class)).orElseGet(List::of);
        List<TemplateFile> files = TemplateFiles.of(context);
        Map<String, RouteLinks> linksBeans = Beans.byName(context, RouteLinks.class);
        Expressions expressions = new Expressions();
        Report report = new Report();
        Map<TemplateFile, Element> templates = parse(files, new Markup(expressions, linksBeans.keySet()), report);

        Routing routing = new Routing(context);
        Site site = new Site(context, routing);
        new LinkFinder(
                        expressions,
                        new Fragments(templates, expressions),
                        new LinksObjects(linksBeans, contextPath, routing),
                        new Judge(site, contextPath, ignored),
                        report)
                .check(templates, site.readsMethodField());

        LOG.info(report.summary(files.size()) + " It took " + (System.nanoTime() - start) / 1_000_000 + " ms.");
        if (LOG.isDebugEnabled()) {
            report.uncheckedLinks().forEach(link -> LOG.debug("Not judged: " + link));
        }
        return report;
    }

    private static Map<TemplateFile, Element> parse(List<TemplateFile> files, Markup markup, Report report) {
        Map<TemplateFile, Element> templates = new LinkedHashMap<>();
        for (TemplateFile file : files) {
            try {
                templates.put(file, markup.parse(file));
            } catch (TemplateProcessingException e) {
                Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
                Integer line = cause instanceof org.attoparser.ParseException markupFault
                        ? markupFault.getLine()
                        : e.getLine();
                report.addUnreadable(
                        new Place(file.path(), Objects.requireNonNullElse(line, 1), ""),
                        String.valueOf(cause.getMessage()));
            }
        }
        return templates;
    }

    /** The container's, or else the property's, since the mock container of a test has none. */
    private String contextPath() {
        ServletContext container = context.getServletContext();
        String path = container == null || container.getContextPath().isEmpty()
                ? properties.bind("server.servlet.context-path", String.class).orElseGet(() -> "")
                : container.getContextPath();
        return StringUtils.trimTrailingCharacter(Request.decode(path.strip()), '/');
    }
}
