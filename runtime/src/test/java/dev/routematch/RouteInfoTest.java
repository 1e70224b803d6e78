package dev.routematch;

import static dev.routematch.Match.param;
import static dev.routematch.Match.paramWith;
import static dev.routematch.Match.regex;
import static dev.routematch.Match.rest;
import static dev.routematch.Match.restText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What an adapter can ask about a route. */
class RouteInfoTest {
    private static RouteInfo route(Router.Builder<Hit> routes, String template, Match<?>... parts) {
        return Hit.add(routes, template, parts).build().routes().get(0);
    }

    private static RouteInfo.Parameter capture(String template, Match<?> part) {
        return route(Router.builder(), template, part).captures().get(0);
    }

    @Test
    void tellsWhetherItsQueryIsStrict() {
        assertFalse(route(Router.builder(), "/").strictQuery());
        assertTrue(route(Router.<Hit>builder().strictQuery(true), "/").strictQuery());
    }

    @Test
    void anEnumConstantHasItsNameAndItsPrintedText() {
        List<RouteInfo.Parameter> parameters = route(
                        Router.builder(), "/", paramWith("day", Codecs.ofEnum(DayOfWeek.values())), param("q"))
                .parameters();
        assertEquals(List.of("FRIDAY", "friday"), parameters.get(0).spellings("Friday"));
        assertEquals(List.of(), parameters.get(0).spellings("someday"));
        assertEquals(List.of(), parameters.get(1).spellings("friday"));
    }

    @Test
    void aCaptureHasItsRegex() {
        assertEquals(Optional.of("[a-c]+"), capture("/{x}", regex("[a-c]+")).regex());
        assertEquals(Optional.empty(), capture("/{x}", Match.str()).regex());
    }

    @Test
    void aRestJudgesSeveralSegmentsAtOnce() {
        RouteInfo.Parameter numbers = capture("/{*x}", rest(Codecs.INT));
        assertEquals(Optional.empty(), numbers.refusal("1/2"));
        assertEquals(Optional.of("an integer"), numbers.refusal("1/x"));
        RouteInfo.Parameter styles = capture("/{*x}", restText("x", "css/.*"));
        assertEquals(Optional.empty(), styles.refusal("css/site.css"));
        assertTrue(styles.refusal("js/site.js").isPresent());
        assertTrue(capture("/{x}", Match.integer()).refusal("1/2").isPresent());
    }
}
