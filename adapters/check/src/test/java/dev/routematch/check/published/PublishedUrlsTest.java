package dev.routematch.check.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.check.PublishedUrls;
import dev.routematch.check.link.OwnCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** What depends on a whole application: its settings, its frameworks and its catch-all. */
@ExtendWith(OutputCaptureExtension.class)
public class PublishedUrlsTest {
    @TempDir
    Path temp;

    private String fileOf(String classes, String... properties) throws Exception {
        try (App app = App.start(temp, classes, properties)) {
            assertEquals("", app.accept(temp.resolve("app.urls")));
        }
        return Files.readString(temp.resolve("app.urls"));
    }

    private String verify(String classes, String... properties) throws Exception {
        try (App app = App.start(temp, classes, properties)) {
            return app.verify(temp.resolve("app.urls"));
        }
    }

    @Test
    void aPathIsWhatSpringMakesOfItsParts() throws Exception {
        String classes = """
                interface PetApi { @PutMapping("/{pet}") void put(@PathVariable("pet") UUID id, @RequestParam("${key}") int n); }
                abstract class Crud<K> { @DeleteMapping("/{id}") void delete(@PathVariable K id) {} }
                @RestController @RequestMapping(path = "${pets}", produces = "application/json")
                class Pets extends Crud<Long> implements PetApi {
                  public void put(UUID id, int n) {}
                  @GetMapping void all(@RequestParam(required = false) LocalDate since, @RequestParam Optional<Double> kg) {}
                }
                @org.springframework.stereotype.Controller class Home { @GetMapping void home() {} }
                @Configuration class Web implements WebMvcConfigurer {
                  public void configurePathMatch(PathMatchConfigurer paths) {
                    paths.addPathPrefix("/api/{shop}", type -> type.isAnnotationPresent(RestController.class));
                  }
                }
                """;
        String expected = """
                routematch urls 1
                DELETE /in/api/{shop}/pets/{id} ({shop}: String, {id}: long, produces application/json)
                GET /in
                GET /in/
                GET /in/api/{shop}/pets ({shop}: String, ?kg: optional double, ?since: optional LocalDate like (31/12/2000), produces application/json)
                PUT /in/api/{shop}/pets/{pet} ({shop}: String, {pet}: UUID, ?count: int, produces application/json)
                """;
        String[] settings = {
            "pets=/pets", "key=count", "spring.mvc.servlet.path=/in", "spring.mvc.format.date=dd/MM/yyyy"
        };
        assertEquals(expected, fileOf(classes, settings));

        Locale locale = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertEquals(
                    expected,
                    fileOf(classes, StringUtils.addStringToArray(settings, "server.servlet.context-path=/shop")));
        } finally {
            Locale.setDefault(locale);
        }
    }

    /** What a library brings, from another package and folder than the application's. */
    @RestController
    public static class Library implements WebMvcConfigurer {
        @GetMapping("/library")
        void page() {}

        @Bean
        RouterFunction<?> libraryRoutes() {
            return RouterFunctions.route()
                    .GET("/library/function", request -> ServerResponse.ok().build())
                    .build();
        }

        @Override
        public void addViewControllers(ViewControllerRegistry views) {
            views.addRedirectViewController("/library/", "/library");
        }
    }

    @Test
    void whatFrameworksAddIsLeftOutAndWhatCannotBeDescribedIsCounted(CapturedOutput output) throws Exception {
        String classes = """
                @Configuration @Import(%s.class) class Web {
                  @Bean RouterFunction<?> routes() {
                    return RouterFunctions.route()
                        .GET("/plain", request -> ServerResponse.ok().build())
                        .GET("/lambda", request -> request.param("a").isEmpty(), request -> ServerResponse.ok().build())
                        .GET("/value", param("a", text -> true), request -> ServerResponse.ok().build())
                        .build();
                  }
                  @Bean RouterFunction<ServerResponse> opaque() { return request -> Optional.empty(); }
                }
                """.formatted(Library.class.getCanonicalName());
        String count = """
                3 mappings could not be described, and the file does not guard them:
                    /** in Web: Its predicate cannot be read.
                    GET /lambda in Web: Its predicate cannot be read.
                    GET /value in Web: Its predicate cannot be read.""";
        assertTrue(verify(classes).endsWith(count));
        assertEquals("routematch urls 1\nGET /plain\n", fileOf(classes));
        assertTrue(output.getAll().contains(count));
        assertTrue(
                output.getAll().contains("The handlers in dev.routematch.check.published, org.springframework.boot."));
    }

    @Test
    void typesThatCannotBeJudgedGetAWarning(CapturedOutput output) throws Exception {
        fileOf("""
                @RestController class Owners {
                  @InitBinder void bind(java.security.Principal user) { throw new IllegalStateException("Who?"); }
                  @GetMapping("/{id}") void one(@PathVariable long id) {}
                }
                """);
        assertTrue(output.getAll().contains("cannot be judged:\n    GET /{id} ({id}: long): Looking it up threw"));
    }

    @Test
    void aBrokenLineIsExplained() throws Exception {
        String classes = """
                @org.springframework.stereotype.Controller class Owners {
                  @GetMapping("/owners/{id}") void one(@PathVariable long id) {}
                  @GetMapping("/owners/new") void form() {}
                  @PostMapping("/owners") String add(long id) { return id < 0 ? "redirect:/owners/new" : "redirect:/owners/" + id; }
                  @GetMapping("/**") void any() {}
                }
                @RestController @Profile("!prod") class Tools { @GetMapping("/tools") void tools() {} }
                """;
        fileOf(classes);
        assertEquals(
                """
                2 lines of app.urls are broken:

                app.urls:4: GET /owners/{id} ({id}: long)
                    GET /shop/owners/1 worked, and now is left to the catch-all GET /**.
                    The nearest mapping is GET /clients/{id} ({id}: long).
                    It is still used at shop/Shop.java:23: "redirect:/owners/*"

                app.urls:5: GET /tools
                    GET /shop/tools worked, and now is left to the catch-all GET /**.
                    The nearest mapping is GET /clients/{id} ({id}: long).
                    Tools would take it, and is switched off in this run.

                There are two ways out. Keep a redirect from the old URL to a working one, or else delete the line,
                which gives its URLs up.

                These differences are harmless:

                + GET /clients/{id} ({id}: long)""",
                verify(
                        classes.replace("/owners/{id}", "/clients/{id}"),
                        "spring.profiles.active=prod",
                        "server.servlet.context-path=/shop"));
    }

    @Test
    void theManualShowsWhatHappens() throws Exception {
        String page = Files.readString(Path.of("../../docs/urls.md")).replace("\r\n", "\n");
        Map<String, String> blocks = Pattern.compile("(?s)```\\w+ (\\w+)\n(.*?)```")
                .matcher(page)
                .results()
                .collect(Collectors.toMap(block -> block.group(1), block -> block.group(2)));
        assertEquals(Set.of("app", "file", "message"), blocks.keySet());
        assertEquals(blocks.get("file"), fileOf(blocks.get("app")));
        assertEquals(blocks.get("message").strip(), verify(blocks.get("app").replace("/{id}", "/{id}/details")));
    }

    @ParameterizedTest
    @CsvSource({
        "org.junit.jupiter.api,     org.junit.jupiter.params.ParameterizedTest, true",
        "org.junit.jupiter.api,     org.junit.platform.commons.JUnitException,  false",
        "org.springframework.beans, org.springframework.util.ClassUtils,        false",
        "java.util,                 java.time.Year,                             false"
    })
    void aPackageBesideTheApplicationsIsItsOwn(String application, Class<?> other, boolean own) {
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            AutoConfigurationPackages.register(context, application);
            context.refresh();
            assertEquals(own, new OwnCode(context).contains(other));
        }
    }

    @Test
    void aContextWithoutSpringMvcIsRefused() {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> PublishedUrls.of(new StaticApplicationContext()))
                .getMessage();
        assertTrue(message.startsWith("PublishedUrls needs a Spring MVC application"), message);
    }
}
