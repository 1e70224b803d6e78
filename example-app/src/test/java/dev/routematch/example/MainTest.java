package dev.routematch.example;

import static dev.routematch.example.Tab.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final String TEA = "/articles/green-tea-twice";

    @RegisterExtension
    final RunningBlog blog = new RunningBlog();

    private static String location(HttpResponse<String> response) {
        return response.statusCode() + " "
                + response.headers().firstValue("Location").orElse("");
    }

    @Test
    void searchesAndLinksToTheNextPage() throws IOException, InterruptedException {
        assertHas(blog.get("/search?q=caf%C3%A9"), 200, "rel=\"next\" href=\"/search?q=caf%C3%A9&amp;page=2\"");
        assertHas(blog.get("/search?q=caf%C3%A9&page=2"), 200, "Search[q=café, page=2, tags=[]]", "by the harbour");
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        /page/3                         | A café by the harbour                        | the last page
        /search?q=CAF%C3%89+LAIT        | Café au lait at home                         | any case
        /search?q=+cafe++lait%C2%A0     | Café au lait at home                         | spaces and accents
        /search?q=cafe%CC%81+lait       | Café au lait at home                         | an accent of its own
        /search?q=BOOKS                 | What to read in a café                       | a tag's name
        /search?q=&tag=+Books           | What to read in a café                       | a tag in another case
        /search?q=kneading              | 100% rye, no hurry                           | the text
        /search?q=%25                   | 100% rye, no hurry                           | a percent sign is no wildcard
        /search?q=_                     | ''                                           | nor is an underscore
        /search?q=%5C                   | ''                                           | a backslash escapes nothing
        /search?q=&tag=tea&tag=recipes  | Green tea, twice                             | all of the tags
        /search?q=kettle+green          | Green tea, twice                             | words in any order
        /search?q=%22kettle,green%22    | Green tea, twice                             | quotes and commas part words
        /search?q=kettle+rye            | ''                                           | all of the words
        /archive/2024                   | Green tea, twice; A café by the harbour      | a year
        /archive/2025/03                | What to read in a café; 100% rye, no hurry   | a month
        /archive/0000                   | ''                                           | the first year
        """)
    void listsArticles(String target, String titles, String why) throws IOException, InterruptedException {
        HttpResponse<String> response = blog.get(target);
        assertEquals(200, response.statusCode());
        List<String> found = Pattern.compile("<h2><a [^>]*>(.*)</a>")
                .matcher(response.body())
                .results()
                .map(result -> result.group(1))
                .toList();
        assertEquals(titles, String.join("; ", found));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        /static/css/site.css         | 200 | text/css                 | --paper
        /static                      | 404 | text/html                | no such file
        /static/css                  | 404 | text/html                | no such file
        /static/none.css             | 404 | text/html                | no such file
        /static/../articles.sql      | 400 | application/problem+json | dot segment
        /page/0                      | 404 | application/problem+json | No route
        /search?q=a&page=0           | 400 | application/problem+json | "name":"page"
        /static/routes.js            | 200 | text/javascript          | listArticles
        /archive/2025/13             | 404 | application/problem+json | No route
        /articles/none/edit          | 404 | text/html                | no such article
        /articles/a/edit?next=//host | 400 | application/problem+json | "name":"next"
        /api/articles/none           | 404 | application/problem+json | No such article
        /api/articles?tags=tea       | 400 | application/problem+json | "name":"tags"
        """)
    void answers(String target, int status, String type, String text) throws IOException, InterruptedException {
        HttpResponse<String> response = blog.get(target);
        assertHas(response, status, text);
        assertEquals(
                type,
                response.headers().firstValue("Content-Type").orElseThrow().split(";", -1)[0]);
    }

    @Test
    void listsEveryFaultOfARequest() throws IOException, InterruptedException {
        HttpResponse<String> response = blog.get("/search?page=two");
        assertHas(response, 400, "\"name\":\"q\"", "\"name\":\"page\"");
        assertEquals(Optional.of("application/problem+json"), response.headers().firstValue("Content-Type"));
        assertHas(
                blog.send("GET", "/search?page=%3Cb%3E", "", "Accept", "text/html"), 400, "q is missing", "&lt;b&gt;");
    }

    @Test
    void setsTheHeadersOfARedirectAndOfAWrongMethod() throws IOException, InterruptedException {
        assertEquals("308 /search?q=a", location(blog.get("/search/?q=a")));
        assertEquals("308 " + TEA, location(blog.get("/posts/green-tea-twice.html")));
        assertEquals(
                Optional.of("DELETE, GET, HEAD"),
                blog.send("PUT", "/articles/a", "").headers().firstValue("Allow"));
    }

    @Test
    void deletesAnArticleOnce() throws IOException, InterruptedException {
        assertHas(blog.send("DELETE", TEA, ""), 200);
        assertHas(blog.get(TEA), 404);
        assertHas(blog.send("DELETE", TEA, ""), 404);
    }

    @ParameterizedTest
    @CsvSource({"/page/4, /page/3", "/search?q=&page=2147483647, /search?q=&page=3", "/search?q=_&page=2, /search?q=_"})
    void aPagePastTheEndLeadsToTheLast(String target, String last) throws IOException, InterruptedException {
        assertEquals("303 " + last, location(blog.get(target)));
    }

    @Test
    void anExactTitleComesFirstAndThenOtherTitles() throws IOException, InterruptedException {
        for (String title : List.of("Rye", "More+rye", "A", "B", "C")) {
            blog.publish("title=" + title + "&text=rye");
        }
        JsonApi.PageJson page =
                Reply.GSON.fromJson(blog.get("/api/articles?q=rye").body(), JsonApi.PageJson.class);
        assertEquals(
                List.of("Rye", "More rye", "100% rye, no hurry"),
                page.articles().stream().map(JsonApi.ArticleJson::title).toList());
    }

    @Test
    void theApiLinksToEveryArticle() throws IOException, InterruptedException {
        List<JsonApi.ArticleJson> all = new ArrayList<>();
        for (String next = "/api/articles"; next != null; ) {
            JsonApi.PageJson page = Reply.GSON.fromJson(blog.get(next).body(), JsonApi.PageJson.class);
            all.addAll(page.articles());
            next = page.next();
        }
        assertEquals(7, all.stream().distinct().count());
        for (JsonApi.ArticleJson article : all) {
            assertEquals(article, Reply.GSON.fromJson(blog.get(article.self()).body(), JsonApi.ArticleJson.class));
            assertHas(blog.get(article.html()), 200, article.title());
        }
    }

    @Test
    void aPortThatCannotBeUsedGetsOneLine() {
        String port = blog.address().replaceAll(".*:", "");
        String message =
                assertThrows(Main.CannotStart.class, () -> Main.start(port)).getMessage();
        assertTrue(message.matches("Cannot listen on port " + port + ": .*\\. Set PORT to a free one\\."), message);
        assertTrue(assertThrows(Main.CannotStart.class, () -> Main.start("65536"))
                .getMessage()
                .startsWith("PORT is \"65536\""));
    }
}
