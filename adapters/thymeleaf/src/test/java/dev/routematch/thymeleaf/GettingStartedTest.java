package dev.routematch.thymeleaf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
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
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.SpringBootTestContextBootstrapper;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.FileSystemUtils;

/**
 * Follows {@code docs/getting-started.md} from top to bottom. The words after a block's fence say what it is: a file to
 * write, a line to replace, or what the compiler, the start or some requests must then give.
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

    @TempDir
    Path project;

    private final List<String> options = new ArrayList<>();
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
                case "file" -> write(kind[1], text);
                case "replace" -> replaceInRoutes(kind[1], text.strip());
                case "xml" -> addToBuild(text);
                case "sh" -> runCommands(text);
                case "compiler" -> {
                    String errors = compile();
                    assertTrue(
                            errors.replaceAll("\\s+", " ").contains(text.strip().replaceAll("\\s+", " ")), errors);
                }
                case "start-up" ->
                    assertEquals(
                            text.strip(),
                            assertThrows(IllegalStateException.class, () -> request(""))
                                    .getMessage());
                case "requests" -> request(text);
                default -> throw new AssertionError("The page has a block that nothing checks: " + block.group());
            }
            if (block.group(1).equals("text")) {
                checked.add(kind[0]);
            }
        }
        assertEquals(List.of("start-up", "requests", "requests", "requests", "compiler", "requests"), checked);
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
        all("<arg>(.*)</arg>", xml)
                .forEach(option -> options.add(option.replace("${project.basedir}", project.toString())));
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Knows {@code mkdir} and {@code cp}, so that the test needs no shell. */
    private void runCommands(String commands) throws IOException {
        for (String command : commands.lines().toList()) {
            String[] words = command.split(" ", -1);
            if (words[0].equals("mkdir")) {
                Files.createDirectory(project.resolve(words[1]));
                continue;
            }
            assertEquals("cp", words[0]);
            int slash = words[1].lastIndexOf('/');
            try (DirectoryStream<Path> files = Files.newDirectoryStream(
                    project.resolve(words[1].substring(0, slash)), words[1].substring(slash + 1))) {
                for (Path file : files) {
                    Files.copy(file, project.resolve(words[2]).resolve(file.getFileName()));
                }
            }
        }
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
        arguments.addAll(options);
        try (Stream<Path> sources = Files.list(project.resolve("src/main/java/clinic"))) {
            sources.forEach(source -> arguments.add(source.toString()));
        }
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, output, output, arguments.toArray(String[]::new));
        return output.toString(StandardCharsets.UTF_8);
    }

    /** Builds and starts the application. After its status, an answer has a part of the body or the redirect's target. */
    private void request(String requests) throws Exception {
        assertEquals("", compile());
        URL[] classes = {project.resolve("target/classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader());
                Running app = Running.start(
                        new SpringApplicationBuilder(loader.loadClass("clinic.Application"))
                                .resourceLoader(new DefaultResourceLoader(loader)),
                        "spring.thymeleaf.prefix=classpath:/templates/",
                        "routematch.unmapped=fail",
                        AS_IN_A_TEST)) {
            for (String line : requests.lines().toList()) {
                String[] words = line.split(" +", 5);
                HttpResponse<String> answer = app.get(words[1]);
                assertEquals(Integer.parseInt(words[3]), answer.statusCode(), line);
                String shown = answer.headers().firstValue("Location").orElse(answer.body());
                assertTrue(words.length == 4 || shown.contains(words[4]), line + " gave " + shown);
            }
        }
    }
}
