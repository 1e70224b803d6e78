package dev.routematch;

import static dev.routematch.Match.flag;
import static dev.routematch.Match.infix;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.restText;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.routematch.spi.Containers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a target, the table of statuses, and what a router tells of its routes. */
class RouterTest {
    private static final Router<Hit> ROUTER = router();

    private static Router<Hit> router() {
        Router.Builder<Hit> routes = Router.builder();
        Hit.add(routes, "/");
        Hit.add(routes, "/u/{name}", lit("u").then(str()));
        Hit.add(routes, "PUT /u/{id}", lit("u").then(integer().filter(id -> id > 0, "a positive number")));
        Hit.add(
                routes,
                "/s/",
                lit("s").then(param("q")),
                paramInt("p").orElse(1),
                paramList("t", Codecs.INT),
                flag("f"));
        Hit.add(
                routes,
                "/m/{a}-{b}/{*c}/z",
                lit("m").then(str()),
                infix("-").then(integer()),
                restText().filter(c -> !c.equals("x/y"), "other").skip(lit("z")));
        Hit.add(routes, "/o/{x}", lit("o").then(integer().optional().filter(Optional::isPresent, "one")));
        Hit.add(routes, "/q?a", lit("q"));
        Hit.add(routes, "/q?b", lit("q"));
        Hit.add(
                routes.trailingSlash(TrailingSlash.IGNORE),
                "/ignore",
                lit("ignore").then(paramInt("n")));
        Hit.add(routes.trailingSlash(TrailingSlash.REJECT).strictQuery(true), "/strict?k", lit("strict"));
        return routes.build();
    }

    @ParameterizedTest(name = "{3}: {0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            GET  | /u/a+b;c%2Fd%252F     | /u/{name} [a+b;c/d%2F] | decoded once, and only escapes are special
            GET  | /%75/é😀              | /u/{name} [é😀]        | literals are decoded too
            GET  | /u/%F4%8F%BF%BF%E0%A0%80 | /u/{name} [\uDBFF\uDFFF\u0800] | the edges of UTF-8
            GET  | /u/...                | /u/{name} [...]        | three dots are a name
            GET  | /u/.a;..              | /u/{name} [.a;..]      | so are dots after the first semicolon
            GET  | /u/a#b/c?d            | /u/{name} [a]          | a fragment ends the path
            GET  | http://h              | / []                   | an absolute URL with no path
            GET  | hTTps://u@h:1?x=/u/a  | / []                   | or with only a query
            GET  | http://h/u/a/?x       | 308 /u/a?x             | a redirect stays on this site
            HEAD | /u/a                  | /u/{name} [a]          | GET routes take HEAD
            GET  | *                     | 404                    | the asterisk form
            GET  | //u/a                 | 404                    | an empty segment
            GET  | /u//                  | 404                    | also at the end
            GET  | ''                    | 400 =@0                | no leading slash
            GET  | u/a?b                 | 400 =u/a@0             | nor here
            GET  | ftp://h/u/a           | 400 =ftp://h/u/a@0     | another scheme
            GET  | http:///u/a           | 400 =http:///u/a@0     | no host
            GET  | http://h\\x/u/a       | 400 =http://h\\x/u/a@0 | a browser ends the host at a backslash
            GET  | /nowhere/%2           | 400 =%2@9              | a broken escape beats a 404
            GET  | /u/%C0%AF             | 400 =%C0%AF@3          | an overlong slash
            GET  | /u/%E0%9F%BF          | 400 =%E0%9F%BF@3       | another overlong form
            GET  | /u/%F0%8F%BF%BF       | 400 =%F0%8F%BF%BF@3    | and another
            GET  | /u/%ED%A0%80          | 400 =%ED%A0%80@3       | an escaped surrogate
            GET  | /u/%F4%90%80%80       | 400 =%F4%90%80%80@3    | past the last code point
            GET  | /u/%80                | 400 =%80@3             | a stray continuation
            GET  | /u/a\\b               | 400 =a\\b@3            | a raw backslash
            GET  | /u/a%5Cb              | /u/{name} [a\\b]       | an escaped one is text
            GET  | /u/..                 | 400 =..@3              | a dot segment
            GET  | /./u                  | 400 =.@1               | a single dot
            GET  | /u/..;x               | 400 =..;x@3            | with a parameter
            GET  | /u/a%2F..%5Cb         | 400 =a/..\\b@3         | inside a segment
            GET  | /s/?p=x&t=1&t=y       | 400 q@15 p=x@6 t=y@14  | every bad parameter
            PUT  | /u/0                  | 400 id=0@3             | a filter refuses after the route has won
            GET  | /m/a-1/x/y/z          | 400 c=x/y@7            | also on a rest
            GET  | /o                    | 400 x@2                | and on an absent optional
            GET  | /q?b&a                | 400 =b&a@3             | query literals that tie
            GET  | /q/?b&a               | 404                    | and then no route would win
            GET  | /s?q=é "x"#f          | 308 /s/?q=%C3%A9%20"x" | the query is escaped as a header needs
            GET  | /%73?                 | 308 /%73/?             | and otherwise stays as it came
            GET  | /ignore/?n=1          | /ignore [1]            | IGNORE answers at once
            GET  | /ignore/              | 400 n@8                | with errors too
            GET  | /strict/?k            | 404                    | REJECT skips the 308
            GET  | /strict?k&x=1         | 400 x=1@12             | the key of a literal is known
            POST | /u/1                  | 405 GET HEAD PUT       | all methods that match
            POST | /u/a                  | 405 GET HEAD           | a capture has to parse
            POST | /u/a/                 | 404                    | and the slash has to agree
            POST | /q                    | 404                    | and the query literals too
            """)
    void answers(String method, String target, String expected, String why) {
        assertEquals(expected, Answers.of(ROUTER.match(method, target)), why);
    }

    @Test
    void refusesControlCharactersAndLoneSurrogatesInThePath() {
        for (String text :
                List.of("\0", "\t", "\u001F", "\u007F", "\u0085", "%00", "%0A", "%7F", "%C2%9F", "\uD800", "\uDC00a")) {
            assertEquals(400, Answers.error(ROUTER.match("GET", "/u/a" + text)).status(), text);
        }
        assertEquals(400, Answers.error(ROUTER.match("GET", "http://h\n/")).status());
        assertEquals(400, Answers.error(ROUTER.match("GET", "/s/?q=\uD800")).status());
        assertEquals("/u/{name} [a ~]", Answers.of(ROUTER.match("GET", "/u/a ~")));
        assertEquals("308 /s/?q=%0D%0A%ED%A0%80", Answers.of(ROUTER.match("GET", "/s?q=\r\n\uD800")));
    }

    @Test
    void aLiteralIsComparedWholeHoweverItIsPacked() {
        // The trie packs the last 16 characters at 8 bits each, so several of these pack alike.
        List<String> literals =
                List.of("ab", "\u6162", "a\u0162", "a" + "x".repeat(16), "b" + "x".repeat(16), "x".repeat(16));
        Router.Builder<Hit> routes = Router.builder();
        literals.forEach(text -> Hit.add(routes, "/" + text + "/{x}", lit(text).then(str())));
        Router<Hit> router = routes.build();
        for (String text : literals) {
            assertEquals("/" + text + "/{x} [1]", Answers.of(router.match("GET", "/" + text + "/1")));
            assertEquals(
                    "/" + text + "/{x} [1]",
                    Answers.of(router.match("GET", router.print(new Hit("/" + text + "/{x}", List.of("1"))))));
        }
        assertEquals("404", Answers.of(router.match("GET", "/c" + "x".repeat(16) + "/1")));
        assertEquals(
                "404",
                Answers.of(Hit.add(Router.builder(), "/a\u0162", lit("a\u0162"))
                        .build()
                        .match("GET", "/ab")));
    }

    @Test
    void theLimitsAreExactAndComeFirst() {
        assertEquals("/ []", Answers.of(ROUTER.match("GET", "/?" + "a".repeat(65_534))));
        assertEquals("414 @65536", Answers.of(ROUTER.match("GET", "%?" + "a".repeat(65_535))));
        assertEquals("404", Answers.of(ROUTER.match("GET", "/a".repeat(1024) + "/")));
        assertEquals("414 @2049", Answers.of(ROUTER.match("GET", "/.".repeat(1025))));
        assertEquals("414 @1025", Answers.of(ROUTER.match("GET", "/".repeat(1026))));
        assertEquals("/ []", Answers.of(ROUTER.match("GET", "/?&" + "a&&".repeat(4096) + "#&a")));
        assertEquals("414 @8195", Answers.of(ROUTER.match("GET", "/%?" + "a&".repeat(4097))));
    }

    @Test
    void findsARouteWhateverItsParametersHold() {
        RouteInfo search = ROUTER.find("HEAD", "/s/?p=x").orElseThrow();
        assertEquals(List.of("GET", "/s/", Hit.class), List.of(search.method(), search.template(), search.type()));
        assertEquals(
                List.of("q true false", "p=1 false false", "t false true", "f=false false false"),
                search.parameters().stream()
                        .map(p -> p + " " + p.required() + " " + p.repeated())
                        .toList());
        assertEquals(search.parameters(), router().routes().get(3).parameters());
        assertNotEquals(search.parameters().get(0), search.parameters().get(1));
        assertEquals(Map.of(search, 1), Map.of(router().routes().get(3), 1));
        assertNotEquals(search, ROUTER.routes().get(0));
        assertEquals(List.of(), ROUTER.routes().get(1).parameters());
        assertEquals(
                Optional.of(search), Answers.error(ROUTER.match("GET", "/s/")).route());
        assertEquals(
                "PUT /u/{id}", ROUTER.info(new Hit("PUT /u/{id}", List.of(1))).toString());
        assertEquals("/strict?k", ROUTER.find("GET", "/strict?k").orElseThrow().template());
        assertEquals("/ignore", ROUTER.find("GET", "/ignore/").orElseThrow().template());
        for (String target : List.of("/s", "/x", "/u/%", "/q?a&b")) {
            assertEquals(Optional.empty(), ROUTER.find("GET", target), target);
            assertEquals(Map.of(), ROUTER.captures("GET", target), target);
        }
    }

    @Test
    void capturesAreDecodedText() {
        assertEquals(
                "{a=é-x, b=007, c=p/q r}",
                ROUTER.captures("GET", "/m/%C3%A9-x-007/p/q%20r/z").toString());
        assertEquals("{a=a, b=1, c=}", ROUTER.captures("GET", "/m/a-1/z").toString());
        assertEquals("{}", ROUTER.captures("GET", "/o").toString());
    }

    @Test
    void aMountIsStrippedAndAdded() {
        Router<Hit> mounted = ROUTER.mountedAt("/b c/").mountedAt("/a");
        assertEquals("/u/{name} [x]", Answers.of(mounted.match("GET", "/%61/b%20c/u/x")));
        assertEquals("/ []", Answers.of(mounted.match("GET", "/a/b%20c")));
        assertEquals("/ []", Answers.of(mounted.match("GET", "/a/b%20c/")));
        assertEquals("308 /a/b%20c/s/?q", Answers.of(mounted.match("GET", "/a/b%20c/s?q")));
        assertEquals("404", Answers.of(mounted.match("GET", "/u/x")));
        assertEquals("400 id=0@11", Answers.of(mounted.match("PUT", "/a/b%20c/u/0")));
        assertEquals("/a/b%20c/", mounted.print(new Hit("/", List.of())));
        assertEquals("/a/b%20c/u/x", mounted.print(new Hit("/u/{name}", List.of("x"))));
        assertEquals(ROUTER.routes(), mounted.routes());
        assertEquals("/", ROUTER.mountedAt("").mountedAt("/").print(new Hit("/", List.of())));
        for (String bad : List.of("shop", "/{x}", "/a?b", "GET /a", "/a//b", "/..")) {
            assertThrows(IllegalArgumentException.class, () -> ROUTER.mountedAt(bad), bad);
        }
    }

    @ParameterizedTest(name = "{2}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            /u/a;jsessionid=1?x=;     | /u/{name} [a] | the session is dropped
            /;jsessionid=1            | / []          | at the root too
            /u;jsessionid=1/a         | /u/{name} [a] | and in any segment
            /s/?q=;jsessionid=1       | /s/ [;jsessionid=1, 1, [], false] | but not in the query
            /u/..;jsessionid=1        | 400 =..@3     | what is left is still checked
            /u/a;x                    | 400 @4        | any other semicolon is refused
            /u/a;jsessionid=1;x       | 400 @4        | also after the session
            /u/a;x/                   | 400 @4        | and before a redirect
            /u/a%3Bx                  | /u/{name} [a;x] | an escaped one is text
            /u;x/a;y                  | 400 @2        | a route would take it as a container reads it
            /v;x/a                    | 404           | no route would take it
            /ignore/?n=1              | 308 /ignore?n=1 | a rule on /ignore would not cover it
            /strict/?k                | 404           | REJECT stays
            /%75/a?x=%61              | 308 /u/a?x=%61 | a rule on the raw path would miss the escape
            /u/%61%2e%7E%2F%20%c3%a9  | 308 /u/a.~%2F%20%c3%a9 | in a capture too, and needed ones stay
            /u/%25%36%31              | 308 /u/%2561  | nothing is decoded twice
            /u/%2561                  | /u/{name} [%61] | so that is where it ends
            /u/a%40b%3A               | /u/{name} [a@b:] | links escape these in a capture
            /m/a%2D1/%78/%7A          | 308 /m/a-1/x/z | in a mixed segment, a rest and after it
            /%73/?q=1                 | 308 /s/?q=1   | the trailing slash stays
            http://h/%75/a#f          | 308 /u/a      | the location has only the path
            /%75/a;jsessionid=1       | 308 /u/a      | beside a session
            /%75/a;x                  | 400 @6        | a refusal comes first
            /%76/a                    | 404           | no route would take it
            """)
    void guardsAgainstOtherReadingsOfAPath(String target, String expected, String why) {
        assertEquals(expected, Answers.of(ROUTER.guarded().match("GET", target)), why);
    }

    @Test
    void plainTextIsSpelledAsItsLinksSpellIt() {
        Router<Hit> plain = Hit.add(
                        Router.builder(), "/@admin/{n}", lit("@admin").then(str()))
                .build();
        Router<Hit> guarded = plain.guarded().mountedAt("/v1:x");
        assertEquals("308 /v1:x/@admin/%40a", Answers.of(guarded.match("GET", "/v1%3Ax/%40admin/%40a")));
        assertEquals(Optional.empty(), guarded.find("GET", "/v1:x/%40admin/a"));
        assertEquals("/v1:x/@admin/%40a", guarded.print(new Hit("/@admin/{n}", List.of("@a"))));
        for (Router<Hit> decoded : List.of(plain, Containers.guarded(plain))) {
            assertEquals("/@admin/{n} [a]", Answers.of(decoded.match("GET", "/%40%61dmin/a")));
        }
        assertEquals(
                "308 /@admin/a", Answers.of(Containers.guarded(plain.guarded()).match("GET", "/%40admin/a")));
    }

    @Test
    void staysGuardedWhenMountedOrCombined() {
        Router<Hit> both = Router.combine(ROUTER, ROUTER.guarded().mountedAt("/app"));
        assertEquals("400 @8", Answers.of(both.match("GET", "/app/u/a;x")));
        assertEquals("/u/{name}", both.find("GET", "/app/u/a;x").orElseThrow().template());
        assertEquals(Map.of("name", "a"), both.captures("GET", "/app/u/a;jsessionid=1"));
    }
}
