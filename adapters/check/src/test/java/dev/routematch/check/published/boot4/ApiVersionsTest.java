package dev.routematch.check.published.boot4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.check.published.App;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiVersionsTest {
    private static final String CLASSES = """
            @RestController class Pets {
              @GetMapping(path = "PREFIX/pets", version = "1.0") void first() {}
              @GetMapping(path = "PREFIX/pets", version = "1.1+") void later() {}
              @GetMapping(path = "PREFIX/vets", version = "2") void vets() {}
            }
            """;

    @TempDir
    Path temp;

    private String verify(boolean accept, String classes, String... settings) throws Exception {
        String[] properties =
                Stream.of(settings).map("spring.mvc.apiversion."::concat).toArray(String[]::new);
        try (App app =
                App.start(temp, classes.replace("PREFIX", settings[0].contains("path") ? "/{v}" : ""), properties)) {
            return app.verify(temp.resolve("app.urls"), String.valueOf(accept));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            use.header=X-Version => /pets (header X-Version: String like (1.1|2), version 1.1+) => /pets with X-Version: 1.0
            use.query-parameter=v => /pets (?v: String like (1.1|2), version 1.1+) => /pets?v=1.0
            use.path-segment=0 => /{v}/pets ({v}: String like (1.1|2), version 1.1+) => /1.0/pets
            use.media-type-parameter[application/json]=v => /pets (produces application/json;v=1.1|application/json;v=2, version 1.1+) => /pets with Accept: application/json;v=1.0
            """)
    void aVersionThatGoesIsBroken(String setting, String line, String request) throws Exception {
        assertEquals("", verify(true, CLASSES, setting));
        List<String> file = Files.readAllLines(temp.resolve("app.urls"));
        assertEquals(List.of(4, "GET " + line), List.of(file.size(), file.get(2)), file.toString());
        String said = verify(false, CLASSES.replaceFirst(".*first.*", ""), setting);
        assertTrue(said.startsWith("1 line of") && said.contains("GET " + request + " worked, and now"), said);
    }

    @Test
    void soIsAnotherHeaderOrTheLossOfTheDefault() throws Exception {
        String classes = CLASSES + """
                @Configuration class Web {
                  @Bean RouterFunction<?> routes() {
                    return RouterFunctions.route().GET("/feed", version("2"), request -> ServerResponse.ok().build()).build();
                  }
                  @RestController static class Home { @GetMapping("/") void home() {} }
                }
                """;
        assertEquals("", verify(true, classes, "use.header=X-Version", "default=1.0"));
        assertEquals("""
                routematch urls 1
                GET /
                GET /feed (header X-Version: String like (2), version 2)
                GET /pets (header X-Version: String like (1.1|2), version 1.1+)
                GET /pets (header X-Version: optional String like (1.0), version 1.0)
                GET /vets (header X-Version: String like (2), version 2)
                """, Files.readString(temp.resolve("app.urls")));
        assertTrue(verify(false, classes, "use.header=X-Version").startsWith("2 lines of app.urls are broken"));
        assertTrue(verify(false, classes, "use.header=Version", "default=1.0")
                .contains("GET /vets with X-Version: 2 worked"));
    }
}
