package dev.routematch.spring.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.spring.Http;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewLinksTest extends RunningSite {
    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            GET /views/name       | 200 | <p>/app/mvc/</p> | a controller's view
            GET /views/async      | 200 | <p>/app/mvc/</p> | an asynchronous one
            GET /views/object     | 200 | [urls]           | a View object
            GET /views/registered | 200 | <p>/app/mvc/</p> | addViewController's
            GET /views/function   | 200 | <p>/app/mvc/</p> | a functional route's
            GET /views/handled    | 200 | <p>/app/mvc/</p> | an exception handler's
            GET /views/unhandled  | 500 | <p>/app/mvc/</p> | the error page
            GET /views/own        | 200 | <p>own</p>       | the controller's own attribute stays
            """)
    void reachEveryView(String request, int status, String body, String why) throws IOException {
        Http.Answer answer = send(request, "Accept: text/html");
        assertThat(answer.status() + " " + answer.body().strip()).as(why).isEqualTo(status + " " + body);
    }

    @ParameterizedTest
    @CsvSource({
        "/views/redirect, 302 /app/mvc/?a=1",
        "/views/json-name, 200 [a]",
        "/views/json-object, 200 [a]",
        "/views/jackson, 200 {\"a\":1}",
        "/views/body, 200 {}"
    })
    void reachNoRedirectAndNoJson(String target, String expected) throws IOException {
        assertThat(send("GET " + target).summary()).isEqualTo(expected);
    }

    @Test
    void anUnhandledExceptionStaysWhatItWas() throws IOException {
        assertThat(send("GET /views/unhandled", "Accept: application/json").body())
                .contains("The page could not be read.")
                .doesNotContain("urls");
    }
}
