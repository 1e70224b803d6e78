package dev.routematch.spring.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.servlet.mvc.method.annotation.MvcUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/** Each row of the manual's table of what changes on a move. */
class ComparisonTest extends RunningSite {
    @ParameterizedTest(name = "{3}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            /search?tag=a&q=         | 200 q=<all> page=1 tag=[<a>] | 200 q=<> page=1 tag=[<a>]    | an empty string with a default
            /search?tag=a&page=      | 200 q=<all> page=1 tag=[<a>] | 200 q=<all> page=1 tag=[<a>] | an empty number is the default in both
            /search                  | 200 q=<all> page=1 tag=null  | 200 q=<all> page=1 tag=[]    | an absent list that is not required
            /tags                    | 400                          | 200 []                       | an absent list
            /tags?tag=a,b            | 200 [<a><b>]                 | 200 [<a,b>]                  | commas
            /split?tag=a,b           | 200 [<a><b>]                 | 200 [<a><b>]                 | commas with a separator
            /split?tag=a,%20b        | 200 [<a><b>]                 | 200 [<a>< b>]                | spaces around an element
            /search?tag=a&page=%202  | 200 q=<all> page=2 tag=[<a>] | 400                          | spaces around a number
            /search?tag=a&q=x&q=y    | 200 q=<x,y> page=1 tag=[<a>] | 400                          | a repeated string
            /search?tag=a&page=2&page=3 | 200 q=<all> page=2 tag=[<a>] | 400                       | a repeated number
            /search?tag=a&page=%2B1  | 200 q=<all> page=1 tag=[<a>] | 400                          | a plus sign
            /search?tag=a&page=0x10  | 200 q=<all> page=16 tag=[<a>] | 400                         | hexadecimal
            /users/+1                | 200 id=1                     | 404                          | a plus sign in a capture
            /users/x                 | 400                          | 404                          | a bad id
            /users/7/                | 404                          | 308 /app/mvc/after/users/7   | a trailing slash
            /users/7;a=b             | 200 id=7                     | 400                          | a matrix variable
            /users/7;jsessionid=1    | 200 id=7                     | 200 id=7                     | a session's id
            """)
    void aRequestBeforeAndAfter(String target, String before, String after, String why) throws IOException {
        assertThat(List.of(
                        send("GET /before" + target).summary(),
                        send("GET /after" + target).summary()))
                .as(why)
                .containsExactly(before, after);
    }

    @ParameterizedTest
    @CsvSource({"/before/form, 200 tea", "/after/form, 200 tea"})
    void aFormsBody(String target, String expected) throws IOException {
        assertThat(send("POST " + target, "Content-Type: application/x-www-form-urlencoded", "", "q=tea")
                        .summary())
                .isEqualTo(expected);
    }

    @Test
    void aLinkHasNoSessionIdUntilTheContainerAddsIt() throws IOException {
        assertThat(send("GET /before/session").body())
                .matches("/app/mvc/after/users/7;jsessionid=\\w+ /app/mvc/after/users/7");
    }

    @Test
    void mvcUriComponentsBuilderKnowsNoMovedMethod() {
        assertThatThrownBy(() -> MvcUriComponentsBuilder.fromMethod(
                        UriComponentsBuilder.newInstance(),
                        Comparison.class,
                        Comparison.class.getDeclaredMethod("user", Comparison.After.User.class),
                        new Comparison.After.User(7)))
                .hasMessageContaining("No @RequestMapping");
    }
}
