package dev.routematch.spi;

import static dev.routematch.Match.lit;
import static dev.routematch.Match.paramWith;
import static dev.routematch.Match.pure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.routematch.Codec;
import dev.routematch.Codecs;
import dev.routematch.Either;
import dev.routematch.Match;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A link may be a constant in any class, even in one that a default's constructor reads. */
class StaticInitialiserTest {
    private record Home() {}

    private record Page(String lang) {}

    /** The table of a router with a default that only the user's code can check. */
    private static RouteTable<Object> table(Supplier<Set<String>> known) {
        Codec<String> lang = Codecs.of("a language", text -> known.get().contains(text) ? text : null, text -> text);
        RouteTable.Builder table = RouteTable.builder2(index -> index == 0
                ? Definition.of(Home.class, pure(new Home()), route -> new Object[0])
                : Definition.of(
                        Page.class,
                        Match.of(
                                Page::new,
                                lit("page")
                                        .then(paramWith("lang", lang)
                                                .orElse(Definition.defaultValue(lang, "en", "Page.lang")))),
                        route -> new Object[] {route.lang()}));
        table.route("StaticInitialiserTest$Home", "GET /");
        table.route("StaticInitialiserTest$Page", "GET /page");
        table.checkDefaults();
        return table.build();
    }

    private static final class FirstRouter {
        static final RouteTable<Object> TABLE = table(() -> FirstSite.LANGS);
    }

    private static final class FirstSite {
        static final String HOME = FirstRouter.TABLE.router().print(new Home());
        static final Set<String> LANGS = Set.of("en");
    }

    private static final class SecondRouter {
        static final RouteTable<Object> TABLE = table(() -> SecondSite.LANGS);
    }

    private static final class SecondSite {
        static final String HOME = SecondRouter.TABLE.router().print(new Home());
        static final Set<String> LANGS = Set.of("en");
    }

    @Test
    void theRouterMayBeUsedFirst() {
        assertEquals(Either.right(new Page("en")), FirstRouter.TABLE.router().match("GET", "/page"));
        assertEquals("/", FirstSite.HOME);
    }

    @Test
    void theConstantMayBeUsedFirst() {
        assertEquals("/", SecondSite.HOME);
        assertEquals(Either.right(new Page("en")), SecondRouter.TABLE.router().match("GET", "/page"));
    }

    @Test
    void aBadDefaultFailsEveryUse() {
        RouteTable<Object> table = table(Set::of);
        assertThrows(IllegalArgumentException.class, table::router);
        assertThrows(IllegalArgumentException.class, table::router);
    }
}
