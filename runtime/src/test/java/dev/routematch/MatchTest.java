package dev.routematch;

import static dev.routematch.Match.ap;
import static dev.routematch.Match.bool;
import static dev.routematch.Match.end;
import static dev.routematch.Match.flag;
import static dev.routematch.Match.fragment;
import static dev.routematch.Match.infix;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.lazy;
import static dev.routematch.Match.list;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.longInt;
import static dev.routematch.Match.noOtherParams;
import static dev.routematch.Match.nonEmpty;
import static dev.routematch.Match.num;
import static dev.routematch.Match.oneOf;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramBool;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.paramLit;
import static dev.routematch.Match.paramNum;
import static dev.routematch.Match.paramSet;
import static dev.routematch.Match.paramWith;
import static dev.routematch.Match.params;
import static dev.routematch.Match.prefix;
import static dev.routematch.Match.pure;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.restText;
import static dev.routematch.Match.segment;
import static dev.routematch.Match.slug;
import static dev.routematch.Match.str;
import static dev.routematch.Match.suffix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Month;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Matchers by themselves. Each row is a matcher, a target and its {@link Answers answer}. */
class MatchTest {
    private static void row(Match<?> match, String target, String expected) {
        assertEquals(expected, Answers.of(match.match(target)), target);
    }

    private static <A, B> List<Object> pair(A a, B b) {
        return List.of(a, b);
    }

    @Test
    void literalsAndCaptures() {
        row(lit("users"), "/users/more", "INSTANCE");
        row(lit("users"), "users", "INSTANCE");
        row(lit("users"), "/Users", "404 =Users@1");
        row(lit("users"), "/", "404 @1");
        row(lit("a/b"), "/a%2Fb", "INSTANCE");
        row(lit("a").then(end()), "/a/?q#f", "INSTANCE");
        row(lit("a").then(end()), "/a/b", "404 =b@3");
        row(lit("a").then(end()), "/a//", "404 =@3");
        row(end(), "", "INSTANCE");
        row(str(), "/caf%C3%A9+%2F;", "café+/;");
        row(str(), "/%25zz", "%zz");
        row(str(), "HTTPS://host:1/a?b", "a");
        row(str("x"), "//a", "404 x=@1");
        row(str("x"), "?q", "404 x@2");
        row(str(), "/a/%zz", "400 =%zz@3");
        row(nonEmpty(), "/a", "a");
        row(integer("id"), "/7.5", "404 id=7.5@1");
        row(longInt(), "/4294967296", "4294967296");
        row(num(), "/1.5e3", "1500.0");
        row(bool(), "/TRUE", "true");
        row(slug(), "/My_Post", "404 =My_Post@1");
        row(segment(Codecs.LOCAL_DATE), "/2030-12-31", "2030-12-31");
        row(regex("[a-z]{2}"), "/eng", "404 =eng@1");
        row(regex("[0-9]{2}", Codecs.INT), "/04", "4");
        row(regex("m", "[0-9a-z]", Codecs.INT), "/x", "404 m=x@1");
    }

    @Test
    void mixedSegments() {
        row(prefix("v").then(integer()), "/v2", "2");
        row(prefix("v").then(integer("n")), "/2", "404 n=2@1");
        row(str().skip(suffix(".json")), "/a.b.json", "a.b");
        row(str().skip(suffix(".json")).optional(), "/", "Optional.empty");
        row(str("a").skip(suffix(".json")), "/...json", "404 a=..@1");
        row(
                Match.of(
                        (a, b, c) -> List.of(a, b, c),
                        integer(),
                        paramInt("p").optional(),
                        infix("-").then(str())),
                "/7-a-b",
                "[7, Optional.empty, a-b]");
        row(Match.of(MatchTest::pair, str("a"), infix("-").then(str("b"))), "/x", "404 =x@1");
        row(
                Match.of(MatchTest::pair, str("a"), infix("😀").then(segment("b", Codecs.FLOAT))),
                "/%C3%A9%F0%9F%98%801e99",
                "404 b=1e99@19");
        row(
                Match.of(MatchTest::pair, str(), infix("-").then(integer("b").filter(n -> n > 5, "large"))),
                "/%E2%82%AC%20-1",
                "404 b=1@14");
        row(Match.of(MatchTest::pair, str(), str()), "/a-b/c", "[a-b, c]");
    }

    @Test
    void rests() {
        row(rest().skip(integer()), "/a/1", "[a]");
        row(rest().skip(rest()), "/a/b", "[a, b]");
        row(oneOf(lit("r").then(rest())).skip(lit("z")), "/r/x/y/z", "[x, y]");
        row(list(rest()).skip(lit("z")), "/x/y/z", "[[x, y]]");
        row(rest(), "/a/b/", "[a, b]");
        row(rest(), "/", "[]");
        row(rest().skip(lit("raw")), "/a/raw/raw", "[a, raw]");
        row(rest().skip(lit("raw")), "/raw", "[]");
        row(rest().skip(lit("a")).skip(lit("b")), "/a", "404 @2");
        row(rest().skip(integer().optional()), "/a/1", "[a, 1]");
        row(rest().skip(oneOf(lit("a").then(lit("b")), lit("c"))), "/x/y/c", "[x, y]");
        row(oneOf(lit("r").then(rest()).skip(lit("a")), rest()).skip(lit("z")), "/r/x/a/z", "[x]");
        row(oneOf(lit("r").then(rest()).skip(lit("a")), rest()).skip(lit("z")), "/q/x/z", "[q, x]");
        row(rest().optional().skip(lit("z")), "/a/z", "Optional[[a]]");
        row(lazy(() -> rest()).skip(lit("z")), "/a/z", "[a]");
        row(rest(Codecs.INT), "/1/2", "[1, 2]");
        row(rest("ids", Codecs.INT), "/1/x", "404 ids=x@3");
        row(rest("p"), "/a//b", "404 p=@3");
        row(restText(), "/a%20b/c", "a b/c");
        row(restText("p"), "/a/b%5Cc", "404 p=b\\c@3");
        row(restText("p"), "/c:a", "404 p=c:a@1");
        row(restText(), "/1:/c:", "1:/c:");
        row(restText("p").filter(String::isEmpty, "none").skip(lit("z")), "/a/b/z", "404 p=a/b@1");
        row(restText("p").filter(text -> false, "none"), "/", "404 p=@1");
    }

    @Test
    void parameters() {
        row(param("q"), "/?q=a+b%20%2B%zz=%", "a b +%zz=%");
        row(param("q"), "/?q=a&q=a#q=b", "a");
        row(param("a b"), "/?a+b=1", "1");
        row(param("q"), "/?qq=1&%FF=2&&%71=3", "3");
        row(param("q"), "/?q=a;r=b", "a;r=b");
        row(param("q"), "/?r#q=1", "400 q@7");
        row(param("q"), "/?q=a&q=b", "400 q=b@8");
        row(param("q"), "/?q=%C3", "400 q=%C3@4");
        row(paramInt("n"), "/?😀=1&n=x", "400 n=x@8");
        row(paramInt("n"), "/?n=&n", "400 n@6");
        row(paramNum("n"), "/?n=1&n=1.0", "1.0");
        row(paramBool("b"), "/?b", "400 b@3");
        row(flag("b"), "/?b=", "false");
        row(flag("b"), "/?b=0&b&b=0", "true");
        row(flag("b").optional(), "/", "Optional.empty");
        row(flag("b").orElse(true), "/", "true");
        row(flag("b").lenient(), "/?b=maybe", "false");
        row(
                paramWith("n", text -> text.equals("one") ? Either.right(1) : Either.left(MatchError.expected("one"))),
                "/?n=two",
                "400 n=two@4");
        row(paramWith("n", Codecs.INT::parse), "/?n=2", "2");
        row(paramList("n", Codecs.INT), "/?n=1&n=&m=9&n=1", "[1, 1]");
        row(paramList("n", Codecs.INT, "::"), "/?n=1::x%3A:::y&n=%FF", "400 n=x@7 n=y@14 n=%FF@18");
        row(paramList("n", Codecs.INT, ",").lenient(), "/?n=1,x,2&n=%FF", "[1, 2]");
        row(paramSet("n", Codecs.INT), "/?n=2&n=1&n=02", "[2, 1]");
        row(paramSet("n", Codecs.INT, ","), "/", "[]");
        row(paramLit("acl"), "/?acl=1", "INSTANCE");
        row(paramLit("acl"), "/?tags", "400 acl@6");
        row(paramLit("a", "x y"), "/?a=z&a=x+y", "INSTANCE");
        row(paramLit("a", "x"), "/?a=z", "400 a=z@4");
        row(paramLit("a", "x").optional(), "/?a=z", "Optional.empty");
        row(params().skip(param("q")).skip(paramLit("k")), "/?a=1&q=2&b&k&a=%FF", "a=1&b&a=%EF%BF%BD");
        row(params().skip(lazy(() -> param("q"))), "/?q=1&r", "r");
        row(params().skip(noOtherParams()), "/?a", "a");
        row(params().filter(QueryPairs.EMPTY::equals, "none"), "/?a=1", "400 a=1@4");
        row(params().filter(pairs -> false, "some"), "/", "400 @1");
        row(param("q").skip(noOtherParams()), "/?x=1&q=a&x=2&y", "400 x=1@4 y=@15");
        row(oneOf(param("a").skip(noOtherParams()), param("b")), "/?a=1&b=2", "2");
        row(fragment(Codecs.STRING), "/#a+b%20%?#", "a+b %?#");
        row(fragment(Codecs.STRING), "/#", "");
        row(fragment(Codecs.STRING), "/#%FF", "400 =%FF@2");
        row(fragment(Codecs.INT), "/?a#x", "400 =x@4");
        row(fragment(Codecs.INT).orElse(1), "/#", "1");
        row(fragment(Codecs.INT).orElse(1).filter(n -> false, "none"), "/", "400 @1");
        row(fragment(Codecs.INT).filter(n -> false, "none"), "/#1", "400 =1@2");
    }

    @Test
    void combinations() {
        row(Match.of(Month::valueOf, paramLit("k").then(str())), "/x?k", "400 @3");
        row(Match.of(Month::valueOf, noOtherParams().then(str())), "/x?", "400 @3");
        row(
                Match.of(MatchTest::pair, pure(1).skip(str("a")), integer("b")).filter(all -> false, "none"),
                "/x/1",
                "404 b=1@3");
        row(
                Match.of(MatchTest::pair, str("a").skip(lit("x")), integer("b")).filter(all -> false, "none"),
                "/y/x/1",
                "404 a=y@1");
        row(list(integer().skip(param("k"))).skip(noOtherParams()), "/1?k", "[1]");
        row(Match.of(MatchTest::pair, param("q"), paramInt("p")), "/?p=two", "400 q@7 p=two@4");
        row(Match.of(MatchTest::pair, paramInt("p"), integer("id")), "/x?p=two", "404 id=x@1");
        row(param("a").then(param("b")).skip(param("c")), "/", "400 a@1 b@1 c@1");
        row(param("a").then(lit("x")), "/y", "404 =y@1");
        row(lit("x").then(param("a")), "/y", "404 =y@1");
        row(param("a").then(integer()), "/1", "400 a@2");
        row(Match.ofAll(v -> v.<String>get(1) + v.<Integer>get(0), integer(), str()), "/1/a", "a1");
        row(ap(integer().<Function<Integer, Integer>>map(a -> b -> a - b), integer()), "/3/1", "2");
        row(Match.of(Month::valueOf, str("c")), "/en", "404 @1");
        row(Match.of(Integer::parseInt, param("n")), "/a?n=x", "400 @3");
        row(str("c").map(Integer::parseInt), "/x", "404 c=x@1");
        row(lit("a").then(Match.fail("no")), "/a/b", "404 @3");
        row(Match.fail(MatchError.expected("no")).optional(), "/", "404 @1");
        row(oneOf(), "/", "404 @1");
        row(
                oneOf(lit("me").then(pure(0)), lit("u").then(integer("a")), lit("u").then(longInt("b"))),
                "/u/x",
                "404 a=x@3");
        row(oneOf(lit("a").then(paramInt("n")), lit("b").then(pure(1))), "/a", "400 n@2");
        row(oneOf(pure(1), integer()).skip(end()), "/2", "404 =2@1");
        row(oneOf(lit("a").then(lit("b").or(lit("c"))), lit("z")).or(lit("y")), "/a/x", "404 =x@3");
        row(paramInt("page").or(paramInt("p")), "/?p=2", "2");
        row(integer().optional(), "/", "Optional.empty");
        row(integer("n").optional(), "/x", "404 n=x@1");
        row(lit("a").then(integer()).optional().then(str()), "/a", "a");
        row(lit("a").optional().then(str()), "/b", "b");
        row(integer().lenient().optional().then(str()), "/x", "x");
        row(paramInt("p").orElse(1), "/?p=two", "400 p=two@4");
        row(paramInt("p").orElse(1).lenient(), "/?p=two", "1");
        row(paramInt("p").lenient(), "/?p=two", "400 p@7");
        row(paramInt("p").lenient().orElse(1).skip(paramInt("q")), "/?p=2&p=3&q=x", "400 q=x@12");
        row(Match.of(MatchTest::pair, param("a"), paramInt("b")).optional(), "/", "Optional.empty");
        row(Match.of(MatchTest::pair, param("a"), paramInt("b")).optional(), "/?b=x", "400 a@5 b=x@4");
        row(Match.of(MatchTest::pair, paramInt("b"), param("a")).optional(), "/?b=x", "400 b=x@4 a@5");
        row(list(integer()).skip(lit("x")), "/1/2/x", "[1, 2]");
        row(list(integer().optional()), "/1", "[Optional[1]]");
        row(list(lit("a").then(integer())).then(str()), "/a/1/a/x", "a");
        row(list(integer("n")).filter(List::isEmpty, "none"), "/1/2", "404 n=1@1");
        row(list(integer("n").skip(lit("a"))).filter(all -> false, "none"), "/1", "404 @1");
        row(lit("😀").then(integer("n")).skip(str()).filter(n -> n > 5, "large"), "/😀/1/b", "404 n=1@3");
        row(str("a").then(integer("n")).filter(n -> n > 5, "large"), "/a/1", "404 n=1@3");
        row(
                Match.of(MatchTest::pair, integer("a"), integer("b").map(n -> n))
                        .filter(all -> false, "none"),
                "/1/2",
                "404 a=1@1");
        row(integer("n").map(n -> n + 1).filter(n -> n > 5, "large"), "/1", "404 n=1@1");
        row(integer("n").filter(n -> n > 5, "large").optional(), "/1", "404 n=1@1");
        row(oneOf(integer("a").skip(lit("x")), longInt("b")).filter(n -> false, "none"), "/1", "404 b=1@1");
        row(paramInt("p").filter(n -> n > 0, "positive"), "/?p=&p=0", "400 p=0@7");
        row(paramInt("p").orElse(0).filter(n -> n > 0, "positive"), "/?q", "400 p@3");
        row(paramList("p", Codecs.INT).filter(List::isEmpty, "none"), "/?q&p=1", "400 p=1@6");
        row(lit("a").then(pure(1).filter(n -> false, "none")), "/a/b", "404 @3");
        row(str().filterMap(Slug::generate, "a title"), "/My%20Post", "my-post");
        row(param("t").filterMap(Slug::generate, "a title"), "/?t=!!", "400 t=!!@4");
    }

    @Test
    void functionsOfEveryArityGetTheirValuesInOrder() {
        Match<String> m = str();
        String target = "/1/2/3/4/5/6/7/8/9/10/11/12";
        row(Match.of((a, b, c) -> a + b + c, m, m, m), target, "123");
        row(Match.of((a, b, c, d) -> a + b + c + d, m, m, m, m), target, "1234");
        row(Match.of((a, b, c, d, e) -> a + b + c + d + e, m, m, m, m, m), target, "12345");
        row(Match.of((a, b, c, d, e, f) -> a + b + c + d + e + f, m, m, m, m, m, m), target, "123456");
        row(Match.of((a, b, c, d, e, f, g) -> a + b + c + d + e + f + g, m, m, m, m, m, m, m), target, "1234567");
        row(
                Match.of((a, b, c, d, e, f, g, h) -> a + b + c + d + e + f + g + h, m, m, m, m, m, m, m, m),
                target,
                "12345678");
        row(
                Match.of((a, b, c, d, e, f, g, h, i) -> a + b + c + d + e + f + g + h + i, m, m, m, m, m, m, m, m, m),
                target,
                "123456789");
        row(
                Match.of(
                        (a, b, c, d, e, f, g, h, i, j) -> a + b + c + d + e + f + g + h + i + j,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m),
                target,
                "12345678910");
        row(
                Match.of(
                        (a, b, c, d, e, f, g, h, i, j, k) -> a + b + c + d + e + f + g + h + i + j + k,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m),
                target,
                "1234567891011");
        row(
                Match.of(
                        (a, b, c, d, e, f, g, h, i, j, k, l) -> a + b + c + d + e + f + g + h + i + j + k + l,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m,
                        m),
                target,
                "123456789101112");
    }

    @Test
    void aMatcherThatMakesNoSenseThrows() {
        assertThrows(IllegalArgumentException.class, () -> regex("[a-"));
        assertThrows(IllegalArgumentException.class, () -> lit(""));
        assertThrows(IllegalArgumentException.class, () -> param("\uD800"));
        assertThrows(IllegalArgumentException.class, () -> paramList("a", Codecs.INT, ""));
        assertThrows(NullPointerException.class, () -> str().map(text -> null).match("/a"));
        for (Match<?> broken : List.of(
                suffix("a"),
                prefix("a"),
                lit("a").then(infix("b")).then(str()),
                str().skip(infix("a")),
                str().skip(infix("a")).skip(suffix("b")),
                str().skip(suffix("a")).skip(suffix("b")),
                str().skip(suffix("a").optional()),
                str().optional().skip(suffix("a")),
                prefix("a").then(str().optional()).skip(infix("b")).then(str()),
                prefix("a").then(rest()),
                list(str()).skip(suffix("a")),
                prefix("a").then(end()),
                prefix("a").then(lazy(() -> str())),
                rest().skip(suffix("a")))) {
            assertThrows(IllegalArgumentException.class, () -> broken.match("/a"));
        }
    }
}
