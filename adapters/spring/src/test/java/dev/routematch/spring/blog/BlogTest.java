package dev.routematch.spring.blog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routematch.Slug;
import dev.routematch.spring.Http;
import dev.routematch.spring.Links;
import dev.routematch.spring.RouteRequestMatcher;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.web.server.LocalManagementPort;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.access.WebInvocationPrivilegeEvaluator;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.client.RestClient;
import org.springframework.web.context.request.RequestContextHolder;

class BlogTest extends RunningBlog {
    @ParameterizedTest(name = "{4}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            /                       | 200 | 200 | 200 | a permitted path
            /articles/tea           | 200 | 200 | 200 | a permitted record
            /articles/tea?page=x    | 400 | 400 | 400 | its 400
            /posts/tea              | 308 | 308 | 308 | its old URL
            /articles/tea/          | 401 | 308 | 308 | Spring might answer this one
            /articles/drafts        | 401 | 200 | 200 | Spring's literal is not opened
            /articles/dr%61fts      | 401 | 200 | 200 | however it is spelled
            /articles/function      | 401 | 200 | 200 | nor a functional route
            /articles/servlet       | 401 | 200 | 200 | nor another servlet
            /other/articles/tea     | 401 | 200 | 200 | nor one whose path info looks like the route
            /admin/users/7          | 401 | 403 | 200 | a protected group
            /admin/users/007        | 401 | 403 | 200 | another spelling of the value
            /%61dmin/users/7        | 401 | 403 | 200 | an escape
            /admin/people/7         | 401 | 403 | 200 | an alias
            /admin/users/7/         | 401 | 308 | 308 | a trailing slash
            /admin/users/7;x        | 400 | 400 | 400 | the firewall
            /public/forward         | 401 | 403 | 200 | a forward is checked anew
            """)
    void rulesGoByRecordType(String target, int anonymous, int reader, int admin, String why) throws IOException {
        assertThat(List.of(
                        get(target).status(),
                        get(target, as("reader")).status(),
                        get(target, as("admin")).status()))
                .as(why)
                .containsExactly(anonymous, reader, admin);
    }

    @Test
    void aRuleFollowsSpringsConditionsAndHead() throws IOException {
        assertThat(get("/articles/tea", "Preview: 1").status()).isEqualTo(401);
        assertThat(get("/articles/tea", "Preview: 1", as("reader")).summary()).isEqualTo("200 preview");
        assertThat(Http.send(port, "HEAD /my%20blog/admin/users/7", as("reader"))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aRuleOpensNothingOnTheManagementPort(@LocalManagementPort int management) throws IOException {
        assertThat(Http.send(management, "GET /articles/tea").status()).isEqualTo(401);
        assertThat(Http.send(management, "GET /articles/tea", as("admin")).status())
                .isEqualTo(404);
        assertThat(Http.send(management, "GET /actuator/health", as("admin")).status())
                .isEqualTo(200);
    }

    @Test
    void aRuleOnATypeWithoutRoutesThrows() {
        MockHttpServletRequest request = new MockHttpServletRequest(context.getBean(ServletContext.class), "GET", "/");
        assertThatThrownBy(() -> RouteRequestMatcher.of(Blog.Home.class, ArticleController.Draft.class)
                        .matches(request))
                .hasMessageContaining("ArticleController$Draft, and no router has a route");
    }

    @Test
    void aRuleLeavesNothingOfSpringsOnTheRequest() {
        MockHttpServletRequest request = new MockHttpServletRequest(context.getBean(ServletContext.class), "GET", "/");
        assertThat(RouteRequestMatcher.of(Blog.Article.class, Blog.Home.class).matches(request))
                .isTrue();
        assertThat(Collections.list(request.getAttributeNames())).containsExactly("dev.routematch.spring.Sightings");
    }

    @Test
    void aPageCanAskWhetherALinkIsAllowed(@Autowired WebInvocationPrivilegeEvaluator links) {
        Authentication reader = new TestingAuthenticationToken("reader", "x", "ROLE_READER");
        assertThat(links.isAllowed("/admin/users/7", reader)).isFalse();
        assertThat(links.isAllowed("/articles/tea", reader)).isTrue();
    }

    @Test
    void linksGetTheContextPathOnce() throws IOException {
        String link = "/my%20blog/articles/caf%C3%A9?page=3";
        assertThat(get("/articles/caf%C3%A9?page=2", "Accept: text/html").summary())
                .isEqualTo("200 <a href=\"%s\">café</a><a href=\"%s\"></a>", link, link);
        assertThat(get("/public/old").summary()).isEqualTo("302 /my%20blog/admin/users/7");
        assertThat(get("/public/first").summary()).isEqualTo("302 /my%20blog/articles/tea");
        assertThat(get("/posts/tea?page=2").summary()).isEqualTo("308 /my%20blog/articles/tea?page=2");
    }

    @Test
    void aFormRedirectsWithItsFlashAttributes() throws IOException {
        Http.Answer created = Http.send(
                port,
                "POST /my%20blog/articles",
                as("reader"),
                "Content-Type: application/x-www-form-urlencoded",
                "",
                "title=Caf%C3%A9+Noir");
        assertThat(created.summary())
                .startsWith("302 /my%20blog/articles/caf%C3%A9-noir")
                .doesNotContain("?");
        String cookie = "Cookie: " + created.headers().get("set-cookie").split(";", 2)[0];
        assertThat(get("/articles/caf%C3%A9-noir", cookie, "Accept: application/json")
                        .body())
                .contains("\"title\":\"Café Noir\"", "\"section\":\"reading\"");
    }

    @Test
    void anAdviceWritesThe400() throws IOException {
        Http.Answer answer = get("/articles/tea?page=x");
        assertThat(answer.headers().get("content-type")).startsWith("application/problem+json");
        assertThat(answer.body()).contains("\"name\":\"page\"");
    }

    @Test
    void mockMvcPassesThroughTheRules(@Autowired MockMvcTester mvc) {
        assertThat(mvc.get().uri("/articles/tea")).hasStatusOk();
        assertThat(mvc.get().uri("/articles/drafts")).hasStatus(401);
    }

    @Test
    void clientsDoNotEscapeAUriAgain(@Autowired MockMvcTester mvc, @Autowired Links links) {
        RequestContextHolder.resetRequestAttributes();
        URI uri = links.uri(new Blog.Article(Slug.valueOf("café"), 1));
        assertThat(uri).hasToString("/my%20blog/articles/caf%C3%A9");
        assertThat(mvc.get().uri(uri).contextPath("/my%20blog").accept(MediaType.TEXT_HTML))
                .bodyText()
                .contains(">café<");
        RestClient client = RestClient.create("http://127.0.0.1:" + port);
        assertThat(client.get().uri(uri).accept(MediaType.TEXT_HTML).retrieve().body(String.class))
                .contains(">café<");
    }
}
