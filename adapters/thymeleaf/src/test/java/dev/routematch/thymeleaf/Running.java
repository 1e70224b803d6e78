package dev.routematch.thymeleaf;

import dev.routematch.check.link.LinkSource;
import dev.routematch.check.server.Server;
import dev.routematch.check.verdict.Report;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.spring6.templateresolver.SpringResourceTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** A started application, whose templates a test can swap for others. */
record Running(ConfigurableApplicationContext context) implements AutoCloseable {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    static Running start(Class<?> application, String... properties) {
        return start(new SpringApplicationBuilder(application), properties);
    }

    static Running start(SpringApplicationBuilder application, String... properties) {
        return new Running(
                application.run(Stream.of(properties).map("--"::concat).toArray(String[]::new)));
    }

    HttpResponse<String> get(String target) throws IOException, InterruptedException {
        URI uri = URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + target);
        return CLIENT.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Checks the templates of a folder in the place of the application's. */
    Report check(Path folder) {
        context.getBean("defaultTemplateResolver", SpringResourceTemplateResolver.class)
                .setPrefix("file:" + folder + "/");
        String ignored = context.getEnvironment().getProperty("routematch.templates.ignore", "");
        Report report = new Report(
                () -> new Server((WebApplicationContext) context),
                List.of(StringUtils.tokenizeToStringArray(ignored, ",")));
        report.add(context.getBean(LinkSource.class));
        return report;
    }

    /**
     * What the check says of one page: "good", "no link", or the text of each finding. That of a warning starts with
     * "warning:", and that of a link that is not judged with "unjudged:".
     */
    String verdictOn(Path folder, String page) throws IOException {
        Files.writeString(folder.resolve(page.startsWith("Dear") ? "mail.txt" : "page.html"), page);
        Report report = check(folder);
        List<String> said = new ArrayList<>();
        report.faults().forEach(entry -> said.add(textOf(entry)));
        report.warnings().forEach(entry -> said.add("warning: " + textOf(entry)));
        report.unjudged().forEach(entry -> said.add("unjudged: " + textOf(entry)));
        return !said.isEmpty() ? String.join(" ", said) : report.summary().startsWith("Checked 0") ? "no link" : "good";
    }

    /** Renders a template as a view would. */
    String render(String template, String contextPath, Map<String, Object> model) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setContextPath(contextPath);
        WebContext variables = new WebContext(
                JakartaServletWebApplication.buildApplication(request.getServletContext())
                        .buildExchange(request, new MockHttpServletResponse()),
                Locale.ROOT,
                model);
        variables.setVariable(
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(context, null));
        return context.getBean(TemplateEngine.class).process(template, variables);
    }

    private static String textOf(String entry) {
        return entry.substring(entry.indexOf('\n') + 1).strip();
    }

    @Override
    public void close() {
        context.close();
    }
}
