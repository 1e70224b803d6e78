package dev.routematch;

import static dev.routematch.Match.infix;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.prefix;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.segment;
import static dev.routematch.Match.str;
import static dev.routematch.Match.suffix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Captures that may be absent: in front, in the middle, and at the end of a segment. */
class OptionalCapturesTest {
    private static final Match<String> FORMAT = regex("json|rss");

    private static final Map<String, Match<?>[]> ROUTES = Map.of(
            "/{lang}/news/{id}", parts(regex("[a-z]{2}").optional(), lit("news").then(integer())),
            "/two/{a}/{b}/x", parts(lit("two").then(str().orElse("A")), str().orElse("B"), lit("x")),
            "/tags/{tag}.{format}", parts(lit("tags").then(str()), infix(".").then(FORMAT.optional())),
            "/feed.{format}", parts(prefix("feed.").then(FORMAT.orElse("rss"))),
            "/docs/v{n}", parts(lit("docs").then(prefix("v")).then(integer().optional())),
            "/maps/{a}-{b}.xml",
                    parts(
                            lit("maps").then(str()),
                            infix("-").then(integer().optional()).skip(suffix(".xml"))),
            "/users/{ids}", parts(lit("users").then(segment(Codecs.listOf(Codecs.INT, ",")))));

    private static final Router<Hit> ROUTER = router(ROUTES.keySet());

    private static Match<?>[] parts(Match<?>... parts) {
        return parts;
    }

    private static Router<Hit> router(Set<String> templates) {
        Router.Builder<Hit> routes = Router.builder();
        templates.forEach(template -> Hit.add(routes, template, ROUTES.get(template)));
        return routes.build();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /news/9         | [Optional.empty, 9]       | {id=9}                 | /news/9
            /fr/news/9      | [Optional[fr], 9]         | {lang=fr, id=9}        | /fr/news/9
            /two/x          | [A, B]                    | {}                     | /two/x
            /two/p/x        | [p, B]                    | {a=p}                  | /two/p/x
            /two/A/q/x      | [A, q]                    | {a=A, b=q}             | /two/A/q/x
            /two/A/B/x      | [A, B]                    | {a=A, b=B}             | /two/x
            /tags/java.rss  | [java, Optional[rss]]     | {tag=java, format=rss} | /tags/java.rss
            /tags/node.js   | [node.js, Optional.empty] | {tag=node.js}          | /tags/node.js
            /feed           | [rss]                     | {}                     | /feed
            /feed.rss       | [rss]                     | {format=rss}           | /feed
            /feed.json      | [json]                    | {format=json}          | /feed.json
            /docs           | [Optional.empty]          | {}                     | /docs
            /docs/v2        | [Optional[2]]             | {n=2}                  | /docs/v2
            /maps/a.xml     | [a, Optional.empty]       | {a=a}                  | /maps/a.xml
            /maps/a-2.xml   | [a, Optional[2]]          | {a=a, b=2}             | /maps/a-2.xml
            /users/3%2C1,2  | [[3, 1, 2]]               | {ids=3,1,2}            | /users/3,1,2
            """)
    void matchesAndPrints(String target, String values, String captures, String link) {
        Hit hit = ROUTER.match("GET", target).toOptional().orElseThrow();
        assertEquals(values, hit.values().toString());
        assertEquals(captures, ROUTER.captures("GET", target).toString());
        assertEquals(link, router(Set.of(hit.template())).print(hit));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/xyz/news/9", "/feed.", "/feed.xml", "/docs/v", "/docs/2", "/maps/a", "/users/3,x"})
    void misses(String target) {
        assertEquals("404", Answers.of(ROUTER.match("GET", target)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /tags/{tag}.{format} | /tags/java/x  | [java, Optional.empty]
            /tags/{tag}.{format} | /tags/a.rss/x | [a, Optional[rss]]
            /feed.{format}       | /feed/x       | [rss]
            /feed.{format}       | /feed.json/x  | [json]
            """)
    void aMatchByItselfReadsThemAlike(String template, String target, String values) {
        assertEquals(
                values,
                Answers.of(Hit.of(template, ROUTES.get(template))
                        .skip(lit("x"))
                        .map(Hit::values)
                        .match(target)));
    }

    @Test
    void refusesALinkWhoseCaptureWouldLoseItsEnd() {
        String template = "/tags/{tag}.{format}";
        assertEquals(
                "Cannot print Hit.tag: the link \"/tags/a.json\" would give it another value",
                Answers.error(router(Set.of(template)).tryPrint(new Hit(template, List.of("a.json", Optional.empty()))))
                        .message());
    }

    @Test
    void listsItsForms() {
        assertEquals(
                List.of("/m/tags/{tag}.{format}", "/m/tags/{tag}"),
                ROUTER.mountedAt("/m").find("GET", "/m/tags/a").orElseThrow().forms().stream()
                        .map(RouteInfo.Form::template)
                        .toList());
    }

    @Test
    void aShortenedSegmentRanksAndTiesAsWhatIsLeft() {
        Router.Builder<Hit> routes =
                Hit.add(Router.builder(), "/tags/{tag}.{format}", ROUTES.get("/tags/{tag}.{format}"));
        Hit.add(routes, "/tags/{n}", lit("tags").then(integer()));
        assertEquals("/tags/{n} [1]", Answers.of(routes.build().match("GET", "/tags/1")));
        Hit.add(routes, "/tags/{x}/{y}", lit("tags").then(str()), str().optional());
        assertTrue(assertThrows(IllegalArgumentException.class, routes::build)
                .getMessage()
                .contains("both match GET /tags/a"));
    }

    @Test
    void atMostFourStandBeforeARequiredSegment() {
        Match<?> one = str().optional();
        assertEquals(
                16,
                Hit.add(Router.builder(), "/{a}/{b}/{c}/{d}/x", one, one, one, one, lit("x"))
                        .build()
                        .routes()
                        .get(0)
                        .forms()
                        .size());
        Router.Builder<Hit> five =
                Hit.add(Router.builder(), "/{a}/{b}/{c}/{d}/{e}/x", one, one, one, one, one, lit("x"));
        assertTrue(assertThrows(IllegalArgumentException.class, five::build)
                .getMessage()
                .contains("at most four"));
    }
}
