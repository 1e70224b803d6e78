package dev.routematch;

import static dev.routematch.Match.lit;
import static dev.routematch.Match.restText;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes with several methods, and with any. */
class MethodsTest {
    private static final Router<Hit> ROUTER = router();

    private static Router<Hit> router() {
        Router.Builder<Hit> routes = Router.builder();
        Hit.add(routes, "POST|GET /login", lit("login"));
        routes.alias(Hit.class, "/signin", Hit.of("alias", lit("signin")));
        Hit.add(routes, "* /hooks/{x}", lit("hooks").then(str()));
        Hit.add(routes, "DELETE|GET /hooks/{x}", lit("hooks").then(str()));
        Hit.add(routes, "* /hooks/ping", lit("hooks").then(lit("ping")));
        Hit.add(routes, "OPTIONS /api/{*p}", lit("api").then(restText()));
        return Hit.add(routes, "/api/a", lit("api").then(lit("a"))).build();
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = ';', textBlock = """
            GET     ; /login      ; POST|GET /login []        ; the second method
            HEAD    ; /login      ; POST|GET /login []        ; GET takes HEAD
            GET     ; /signin     ; alias []                  ; an alias has all methods
            PUT     ; /login      ; 405 GET HEAD POST         ; all are listed
            PURGE   ; /hooks/a    ; * /hooks/{x} [a]          ; any method
            DELETE  ; /hooks/a    ; DELETE|GET /hooks/{x} [a] ; a named method wins
            HEAD    ; /hooks/a    ; DELETE|GET /hooks/{x} [a] ; and GET does for HEAD
            DELETE  ; /hooks/ping ; * /hooks/ping []          ; but only at equal ranks
            PUT     ; /hooks/a/   ; 308 /hooks/a              ; a trailing slash
            GET     ; /api/b      ; 404                       ; a preflight route makes no 405
            PUT     ; /api/a      ; 405 GET HEAD OPTIONS      ; but is listed in one
            OPTIONS ; /api/b      ; OPTIONS /api/{*p} [b]     ; and answers OPTIONS
            """)
    void answers(String method, String target, String expected, String why) {
        assertEquals(expected, Answers.of(ROUTER.match(method, target)), why);
    }

    @Test
    void theFirstMethodIsTheLinks() {
        RouteInfo login = ROUTER.find("GET", "/login").orElseThrow();
        RouteInfo any = ROUTER.find("PUT", "/hooks/a").orElseThrow();
        assertEquals(List.of("POST", "GET"), List.of(login.method(), any.method()));
        assertEquals(List.of(List.of("POST", "GET"), List.of("*")), List.of(login.methods(), any.methods()));
        String refusal = Answers.error(ROUTER.tryPrint(new Hit("* /hooks/{x}", List.of("a"))))
                .message();
        assertTrue(refusal.startsWith("Cannot print"), refusal);
    }

    @ParameterizedTest
    @CsvSource({"GET|POST, POST|PUT, POST", "*, *, GET", "HEAD, GET|HEAD, HEAD"})
    void routesTieOnAMethodThatBothHave(String one, String other, String shown) {
        Router.Builder<Hit> routes = Hit.add(Hit.add(Router.builder(), one + " /a", lit("a")), other + " /a", lit("a"));
        String message =
                assertThrows(IllegalArgumentException.class, routes::build).getMessage();
        assertTrue(message.contains("both match " + shown + " /a"), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET| /a",
                "|GET /a",
                "GET|GET /a",
                "*|GET /a",
                "GET|* /a",
                "GET|post /a",
                "GET,POST /a",
                "GET | POST /a"
            })
    void refusesMalformedMethods(String template) {
        assertThrows(IllegalArgumentException.class, Hit.add(Router.builder(), template, lit("a"))::build);
    }
}
