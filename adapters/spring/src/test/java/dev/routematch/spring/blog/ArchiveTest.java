package dev.routematch.spring.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.spring.Http;
import dev.routematch.spring.Links;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.context.request.RequestContextHolder;

/** The manual's paged list, and its generated links object. */
class ArchiveTest extends RunningBlog {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /archive                       | number: 0, size 20, sort: published: DESC,id: ASC | /archive?page=1
            /archive?sort=title,asc&size=5&page=2 | number: 2, size 5, sort: title: ASC,id: ASC | /archive?page=3&amp;size=5&amp;sort=title%2Casc
            """)
    void springDataGetsThePageAndTheNextLinkKeepsTheRest(String target, String pageable, String next)
            throws IOException {
        assertThat(get(target, as("reader")).body()).contains(pageable, "href=\"/my%20blog" + next + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size=101          | from 1 to 100
            page=-1           | from 0 to 10000
            sort=password,asc | title,asc
            """)
    void aBadValueIsA400ThatSaysWhatIsExpected(String query, String expected) throws IOException {
        Http.Answer answer = get("/archive?" + query, as("reader"));
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.body()).contains(expected);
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
