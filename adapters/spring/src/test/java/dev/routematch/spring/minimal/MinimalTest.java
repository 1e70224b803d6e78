package dev.routematch.spring.minimal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.spring.Http;
import dev.routematch.spring.RouteMapping;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.RestController;

/** Runs an application in a JVM that has neither Spring Security nor Micrometer's metrics, with Boot's problem details. */
class MinimalTest {
    @Route("/hello/{name}")
    record Hello(String name, @Param(defaultValue = "1") int times) {}

    @SpringBootApplication
    @RestController
    static class Application {
        @RouteMapping
        String hello(Hello route) {
            return route.name().repeat(route.times());
        }

        public static void main(String[] args) throws IOException {
            try (ConfigurableApplicationContext context = SpringApplication.run(Application.class, args)) {
                int port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
                System.out.println(Http.send(port, "GET /hello/ab?times=2").summary());
                System.out.println(Http.send(port, "GET /hello/ab?times=x").body());
                System.out.println(Http.send(port, "PUT /hello/ab").body());
            }
        }
    }

    @Test
    void needsOnlyTheWebStarter(@TempDir Path folder) throws IOException, InterruptedException {
        Pattern optional = Pattern.compile(
                "security|micrometer-(?!observation-\\d|commons)|actuator|thymeleaf|validat|hateoas|aspectj|test");
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.endsWith(".jar")
                        || !optional.matcher(new File(entry).getName()).find())
                .collect(Collectors.joining(File.pathSeparator));
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        Application.class.getName(),
                        "--server.port=0",
                        "--spring.mvc.problemdetails.enabled=true")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(output))
                .contains(
                        "200 abab",
                        "\"detail\":\"times is \\\"x\\\": expected an integer\"",
                        "\"detail\":\"Method 'PUT' is not supported.\"");
    }
}
