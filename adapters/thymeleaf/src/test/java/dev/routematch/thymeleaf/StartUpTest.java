package dev.routematch.thymeleaf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.thymeleaf.shop.ShopApplication;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.io.DefaultResourceLoader;

@ExtendWith(OutputCaptureExtension.class)
class StartUpTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final String FAIL = "routematch.templates.check=fail";
    private static final String BROKEN = "spring.thymeleaf.prefix=classpath:/broken/";

    private static String expectedReport() throws IOException {
        return Files.readString(RESOURCES.resolve("broken-report.txt"))
                .replace("\r\n", "\n")
                .strip();
    }

    @Test
    void brokenTemplatesStopTheStartWithOneReport(CapturedOutput output) throws IOException {
        Exception failure =
                assertThrows(IllegalStateException.class, () -> Running.start(ShopApplication.class, BROKEN, FAIL));
        assertEquals(expectedReport(), failure.getMessage());
        assertTrue(output.getAll().contains("APPLICATION FAILED TO START"));
        assertTrue(output.getAll().contains("set routematch.templates.check=warn"));
    }

    /** After the comment {@code <!-- report -->}, a page shows some entries of that report, without their folder. */
    @Test
    void theManualQuotesThatReport() throws IOException {
        Pattern quote = Pattern.compile("(?s)<!-- report -->\\R```text\\R(.*?)```");
        List<String> entries = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("../../docs"))) {
            for (Path page :
                    Stream.concat(Stream.of(Path.of("../../README.md")), docs).toList()) {
                String text =
                        page.toString().endsWith(".md") ? Files.readString(page).replace("\r\n", "\n") : "";
                quote.matcher(text)
                        .results()
                        .forEach(block -> entries.addAll(List.of(block.group(1).split("\n(?! )"))));
            }
        }
        assertFalse(entries.isEmpty());
        for (String entry : entries) {
            assertTrue((expectedReport() + "\n").contains("broken/" + entry + "\n"), entry);
        }
    }

    @Test
    void aJarGivesTheSameReport(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("my shop.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(RESOURCES.resolve("broken"))) {
            for (Path file : files.toList()) {
                String name =
                        RESOURCES.relativize(file).toString().replace('\\', '/').replace("broken", "packed");
                out.putNextEntry(new JarEntry(Files.isDirectory(file) ? name + "/" : name));
                out.write(Files.isDirectory(file) ? new byte[0] : Files.readAllBytes(file));
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            SpringApplicationBuilder packed = new SpringApplicationBuilder(ShopApplication.class)
                    .resourceLoader(new DefaultResourceLoader(loader));
            Exception failure = assertThrows(
                    IllegalStateException.class,
                    () -> Running.start(packed, "spring.thymeleaf.prefix=classpath:/packed/", FAIL));
            assertEquals(expectedReport().replace("broken/", "packed/"), failure.getMessage());
        }
    }

    /** The server is the judge here: it must serve each link of the page that the check has passed. */
    @ParameterizedTest
    @ValueSource(strings = {"", "/shop"})
    void goodTemplatesStartAndTheirLinksWork(String contextPath, CapturedOutput output) throws Exception {
        try (Running shop = Running.start(
                ShopApplication.class,
                "server.servlet.context-path=" + contextPath,
                "logging.level.dev.routematch.check.LinkCheck=debug")) {
            assertTrue(output.getAll()
                    .contains("Checked 25 of 28 local links in 3 templates and 3 classes. 3 could not be judged"));
            assertTrue(output.getAll().contains("Not judged: good/good.html:25: th:href=\"@{about}\""));
            assertFalse(output.getAll().contains("The link check found"));
            List<String> links = Pattern.compile("(?:href|src)=\"(/[^\"]*)\"")
                    .matcher(shop.get(contextPath + "/").body())
                    .results()
                    .map(link -> link.group(1).replace("&amp;", "&"))
                    .toList();
            assertEquals(19, links.size());
            for (String link : links) {
                assertEquals(200, shop.get(link).statusCode(), link);
            }
        }
    }

    @Test
    void byDefaultAStartOnlyLogsTheReport(CapturedOutput output) throws IOException {
        Running.start(ShopApplication.class, BROKEN, "spring.main.lazy-initialization=true")
                .close();
        assertTrue(output.getAll().contains(expectedReport()));
    }

    @Test
    void noTemplateIsAFault() {
        Exception failure = assertThrows(
                IllegalStateException.class,
                () -> Running.start(ShopApplication.class, "spring.thymeleaf.prefix=classpath:/tempaltes/", FAIL));
        assertEquals(
                "The link check found 1 fault:\n\nroutematch-thymeleaf found no template. It looked for classpath:/tempaltes/**.html.",
                failure.getMessage());
    }

    /** YAML reads a bare {@code off} as false. */
    @ParameterizedTest
    @ValueSource(strings = {"off", "false"})
    void offReadsNothing(String value, CapturedOutput output) {
        Running.start(ShopApplication.class, BROKEN, "routematch.templates.check=" + value)
                .close();
        assertFalse(output.getAll().contains("local link"));
    }

    @Test
    void followsThePrefixAndTheSuffix(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("view-a.htm"), "<p>\r\n<a href=/abuot>");
        Files.writeString(folder.resolve("view-b.html"), "<a href=/other-suffix>");
        Files.writeString(folder.resolve("c.htm"), "<a href=/other-prefix>");
        Exception failure = assertThrows(
                IllegalStateException.class,
                () -> Running.start(
                        ShopApplication.class,
                        "spring.thymeleaf.prefix=file:" + folder + "/view-",
                        "spring.thymeleaf.suffix=.htm",
                        FAIL));
        assertEquals(
                "The link check found 1 fault:\n\n" + folder + "/view-a.htm:2: href=\"/abuot\"\n"
                        + "    Nothing takes GET /abuot. The nearest is GET /about.",
                failure.getMessage());
    }
}
