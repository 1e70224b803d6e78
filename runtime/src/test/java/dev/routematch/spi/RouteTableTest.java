package dev.routematch.spi;

import static dev.routematch.Match.integer;
import static dev.routematch.Match.lit;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Codecs;
import dev.routematch.Either;
import dev.routematch.Match;
import dev.routematch.MatchError;
import dev.routematch.Resolution;
import dev.routematch.RouteInfo;
import dev.routematch.Router;
import dev.routematch.TrailingSlash;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Calls the SPI as generated code does. */
class RouteTableTest {
    private record ByName(String name, List<String> tags) {}

    private record ById(Optional<Integer> id) {}

    private final List<Integer> defined = new ArrayList<>();

    private Definition define(int index) {
        defined.add(index);
        return switch (index) {
            case 0 ->
                Definition.of(
                        ByName.class, byName("a"), route -> new Object[] {route.name(), route.tags()}, "name", "tags");
            case 1 -> Definition.of(ByName.class, byName("alias"));
            case 2 -> Definition.of(ByName.class, byName("old"));
            default ->
                Definition.of(
                        ById.class,
                        Match.of(ById::new, lit("a").then(integer("id").optional())),
                        route -> new Object[] {route.id()});
        };
    }

    private static Match<ByName> byName(String first) {
        return Match.of(ByName::new, lit(first).then(str("name")), paramList("tag", Codecs.STRING));
    }

    private RouteTable.Builder declare(String nameOfById) {
        RouteTable.Builder table = RouteTable.builder2(this::define);
        table.semicolons(true);
        table.limits(30, 2, 2);
        table.route("RouteTableTest$ByName", "GET /a/{name}", Capture.TEXT);
        table.alias("GET /alias/{name}", Capture.TEXT);
        table.redirectFrom("GET /old/{name}", Capture.TEXT);
        table.strictQuery(true);
        table.trailingSlash(TrailingSlash.IGNORE);
        table.route(nameOfById, "GET /a/{id}", Capture.TYPED);
        table.optional(0);
        return table;
    }

    private static String answer(Router<Object> router, String target) {
        return router.match("GET", target)
                .fold(error -> error.status() + error.location().orElse(""), Object::toString);
    }

    @Test
    void runsRoutesWithTheirOptions() {
        Router<Object> router = declare("RouteTableTest$ById").build().router();
        assertEquals(
                List.of(
                        "ById[id=Optional[1]]",
                        "ById[id=Optional.empty]",
                        "400",
                        "ByName[name=x, tags=[a, b]]",
                        "308/a/x?y",
                        "308/a/x",
                        "414"),
                List.of("/a/1", "/a/", "/a?x", "/alias/x?tag=a;tag=b", "/old/x?y", "/a/x/", "/a/b/c").stream()
                        .map(target -> answer(router, target))
                        .toList());
        assertEquals(
                "Cannot print RouteTableTest.ByName.tags (tag): empty text would be dropped",
                router.tryPrint(new ByName("x", List.of(""))).fold(MatchError::message, link -> link));
        assertTrue(router.tryPrint(new ByName("1", List.of()))
                .fold(MatchError::message, link -> link)
                .contains("ByName.name: another"));
    }

    @Test
    void definesARouteOnceAndOnlyWhenItIsNeeded() {
        RouteTable<Object> table = declare("RouteTableTest$ById").build();
        assertEquals("[GET /a/{name}, GET /a/{id}]", table.router().routes().toString());
        assertEquals(List.of(), defined);
        assertEquals(3, table.indexOf(new ById(Optional.empty())));
        assertEquals("/a/1", table.router().print(new ById(Optional.of(1))));
        assertEquals(List.of(3), defined);
    }

    @Test
    void tellsARoutesClassAndFormsWithoutLinkingIt() {
        RouteTable.Builder table = RouteTable.builder2(this::define);
        // Linking would find that the Match has another path.
        table.route("RouteTableTest$ByName", "GET /b/{name}", Capture.TEXT);
        RouteInfo route = table.build().router().routes().get(0);
        assertEquals(ByName.class, route.type());
        assertEquals(List.of(new RouteInfo.Form("/b/{name}", RouteInfo.Kind.ROUTE)), route.forms());
        assertThrows(IllegalArgumentException.class, route::captures);
        assertEquals(List.of(0), defined);
    }

    @Test
    void combiningOneRouterParsesNoTemplate() {
        RouteTable.Builder table = RouteTable.builder2(this::define);
        table.route("RouteTableTest$ByName", "GET /a/{", Capture.TEXT);
        Router<Object> router = table.build().router();
        assertEquals(1, Router.combine(router).routes().size());
        assertThrows(
                IllegalArgumentException.class,
                () -> Router.combine(router, Router.builder().build()));
    }

    @Test
    void resolvesARequestOnce() {
        Router<Object> router = declare("ById").build().router();
        Resolution<Object> alias = router.resolve("GET", "/alias/%C3%A9?tag=a");
        RouteInfo route = alias.route().orElseThrow();
        assertEquals(
                List.of(
                        new RouteInfo.Form("/a/{name}", RouteInfo.Kind.ROUTE),
                        new RouteInfo.Form("/alias/{name}", RouteInfo.Kind.ALIAS),
                        new RouteInfo.Form("/old/{name}", RouteInfo.Kind.REDIRECT)),
                route.forms());
        assertEquals(route.forms().get(1), alias.form().orElseThrow());
        assertEquals(List.of(true, false), List.of(route.takesKey("tag"), route.takesKey("tags")));
        assertEquals(Map.of("name", "é"), alias.captures());
        assertEquals(Either.right(new ByName("é", List.of("a"))), alias.result());
        assertSame(alias.captures(), alias.captures());
        assertSame(alias.result(), alias.result());
        for (String target : List.of("/a?x", "/old/x", "/a/x/", "/b", "/%", "/a/b/c")) {
            assertEquals(
                    router.match("GET", target), router.resolve("GET", target).result());
        }
    }

    private record Tag(String name) {
        @Override
        public String name() {
            return name.toLowerCase(Locale.ROOT);
        }
    }

    @Test
    void aLargeRouterRefusesAValueWhoseAccessorHidesItsField() {
        class Records extends RecordSwitch {
            @Override
            public Object construct(int index, Object[] values) {
                return new Tag((String) values[0]);
            }

            @Override
            public Object[] components(int index, Object route) {
                return new Object[] {((Tag) route).name()};
            }

            Definition define(int index) {
                return routeWithAccessors(
                        index, Tag.class, constructing(index, lit("tag").then(str("name"))));
            }
        }
        RouteTable.Builder table = RouteTable.builder2(new Records()::define);
        table.route("RouteTableTest$Tag", "GET /tag/{name}", Capture.TEXT);
        Router<Object> router = table.build().router();
        assertEquals("/tag/tea", router.print(new Tag("tea")));
        assertThrows(IllegalArgumentException.class, () -> router.print(new Tag("TEA")));
    }

    @Test
    void tellsCodeOfTheFirstVersionToCompileAgain() {
        String message = assertThrows(LinkageError.class, () -> RouteTable.builder(this::define))
                .getMessage();
        assertTrue(message.endsWith("one version, and compile again."), message);
    }

    @Test
    void findsAClassThatWasRenamed() {
        assertEquals(3, declare("Obfuscated").build().indexOf(new ById(Optional.empty())));
    }

    @Test
    void checksDefaultsOnFirstUse() {
        RouteTable.Builder builder = declare("ById");
        builder.checkDefaults();
        RouteTable<Object> table = builder.build();
        assertEquals(List.of(), defined);
        table.router();
        assertEquals(List.of(3), defined);
        assertEquals(7, Definition.defaultValue(Codecs.INT, "07", "A.b"));
        String message = assertThrows(
                        IllegalArgumentException.class, () -> Definition.defaultValue(Codecs.INT, "x", "A.b"))
                .getMessage();
        assertTrue(message.startsWith("[RouteDefault] The default of A.b"), message);
    }
}
