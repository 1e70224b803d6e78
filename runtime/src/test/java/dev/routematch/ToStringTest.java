package dev.routematch;

import static dev.routematch.Match.end;
import static dev.routematch.Match.fail;
import static dev.routematch.Match.fragment;
import static dev.routematch.Match.integer;
import static dev.routematch.Match.lazy;
import static dev.routematch.Match.list;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.noOtherParams;
import static dev.routematch.Match.oneOf;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramLit;
import static dev.routematch.Match.paramMap;
import static dev.routematch.Match.paramMultimap;
import static dev.routematch.Match.paramSet;
import static dev.routematch.Match.params;
import static dev.routematch.Match.prefix;
import static dev.routematch.Match.pure;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.slug;
import static dev.routematch.Match.suffix;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ToStringTest {
    static Stream<Arguments> matchers() {
        return Stream.of(
                row(lit("a").then(integer("id")).skip(end()), "lit('a').then(segment('id', INT)).skip(end())"),
                row(
                        Match.of(
                                (q, page) -> q,
                                param("q").orElse(""),
                                paramInt("page").lenient().optional()),
                        "of(param('q', STRING).orElse(''), param('page', INT).lenient().optional())"),
                row(
                        prefix("v").then(regex("[0-9]+")).skip(suffix(".json")),
                        "prefix('v').then(regex('[0-9]+', STRING)).skip(suffix('.json'))"),
                row(oneOf(rest("path"), list(slug())), "oneOf(rest('path', STRING), list(segment(SLUG)))"),
                row(
                        paramSet("tag", Codecs.UUID, ",")
                                .skip(paramLit("a", "b"))
                                .skip(noOtherParams()),
                        "paramSet('tag', UUID, ',').skip(paramLit('a=b')).skip(noOtherParams())"),
                row(
                        fragment(Codecs.INT)
                                .filter(n -> n > 0, "positive")
                                .map(n -> -n)
                                .or(pure(1)),
                        "oneOf(fragment(INT).filter('positive').map(...), pure(1))"),
                row(paramInt("min").keyed("price.*"), "param('min', INT).keyed('price.*')"),
                row(paramMap("f[*]", Codecs.STRING, Codecs.INT), "paramMap('f[*]', STRING, INT)"),
                row(paramMultimap("f[*]", Codecs.STRING, Codecs.INT), "paramMultimap('f[*]', STRING, INT)"),
                row(lazy(() -> fail("never")).then(params()), "lazy(...).then(params())"));
    }

    private static Arguments row(Match<?> match, String expected) {
        return Arguments.of(match, expected.replace('\'', '"'));
    }

    @ParameterizedTest
    @MethodSource("matchers")
    void aMatchShowsItsShape(Match<?> match, String expected) {
        assertEquals(expected, match.toString());
    }

    @Test
    void aRouterListsItsRoutes() {
        Router<Hit> router =
                Hit.add(Hit.add(Router.builder(), "/"), "PUT /{id}", integer()).build();
        assertEquals(
                List.of(
                        "Router[Hit (GET /), Hit (PUT /{id})]",
                        "Router[Hit (GET / under /a), Hit (PUT /{id} under /a)]"),
                List.of(router.toString(), router.mountedAt("/a").toString()));
    }
}
