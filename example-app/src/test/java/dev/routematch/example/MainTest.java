package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

    private static void assertHas(HttpResponse<String> response, int status, String... texts) {
        assertEquals(status, response.statusCode(), response::body);
        for (String text : texts) {
            assertTrue(response.body().contains(text), () -> text + " is not in\n" + response.body());
        }
    }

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
        /search?q=CAF%C3%89+AU          | Café au lait at home                         | any case
        /search?q=+cafe++au%C2%A0       | Café au lait at home                         | spaces and accents
        /search?q=cafe%CC%81+au         | Café au lait at home                         | an accent of its own
        /search?q=BOOKS                 | What to read in a café                       | a tag's name
        /search?q=&tag=+Books           | What to read in a café                       | a tag in another case
        /search?q=kneading              | 100% rye, no hurry                           | the text
        /search?q=%25                   | 100% rye, no hurry                           | a percent sign is no wildcard
        /search?q=_                     | ''                                           | nor is an underscore
        /search?q=%5C                   | ''                                           | a backslash escapes nothing
        /search?q=&tag=tea&tag=recipes  | Green tea, twice                             | all of the tags
        /search?q=&page=2147483647      | ''                                           | no overflow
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
        /page/4                      | 404 | text/html                | no such page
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
        assertEquals("303 /", location(blog.send("POST", TEA + "/delete", "")));
        assertHas(blog.send("POST", TEA + "/edit", "title=a&text=Not+lost"), 404, "Not lost", "action=\"/write\"");
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        /page/3                       | /page/2           | the last page is gone
        /search?q=tea%26page=2        | /search?q=tea     | and so is a search's
        /archive/2024                 | /archive/2024     | an archive
        /articles/green-tea-twice     | /                 | the article itself
        /nowhere                      | /                 | no page at all
        """)
    void deletingLeadsToAListThatExists(String next, String list, String why) throws IOException, InterruptedException {
        assertEquals("303 " + list, location(blog.send("POST", TEA + "/delete?next=" + next, "")));
    }

    @Test
    void aFormThatComesTwiceCountsOnce() throws IOException, InterruptedException {
        for (int i = 0; i < 2; i++) {
            assertEquals("303 /articles/a", location(blog.send("POST", "/write", "title=a&text=b")));
            assertEquals("303 " + TEA, location(blog.send("POST", TEA + "/edit?revision=1", "title=c&text=d")));
        }
    }

    @Test
    void aFormThatJettyRefusesGetsTheBlogsAnswer() throws IOException, InterruptedException {
        assertHas(blog.send("POST", "/write", "title=%zz", "Accept", "text/html"), 400, "Second Pouring");
        assertHas(blog.send("POST", "/write", "title=%zz", "Accept", "*/*"), 400, "\"status\": 400");
    }

    @Test
    void everyArticleGetsALinkOfItsOwn() throws IOException, InterruptedException {
        assertEquals("303 " + TEA + "-2", location(blog.send("POST", "/write", "title=Green+tea,+twice&text=Again")));
        assertHas(blog.get(TEA), 200, "second pouring");
        assertHas(blog.get(TEA + "-2"), 200, "Again");
        assertEquals("303 /articles/article", location(blog.send("POST", "/write", "title=%3F%21&text=a")));
    }

    @Test
    void aRefusedFormKeepsWhatWasTyped() throws IOException, InterruptedException {
        assertHas(
                blog.send("POST", "/write", "title=+&tags=%22x&text=%3C/textarea%3E"),
                422,
                "The title needs",
                "&#34;x",
                "&lt;/textarea&gt;");
        assertHas(blog.send("POST", TEA + "/edit", "title=a&tags=" + "x".repeat(201)), 422, "The tags", "The text");
        assertHas(blog.get(TEA), 200, "Green tea, twice");
    }

    @ParameterizedTest
    @CsvSource({"'', /articles/green-tea-twice", "?next=/page/2, /page/2", "?next=/%D1%8F+b%2541, /%D1%8F%20b%41"})
    void savingLeadsToNext(String query, String next) throws IOException, InterruptedException {
        assertEquals("303 " + next, location(blog.send("POST", TEA + "/edit" + query, "title=Thrice&text=a")));
        assertHas(blog.get(TEA), 200, "Thrice");
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://other.example",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void refusesAChangeFromAnotherOrigin(String header, String value) throws IOException, InterruptedException {
        for (String target : List.of("/write", TEA + "/edit", TEA + "/delete")) {
            assertHas(blog.send("POST", target, "title=Changed&text=a", header, value), 403);
        }
        assertHas(blog.send("DELETE", TEA, "", header, value), 403);
        assertHas(blog.send("GET", TEA, "", header, value), 200, "Green tea, twice");
        assertFalse(blog.get("/").body().contains("Changed"));
        assertEquals("303 /", location(blog.send("POST", TEA + "/delete", "", "Origin", blog.address())));
    }

    @Test
    void aLongNextFitsIntoItsHeader() throws IOException, InterruptedException {
        String target = TEA + "/edit?next=/" + "+".repeat(7_000);
        assertEquals("303 /" + "%20".repeat(7_000), location(blog.send("POST", target, "title=a&text=b")));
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
