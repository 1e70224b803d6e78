package dev.routematch.fuzz;

import static dev.routematch.Match.flag;
import static dev.routematch.Match.fragment;
import static dev.routematch.Match.infix;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.list;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.num;
import static dev.routematch.Match.oneOf;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.paramSet;
import static dev.routematch.Match.paramWith;
import static dev.routematch.Match.params;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.restText;
import static dev.routematch.Match.segment;
import static dev.routematch.Match.slug;
import static dev.routematch.Match.str;
import static dev.routematch.Match.suffix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.routematch.Codecs;
import dev.routematch.Either;
import dev.routematch.Hit;
import dev.routematch.Match;
import dev.routematch.MatchError;
import dev.routematch.Router;
import dev.routematch.SafeErrors;
import dev.routematch.TrailingSlash;
import java.nio.file.Path;
import java.util.List;

/** Any target gets an answer, an error is safe to send, and a match has a link that comes back. */
final class TargetCheck {
    private static final Router<Hit> ROUTER = router();

    private static final Match<?> BARE = oneOf(
                    list(integer().filter(n -> n > 0, "positive")).skip(Match.end()),
                    rest().skip(lit("z")).filter(List::isEmpty, "nothing"),
                    str().skip(infix("-")).then(num().filter(n -> n > 1, "large")),
                    paramList("a", Codecs.INT, ",")
                            .filter(List::isEmpty, "none")
                            .skip(Match.noOtherParams()))
            .skip(fragment(Codecs.INT).optional());

    private TargetCheck() {}

    private static Router<Hit> router() {
        Router.Builder<Hit> routes =
                Router.<Hit>builder().maxLength(300).maxSegments(12).maxQueryPairs(12);
        Hit.add(
                routes,
                "/",
                param("q").optional(),
                paramInt("p").orElse(1),
                flag("f"),
                params(),
                fragment(Codecs.STRING).optional());
        Hit.add(
                routes,
                "/a/{x}",
                lit("a").then(integer()),
                paramList("l", Codecs.BIG_DECIMAL, ","),
                paramSet("s", Codecs.SLUG));
        Hit.add(
                routes,
                "/a/{x}",
                lit("a").then(slug()),
                paramWith("t", Codecs.OFFSET_DATE_TIME).optional());
        Hit.add(
                routes,
                "/a/{x}/",
                lit("a").then(str()),
                paramWith("u", Codecs.LOCAL_URL).lenient().optional());
        Hit.add(
                routes,
                "POST /a/{x}-{y}.z",
                lit("a").then(num()),
                infix("-").then(str()).skip(suffix(".z")));
        Hit.add(routes, "/f/{*p}", lit("f").then(restText()));
        Hit.add(
                routes,
                "/f/j/{*p}/z",
                lit("f").then(lit("j")).then(restText("p", "([a-z.]+/)*[0-9]?")).skip(lit("z")));
        Hit.add(routes, "/{*p}/é/{x}", rest(), lit("é").then(regex("(?iu)[a-zя]+|\\d{2}")));
        Hit.add(routes, "/{x}?k", str());
        Hit.add(routes, "/{x}?j", str());
        Hit.add(
                routes,
                "GET|POST /n/{lang}/{x}/b/{name}.{ext}",
                lit("n").then(regex("[a-z]").optional()),
                str().orElse("1"),
                lit("b").then(str()),
                infix(".").then(regex("z|1").optional()));
        Hit.add(
                routes,
                "* /n/{ids}",
                lit("n").then(segment(Codecs.setOf(Codecs.between(Codecs.INT, -9, 99), ","))),
                paramList("l", Codecs.STRING, ",").aliases("s").orElse(List.of("b")),
                Match.paramMultimap("l[*]", Codecs.STRING, Codecs.INT),
                Match.paramMap("*", Codecs.INT, Codecs.STRING).keyed("p[*]").lenient());
        routes.trailingSlash(TrailingSlash.IGNORE).strictQuery(true);
        Hit.add(
                routes,
                "/o/{x}/{y}",
                lit("o").then(segment(Codecs.CHAR).optional()),
                segment(Codecs.URI).optional());
        Router<Hit> plain = routes.build();
        return Router.combine(
                plain,
                Hit.add(Router.<Hit>builder().maxLength(300), "/{x}", str().optional())
                        .build()
                        .mountedAt("/m n"));
    }

    static void check(String target) {
        SpellingCheck.check(target);
        BARE.match(target).mapLeft(SafeErrors::check);
        for (String method : List.of("GET", "POST")) {
            Either<MatchError, Hit> result = ROUTER.match(method, target).mapLeft(SafeErrors::check);
            ROUTER.captures(method, target);
            result.toOptional().ifPresent(TargetCheck::checkHit);
            if (result instanceof Either.Left<MatchError, Hit> left
                    && left.value().status() == 308) {
                int status = ROUTER.match(method, left.value().location().orElseThrow())
                        .fold(MatchError::status, hit -> 200);
                assertFalse(List.of(308, 404, 405).contains(status), "A redirect leads to " + status);
            }
        }
    }

    private static void checkHit(Hit hit) {
        Either<MatchError, String> link = ROUTER.tryPrint(hit).mapLeft(SafeErrors::check);
        link.toOptional()
                .ifPresent(text -> assertEquals(
                        Either.right(hit), ROUTER.match(ROUTER.info(hit).method(), text)));
        if (hit.template().equals("/f/{*p}")) {
            String path = hit.values().get(0).toString().replaceAll("[^!-~]", "_");
            assertEquals(
                    Path.of("root").resolve(path), Path.of("root").resolve(path).normalize());
            assertFalse(path.startsWith("/") || path.contains("\\"), path);
        }
    }
}
