package dev.routematch.check;

import dev.routematch.check.link.Beans;
import dev.routematch.check.link.LinkSource;
import dev.routematch.check.redirects.Redirects;
import dev.routematch.check.server.Server;
import dev.routematch.check.verdict.Report;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.NativeDetector;
import org.springframework.core.Ordered;
import org.springframework.web.context.WebApplicationContext;

/** Checks the links once the application's beans are ready, and last, as other listeners may still add mappings. */
final class LinkCheck implements ApplicationListener<ContextRefreshedEvent>, Ordered {
    static final String IGNORE = "routematch.templates.ignore";

    private static final Log LOG = LogFactory.getLog(LinkCheck.class);

    private final WebApplicationContext context;

    LinkCheck(WebApplicationContext context) {
        this.context = context;
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        // Child contexts, such as actuator's on its own port, send their events here too.
        // A native image lacks the class files and the reflection that the check needs, and its build ran the tests.
        if (event.getApplicationContext() != context || NativeDetector.inNativeImage()) {
            return;
        }
        Mode mode = Mode.of(context);
        if (mode == Mode.OFF) {
            return;
        }
        long start = System.nanoTime();
        Report report = check();
        LOG.info(report.summary() + " It took " + (System.nanoTime() - start) / 1_000_000 + " ms.");
        if (LOG.isDebugEnabled()) {
            report.unjudged().forEach(link -> LOG.debug("Not judged: " + link));
        }
        String findings = report.findings();
        if (mode == Mode.FAIL && !report.faults().isEmpty()) {
            throw new BrokenLinksException(findings);
        }
        if (!findings.isEmpty()) {
            LOG.warn(findings);
        }
    }

    private Report check() {
        Report report = emptyReport(context, () -> new Server(context));
        sourcesOf(context).forEach(report::add);
        return report;
    }

    static Report emptyReport(ApplicationContext context, Supplier<Server> server) {
        return new Report(
                server,
                Binder.get(context.getEnvironment())
                        .bind(IGNORE, Bindable.listOf(String.class))
                        .orElseGet(List::of));
    }

    static List<LinkSource> sourcesOf(ApplicationContext context) {
        return Stream.concat(Beans.of(context, LinkSource.class).stream(), Stream.of(new Redirects(context)))
                .toList();
    }
}
