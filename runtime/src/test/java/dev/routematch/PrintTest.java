package dev.routematch;

import static dev.routematch.Match.flag;
import static dev.routematch.Match.fragment;
import static dev.routematch.Match.infix;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.longInt;
import static dev.routematch.Match.num;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.paramNum;
import static dev.routematch.Match.paramSet;
import static dev.routematch.Match.paramWith;
import static dev.routematch.Match.params;
import static dev.routematch.Match.prefix;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.restText;
import static dev.routematch.Match.segment;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Links, and the reason for each kind of refusal. */
class PrintTest {
    private Router.Builder<Hit> routes;
    private String template;

    private void route(String text, Match<?>... parts) {
        template = text;
        routes = Hit.add(Router.builder(), text, parts);
    }

    private void rival(String text, Match<?>... parts) {
        routes.alias(Hit.class, text, Hit.of(text, parts));
    }

    private void prints(String expected, Object... values) {
        String link = routes.build()
                .tryPrint(new Hit(template, Arrays.asList(values)))
                .fold(error -> SafeErrors.check(error).message().replace("Cannot print Hit", ""), text -> text);
        assertTrue(expected.startsWith("/") ? link.equals(expected) : link.startsWith(expected), link);
    }

    @Test
    void escapesAllButUnreservedCharactersInValues() {
        route("/a:b@c;d/{x}?k+1=v%261&j", lit("a:b@c;d").then(str()), param("é="), fragment(Codecs.STRING));
        prints(
                "/a:b@c%3Bd/a-._~%2F%3B%2B%20%25%F0%9F%98%80?k%201=v%261&j&%C3%A9%3D=%26%2C%00%DF%BF%E0%A0%80#%23",
                "a-._~/;+ %😀", "&,\0\u07FF\u0800", "#");
    }

    @Test
    void leavesOutWhatIsAbsentOrDefault() {
        route(
                "/{x}/{y}/",
                str().orElse("a"),
                integer().optional(),
                paramInt("p").orElse(1),
                flag("f"),
                flag("g").orElse(true),
                params(),
                fragment(Codecs.INT).optional());
        prints(
                "/a/2/?p=2&f=true&g=false&z#3",
                "a",
                Optional.of(2),
                2,
                true,
                false,
                QueryPairs.parse("z"),
                Optional.of(3));
        prints("/b/", "b", Optional.empty(), 1, false, true, QueryPairs.EMPTY, Optional.empty());
        route(
                "/a/{x}",
                lit("a").then(str().orElse("a")),
                paramInt("p").filter(n -> n > 0, "positive").orElse(1).optional());
        prints("/a", "a", Optional.of(1));
        route(
                "/",
                paramInt("p").map(Math::abs).orElse(1),
                Match.of(n -> n, paramInt("q")).orElse(1));
        prints("/?p=1&q=1", 1, 1);
    }

    @Test
    void unwrapsPrimitiveOptionals() {
        route(
                "/",
                paramInt("a").map(OptionalInt::of).orElse(OptionalInt.empty()),
                paramWith("b", Codecs.LONG).map(OptionalLong::of).orElse(OptionalLong.empty()),
                paramNum("c").map(OptionalDouble::of).orElse(OptionalDouble.empty()));
        prints("/?a=1&b=2&c=3.0", OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(3));
        prints("/", OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty());
    }

    @Test
    void printsCollections() {
        route(
                "/{*r}",
                rest(Codecs.INT),
                paramList("l", Codecs.STRING, ","),
                paramSet("s", Codecs.INT),
                paramList("p", Codecs.INT, "|"));
        prints("/1/2?l=b,a%20&s=10&s=9&p=1%7C2", List.of(1, 2), List.of("b", "a "), Set.of(9, 10), List.of(1, 2));
        prints("/", List.of(), List.of(), Set.of(), List.of());
        prints(".l: empty text would be dropped", List.of(), List.of(""), Set.of(), List.of());
        prints(".l: \"a,b\" holds the separator", List.of(), List.of("a,b"), Set.of(), List.of());
        prints(".l: it is or holds null", List.of(), Arrays.asList("a", null), Set.of(), List.of());
    }

    @Test
    void sortsASetByItsText() {
        route("/{a}", paramSet("s", Codecs.INT), str());
        prints("/x?s=10&s=8&s=9", new LinkedHashSet<>(List.of(9, 10, 8)), "x");
    }

    @Test
    void blamesTheLastCaptureWhenAShorterRouteWins() {
        route("/{a}/{b}", str(), str().optional(), flag("f"));
        rival("/{a}", str());
        prints(".b: another route", "x", Optional.empty(), false);
    }

    @Test
    void theKeyOfABareLiteralPrintsOnceAsItsParameter() {
        route("/?a&b&c=1", paramInt("z"), paramInt("b").orElse(1), paramList("a", Codecs.INT));
        prints("/?c=1&z=0&b=1&a", 0, 1, List.of());
        prints("/?c=1&z=0&b=2&a=3", 0, 2, List.of(3));
        route("/?a", param("a").optional());
        prints(".a: the link \"/?a\" would give it another value", Optional.empty());
    }

    @Test
    void padsAnIntegerForItsRegex() {
        route(
                "/{a}/{b}",
                regex("-?[0-9]{3,}", Codecs.INT),
                regex("0[0-9]", Codecs.BIG_INTEGER.wrap(Object::toString, BigInteger::new)));
        prints("/-007/01", -7, "1");
        prints("/1234/00", 1234, "0");
        prints(".b: \"10\" is not an integer that matches 0[0-9]", 1, "10");
        route("/{a}", regex("0.", Codecs.STRING));
        prints(".a: \"1\" is not text that matches", "1");
    }

    @Test
    void refusesWhatNoPathCanHold() {
        route("/{x}/{*r}", str(), restText());
        prints("/a", "a", "");
        prints("/a/b%20/c%3A", "a", "b /c:");
        prints(".x: a segment cannot be or hold empty text", "", "b");
        prints(".x: a segment cannot be or hold a dot segment", "a/..", "b");
        prints(".x: a segment cannot be or hold a control character", "\n", "b");
        prints(".x: a segment cannot be or hold a lone surrogate", "\uD800", "b");
        prints(".r: a segment cannot be or hold empty text", "a", "b/");
        prints(".r: a segment of a rest cannot", "a", "c:/b");
        prints(".r: a segment of a rest cannot", "a", "b/c\\d");
        prints(".r: a link may have at most 1024 segments", "a", "b/".repeat(1023) + "b");
        prints(".x: a link may have at most 65536 characters", "é".repeat(11_000), "b");
        route("/{*r}/", rest());
        prints(".r: the link \"/\" would not match", List.of());
        route("/{a}/{b}", str().optional(), str().optional(), param("q").optional());
        prints(
                ".a: it is absent, but the segment of b comes after it",
                Optional.empty(),
                Optional.of("x"),
                Optional.empty());
        prints(".q: UTF-8 cannot hold a lone surrogate", Optional.empty(), Optional.empty(), Optional.of("\uD800"));
    }

    @Test
    void refusesAMixedSegmentThatWouldSplitDifferently() {
        route("/{z}/{a}-{b}", str(), str(), infix("-").then(integer()));
        prints("/z/x-y-1", "z", "x-y", 1);
        prints(".b: \"x--1\" would be split differently between a and b", "z", "x", -1);
        route("/.{a}", prefix(".").then(str()));
        prints(".a: \".;\" would be a dot segment", ";");
    }

    @Test
    void refusesWhatWouldComeBackChanged() {
        Codec<String> lower = Codecs.of("text", text -> text.toLowerCase(Locale.ROOT), text -> text);
        route(
                "/{n}",
                num(),
                paramWith("l", lower),
                paramInt("p").filter(p -> p > 0, "positive"),
                params(),
                fragment(lower).optional());
        prints(".n: \"NaN\" is not a finite number", Double.NaN, "a", 1, QueryPairs.EMPTY, Optional.empty());
        prints(".l: \"A\" would be read as another value", 1.0, "A", 1, QueryPairs.EMPTY, Optional.empty());
        prints(".l: empty text would be dropped", 1.0, "", 1, QueryPairs.EMPTY, Optional.empty());
        prints(
                ".p: the link \"/1.0?l=a&p=0\" would be refused: expected positive",
                1.0,
                "a",
                0,
                QueryPairs.EMPTY,
                Optional.empty());
        prints(
                ".params: its key \"p\" belongs to another part",
                1.0,
                "a",
                1,
                QueryPairs.parse("x&p=1"),
                Optional.empty());
        prints(".fragment: \"A\" would be read", 1.0, "a", 1, QueryPairs.EMPTY, Optional.of("A"));
        template = "another";
        prints(
                ": the link \"/1.0?l=a&p=1\" would give a value that is not equal",
                1.0,
                "a",
                1,
                QueryPairs.EMPTY,
                Optional.empty());
    }

    @Test
    void refusesWhatAnotherRouteWouldTake() {
        route("/{a}/{b}/{c}", str(), str(), str(), flag("x"), params());
        rival("/{a}/me/{c}", str(), lit("me"), str());
        rival("/{a}/{b}/{c}?x", str(), str(), str());
        rival("/{a}/{b}/{c}?y", str(), str(), str());
        prints(".b: another route would take the link \"/a/me/c\"", "a", "me", "c", false, QueryPairs.EMPTY);
        prints(".x: another route", "a", "b", "c", true, QueryPairs.EMPTY);
        prints(".params: another route", "a", "b", "c", false, QueryPairs.parse("y"));
        route("/{a}?k", longInt(), flag("x"));
        rival("/{a}?x", longInt());
        prints(".x: another route", 1L, true);
    }

    @Test
    void aBugInAUsersCodecPropagates() {
        for (RuntimeException bug :
                List.of(new NullPointerException(), new ClassCastException(), new IllegalStateException())) {
            Codec<String> broken = Codecs.of("text", text -> text, text -> {
                throw bug;
            });
            for (Match<?> part :
                    List.of(paramWith("k", broken), paramWith("k", Codecs.matching(broken, ".+")), fragment(broken))) {
                Router<Hit> router = Hit.add(Router.builder(), "/", part).build();
                assertSame(
                        bug, assertThrows(RuntimeException.class, () -> router.tryPrint(new Hit("/", List.of("a")))));
            }
        }
        Codec<String> wrapped = Codecs.INT.wrap(String::valueOf, text -> {
            throw new NullPointerException("a bug");
        });
        Router<Hit> router = Hit.add(Router.builder(), "/{a}", segment(wrapped)).build();
        assertThrows(NullPointerException.class, () -> router.tryPrint(new Hit("/{a}", List.of("1"))));
    }

    @Test
    void everyDecimalThatIsReadHasALink() {
        Random random = new Random(24);
        int read = 0;
        for (int i = 0; i < 2000; i++) {
            int exponent =
                    List.of(0, 1, 9, 10, 99, 100, 399, 400).get(random.nextInt(8)) * (random.nextBoolean() ? 1 : -1);
            String tail = exponent == 0 ? "" : "e" + exponent;
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "-" : "");
            int digits = random.nextBoolean()
                    ? 1 + random.nextInt(4)
                    : 1000 - text.length() - tail.length() - random.nextInt(3);
            int zeros = List.of(0, 1, digits / 2, digits - 1).get(random.nextInt(4));
            int point = text.length() + List.of(0, 1, digits - 1).get(random.nextInt(3));
            text.append("0".repeat(zeros)).append("7".repeat(digits - zeros));
            text.insert(point, random.nextInt(4) == 0 ? "" : ".").append(tail);
            for (BigDecimal value : Codecs.BIG_DECIMAL.parse(text.toString()).toOptional().stream()
                    .toList()) {
                read++;
                assertEquals(
                        Either.right(value), Codecs.BIG_DECIMAL.parse(Codecs.BIG_DECIMAL.print(value)), text::toString);
            }
        }
        assertTrue(read > 1000, "Only " + read + " texts were read");
        route("/{n}", segment(Codecs.BIG_DECIMAL));
        prints("/10e400", new BigDecimal("10e400"));
        prints(".n: \"1E+401\" is not a number", new BigDecimal("1e401"));
    }

    @Test
    void namesAPrinterThatDoesNotFit() {
        route("/{a}", segment(Codecs.INT.wrap(String::valueOf, Integer::parseInt)), paramList("l", Codecs.INT));
        prints(": its printer gives 1 values, and its Match has 2", "1");
        prints(".l: a value is null or has the wrong type", "1", 2);
        prints(".a: For input string", "x", List.of());
        prints(".a: it is or holds null", null, List.of());
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> routes.build().print(new Hit("", List.of("x", List.of()))))
                .getMessage();
        assertEquals("Cannot print Hit.a: For input string: \"x\"", message);
    }
}
