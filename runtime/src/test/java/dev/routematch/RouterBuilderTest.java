package dev.routematch;

import static dev.routematch.Match.end;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.lazy;
import static dev.routematch.Match.list;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.longInt;
import static dev.routematch.Match.oneOf;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramLit;
import static dev.routematch.Match.paramWith;
import static dev.routematch.Match.prefix;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.segment;
import static dev.routematch.Match.str;
import static dev.routematch.Match.suffix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RouterBuilderTest {
    private record User(String name) {}

    private static Router.Builder<Hit> with(String template, Match<?>... parts) {
        return Hit.add(Router.builder(), template, parts);
    }

    private static void refused(String reason, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void refusesAMatchThatIsNotItsTemplates() {
        refused("disagree on the number of segments", with("/a/b", lit("a"))::build);
        refused("disagree on segment 1", with("/a", lit("b"))::build);
        refused("disagree on segment 2", with("/a/{x}", lit("a"), lit("x"))::build);
        refused("disagree on segment 1", with("/{x}.json", str().skip(suffix(".xml")))::build);
        refused("disagree on segment 1", with("/{x}", rest())::build);
        refused("disagree on the name of {a}", with("/{a}/{b}", str("b"), str("a"))::build);
        refused("disagree on the regex of {a}", with("/{a:x}", regex("y"))::build);
        refused("disagree on the query literal k=1", with("/?k", paramLit("k", "1"))::build);
        refused("segment after end()", with("/a", end(), lit("a"))::build);
        refused(
                "has more of its segment after it",
                with("/v{a}b", prefix("v").then(str().optional()).skip(Match.suffix("b")))::build);
        refused("stands beside a rest", with("/{a}/{*b}", str().optional(), rest())::build);
        refused("Bad route /{: a capture is not closed", with("/{")::build);
    }

    @Test
    void refusesAnotherRoutersSyntax() {
        refused(
                "or %2A for the",
                () -> Hit.add(Router.builder(), "/a/**", lit("a").then(lit("**")))
                        .build());
        refused(
                "or %3A for the",
                () -> Hit.add(Router.builder(), "/:id", lit(":id")).build());
        refused(
                "write %21 for the",
                () -> Hit.add(Router.builder(), "/a?b!=c", lit("a")).build());
        refused(
                "or %24 for the",
                () -> Hit.add(Router.builder(), "/${a}", Match.prefix("$").then(str()))
                        .build());
        refused(
                "or %2A for the",
                () -> Hit.add(Router.builder(), "/")
                        .alias(Hit.class, "/*", Hit.of("/", lit("*")))
                        .build());
        refused("a * is no wildcard", () -> Router.builder().build().mountedAt("/api/*"));
        refused("D is the day of the year", () -> Codecs.formatted(Codecs.LOCAL_DATE, "yyyy-MM-DD"));
        assertEquals(
                "/%2A []",
                Answers.of(Hit.add(Router.builder(), "/%2A", lit("*")).build().match("GET", "/*")));
    }

    @Test
    void refusesWhatCannotBeIndexedOrPrinted() {
        refused("no fixed shape, as its Match uses oneOf", with("/a", oneOf(lit("a"), lit("b")))::build);
        refused("no fixed shape, as its Match uses list", with("/", list(param("a")))::build);
        refused("no fixed shape, as its Match uses lazy", with("/", lazy(() -> param("a")))::build);
        refused("no fixed shape", with("/a/{b}", lit("a").then(str()).optional())::build);
        refused("no fixed shape", with("/{a}/{b}", str().then(str()).optional())::build);
        refused("no fixed shape", with("/v{b}", prefix("v").then(str()).optional())::build);
        refused("no fixed shape", with("/{*b}", rest().optional())::build);
        refused("The parameter n has no codec", with("/", paramWith("n", Codecs.INT::parse))::build);
        refused("has no route", Router.builder().alias(String.class, "/{x}", str())::build);
        refused("maxLength", () -> Router.builder().maxLength(0));
        refused("negative", () -> Router.builder().maxSegments(-1));
        refused("negative", () -> Router.builder().maxQueryPairs(-1));
    }

    @Test
    void aRegexThatOnlyOneSideHasHolds() {
        Router<Hit> router = Hit.add(Hit.add(with("/{a:[0-9]{2}}", integer()), "/{b}", regex("[a-z]")), "/{c}", str())
                .build();
        assertEquals("/{a:[0-9]{2}} [4]", Answers.of(router.match("GET", "/04")));
        assertEquals("/{b} [x]", Answers.of(router.match("GET", "/x")));
        assertEquals("/{c} [4]", Answers.of(router.match("GET", "/4")));
    }

    @Test
    void aChoiceInTheQueryLeavesThePathFixed() {
        Router<Hit> router = with(
                        "/?k",
                        paramLit("k"),
                        paramInt("a").or(paramInt("b")),
                        paramLit("x").optional())
                .build();
        assertEquals("/?k [2, Optional.empty]", Answers.of(router.match("GET", "/?b=2&k")));
    }

    @Test
    void refusesAmbiguousRoutesWithAUrl() {
        refused(
                "both match GET /a/0",
                Hit.add(with("/a/{x}", lit("a"), integer()), "/a/{y}", lit("a"), longInt())::build);
        Codec<String> any = Codecs.of("anything", text -> text, text -> text);
        Codec<String> none = Codecs.of("nothing", text -> null, text -> text);
        refused("both match GET /0", Hit.add(with("/{x}", segment(any)), "/{y}", integer())::build);
        refused(
                "cannot tell them apart, as both may match a path of the form GET /{x}",
                Hit.add(with("/{x}", segment(none)), "/{y}", integer())::build);
        Codec<DayOfWeek> days = Codecs.ofEnum(DayOfWeek.values(), Map.of(DayOfWeek.MONDAY, "Mo"));
        refused("both match GET /FRIDAY", Hit.add(with("/{x}", segment(days)), "/{y}", regex("F[A-Z]+|MO"))::build);
        assertEquals(
                2,
                Hit.add(with("/{x}", segment(days)), "/{y}", regex("MO"))
                        .build()
                        .routes()
                        .size());
    }

    @Test
    void aTieNeedsAUrlThatARequestCanHold() {
        refused("both match GET /?k&j", Hit.add(with("/?k&j"), "/?j&k")::build);
        assertEquals(
                2,
                Hit.add(with("/{x}", regex("a/\\.|b")), "/{y}", regex("a/\\.|c"))
                        .build()
                        .routes()
                        .size());
        assertEquals(
                2,
                Hit.add(
                                with("/{x}.a", regex("\\.|b").skip(suffix(".a"))),
                                "/{y}.a",
                                regex("\\.|c").skip(suffix(".a")))
                        .build()
                        .routes()
                        .size());
        assertEquals(
                2,
                Hit.add(with("/{*x}/", rest(Codecs.LOCAL_URL)), "/{*y}/", rest())
                        .build()
                        .routes()
                        .size());
        refused("both match GET /%2F", Hit.add(with("/{x}", segment(Codecs.LOCAL_URL)), "/{y}", regex("/"))::build);
        refused(
                "both match GET /%CE%B1",
                Hit.add(with("/{x}", regex("\\p{IsGreek}")), "/{y}", regex("[α-ωа-я]"))::build);
        refused("cannot tell them apart", Hit.add(with("/{x}", regex("(a?){500}")), "/{y}", regex("(a?){501}"))::build);
    }

    @Test
    void betweenBuiltInTypesATieAlwaysHasItsUrl() throws IllegalAccessException {
        List<Codec<?>> codecs = new ArrayList<>();
        for (Field field : Codecs.class.getFields()) {
            codecs.add((Codec<?>) field.get(null));
        }
        int ties = 0;
        for (int i = 0; i < codecs.size(); i++) {
            for (Codec<?> other : codecs.subList(0, i + 1)) {
                // Among literal text all types have one rank.
                Router.Builder<Hit> routes = with("/v{x}", prefix("v").then(segment(codecs.get(i))));
                try {
                    Hit.add(routes, "/v{y}", prefix("v").then(segment(other))).build();
                    assertNotSame(codecs.get(i), other);
                } catch (IllegalArgumentException tie) {
                    assertTrue(tie.getMessage().contains("both match GET /v"), codecs.get(i) + " and " + other);
                    ties++;
                }
            }
        }
        assertTrue(ties > 100, "Only " + ties);
    }

    @Test
    void aConfirmedTieIsShownBeforeOneThatIsNot() {
        Codec<String> none = Codecs.of("nothing", text -> null, text -> text);
        Router.Builder<Hit> routes = Hit.add(with("/{x}", regex("[1a]", none)), "/{y}", regex("2"));
        refused(
                "(GET /{y}) and Hit (GET /{z}) are ambiguous: both match GET /2",
                Hit.add(routes, "/{z}", integer())::build);
        Router.Builder<Hit> optionals = with("/{x}", segment(none).optional());
        refused("both match GET /.", Hit.add(optionals, "/{y}", integer().optional())::build);
    }

    @Test
    void findsTheOneTieAmongManyRoutesOfOneShape() {
        for (String form : List.of("/%s{x}", "/{x}%s")) {
            Router.Builder<Hit> routes = Router.builder();
            for (int i = 100; i < 400; i++) {
                String text = "k" + i;
                Hit.add(
                        routes,
                        form.formatted(text),
                        form.endsWith("}") ? prefix(text).then(str()) : str().skip(suffix(text)));
            }
            assertEquals(300, routes.build().routes().size());
            Hit.add(routes, "/k1{x}23", prefix("k1").then(regex("23k1")).skip(suffix("23")));
            refused("both match GET /k123k123", routes::build);
        }
    }

    @Test
    void aliasesAndRedirectsTakeTheirRoutesMethod() {
        Router<Object> router = Router.builder()
                .redirectFrom(User.class, "/old/{name}", lit("old").then(str()).map(User::new))
                .route(
                        User.class,
                        "PUT /users/{name}",
                        lit("users").then(str()).map(User::new),
                        user -> List.of(user.name()))
                .alias(User.class, "POST /u", lit("u").then(param("name")).map(User::new))
                .route(Integer.class, "PUT /users/{id}", lit("users").then(integer()), id -> List.of(id))
                .build()
                .mountedAt("/m");
        assertEquals("User[name=a]", Answers.of(router.match("POST", "/m/u?name=a")));
        assertEquals("308 /m/users/a%20b?x", Answers.of(router.match("PUT", "/m/old/a%20b?x")));
        assertEquals("400 name=7@7", Answers.of(router.match("PUT", "/m/old/7")));
        assertEquals("405 PUT", Answers.of(router.match("GET", "/m/old/a")));
        assertEquals(Optional.of(router.info(new User("7"))), router.find("POST", "/m/u"));
        assertEquals("[PUT /users/{name}, PUT /users/{id}]", router.routes().toString());
        refused("no route for java.lang.String", () -> router.info("x"));
        refused("Cannot print java.lang.String: the router has no route", () -> router.print("x"));
    }

    @Test
    void aRouteTakesSubclassesOfItsClass() {
        Router<Number> router = Router.<Number>builder()
                .route(Number.class, "/{n}", integer(), n -> List.of(n))
                .build();
        assertEquals("/1", router.print(1));
    }

    @Test
    void combinedRoutesKeepTheirOptionsAndGetTheLargestLimits() {
        Router<Hit> strict = Hit.add(
                        Router.<Hit>builder()
                                .strictQuery(true)
                                .maxLength(9)
                                .maxSegments(1)
                                .maxQueryPairs(2),
                        "/a",
                        lit("a"))
                .build();
        Router<Hit> loose = Hit.add(
                        Router.<Hit>builder().maxLength(5).maxSegments(2).maxQueryPairs(0), "/{x}", str())
                .build();
        Router<Hit> both = Router.combine(strict, loose, strict.mountedAt("/m"));
        assertEquals("400 x=@4", Answers.of(both.match("GET", "/a?x")));
        assertEquals("/{x} [b]", Answers.of(both.match("GET", "/b?x&y=12")));
        assertEquals("/a []", Answers.of(both.match("GET", "/m/a")));
        assertEquals("414 @9", Answers.of(both.match("GET", "/b?x=12345")));
        assertEquals("414 @5", Answers.of(both.match("GET", "/a/b/c")));
        assertEquals("414 @7", Answers.of(both.match("GET", "/b?x&y&z")));
        assertEquals("404", Answers.of(Router.combine().match("GET", "/")));

        refused(
                "RouterBuilderTest",
                Router.<Object>builder()
                        .route(User.class, "/", Match.pure(new User("")), user -> List.of())
                        .alias(User.class, "/", Match.pure(new User("")))::build);
        refused(
                "(GET / under /a) are ambiguous: both match GET /a",
                () -> Router.combine(strict, with("/").build().mountedAt("/a")));
        Router<Hit> semicolons = Hit.add(
                        Router.<Hit>builder().semicolons(true).maxQueryPairs(2), "/s", lit("s").then(param("q")))
                .build();
        assertEquals("/s [a]", Answers.of(semicolons.match("GET", "/s?x;q=a")));
        assertEquals("414 @7", Answers.of(semicolons.match("GET", "/s?x;y;q")));
        refused("differ in semicolons", () -> Router.combine(strict, semicolons));
    }
}
