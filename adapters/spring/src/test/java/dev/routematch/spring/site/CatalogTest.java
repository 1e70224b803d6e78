package dev.routematch.spring.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest extends RunningSite {
    @ParameterizedTest(name = "{2}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            GET /lookup            | 200 lookup GET                   | the first of several methods
            POST /lookup           | 200 lookup POST                  | the second
            HEAD /lookup           | 200                              | HEAD goes to GET
            DELETE /lookup         | 200 spring                       | Spring's method on the same path
            PUT /lookup            | 405 DELETE,GET,HEAD,POST         | the methods of both
            OPTIONS /lookup        | 200 DELETE,GET,HEAD,OPTIONS,POST | in OPTIONS too
            PATCH /relay/1         | 200 relay PATCH                  | any method
            PURGE /relay/1         | 200 relay PURGE                  | one that Spring has no name for
            OPTIONS /relay/1       | 200 relay OPTIONS                | and OPTIONS
            DELETE /relay/1        | 200 spring                       | a named method beats any method
            PATCH /relay/1/        | 308 /app/mvc/relay/1             | its trailing slash
            GET /en/guide/a        | 200 Guide[lang=EN, topic=a] {lang=EN, topic=a} | an optional capture in front, as Spring spells it
            GET /guide/a           | 200 Guide[lang=EN, topic=a] {topic=a}          | absent, it ties with Spring's capture
            GET /guide/faq         | 200 spring                       | and loses to a literal
            GET /de/guide/a        | 200 spring                       | present, it is a capture
            GET /posts/7           | 200 Post[id=7, format=Optional.empty] | an absent suffix ties with a capture
            GET /posts/0           | 200 spring                       | and loses to a literal
            GET /posts/7.pdf       | 200 spring                       | an unknown suffix is no match
            GET /posts/7.csv       | 200 spring                       | Spring prefers one capture to two
            GET /tenants/a/users/1,2 | 200 Users[site=Tenant[tenant=a], ids=[1, 2]] | shared captures, and a list
            GET /products?q=tea    | 200 tea 20 [1, 2] Optional.empty {} | defaults
            GET /products?query=tea&price.min=3&filter%5Bage%5D=4&shelves%5B%5D=5 | 200 tea 20 [5] Optional[3] {age=4} | keys
            GET /products?q=tea&size=101 | 400                        | a bound
            """)
    void answers(String request, String expected, String why) throws IOException {
        assertThat(send(request).summary()).as(why).isEqualTo(expected);
    }
}
