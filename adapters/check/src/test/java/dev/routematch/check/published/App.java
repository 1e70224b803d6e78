package dev.routematch.check.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.check.PublishedUrls;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** An application that a test has written, compiled and started on a real server. */
public record App(ConfigurableApplicationContext context, URLClassLoader loader) implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String HEAD = """
            package shop;

            import static org.springframework.web.servlet.function.RequestPredicates.*;

            import dev.routematch.*;
            import dev.routematch.spring.*;
            import java.math.*;
            import java.time.*;
            import java.util.*;
            import org.springframework.context.annotation.*;
            import org.springframework.format.annotation.DateTimeFormat;
            import org.springframework.http.*;
            import org.springframework.web.bind.annotation.*;
            import org.springframework.web.multipart.MultipartFile;
            import org.springframework.web.servlet.config.annotation.*;
            import org.springframework.web.servlet.function.*;

            @org.springframework.boot.autoconfigure.SpringBootApplication
            public class Shop {}
            """;

    /** Takes the other classes of the package {@code shop}. */
    public static App start(Path temp, String classes, String... properties)
            throws IOException, ClassNotFoundException {
        Path folder = Files.createTempDirectory(temp, "app");
        Path source = Files.writeString(folder.resolve("Shop.java"), HEAD + classes);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        String[] arguments = {
            "-parameters",
            "-encoding",
            "UTF-8",
            "-d",
            folder.toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "-processor",
            "dev.routematch.processor.RouteProcessor",
            source.toString()
        };
        int status = ToolProvider.getSystemJavaCompiler().run(null, output, output, arguments);
        assertEquals(0, status, output.toString(StandardCharsets.UTF_8));
        URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, App.class.getClassLoader());
        return new App(
                new SpringApplicationBuilder(loader.loadClass("shop.Shop"))
                        .resourceLoader(new DefaultResourceLoader(loader))
                        .properties("routematch.templates.check=off", "logging.level.org.springframework.web=off")
                        .run(Stream.of(properties).map("--"::concat).toArray(String[]::new)),
                loader);
    }

    /** What {@code verify} says, which is nothing if it passes. */
    String verify(Path file) {
        return verify(file, null);
    }

    /** With a value of the system property, or with none, whatever this build has. */
    public String verify(Path file, @Nullable String accept) {
        Properties outer = (Properties) System.getProperties().clone();
        System.getProperties().compute("routematch.accept", (name, old) -> accept);
        try {
            PublishedUrls.of(context).verify(file);
            return "";
        } catch (AssertionError e) {
            return String.valueOf(e.getMessage()).replace(file.toString(), "app.urls");
        } finally {
            System.setProperties(outer);
        }
    }

    String accept(Path file) {
        return verify(file, "true");
    }

    /** Takes the headers as names and values in turn. */
    HttpResponse<String> send(String method, String target, List<String> headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + target))
                .method(method, HttpRequest.BodyPublishers.noBody());
        for (int i = 0; i < headers.size(); i += 2) {
            request.header(headers.get(i), headers.get(i + 1));
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() throws IOException {
        context.close();
        loader.close();
    }
}
