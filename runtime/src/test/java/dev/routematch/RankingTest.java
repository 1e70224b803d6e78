package dev.routematch;

import static dev.routematch.Match.bool;
import static dev.routematch.Match.infix;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.longInt;
import static dev.routematch.Match.nonEmpty;
import static dev.routematch.Match.prefix;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.slug;
import static dev.routematch.Match.str;
import static dev.routematch.Match.suffix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Oracle.Piece;
import dev.routematch.Oracle.Request;
import dev.routematch.Oracle.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The router and the check for ties against the {@link Oracle}, on seeded random tables. */
class RankingTest {
    private static final List<Piece> LITERALS = List.of(piece("a", 100, "a", lit("a")), piece("1", 100, "1", lit("1")));
    private static final List<Piece> MIXED = List.of(
            piece("{x#}.j", 12, ".+\\.j", str().skip(suffix(".j"))),
            piece("a-{x#}", 12, "a-.+", prefix("a-").then(str())),
            piece("{x#}.k", 12, "-?\\d{1,9}\\.k", integer().skip(suffix(".k"))),
            piece("{x#}-{y#}", 11, ".+-.+", str().skip(infix("-")).then(str())));
    private static final List<Piece> CAPTURES = List.of(
            piece("{x#}", 3, "-?\\d{1,9}", integer()),
            piece("{x#}", 3, "-?\\d{1,18}", longInt()),
            piece("{x#}", 3, "(?i)true|false", bool()),
            piece("{x#:[a-c]+}", 3, "[a-c]+", regex("[a-c]+")),
            piece("{x#:[c-e1]+}", 3, "[c-e1]+", regex("[c-e1]+")),
            piece("{x#}", 2, "[a-z0-9]+(-[a-z0-9]+)*", slug()),
            piece("{x#}", 1, ".+", str()),
            piece("{x#}", 1, ".+", nonEmpty()));
    private static final List<Piece> RESTS = List.of(
            piece("{*x#}", 0, ".+", rest()),
            piece("{*x#}", 0, "-?\\d{1,9}", rest(Codecs.INT)),
            piece("{*x#}", 0, "(?i)true|false", rest(Codecs.BOOLEAN)));

    /** Any two pieces that share a segment share one of these. */
    private static final List<String> SEGMENTS =
            List.of("a", "1", "c", "true", "5000000000", "A", "a-b.j", "a-b", "1.k");

    private static final List<List<String>> QUERIES = List.of(
            List.of("k"), List.of("j"), List.of("k=1"), List.of("k", "j"), List.of("j", "k"), List.of("j=2", "k=1"));

    private final Random random = new Random(3);

    private static Piece piece(String text, int rank, String regex, Match<?> match) {
        return new Piece(text, rank, Pattern.compile(regex).asMatchPredicate(), match, false);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private Route route(int maxPieces) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = random.nextInt(maxPieces + 1); i > 0; i--) {
            pieces.add(pick(pick(List.of(LITERALS, LITERALS, MIXED, CAPTURES, CAPTURES))));
        }
        int kind = random.nextInt(4);
        if (kind == 0) {
            pieces.add(random.nextInt(pieces.size() + 1), pick(RESTS));
        }
        for (int i = kind == 1 ? 1 + random.nextInt(2) : 0; i > 0 && pieces.size() <= maxPieces; i--) {
            Piece piece = pick(CAPTURES);
            pieces.add(new Piece(
                    piece.text(), piece.rank(), piece.takes(), piece.match().optional(), true));
        }
        return new Route(
                pick(List.of("GET", "GET", "GET", "HEAD", "PUT")),
                pieces,
                !pieces.isEmpty() && random.nextInt(6) == 0,
                random.nextInt(4) == 0 ? pick(QUERIES) : List.of());
    }

    private static Router<Hit> build(List<Route> routes) {
        Router.Builder<Hit> builder = Router.builder();
        for (Route route : routes) {
            Hit.add(
                    builder,
                    route.template(),
                    route.pieces().stream().map(Piece::match).toArray(Match<?>[]::new));
        }
        return builder.build();
    }

    /** The request that the router shows for a tie, if it finds one. */
    private static Optional<Request> reportedTie(List<Route> routes) {
        try {
            build(routes);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            Matcher shown = Pattern.compile("both match (\\S+ \\S+)\\.\\s").matcher(e.getMessage());
            assertTrue(shown.find(), e.getMessage());
            return Optional.of(Request.parse(shown.group(1)));
        }
    }

    private static Stream<List<String>> paths(int length) {
        return length == 0
                ? Stream.of(List.of())
                : paths(length - 1)
                        .flatMap(path -> SEGMENTS.stream()
                                .map(last -> Stream.concat(path.stream(), Stream.of(last))
                                        .toList()));
    }

    private static Stream<List<Route>> orders(List<Route> routes) {
        return routes.isEmpty()
                ? Stream.of(List.of())
                : routes.stream()
                        .flatMap(first -> orders(routes.stream()
                                        .filter(other -> !other.equals(first))
                                        .toList())
                                .map(others -> Stream.concat(Stream.of(first), others.stream())
                                        .toList()));
    }

    private List<Route> table(int size) {
        List<Route> routes = new ArrayList<>();
        while (routes.size() < size) {
            routes.add(route(2));
            if (reportedTie(routes).isPresent()) {
                routes.remove(routes.size() - 1);
            }
        }
        return routes;
    }

    private void check(List<Route> routes, List<Router<Hit>> routers, int requests) {
        for (int i = 0; i < requests; i++) {
            List<String> segments = Stream.generate(() -> pick(SEGMENTS.subList(0, pick(List.of(2, SEGMENTS.size())))))
                    .limit(random.nextInt(5))
                    .toList();
            Request request = new Request(
                    pick(List.of("GET", "GET", "HEAD", "PUT")),
                    segments,
                    !segments.isEmpty() && random.nextInt(5) == 0,
                    random.nextBoolean() ? pick(QUERIES) : List.of());
            String expected = Oracle.answer(routes, request);
            for (Router<Hit> router : routers) {
                String actual = router.match(request.method(), request.target())
                        .fold(
                                error -> (error.status() + " "
                                                + error.location().orElse("")
                                                + String.join(" ", error.allowedMethods()))
                                        .strip(),
                                Hit::template);
                assertEquals(
                        expected,
                        actual,
                        () -> request + " on "
                                + routes.stream().map(Route::template).toList());
            }
        }
    }

    @Test
    void theSameRouteWinsInEveryOrderOfDeclaration() {
        for (int i = 0; i < 25; i++) {
            List<Route> routes = table(4);
            check(routes, orders(routes).map(RankingTest::build).toList(), 100);
        }
    }

    @Test
    void theBestRouteWinsInACrowdedTable() {
        for (int i = 0; i < 12; i++) {
            List<Route> routes = table(30);
            List<Route> shuffled = new ArrayList<>(routes);
            Collections.shuffle(shuffled, random);
            check(routes, List.of(build(routes), build(shuffled)), 1000);
        }
    }

    @Test
    void noTieGoesUnreportedAndNoReportedUrlIsFalse() {
        List<List<String>> paths =
                Stream.of(0, 1, 2, 3).flatMap(RankingTest::paths).toList();
        int ties = 0;
        for (int i = 0; i < 700; i++) {
            Route first = route(2);
            Route other = route(2);
            // Most random pairs differ in some plain way, so most are made alike in all but their pieces.
            Route second = i % 5 == 0
                    ? other
                    : new Route(
                            first.method(),
                            i % 2 == 0 ? other.pieces() : varied(first),
                            first.slash() && !other.pieces().isEmpty(),
                            first.literals());
            List<Route> pair = List.of(first, second);
            String both = first.template() + " and " + second.template();
            Optional<Request> reported = reportedTie(pair);
            boolean sameLiterals = Set.copyOf(first.literals()).equals(Set.copyOf(second.literals()));
            if (reported.isPresent()) {
                assertTrue(sameLiterals, both);
                assertEquals(2, Oracle.best(pair, reported.get()).size(), both);
                ties++;
            } else if (sameLiterals) {
                for (List<String> path : paths) {
                    Request request =
                            new Request(first.method(), path, first.slash() && !path.isEmpty(), first.literals());
                    assertFalse(Oracle.best(pair, request).size() == 2, () -> both + " tie on " + request);
                }
            }
        }
        assertTrue(ties > 100 && ties < 600, "Both outcomes have to be common: " + ties);
    }

    /** The same pieces, with each capture swapped for one of its kind. */
    private List<Piece> varied(Route route) {
        return route.pieces().stream()
                .map(piece -> Stream.of(MIXED, CAPTURES.subList(0, 5), RESTS)
                        .filter(kind -> kind.contains(piece))
                        .findAny()
                        .map(this::pick)
                        .orElse(piece))
                .toList();
    }
}
