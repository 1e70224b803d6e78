package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.Router;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeRouterTest {
    private static String joined(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static Compiled compile(String members) {
        return Compiled.of(Map.of("Big", Compiled.IMPORTS + "@Routes public sealed interface Big {\n" + members + "}"));
    }

    private static String routes(int count) {
        return joined(
                count,
                "\n",
                i -> "@Route(\"/g%d/r%d/{id}\") record R%d(int id) implements Big {}".formatted(i % 50, i, i));
    }

    @Test
    void tenThousandRoutesMatchPrintAndDispatch() throws ReflectiveOperationException {
        Compiled compiled = compile(routes(10_000));
        Router<Object> router = compiled.router("BigRouter");
        Class<?> handlerType = compiled.load("BigRouter$Handler");
        for (int i = 0; i < 10_000; i += 37) {
            String target = "/g" + i % 50 + "/r" + i + "/7";
            Object route = router.match("GET", target).toOptional().orElseThrow();
            assertEquals("R" + i + "[id=7]", route.toString());
            assertEquals(target, router.print(route));
        }
        assertEquals(10_000, router.routes().size());
        assertEquals(10_000, handlerType.getMethods().length);
    }

    @Test
    void dispatchReachesEveryHolderClass() throws ReflectiveOperationException {
        Compiled compiled = compile(routes(450));
        Class<?> handlerType = compiled.load("BigRouter$Handler");
        Object handler = Proxy.newProxyInstance(
                handlerType.getClassLoader(),
                new Class<?>[] {handlerType},
                (proxy, method, args) -> method.getName() + args[1]);
        for (int i = 0; i < 450; i++) {
            Object route = compiled.router("BigRouter")
                    .match("GET", "/g" + i % 50 + "/r" + i + "/7")
                    .toOptional()
                    .orElseThrow();
            Object called = compiled.load("BigRouter")
                    .getMethod("dispatch", compiled.load("Big"), Object.class, handlerType)
                    .invoke(null, route, "!", handler);
            assertEquals("r" + i + "!", called);
        }
    }

    @Test
    void onlyTheRouteInUseIsLoaded() throws ReflectiveOperationException {
        for (int count : new int[] {20, 450}) {
            List<String> loaded = new ArrayList<>();
            Router<Object> router =
                    Compiled.router(compile(routes(count)).newLoader(loaded).loadClass("BigRouter"));
            assertEquals(count, router.routes().size());
            assertEquals(
                    "/g7/r7/1",
                    router.print(router.match("GET", "/g7/r7/1").toOptional().orElseThrow()));
            assertEquals(
                    List.of("Big$R7"),
                    loaded.stream().filter(name -> name.startsWith("Big$")).toList());
        }
    }

    @Test
    void recordsOfAHundredComponents() throws ReflectiveOperationException {
        String components = joined(99, ", ", i -> "@Param " + (i % 2 == 0 ? "int" : "Optional<String>") + " p" + i);
        Router<Object> router = compile(joined(
                        60,
                        "\n",
                        i -> "@Route(\"/w%d/{id}\") record W%d(%s, long id) implements Big {}"
                                .formatted(i, i, components)))
                .router("BigRouter");
        String target = "/w59/5?" + joined(99, "&", i -> "p" + i + "=" + i);
        Object route = router.match("GET", target).toOptional().orElseThrow();
        assertEquals(
                "W59[" + joined(99, ", ", i -> "p" + i + "=" + (i % 2 == 0 ? "" + i : "Optional[" + i + "]"))
                        + ", id=5]",
                route.toString());
        assertEquals(target, router.print(route));
    }

    /** The widest records that javac takes, in a router that is split into holder classes. */
    @Test
    void recordsAtTheLimitOfAConstructor() throws ReflectiveOperationException {
        Router<Object> router = compile(routes(201)
                        + """
                        record Part(long id, %s) {}
                        record Keys(%1$s) {}
                        @Route("/a") record A(%s) implements Big {}
                        @Route("/b/{id}") record B(@Params Part part, %s) implements Big {}
                        """.formatted(
                                        joined(126, ", ", i -> "@Param(defaultValue = \"0\") long p" + i),
                                        joined(254, ", ", i -> "@Param(defaultValue = \"0\") int p" + i),
                                        joined(15, ", ", i -> "@Params(\"k%d.*\") Keys k%<d".formatted(i))))
                .router("BigRouter");
        for (String target : List.of("/a?p0=1&p253=2", "/b/7?p125=1&k14.p125=2")) {
            assertEquals(
                    target,
                    router.print(router.match("GET", target).toOptional().orElseThrow()));
        }
    }
}
