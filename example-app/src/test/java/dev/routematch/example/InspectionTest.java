package dev.routematch.example;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.RouteInfo;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InspectionTest {
    /** A canonical request for each route, with every kind of value. */
    static final List<Blog.Inspect> REQUESTS = """
            GET /
            GET /page/2
            GET /articles/caf%C3%A9
            DELETE /articles/a
            GET /search?q=%22%5Cu%0A&page=2&tag=a&tag=b
            GET /archive/2025/03
            GET /static/css/site.css
            GET /inspect?method=PUT
            GET /write
            POST /write?form=0f8fad5b-d9cb-469f-a165-70867728950e
            GET /articles/a/edit?list=%2Fpage%2F2
            POST /articles/a/edit?revision=0f8fad5b-d9cb-469f-a165-70867728950e&next=%2F
            POST /articles/a/delete?revision=0f8fad5b-d9cb-469f-a165-70867728950e
            GET /api/articles?q=a
            GET /api/articles/a
            """.lines()
            .map(line -> line.split(" ", -1))
            .map(parts -> new Blog.Inspect(parts[0], parts[1]))
            .toList();

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        GET  | /search?page=1&q=a+b       | 200 | /search?q=a%20b | Blog.Search
        GET  | http://localhost/page/02   | 200 | /page/2         | Blog.Older
        POST | /write                     | 400 | ''              | Blog.Editor.Create
        GET  | /posts/a.html              | 308 | /articles/a     | Blog.Article
        GET  | /search/?page=1&q=a        | 308 | /search?q=a     | Blog.Search
        GET  | /search?page=two           | 400 | ''              | Blog.Search
        GET  | /static/a;b                | 400 | ''              | Blog.StaticFile
        GET  | no slash                   | 400 | ''              | ''
        GET  | /nowhere                   | 404 | ''              | ''
        PUT  | /write                     | 405 | ''              | ''
        """)
    void findsTheLinkAndTheWinner(String method, String url, int status, String link, String winner) {
        Inspection seen = Inspection.of(new Blog.Inspect(method, url));
        assertEquals(
                List.of(status, link, winner),
                List.of(
                        seen.status(),
                        seen.link().orElse(""),
                        seen.winner().map(Inspection::nameOf).orElse("")));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        /search?q=緑茶&page=two&tag=a | /search?q=緑茶&page=[two]&tag=a             | wide letters
        /search?q=🍵🍵&page=🍵        | /search?q=🍵🍵&page=[🍵]                    | emoji
        /search?q=e\u0301&page=two    | /search?q=e\u0301&page=[two]                | a combining mark
        /search?page=two              | /search?page=two[] /search?page=[two]       | a missing value, and two faults
        /archive/2025/13              | /archive/2025/[13]                          | the closest route
        ^ a                           | [^ a]                                       | a URL that looks like a caret
        """)
    void marksEachFault(String url, String marked, String why) {
        assertEquals(
                marked,
                Inspection.of(new Blog.Inspect("GET", url)).result().stream()
                        .filter(line -> line.marked() != null)
                        .map(line -> line.before() + "[" + line.marked() + "]" + line.after())
                        .collect(joining(" ")));
    }

    @Test
    void theJavaThatItShowsMakesTheLink(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<Inspection> all = REQUESTS.stream().map(Inspection::of).toList();
        assertEquals(
                Inspection.routes().size(),
                all.stream().map(Inspection::winner).distinct().count());
        Path source = Files.writeString(folder.resolve("Shown.java"), """
            import dev.routematch.*; import dev.routematch.example.*; import java.util.*;
            public class Shown {
              static BlogLinks links = new BlogLinks();
              public static List<String> ALL = List.of(%s);
            }""".formatted(all.stream()
                .map(seen -> Calls.of(seen.linked().orElseThrow()).java())
                .collect(joining(","))));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertEquals(
                    REQUESTS.stream().map(Blog.Inspect::url).toList(),
                    loader.loadClass("Shown").getField("ALL").get(null));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.routematch.example.Inspection#routes")
    void everyRouteHasItsOwnExpression(RouteInfo route) {
        String source = Inspection.sourceOf(route);
        assertTrue(source.startsWith("/** ") && source.endsWith(";\n}\n"), source);
        assertTrue(source.lines().toList().get(0).contains(route.toString()), source);
        assertEquals(route.type() == Blog.Article.class ? 2 : 1, source.split("private static", -1).length - 1, source);
    }
}
