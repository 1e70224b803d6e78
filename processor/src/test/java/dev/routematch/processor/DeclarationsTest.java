package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Match;
import dev.routematch.Router;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where routes may be declared and what they may be called, and what is generated for them. */
class DeclarationsTest {
    private static final Pattern NAME = Pattern.compile("(?:interface|record|enum|class) (\\w+)");

    /** Each source is a file of its own. Nothing is imported by name, so a type of the package hides any other. */
    private static Compiled compile(String packageName, String... sources) {
        Map<String, String> files = new HashMap<>();
        for (String source : sources) {
            Matcher name = NAME.matcher(source);
            assertTrue(name.find(), source);
            String header = packageName.isEmpty() ? "" : "package " + packageName + "; ";
            files.put(qualified(packageName, name.group(1)), header + Compiled.IMPORTS + source);
        }
        return Compiled.of(files);
    }

    private static String qualified(String packageName, String name) {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }

    @Test
    void handlerHasAMethodForEachRouteAndAnInterfaceForEachGroup() throws ReflectiveOperationException {
        Compiled compiled = compile(
                "p",
                "@Routes public sealed interface Site permits New, Admin {}",
                "@Route(\"/new\") public record New() implements Site {}",
                """
                @Routes("/admin") public sealed interface Admin extends Site {
                  @Route("/new/{id}") record New(int id) implements Admin {}
                }""",
                """
                public class App implements SiteRouter.Handler<String, String, java.io.IOException> {
                  public String new_(p.New route, String user) { return "site " + user; }
                  public String new_(Admin.New route, String user) throws java.io.IOException { return "admin " + route.id(); }
                  public static String run() throws java.io.IOException {
                    SiteRouter.AdminHandler<String, String, java.io.IOException> part = new App();
                    return SiteRouter.dispatch(new New(), "ann", new App()) + ", "
                        + SiteRouter.dispatch(new Admin.New(1), "ann", new App()) + ", " + part.new_(new Admin.New(2), "");
                  }
                }""");
        assertEquals("site ann, admin 1, admin 2", Compiled.call(compiled.load("p.App"), "run"));
        assertTrue(Modifier.isPublic(compiled.load("p.SiteRouter").getModifiers()));
        assertThrows(ClassNotFoundException.class, () -> compiled.load("p.AdminRouter"));
    }

    @Test
    void aForgottenRouteDoesNotCompile() {
        Compiled compiled = compile(
                "p",
                "@Routes sealed interface Site { @Route(\"/\") record Home() implements Site {} }",
                "class App implements SiteRouter.Handler<Void, Void, RuntimeException> {}");
        assertTrue(
                compiled.messages().get(0).contains("does not override abstract method home"),
                compiled.messages()::toString);
    }

    @Test
    void aLoneNestedRecordGetsARouterWithoutHandler() throws ReflectiveOperationException {
        Compiled compiled = compile("p", "public class Outer { @Route(\"/a/{id}\") record Lone(int id) {} }");
        assertEquals("Lone[id=1]", Compiled.answer(compiled.router("p.Outer_LoneRouter"), "GET /a/1"));
        assertFalse(Modifier.isPublic(compiled.load("p.Outer_LoneRouter").getModifiers()));
        assertFalse(compiled.source("p.Outer_LoneRouter").contains("Handler"));
    }

    @Test
    void groupsOfOneSimpleNameGetHandlersOfTheirOwn() throws ReflectiveOperationException {
        Compiled compiled = compile("p", """
                @Routes sealed interface Api {
                  @Routes("/v1") sealed interface V1 extends Api { sealed interface Users extends V1 { @Route("/u") record All() implements Users {} } }
                  @Routes("/v2") sealed interface V2 extends Api { sealed interface Users extends V2 { @Route("/u") record All() implements Users {} } }
                }""");
        assertTrue(compiled.load("p.ApiRouter$Api_V2_UsersHandler")
                .isAssignableFrom(compiled.load("p.ApiRouter$Handler")));
        assertEquals(
                "/v2/u",
                compiled.router("p.ApiRouter")
                        .print(compiled.router("p.ApiRouter")
                                .match("GET", "/v2/u")
                                .toOptional()
                                .orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "List",
                "Match",
                "Router",
                "Handler",
                "Route",
                "C",
                "R",
                "X",
                "Either",
                "String",
                "Object",
                "Exception",
                "TABLE",
                "Capture"
            })
    void aUsersTypeMayHaveAnyName(String name) throws ReflectiveOperationException {
        for (String packageName : List.of("", "p")) {
            String[] asRoute = {
                "@Routes public sealed interface Site permits " + name + " {}",
                "@dev.routematch.Route(\"/{id}\") public record " + name
                        + "(int id, @Param java.util.List<java.lang.String> q) implements Site {}"
            };
            String[] asComponent = {
                "@Routes sealed interface Site { @dev.routematch.Route(\"/{id}\") record Page(" + name
                        + " id) implements Site {} }",
                "enum " + name + " { @Literal(\"1\") ONE }"
            };
            String asRoot = "@Routes sealed interface " + name
                    + " { @dev.routematch.Route(\"/{id}\") record Page(int id) implements " + name + " {} }";
            String site = qualified(packageName, "SiteRouter");
            assertEquals(
                    name + "[id=1, q=[]]",
                    Compiled.answer(compile(packageName, asRoute).router(site), "GET /1"));
            assertEquals(
                    "Page[id=ONE]",
                    Compiled.answer(compile(packageName, asComponent).router(site), "GET /1"));
            assertEquals(
                    "Page[id=1]",
                    Compiled.answer(
                            compile(packageName, asRoot).router(qualified(packageName, name + "Router")), "GET /1"));
        }
    }

    @Test
    void aRouteNamedHandlerInTheDefaultPackageIsDispatched() throws ReflectiveOperationException {
        Compiled compiled = compile(
                "",
                "@Routes public sealed interface Site permits Handler {}",
                "@Route(\"/{id}\") public record Handler(int id) implements Site {}",
                """
                public class App {
                  public static Integer run() {
                    SiteRouter.Handler<Integer, Integer, RuntimeException> adding = (route, more) -> route.id() + more;
                    return SiteRouter.dispatch(new Handler(1), 2, adding);
                  }
                }""");
        assertEquals(3, Compiled.call(compiled.load("App"), "run"));
    }

    @Test
    void deprecatedTypesCauseNoWarning() throws ReflectiveOperationException {
        Compiled compiled = Compiled.of(Map.of("Site", Compiled.IMPORTS + """
                @Routes sealed interface Site {
                  enum Kind { @Deprecated(forRemoval = true) OLD }
                  @Route("/") record Home(@Param(defaultValue = "old") Kind kind) implements Site {}
                }"""));
        assertEquals("Home[kind=OLD]", Compiled.answer(compiled.router("SiteRouter"), "GET /"));
    }

    @Test
    void aDefaultThatOnlyTheUsersCodeCanCheckFailsWhenTheRouterIsFirstUsed() {
        Compiled compiled = compile("p", """
                @Routes sealed interface Site {
                  record Id(int value) { public Id { if (value < 1) throw new IllegalArgumentException("too small"); } }
                  @Route("/") record Home(@Param(defaultValue = "0") Id id) implements Site {}
                }""");
        Throwable cause = assertThrows(IllegalArgumentException.class, () -> compiled.router("p.SiteRouter"));
        assertTrue(cause.getMessage().matches("\\[RouteDefault] .*Site.Home.id.*too small.*"), cause.getMessage());
    }

    @Test
    void aClassThatHasTheRoutersNameIsReported() {
        Compiled compiled = compile("p", "@Route(\"/\") record Home() {}", "class HomeRouter {}");
        assertTrue(
                compiled.messages().stream()
                        .anyMatch(message -> message.startsWith("[RouteDeclaration] Home: its router")),
                compiled.messages()::toString);
    }

    @Test
    void generatedRoutersCombineWithEachOtherAndWithHandWrittenOnes() throws ReflectiveOperationException {
        Compiled compiled = compile(
                "p", "@Route(\"/a/{id}\") record ById(int id) {}", "@Route(\"/a/{id}\") record ByLong(long id) {}");
        Router<Object> byHand = Router.builder()
                .route(String.class, "/a/{name}", Match.lit("a").then(Match.str()), name -> List.of(name))
                .build();
        Router<Object> byId = compiled.router("p.ByIdRouter");
        Router<Object> byLong = compiled.router("p.ByLongRouter");
        Router<Object> all = Router.combine(byHand, byId, byLong.mountedAt("/v2"));
        assertEquals("ById[id=1]", Compiled.answer(all, "GET /a/1"));
        assertEquals("x", Compiled.answer(all, "GET /a/x"));
        assertEquals("ByLong[id=1]", Compiled.answer(all, "GET /v2/a/1"));
        assertFalse(all.tryPrint("1").isRight());
        String message = assertThrows(IllegalArgumentException.class, () -> Router.combine(byId, byLong))
                .getMessage();
        assertTrue(message.contains("both match GET /a/0"), message);
    }
}
