package dev.routematch.spring.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.spring.RouteMatchException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(controllers = ArticleController.class, properties = "routematch.unmapped=ignore")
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
    void paramIsNoPartOfTheTarget() {
        assertThat(mvc.get().uri("/articles/tea").param("page", "2").accept(MediaType.TEXT_HTML))
                .model()
                .containsEntry("link", "/articles/tea?page=2");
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
    void leavesOtherRoutesToSpring() {
        assertThat(mvc.get().uri("/admin/users/7")).hasStatus(404);
        assertThat(mvc.get().uri("/admin/users/7/")).hasStatus(404);
        assertThat(mvc.put().uri("/admin/users/7")).hasStatus(404);
    }
}
