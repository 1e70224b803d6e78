package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.RouteInfo;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InspectionTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        GET  | /search?page=1&q=a+b       | 200 | /search?q=a%20b | Blog.Search
        GET  | http://localhost/page/02   | 200 | /page/2         | Blog.Older
        POST | /write                     | 200 | /write          | Blog.Editor.Create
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

    @ParameterizedTest
    @MethodSource("dev.routematch.example.Inspection#routes")
    void everyRouteHasItsOwnExpression(RouteInfo route) {
        String source = Inspection.sourceOf(route);
        assertTrue(source.startsWith("/** ") && source.endsWith(";\n}\n"), source);
        assertTrue(source.lines().toList().get(0).contains(route.toString()), source);
        assertEquals(route.type() == Blog.Article.class ? 2 : 1, source.split("private static", -1).length - 1, source);
    }
}
