package dev.routematch.spring.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.spring.Http;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** What Spring would have done for a {@code @RequestMapping} method in the same class. */
class ConditionsTest extends RunningSite {
    @ParameterizedTest(name = "{4}")
    @CsvSource(delimiter = '|', textBlock = """
            POST /exchange | Content-Type: application/json | Accept: text/plain | 200 exchanged | @HttpExchange
            POST /exchange | Content-Type: text/plain       | Accept: text/plain | 415           | its contentType
            POST /exchange | Content-Type: application/json | Accept: text/csv   | 406           | its accept
            GET /beta      | Beta: 1                        | Other: 1           | 200 beta      | a custom condition
            GET /beta      | Staff: 1                       | Other: 1           | 404           | that is not met
            GET /staff     | Beta: 1                        | Staff: 1           | 200 staff     | the method's too
            GET /staff     | Beta: 1                        | Other: 1           | 404           | the class's alone
            GET /staff     | Staff: 1                       | Other: 1           | 404           | the method's alone
            """)
    void theClassesConditionsApply(String request, String header, String other, String expected, String why)
            throws IOException {
        assertThat(send(request, header, other, "", "{}").summary()).as(why).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            /filter?size=9   | 200 Filter[size=9] 0  | a valid record
            /filter?size=10  | 200 Filter[size=10] 1 | an invalid one reaches the method
            /filter?size=x   | 400                   | without a record there is nothing to validate
            /limited?size=10 | 200 errors 1          | method validation reports it once
            """)
    void aBindingResultGetsTheErrors(String target, String expected, String why) throws IOException {
        assertThat(send("GET " + target).summary()).as(why).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            /heads/all   | route  | a route's plain path comes before Spring's HEAD pattern
            /heads/one   | spring | which keeps the rest
            /tails/all   | spring | Spring's plain path comes before a HEAD route with a capture
            /tails/all-1 | route  | between two patterns, HEAD beats GET
            """)
    void headGoesWhereSpringWouldSendIt(String target, String by, String why) throws IOException {
        assertThat(send("HEAD " + target).headers()).as(why).containsEntry("by", by);
    }

    @ParameterizedTest
    @CsvSource({"/shared/7/, method", "/cats/tom/, global", "/docs/de/, exact"})
    void theRedirectOfATrailingSlashHasTheRoutesCorsHeaders(String target, String site) throws IOException {
        String origin = "https://" + site + ".example";
        Http.Answer answer = send("GET " + target, "Origin: " + origin);
        assertThat(answer.status()).isEqualTo(308);
        assertThat(answer.headers()).containsEntry("access-control-allow-origin", origin);

        Http.Answer preflight = send("OPTIONS " + target, "Origin: " + origin, "Access-Control-Request-Method: GET");
        assertThat(preflight.status()).isEqualTo(200);
        assertThat(preflight.headers()).containsEntry("access-control-allow-origin", origin);

        assertThat(send("GET " + target, "Origin: https://other.example").status())
                .isEqualTo(403);
        assertThat(send("OPTIONS " + target, "Origin: https://other.example", "Access-Control-Request-Method: GET")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aMappingThatIsRegisteredLaterCompetesUntilItIsRemoved(
            @Autowired @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping spring)
            throws IOException {
        List<RequestMappingInfo> mappings = Stream.of("/cats/late", "/cats/later")
                .map(path -> RequestMappingInfo.paths(path)
                        .options(spring.getBuilderConfiguration())
                        .build())
                .toList();
        Method method = Objects.requireNonNull(ReflectionUtils.findMethod(Unmoved.class, "spring"));
        assertThat(send("GET /cats/late").summary()).startsWith("200 Cat");
        mappings.forEach(mapping -> spring.registerMapping(mapping, "unmoved", method));
        for (RequestMappingInfo mapping : mappings) {
            String request = "GET " + mapping.getPatternValues().iterator().next();
            assertThat(send(request).summary()).isEqualTo("200 spring");
            spring.unregisterMapping(mapping);
            assertThat(send(request).summary()).startsWith("200 Cat");
        }
    }
}
