package dev.routematch.thymeleaf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.SpringBootTestContextBootstrapper;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.FileSystemUtils;

/**
 * Follows {@code docs/getting-started.md} from top to bottom. The words after a block's fence say what it is: a file to
 * write, a line to replace, or what the start, the page's test, its file or some requests must then give.
 */
class GettingStartedTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+) ?([^\n]*)\n(.*?)```");

    /** Spring Security is on this module's class path, and not on that of the page's application. */
    private static final String APPLICATION = """
            package clinic;

            @org.springframework.boot.autoconfigure.SpringBootApplication
            public class Application {
              @org.springframework.context.annotation.Bean
              org.springframework.security.web.SecurityFilterChain open(
                  org.springframework.security.config.annotation.web.builders.HttpSecurity http) throws Exception {
                return http.build();
              }
            }
            """;

    /** What Boot sets for a {@code @SpringBootTest}. */
    private static final String AS_IN_A_TEST = SpringBootTestContextBootstrapper.class.getName() + "=true";

    private static final String URLS = "routes/app.urls";
    private static final String TEST = "src/test/java/clinic/UrlsTest.java";

    @TempDir
    Path project;

    private final List<String> artifacts = new ArrayList<>();

    @Test
    void eachStepGivesWhatThePageSays() throws Exception {
        write("src/main/java/clinic/Application.java", APPLICATION);
        String page = Files.readString(Path.of("../../docs/getting-started.md")).replace("\r\n", "\n");
        List<String> checked = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(page); block.find(); ) {
            String[] kind = block.group(2).split("=", 2);
            String text = block.group(3);
            switch (kind[0].isEmpty() ? block.group(1) : kind[0]) {
                case "file" ->
                    write(
                            kind[1],
                            text.replace(URLS, project.resolve(URLS).toString().replace('\\', '/')));
                case "replace" -> replaceInRoutes(kind[1], text.strip());
                case "xml" -> addToBuild(text);
                case "sh" -> {
                    assertEquals("mvn verify -Droutematch.accept", text.strip());
                    run("", true);
                }
                case "urls" -> assertEquals(text, Files.readString(project.resolve(URLS)));
                case "test" -> {
                    String message = assertThrows(InvocationTargetException.class, () -> run("", false))
                            .getCause()
                            .getMessage();
                    assertTrue(
                            message.replace(project.resolve(URLS).toString(), URLS)
                                    .startsWith(text),
                            message);
                }
                case "start-up" ->
                    assertEquals(
                            text.strip(),
                            assertThrows(IllegalStateException.class, () -> run("", false))
                                    .getMessage());
                case "requests" -> run(text, false);
                default -> throw new AssertionError("The page has a block that nothing checks: " + block.group());
            }
            if (block.group(1).equals("text")) {
                checked.add(kind[0]);
            }
        }
        assertEquals(List.of("start-up", "requests", "urls", "requests", "requests", "test", "requests"), checked);
        assertEquals(List.of("routematch-thymeleaf", "routematch-spring", "routematch-processor"), artifacts);
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(project.resolve(file).getParent());
        Files.writeString(project.resolve(file), text);
    }

    private void replaceInRoutes(String old, String replacement) throws IOException {
        Path routes = project.resolve("src/main/java/clinic/Clinic.java");
        assertTrue(Files.readString(routes).contains(old), old);
        Files.writeString(routes, Files.readString(routes).replace(old, replacement));
    }

    /** Does what Maven would with the snippet, as far as javac can tell. */
    private void addToBuild(String xml) throws IOException {
        artifacts.addAll(all("<artifactId>(routematch.*)</artifactId>", xml));
        String ours = all("<version>(.*)</version>", Files.readString(Path.of("pom.xml")))
                .get(0);
        all("<version>(.*)</version>", xml).forEach(version -> assertEquals(ours, version));
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Gives what the compiler says, which is nothing if all is well. */
    private String compile() throws IOException {
        Path classes = project.resolve("target/classes");
        FileSystemUtils.deleteRecursively(classes);
        FileSystemUtils.copyRecursively(project.resolve("src/main/resources"), Files.createDirectories(classes));
        List<String> arguments = new ArrayList<>(List.of("-parameters", "-d", classes.toString()));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
        arguments.addAll(
                artifacts.contains("routematch-processor")
                        ? List.of("-processor", "dev.routematch.processor.RouteProcessor")
                        : List.of("-proc:none"));
        try (Stream<Path> sources = Files.walk(project.resolve("src"))) {
            sources.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, output, output, arguments.toArray(String[]::new));
        return output.toString(StandardCharsets.UTF_8);
    }

    /** Builds and starts the application, and runs its test if it has one. After its status, an answer has a part of the body or the redirect's target. */
    private void run(String requests, boolean accept) throws Exception {
        assertEquals("", compile());
        URL[] classes = {project.resolve("target/classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader());
                Running app = Running.start(
                        new SpringApplicationBuilder(loader.loadClass("clinic.Application"))
                                .resourceLoader(new DefaultResourceLoader(loader)),
                        "spring.thymeleaf.prefix=classpath:/templates/",
                        "routematch.unmapped=fail",
                        AS_IN_A_TEST)) {
            if (Files.exists(project.resolve(TEST))) {
                runTest(loader.loadClass("clinic.UrlsTest"), app, accept);
            }
            for (String line : requests.lines().toList()) {
                String[] words = line.split(" +", 5);
                HttpResponse<String> answer = app.get(words[1]);
                assertEquals(Integer.parseInt(words[3]), answer.statusCode(), line);
                String shown = answer.headers().firstValue("Location").orElse(answer.body());
                assertTrue(words.length == 4 || shown.contains(words[4]), line + " gave " + shown);
            }
        }
    }

    private static void runTest(Class<?> test, Running app, boolean accept) throws ReflectiveOperationException {
        Method method = test.getDeclaredMethod("publishedUrlsStillWork", ApplicationContext.class);
        method.setAccessible(true);
        String outer = System.setProperty("routematch.accept", String.valueOf(accept));
        try {
            method.invoke(BeanUtils.instantiateClass(test), app.context());
        } finally {
            System.getProperties().compute("routematch.accept", (name, own) -> outer);
        }
    }
}
