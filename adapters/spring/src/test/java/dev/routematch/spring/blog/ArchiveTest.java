package dev.routematch.spring.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.QueryPairs;
import dev.routematch.spring.Links;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.MethodParameter;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PageableHandlerMethodArgumentResolver;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletWebRequest;

/** The manual's paged list, and its generated links object. */
class ArchiveTest extends RunningBlog {
    @Test
    void theNextLinkKeepsTheSizeAndTheOrder() throws IOException {
        assertThat(get("/archive?sort=title,desc&sort=id&size=5&page=2", as("reader"))
                        .body())
                .contains(
                        "number: 2, size 5, sort: title: DESC,id: ASC",
                        "href=\"/my%20blog/archive?page=3&amp;size=5&amp;sort=title%2Cdesc&amp;sort=id\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "page=3",
                "page=-1",
                "page=x",
                "page=",
                "page=99999999999",
                "page=2147483647",
                "page=2&page=2",
                "size=5",
                "size=0",
                "size=-5",
                "size=x",
                "size=",
                "size=101",
                "size=2001",
                "page=007&size=010",
                "sort=title",
                "sort=title,desc",
                "sort=title,DESC",
                "sort=title,asc&sort=id,desc",
                "sort=author,title",
                "sort=author,title,desc",
                "sort=author.name,desc,ignorecase",
                "sort=title,IgnoreCase",
                "sort=",
                "sort",
                "sort=,",
                "sort=desc",
                "sort=..,title,,desc",
                "sort=&sort=title",
                "sort=title&sort=title,desc",
                "sort=title,sideways",
                "page=1&size=2&sort=a&sort=b,desc&sort=c&utm_source=mail"
            })
    void theRecipeGivesWhatSpringDatasResolverGives(String query) throws NoSuchMethodException {
        MockHttpServletRequest request = new MockHttpServletRequest();
        QueryPairs.parse(query)
                .pairs()
                .forEach(pair -> request.addParameter(pair.key(), pair.value().orElse("")));
        Pageable springs = new PageableHandlerMethodArgumentResolver()
                .resolveArgument(
                        new MethodParameter(
                                ArchiveController.Articles.class.getDeclaredMethod("findAll", Pageable.class), 0),
                        null,
                        new ServletWebRequest(request),
                        null);
        Blog route =
                BlogRouter.match("GET", "/archive?" + query).orElseThrow(error -> new AssertionError(error.message()));
        assertThat(((Blog.Archive) route).paging().pageable()).isEqualTo(springs);
    }

    @Test
    void aNumberWithTwoValuesIsItsDefault() throws IOException {
        assertThat(get("/archive?page=1&page=2", as("reader")).body()).contains("number: 0, size 20");
    }

    @Test
    void aTemplateCallsTheLinksObjectByItsBeanName() throws IOException {
        assertThat(get("/archive", as("reader")).body()).contains("<a href=\"/my%20blog/\">Home</a>");
    }

    @Test
    void aLinkOfTheLinksObjectServesAsARoute(@Autowired BlogLinks links, @Autowired Links spring) throws IOException {
        RequestContextHolder.resetRequestAttributes();
        assertThat(get("/public/newest").summary()).isEqualTo("302 /my%20blog/archive?size=5");
        assertThat(spring.uri(links.archive().withSize(5)))
                .isEqualTo(links.archive().withSize(5).uri())
                .hasToString("/my%20blog/archive?size=5");
    }
}
