package dev.routematch.check.published;

import dev.routematch.check.link.LinkSource;
import dev.routematch.check.link.Words;
import dev.routematch.check.server.Server;
import dev.routematch.check.verdict.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;

/** Holds an application against its file, or writes that file. */
public final class Verification {
    /** The system property that has the file written. */
    private static final String ACCEPT = "routematch.accept";

    private static final Log LOG = LogFactory.getLog(Verification.class);
    private static final String COMMAND = "run the tests with -D" + ACCEPT + ", as in mvn verify -D" + ACCEPT + ".";

    private final ApplicationContext context;
    private final Server server;
    private final Report links;
    private final List<LinkSource> sources;

    /**
     * Prepares to verify.
     *
     * @param links an empty report. The sources are read into it only to explain a broken line
     */
    public Verification(ApplicationContext context, Server server, Report links, List<LinkSource> sources) {
        this.context = context;
        this.server = server;
        this.links = links;
        this.sources = sources;
    }

    public void run(Path path) throws IOException {
        UrlFile file = new UrlFile(path);
        List<UrlFile.Entry> entries = file.exists() ? file.read() : List.of();
        Description app = new Description(context, server, links);
        LOG.info("The application has " + Words.count(app.lines().size(), "line") + " for " + path + "."
                + (app.foreignPackages().isEmpty()
                        ? ""
                        : " The handlers in " + String.join(", ", app.foreignPackages()) + " are not its own."));
        if (!app.undescribed().isEmpty()) {
            LOG.warn(app.undescribed());
        }
        List<String> unjudged = app.unjudged();
        if (!unjudged.isEmpty()) {
            LOG.warn("The types of these lines cannot be judged:\n" + String.join("\n", unjudged));
        }
        Differences differences = new Differences(file, entries, app.lines(), server, links);
        if (!differences.breakNothing()) {
            sources.forEach(links::add);
            throw failure(differences.brokenLines(links), differences.harmless(), app.undescribed());
        }
        if (!System.getProperty(ACCEPT, "false").equalsIgnoreCase("false")) {
            file.write(app.lines());
        } else if (!file.exists()) {
            throw failure(
                    "The file " + path.toAbsolutePath() + " is missing. To write it, " + COMMAND, app.undescribed());
        } else if (!differences.areNone()) {
            throw failure(
                    path + " differs from the application. Each of its URLs still reaches a handler.",
                    differences.harmless(),
                    "To accept them, " + COMMAND,
                    app.undescribed());
        }
    }

    private static AssertionError failure(String... paragraphs) {
        return new AssertionError(
                Stream.of(paragraphs).filter(StringUtils::hasLength).collect(Collectors.joining("\n\n")));
    }
}
