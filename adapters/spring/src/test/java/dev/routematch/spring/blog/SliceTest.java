package dev.routematch.spring.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.spring.Links;
import dev.routematch.spring.RouteMatchException;
import dev.routematch.spring.RouteRequestMatcher;
import jakarta.servlet.ServletContext;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(ArticleController.class)
@AutoConfigureMockMvc(addFilters = false, print = MockMvcPrint.NONE)
class SliceTest {
    @Autowired
    MockMvcTester mvc;

    @Test
    void servesItsControllersRoutes() {
        assertThat(mvc.get().uri("/articles/tea").queryParam("page", "2").accept(MediaType.TEXT_HTML))
                .model()
                .containsEntry("link", "/articles/tea?page=3");
    }

    @Test
    void paramIsRead() {
        assertThat(mvc.get().uri("/articles/tea").param("page", "2").accept(MediaType.TEXT_HTML))
                .model()
                .containsEntry("link", "/articles/tea?page=3");
    }

    @Test
    void throwsThe400() {
        assertThat(mvc.get().uri("/articles/tea?page=x"))
                .hasStatus(400)
                .failure()
                .isInstanceOf(RouteMatchException.class);
    }

    @Test
    void redirectsUnderAContextPath() {
        assertThat(mvc.post().uri("/app/articles").contextPath("/app").formField("title", "Tea"))
                .hasRedirectedUrl("/app/articles/tea");
    }

    @Test
    void printsAndGuardsTheRoutesOfOtherControllers(@Autowired Links links, @Autowired ServletContext container) {
        assertThat(links.href(new Account.Secret())).isEqualTo("/secret");
        RouteRequestMatcher rule = RouteRequestMatcher.of(Account.Settings.class);
        assertThat(rule.matches(new MockHttpServletRequest(container, "POST", "/settings")))
                .isTrue();
        assertThat(rule.matches(new MockHttpServletRequest(container, "GET", "/secret")))
                .isFalse();
    }

    @Test
    void leavesOtherRoutesToSpring() {
        assertThat(mvc.get().uri("/admin/users/7")).hasStatus(404);
        assertThat(mvc.get().uri("/admin/users/7/")).hasStatus(404);
        assertThat(mvc.put().uri("/admin/users/7")).hasStatus(404);
    }
}
