package dev.routematch.spring.twin;

import dev.routematch.spring.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;

/** An application on a real server, with only the beans that a test lists. */
final class App implements AutoCloseable {
    static final String FORM = "Content-Type: application/x-www-form-urlencoded";

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Boot {}

    final ConfigurableApplicationContext context;

    /** Each part is a bean's class or a property. Only what a property names with {@code with=} is configured besides MVC. */
    App(Object... parts) {
        List<String> properties = Stream.of(parts)
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
        String unused = Stream.of("security", "springdoc", "actuat", "micrometer", "health", "\\.data\\.", "hateoas")
                .filter(name -> !properties.contains("with=" + name))
                .collect(Collectors.joining("|", ".*(", ").*"));
        String excluded = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.matches(unused))
                .collect(Collectors.joining(","));
        context = new SpringApplicationBuilder(
                        Stream.of(parts).filter(Class.class::isInstance).toArray(Class<?>[]::new))
                .sources(Boot.class)
                .run(Stream.concat(
                                Stream.of(
                                        "server.port=0",
                                        "logging.level.root=off",
                                        "spring.autoconfigure.exclude=" + excluded),
                                properties.stream())
                        .map(property -> "--" + property)
                        .toArray(String[]::new));
    }

    Http.Answer send(String request, String... lines) {
        try {
            return Http.send(
                    context.getEnvironment().getRequiredProperty("local.server.port", Integer.class), request, lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The header that sends the session of an answer back. */
    static String sessionOf(Http.Answer answer) {
        return "Cookie: " + answer.headers().get("set-cookie").split(";", 2)[0];
    }

    @Override
    public void close() {
        context.close();
    }
}
