package dev.routematch.spring.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.routematch.spring.Http;
import dev.routematch.spring.Links;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.context.request.RequestContextHolder;

class SiteTest extends RunningSite {
    @ParameterizedTest(name = "{2}: {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            GET /                        | 200 Home[]                          | the root
            GET /cats/t%C3%B6m+?page=2   | 200 Cat[name=töm+, page=2] töm+     | a capture is a path variable too
            GET /cats/new                | 200 spring                          | Spring's literal beats a capture
            GET /cats/new?page=x         | 200 spring                          | and the loser's 400 does not count
            GET /dogs/new                | 200 NewDog[]                        | a literal beats Spring's capture
            GET /dogs/rex                | 200 spring                          | which keeps the rest
            GET /items/7                 | 200 Item[id=7, size=Optional.empty] | the route wins a tie
            GET /items/7?size=x          | 400                                 | and its 400 stands
            GET /items/x                 | 200 spring                          | a refused capture is no match
            GET /years/2024              | 200 Yearly[year=2024]               | a regex ties with a capture
            GET /years/24                | 200 spring                          | a refused regex
            GET /feeds/news.xml          | 200 Feed[name=news]                 | a tie of mixed segments
            GET /feeds/main.xml          | 200 spring                          | a literal beats one
            GET /docs                    | 200 Docs[lang=Optional.empty]       | an absent optional ties with a literal
            GET /docs/de                 | 200 Docs[lang=Optional[de]]         | a present one
            GET /docs/en                 | 200 spring                          | is a capture
            GET /files/f/b               | 200 Stored[path=f/b]                | a tie of rests
            GET /files                   | 200 Stored[path=]                   | an empty rest
            GET /files/special/a         | 200 spring                          | a capture beats a rest
            GET /all/a/b/tags/c          | 200 Tagged[name=[a, b], tag=c]      | a rest in the middle beats a catch-all
            GET /all/a/tags/new          | 200 spring                          | and loses to a capture
            GET /all/else                | 200 spring                          | the catch-all
            GET /all/a/tags/c/           | 200 spring                          | Spring answers before a 308
            GET /buckets/b?acl           | 200 Acl[name=b]                     | a tie of query literals
            GET /buckets/b?acl&v=1       | 200 spring                          | more of them win
            GET /index.php?action=view   | 200 Show[]                          | an alias's query literal
            GET /shop/stock/items/7      | 200 Item[id=7, size=Optional.empty] | an alias ranks by its own length
            GET /shop/stock/items/0      | 200 spring                          | and loses to a literal
            GET /v1/things/7             | 200 Thing[id=7]                     | a mount counts towards the length
            GET /v1/things/0             | 200 spring                          | and loses to a literal
            GET /things/7                | 404                                 | outside the mount
            GET /all/item/7?size=2       | 308 /app/mvc/items/7?size=2         | redirectFrom beats a catch-all
            GET /all/item/7?sort=a,desc&size=2 | 308 /app/mvc/items/7?size=2&sort=a,desc | and keeps the keys that Spring's arguments read
            GET /all/item/7?size=x       | 400                                 | its 400
            HEAD /items/7                | 200                                 | HEAD goes to GET
            HEAD /items/7?size=x         | 400                                 | to the route, not to its rival
            PURGE /items/7               | 200 Purge[id=7]                     | a method that Spring has no name for
            DELETE /items/7              | 200 spring                          | Spring's method on the same path
            POST /items/7                | 405 DELETE,GET,HEAD,PURGE,PUT       | the methods of both
            POST /cats/tom               | 405 GET,HEAD                        | the router's alone
            POST /dogs/rex               | 405 GET                             | Spring's alone
            OPTIONS /items/7             | 200 DELETE,GET,HEAD,OPTIONS,PURGE,PUT | the methods of both
            OPTIONS /cats/tom            | 200 GET,HEAD,OPTIONS                | the router's alone
            OPTIONS /dogs/new            | 200 spring                          | a controller's own answer
            OPTIONS /upload.txt          | 200 GET,HEAD,OPTIONS,POST           | with a static file's
            GET /upload.txt              | 200 a form                          | a 405 hides no static file
            PUT /upload.txt              | 405 GET,HEAD,POST                   | with a static file's
            GET /file.txt                | 200 a file                          | nor does a 308
            GET /cats/tom/?page=2        | 308 /app/mvc/cats/tom?page=2        | in place of a 404, even under IGNORE
            GET /view/                   | 308 /app/mvc/view                   | in place of a 405
            GET /nothing                 | 404                                 | neither has it
            GET /cats/tom;jsessionid=1   | 200 Cat[name=tom, page=1] tom       | the session's id is dropped
            GET /items/7;jsessionid=1    | 200 Item[id=7, size=Optional.empty] | before the ranking too
            GET /cats/tom;x              | 400                                 | any other semicolon
            GET /cats/tom?page=10        | 400                                 | @Valid
            GET /bound?n=1               | 200 Later[n=1]                      | Spring's own methods still bind a record
            GET /forward?to=/cats/tom%3Fpage=3        | 200 Cat[name=tom, page=3] tom | a forward has its own query
            GET /forward?to=/cats/tom&page=4          | 200 Cat[name=tom, page=4] tom | or else the request's
            GET /include?to=/cats/tom%3Fpage=3&page=4 | 200 Cat[name=tom, page=3] tom | an include has its own
            GET /include?to=/cats/tom&page=4          | 200 Cat[name=tom, page=4] tom | or else the request's
            GET /later?n=2               | 302 /app/mvc/cats/%7Ba%7D%20b?page=2 | an asynchronous redirect
            GET /checked?n=x             | 200 n Optional.empty                | the controller's exception handler
            GET /typed                   | 200 failed Typed[]                  | which can take the route
            GET /links                   | 200 http://localhost/app/mvc/cats/%C3%A9?page=2 /app/mvc/v1/things/1 | links
            """)
    void answers(String request, String expected, String why) throws IOException {
        assertThat(send(request).summary()).as(why).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "/admin, 403",
        "/%61dmin, 403",
        "/admin;x, 403",
        "/admin;jsessionid=1, 403",
        "/admin/, 308",
        "/admin/;x, 400",
        "/ADMIN, 404",
        "//admin, 404"
    })
    void noSpellingPassesARuleOnThePath(String target, int status) throws IOException {
        assertThat(send("GET " + target).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"/items/13, 403", "/items/013, 200", "/shop/stock/items/13, 200"})
    void aRuleOnAValueCoversOneSpellingOfIt(String target, int status) throws IOException {
        assertThat(send("GET " + target).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/cats/a%2Fb", "/cats/a%5Cb", "/cats/a%25b", "/cats/a|b", "/cats/a?x=[]"})
    void theContainerOrTheFirewallRefusesFirst(String target) throws IOException {
        assertThat(send("GET " + target).status()).isEqualTo(400);
    }

    @Test
    void theBareServletPathRedirectsToTheRoot() throws IOException {
        assertThat(Http.send(port, "GET /app/mvc?a=b").summary()).isEqualTo("308 /app/mvc/?a=b");
    }

    @ParameterizedTest
    @CsvSource({
        "/report, text/csv, 200 csv",
        "/report, text/plain, 200 text",
        "/report, text/html, 200 spring",
        "/report, image/png, 406",
        "/checked?n=1, text/csv, 200 Checked[n=1]",
        "/checked?n=1, text/plain, 406"
    })
    void producesChoosesTheMethod(String target, String accept, String expected) throws IOException {
        assertThat(send("GET " + target, "Accept: " + accept).summary()).isEqualTo(expected);
    }

    @Test
    void consumesGuardsTheBody() throws IOException {
        Http.Answer answer = send("PUT /items/7", "Content-Type: application/json", "", "{\"name\":\"tea\"}");
        assertThat(answer.summary()).isEqualTo("200 tea");
        assertThat(answer.headers()).containsEntry("item", "7");
        Http.Answer refused = send("PUT /items/7", "Content-Type: text/plain", "", "tea");
        assertThat(refused.status()).isEqualTo(415);
        assertThat(refused.headers()).containsEntry("accept", "application/json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /cats/tom", "GET /cats/tom?page=x"})
    void interceptorsRunOnceAndCorsApplies(String request) throws IOException {
        assertThat(send(request, "Origin: https://global.example").headers())
                .containsEntry("seen", "bean,registered")
                .containsEntry("access-control-allow-origin", "https://global.example");
        assertThat(send(request, "Origin: https://other.example").status()).isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "/cats/tom, GET, global, 200",
        "/items/7, PUT, method, 200",
        "/items/7, PUT, global, 403",
        "/items/7, GET, method, 403"
    })
    void aPreflightFindsItsMethod(String target, String method, String site, int status) throws IOException {
        String origin = "https://" + site + ".example";
        Http.Answer answer = send("OPTIONS " + target, "Origin: " + origin, "Access-Control-Request-Method: " + method);
        assertThat(answer.headers().get("access-control-allow-origin")).isEqualTo(status == 200 ? origin : null);
    }

    @Test
    void theApplicationsErrorPageApplies() throws IOException {
        assertThat(send("GET /items/7?size=%3Cb%3E", "Accept: text/html").body())
                .contains("Our page for 400: size is &quot;&lt;b&gt;&quot;: expected an integer");
        assertThat(send("POST /cats/tom", "Accept: text/html").body()).contains("Our page for 405");
    }

    @Test
    void anErrorPageMayBeARouteWhateverTheQuery() throws IOException {
        Http.Answer answer = send("GET /fail?page=x");
        assertThat(answer.status()).isEqualTo(410);
        assertThat(answer.body()).isEqualTo("Gone[page=1]");
    }

    @ParameterizedTest
    @CsvSource({
        "/years/1999, /years/{year:[0-9]{4}}, 200",
        "/cats/a?page=x, /cats/{name}, 400",
        "/docs/de/, /docs/{lang}, 308",
        "/all/item/7, /items/{id}, 308"
    })
    void metricsGetTheTemplate(String target, String template, String status) throws IOException {
        send("GET " + target);
        MeterRegistry metrics = context.getBean(MeterRegistry.class);
        // The timer may stop after the client has its answer.
        await().untilAsserted(() -> assertThat(metrics.find("http.server.requests")
                        .tags("uri", template, "status", status)
                        .timer())
                .isNotNull());
    }

    @Test
    void linksOutsideARequestUseTheConfiguration(@Autowired Links links) {
        RequestContextHolder.resetRequestAttributes();
        assertThat(links.href(new Site.Home())).isEqualTo("/app/mvc/");
        assertThatThrownBy(() -> links.absolute(new Site.Home())).hasMessageContaining("serves none");
        assertThatThrownBy(() -> links.href(new Site.Cat("..", 1))).isInstanceOf(IllegalArgumentException.class);
    }
}
