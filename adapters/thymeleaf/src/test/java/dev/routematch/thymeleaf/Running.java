package dev.routematch.thymeleaf;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.thymeleaf.spring6.templateresolver.SpringResourceTemplateResolver;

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
    Report check(Path folder) throws IOException {
        context.getBean(SpringResourceTemplateResolver.class).setPrefix("file:" + folder + "/");
        return context.getBean(TemplateCheck.class).check();
    }

    /**
     * What the check says of one page: "good", "no link", or the text of each finding. That of a warning starts with
     * "warning:", and that of a link that is not judged with "unchecked:".
     */
    String verdictOn(Path folder, String page) throws IOException {
        Files.writeString(folder.resolve("page.html"), page);
        Report report = check(folder);
        List<String> said = new ArrayList<>();
        String kind = "";
        for (String line : report.findings().lines().toList()) {
            kind = line.matches("The templates have \\d+ warnings?:") ? "warning: " : kind;
            if (line.startsWith("    ")) {
                said.add(kind + line.strip());
            }
        }
        report.uncheckedLinks().forEach(link -> said.add("unchecked:" + link.substring(link.indexOf("\n") + 4)));
        return !said.isEmpty()
                ? String.join(" ", said)
                : report.summary(1).startsWith("Checked 0") ? "no link" : "good";
    }

    @Override
    public void close() {
        context.close();
    }
}
