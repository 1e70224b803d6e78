package dev.routematch;

import static dev.routematch.Match.integer;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.rest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchErrorTest {
    private static final Router<Hit> ROUTER = router();

    private static Router<Hit> router() {
        Router.Builder<Hit> routes = Router.builder();
        Hit.add(
                routes,
                "/search",
                lit("search").then(param("q")),
                paramInt("page").orElse(1));
        Hit.add(routes, "/users/{id}", lit("users").then(integer()));
        Hit.add(routes, "/users/{id}/posts", lit("users").then(integer()), lit("posts"));
        Hit.add(routes, "/tree/{*ids}/leaf", lit("tree").then(rest(Codecs.INT)), lit("leaf"));
        Hit.add(routes, "/wiki?page=1", lit("wiki"));
        return Hit.add(routes.trailingSlash(TrailingSlash.REJECT), "/folder/", lit("folder"))
                .build();
    }

    private static MatchError error(String method, String target) {
        return SafeErrors.check(Answers.error(ROUTER.match(method, target)));
    }

    @Test
    void wordsEachStatus() {
        assertEquals(
                "400 q is missing: expected text; page is \"two\": expected an integer",
                error("GET", "/search?page=two").toString());
        assertEquals(
                "No route matches \"/serach\"", error("GET", "/serach?secret=1").message());
        assertEquals(
                "The method is not allowed. Use GET, HEAD",
                error("PUT", "/search").message());
        assertEquals("Moved to \"/search?q\"", error("GET", "/search/?q").message());
        assertEquals(
                "expected at most 1024 segments",
                error("GET", "/a".repeat(2000)).message());
        assertEquals(
                "found \"a\\u000a\\u202e\": expected a path without a control character",
                error("GET", "/a%0A%E2%80%AE").message());
        assertEquals(
                "405 Method Not Allowed\n/search\nThe method is not allowed. Use GET, HEAD",
                error("PUT", "/search").render());
    }

    @Test
    void writesProblemDetails() {
        assertEquals("""
                {"type":"about:blank","title":"Bad Request","status":400,\
                "detail":"q is missing: expected text; page is \\"\\u003c\\u00e9\\\\~\\u003e\\": expected an integer",\
                "problems":[{"name":"q","expected":"text","position":18},\
                {"name":"page","expected":"an integer","found":"\\u003c\\u00e9\\\\~\\u003e","position":13}]}""", error("GET", "/search?page=<é\\~>").toJson());
        assertFalse(error("GET", "/users/x").toJson().contains("{id}"));
    }

    @Test
    void rendersACaretUnderEachProblem() {
        assertEquals("""
                400 Bad Request for GET /search
                /search?\\u0009😀&page=two
                                        ^ q is missing: expected text
                                     ^ page is "two": expected an integer""", error("GET", "/search?\t😀&page=two").render());
    }

    @Test
    void cutsALongTargetAroundEachProblem() {
        List<String> lines = error("GET", "/search?" + "a".repeat(500) + "&page=two&" + "b".repeat(500))
                .render()
                .lines()
                .toList();
        assertEquals("..." + "b".repeat(200), lines.get(1));
        assertEquals(203, lines.get(2).indexOf('^'));
        assertEquals("..." + "a".repeat(94) + "&page=two&" + "b".repeat(96) + "...", lines.get(3));
        assertEquals(lines.get(3).indexOf("two"), lines.get(4).indexOf('^'));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /serach        | /search           | 1  | found "serach": expected "search"
            /Users/7       | /users/{id}       | 1  | found "Users": expected "users"
            /users/me      | /users/{id}       | 7  | id is "me": expected an integer
            /users/7/post  | /users/{id}/posts | 9  | found "post": expected "posts"
            /users         | /users/{id}       | 6  | expected another segment
            /search/all    | /search           | 8  | found "all": expected the end of the path
            /tree/1/x/leaf | /tree/{*ids}/leaf | 8  | ids is "x": expected an integer
            /tree/1/2/lea  | /tree/{*ids}/leaf | 10 | found "lea": expected "leaf"
            /wiki          | /wiki?page=1      | 5  | expected page=1 in the query
            /folder        | /folder/          | 7  | expected a trailing slash
            """)
    void rendersTheClosestRouteOfA404(String target, String route, int column, String why) {
        assertEquals(
                "404 Not Found. The closest route is GET " + route + "\n" + target + "\n" + " ".repeat(column) + "^ "
                        + why,
                error("GET", target).render());
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /articles/Green-Tea | GET /articles/{slug}    | the request's method
            HEAD   | /articles/Green-Tea | GET /articles/{slug}    | GET routes take HEAD
            DELETE | /articles/Green-Tea | DELETE /articles/{slug} | the request's method
            POST   | /wrte               | GET /write              | no route of its method is close
            GET    | /archive            |                         | another word is no misspelling
            GET    | /a/b/c/d            |                         | nothing in common
            """)
    void namesACloseRouteOfTheRequestsMethodOrNone(String method, String target, String route, String why) {
        Router.Builder<Hit> routes = Router.builder();
        Hit.add(routes, "/");
        Hit.add(routes, "/write", lit("write"));
        Hit.add(routes, "/articles/{slug}", lit("articles").then(Match.slug()));
        Hit.add(routes, "DELETE /articles/{slug}", lit("articles").then(Match.slug()));
        assertEquals(
                "404 Not Found" + (route == null ? "" : ". The closest route is " + route),
                Answers.error(routes.build().match(method, target))
                        .render()
                        .lines()
                        .findFirst()
                        .orElseThrow(),
                why);
    }

    @Test
    void aConstructorsRefusalHasNoCaret() {
        Match<Object> refusing = Match.of(
                (q, page) -> {
                    throw new IllegalArgumentException("pages start at 1");
                },
                param("q"),
                paramInt("page"));
        assertEquals(
                "400 Bad Request\n/?q=a&page=0\npages start at 1",
                Answers.error(refusing.match("/?q=a&page=0")).render());
        Router<Hit> router = Hit.add(Router.builder(), "/{n}", Match.of(Integer::parseInt, Match.str()))
                .build();
        assertFalse(Answers.error(router.match("GET", "/x")).render().contains("^"));
    }

    @Test
    void ofRoutesThatAreAsCloseTheFirstByNameIsRendered() {
        for (List<String> names : List.of(List.of("ab", "ac"), List.of("ac", "ab"))) {
            Router.Builder<Hit> routes = Router.builder();
            names.forEach(name -> Hit.add(routes, "/" + name, lit(name)));
            assertTrue(
                    Answers.error(routes.build().match("GET", "/ax")).render().contains("GET /ab\n"));
        }
    }

    @Test
    void saysWhatASegmentHasToBe() {
        Match<String> file = Match.regex("name", "[a-z]+").skip(Match.suffix(".json"));
        assertEquals(
                "name is \"a\": expected a segment of the form {name}.json",
                Answers.error(file.match("/a")).message());
        assertEquals(
                "name is missing: expected text that matches a",
                Answers.error(Match.regex("name", "a").match("/")).message());
        MatchError unprintable = Answers.error(ROUTER.tryPrint(new Hit("", List.of())));
        assertEquals(unprintable.message(), unprintable.render());
    }

    @Test
    void staysShortWhateverCameIn() {
        MatchError echoed = error("GET", "/search?q&page=" + "x".repeat(5000));
        assertEquals("page is \"" + "x".repeat(40) + "...\": expected an integer", echoed.message());
        assertEquals(5000, echoed.problems().get(0).found().orElseThrow().length());
        MatchError thrown = SafeErrors.check(
                Answers.error(Match.of(Integer::parseInt, param("n")).match("/?n=%0A" + "x".repeat(5000))));
        assertTrue(
                thrown.message().startsWith("For input string: \"\\u000axx")
                        && thrown.toJson().length() < 600,
                thrown.toJson());
    }

    @Test
    void listsAHundredProblemsAndLeavesOutNoParameter() {
        Match<?> match = paramList("a", Codecs.INT).then(paramInt("b"));
        MatchError error = SafeErrors.check(Answers.error(match.match("/?" + "a=x&".repeat(300))));
        assertEquals(
                Map.of("a", 99L, "b", 1L),
                error.problems().stream()
                        .collect(Collectors.groupingBy(MatchError.Problem::name, Collectors.counting())));
        assertTrue(error.message().endsWith("expected an integer; and 93 more"), error.message());
        String keys = IntStream.range(0, 300).mapToObj(i -> "k" + i).collect(Collectors.joining("&"));
        assertEquals(
                100,
                Answers.error(Match.noOtherParams().match("/?" + keys))
                        .problems()
                        .size());
    }

    @Test
    void isAValue() {
        assertEquals(Map.of(error("GET", "/search"), 1), Map.of(error("GET", "/search"), 1));
        assertEquals(error("GET", "/search").hashCode(), error("GET", "/search").hashCode());
        assertNotEquals(error("GET", "/search"), error("PUT", "/search"));
        assertNotEquals(
                error("GET", "/search").problems(), error("GET", "/search?").problems());
        assertEquals("400 expected a colour", MatchError.expected("a colour").toString());
    }

    @Test
    void aParserMayAnswerWithAnyError() {
        Match<Hit> nested = Match.paramWith("next", text -> ROUTER.match("GET", text));
        assertEquals(
                "next is \"/x\": No route matches \"/x\"",
                Answers.error(nested.match("/?next=/x")).message());
    }
}
