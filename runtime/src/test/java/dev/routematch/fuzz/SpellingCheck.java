package dev.routematch.fuzz;

import static dev.routematch.Match.integer;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.restText;
import static dev.routematch.Match.slug;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.Either;
import dev.routematch.Hit;
import dev.routematch.Match;
import dev.routematch.MatchError;
import dev.routematch.Router;
import java.util.List;
import java.util.Optional;

/** A path gets the same answer as an absolute URL with that path, and a link that is printed matches back. */
final class SpellingCheck {
    private static final String LONG = "a-literal-of-more-than-sixteen";
    private static final Router<Hit> ROUTER = router();

    private SpellingCheck() {}

    private static Router<Hit> router() {
        Router.Builder<Hit> routes = Router.builder();
        Hit.add(routes, "/");
        Hit.add(routes, "/a/{x}", lit("a").then(str()), param("q").optional());
        Hit.add(routes, "/a/{x}", lit("a").then(integer()), paramInt("p").orElse(1));
        Hit.add(routes, "/a/z", lit("a").then(lit("z")));
        Hit.add(routes, "POST /a/{x}/é/", lit("a").then(slug()).skip(lit("é")));
        Hit.add(routes, "/a/{x}/" + LONG, lit("a").then(str()).skip(lit(LONG)));
        Hit.add(routes, "PUT /{x}/z/{y}", str().skip(lit("z")), integer());
        Hit.add(routes, "/f/{*p}/z", lit("f").then(restText()).skip(lit("z")));
        Hit.add(routes, "/f/z/{x}", lit("f").then(lit("z")).then(integer()));
        Hit.add(routes, "/o?k", lit("o"));
        Hit.add(routes, "POST /o", lit("o"));
        return routes.build();
    }

    private record Pair(String segment, Optional<String> query) {}

    private static final List<Router<Object>> PRINTERS = List.of(
            pairs().build(),
            pairs().route(Hit.class, "/a/z", Hit.of("/a/z", lit("a").then(lit("z"))), Hit::values)
                    .route(Hit.class, "/a/{n}", Hit.of("/a/{n}", lit("a").then(integer())), Hit::values)
                    .build());

    private static Router.Builder<Object> pairs() {
        return Router.builder()
                .route(
                        Pair.class,
                        "/a/{x}",
                        Match.of(Pair::new, lit("a").then(str()), param("q").optional()),
                        pair -> List.of(pair.segment(), pair.query()));
    }

    static void check(String text) {
        for (String method : text.startsWith("/") ? List.of("GET", "HEAD", "POST") : List.<String>of()) {
            assertEquals(facts(ROUTER.match(method, "http://h" + text)), facts(ROUTER.match(method, text)), text);
        }
        for (Router<Object> router : PRINTERS) {
            for (Pair pair : List.of(new Pair(text, Optional.empty()), new Pair("x", Optional.of(text)))) {
                router.tryPrint(pair)
                        .toOptional()
                        .ifPresent(link -> assertEquals(Either.right(pair), router.match("GET", "http://h" + link)));
            }
        }
    }

    private static Object facts(Either<MatchError, Hit> result) {
        return result.fold(
                error -> List.of(
                        error.status(),
                        error.allowedMethods(),
                        error.location(),
                        error.problems().stream().map(Object::toString).toList()),
                hit -> hit);
    }
}
