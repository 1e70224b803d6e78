package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The links object of {@code @Routes(links = true)}. */
class LinksTest {
    private static final Path FOLDER = Path.of("src/test/resources/links");

    /** A class whose {@code run} gives the text of each call's value, or of what it throws. */
    private static String caller(String links, List<String> calls) {
        return Compiled.IMPORTS
                + """
            @SuppressWarnings("deprecation") public class Caller {
              public static List<String> run() {
                %s links = new %1$s();
                return List.of(%s);
              }
              static String text(java.util.function.Supplier<Object> call) {
                try {
                  return call.get().toString();
                } catch (RuntimeException e) {
                  return e.getClass().getSimpleName() + ": " + e.getMessage().split(" Site", -1)[0];
                }
              }
            }""".formatted(
                        links,
                        calls.stream().map(call -> "text(() -> " + call + ")").collect(Collectors.joining(",\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"javac", "ecj"})
    void eachCallGivesItsLink(String compiler, @TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<String[]> rows = Files.readAllLines(FOLDER.resolve("calls.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +=> ", 2))
                .toList();
        Map<String, String> sources = Map.of(
                "Site",
                Compiled.IMPORTS + Files.readString(FOLDER.resolve("Site.java.txt")),
                "Caller",
                caller("SiteLinks", rows.stream().map(row -> row[0]).toList()));
        Workspace work = new Workspace(folder);
        assertTrue(
                compiler.equals("ecj") ? work.ecj(sources) : work.javac(sources, "-Xdoclint:all,-missing"),
                work::output);
        try (URLClassLoader loader = work.loader()) {
            List<?> seen = (List<?>) Compiled.call(loader.loadClass("Caller"), "run");
            for (int i = 0; i < rows.size(); i++) {
                assertEquals(rows.get(i)[1], seen.get(i), rows.get(i)[0]);
            }
        }
    }

    /** The scenarios have every form of the language, and names chosen to trip up generated code. */
    @Test
    void everyScenarioCompilesWithLinks() throws IOException {
        List<Scenario> scenarios =
                ScenariosTest.all().stream().filter(Scenario::compiles).toList();
        Map<String, String> sources = new HashMap<>();
        for (int i = 0; i < scenarios.size(); i++) {
            sources.putAll(scenarios.get(i).sources("c" + i));
        }
        sources.replaceAll((name, text) -> text.replaceFirst("@Routes\\(", "$0links = true, ")
                .replace("links = true, \"", "links = true, value = \"")
                .replace("links = true, )", "links = true)"));
        Compiled compiled = Compiled.of(sources).succeeded();
        for (int i = 0; i < scenarios.size(); i++) {
            assertTrue(compiled.source("c" + i + ".RLinks").contains(" from("), scenarios.get(i).title);
        }
    }

    private static Compiled small(String declaration) {
        return Compiled.of(Map.of("p.Outer", "package p; " + Compiled.IMPORTS + declaration));
    }

    @Test
    void isWrittenOnlyWhenAskedFor() {
        Compiled compiled = small("@Routes sealed interface Outer { @Route(\"/\") record Home() implements Outer {} }");
        assertFalse(compiled.succeeded()
                .compilation
                .generatedSourceFile("p.OuterLinks")
                .isPresent());
    }

    @Test
    void isNamedLikeItsRouterAndAsVisibleAsItsRoutes() {
        String source = small(
                        "public class Outer { @Routes(links = true) sealed interface In { @Route(\"/\") record Home() implements In {} } }")
                .succeeded()
                .source("p.Outer_InLinks");
        assertTrue(source.contains("\nfinal class Outer_InLinks implements RouteLinks {"), source);
    }

    @Test
    void aBrokenRouteGetsOnlyItsOwnError() {
        List<String> messages = small("""
            @Routes(links = true) public sealed interface Outer {
              OuterLinks LINKS = new OuterLinks();
              @Route("/") record Home(int page) implements Outer {}
            }""").messages();
        assertEquals(1, messages.size(), messages::toString);
        assertTrue(messages.get(0).startsWith("[RouteUnboundComponent]"), messages::toString);
    }

    /** As an expression language calls it: by name, on the class that each value has, with no special access. */
    @Test
    void canBeCalledByReflection() throws IOException, ReflectiveOperationException {
        Object value = Compiled.of(Map.of("Site", Compiled.IMPORTS + Files.readString(FOLDER.resolve("Site.java.txt"))))
                .load("SiteLinks")
                .getConstructor()
                .newInstance();
        value = value.getClass().getMethod("search", String.class).invoke(value, "tea");
        value = value.getClass().getMethod("withPage", int.class).invoke(value, 2);
        Method href = value.getClass().getMethod("href");
        assertEquals("/search?page=2&q=tea", href.invoke(value));
    }

    /** A paging link is made from the request's route, whose client chose the keys. */
    @Test
    void copiesCollidingKeysWithFewComparisons() throws ReflectiveOperationException {
        Compiled compiled = small("""
            @Routes(links = true) public sealed interface Outer {
              int[] COMPARISONS = {0};
              record Key(int id) {
                @Override public boolean equals(Object other) { COMPARISONS[0]++; return other instanceof Key key && id == key.id; }
                @Override public int hashCode() { return 1; }
              }
              @Route("/") record Find(@Param Set<Key> k, @Params("m*") Map<Key, String> m, @Params("n*") Map<Key, List<String>> n) implements Outer {}
              static int comparisons() {
                StringBuilder target = new StringBuilder("/?");
                for (int i = 0; i < 1000; i++) target.append("k=%d&m%1$d=a&n%1$d=a&".formatted(i));
                Find find = (Find) OuterRouter.match("GET", target.toString()).toOptional().orElseThrow();
                COMPARISONS[0] = 0;
                return new OuterLinks().from(find).route().equals(find) ? COMPARISONS[0] : -1;
              }
            }""");
        int comparisons = (Integer) Compiled.call(compiled.load("p.Outer"), "comparisons");
        assertTrue(
                comparisons > 0 && comparisons < 200_000,
                "Set.copyOf alone takes 500,000, and this took " + comparisons);
    }

    /** So many routes fill the links class, and the last ones stand in a superclass. */
    @Test
    void loadsNothingOfARouteThatIsNotLinked() throws ReflectiveOperationException {
        String routes = IntStream.range(0, 1_510)
                .mapToObj(i ->
                        "@Route(\"/r%d/{id}\") record R%1$d(int id, @Param(defaultValue = \"1\") int page) implements Big {}"
                                .formatted(i))
                .collect(Collectors.joining("\n"));
        List<String> loaded = new ArrayList<>();
        ClassLoader loader = Compiled.of(Map.of(
                        "Big",
                        Compiled.IMPORTS + "@Routes(links = true) public sealed interface Big {" + routes + "}",
                        "Caller",
                        caller("BigLinks", List.of("links.r0(1)", "links.from(new Big.R999(2, 3)).withId(4)"))))
                .newLoader(loaded);
        assertEquals(List.of("/r0/1", "/r999/4?page=3"), Compiled.call(loader.loadClass("Caller"), "run"));
        assertEquals(
                List.of("R0", "R0Link", "R999", "R999Link"),
                loaded.stream()
                        .filter(name -> name.matches("Big\\$.*|BigLinks.*\\$.*"))
                        .map(name -> name.substring(name.indexOf('$') + 1))
                        .sorted()
                        .toList());
    }

    private static String numbered(int count, String text, String separator) {
        return IntStream.range(0, count).mapToObj(text::formatted).collect(Collectors.joining(separator));
    }

    /** A constructor takes 254 slots, of which a {@code long} needs two, and that of a link one less. */
    @ParameterizedTest
    @ValueSource(strings = {"javac", "ecj"})
    void takesRoutesOfAnyWidth(String compiler, @TempDir Path folder) throws IOException, ReflectiveOperationException {
        String source = Compiled.IMPORTS
                + """
            @Routes(links = true) sealed interface Big {
              record Part(%1$s) {}
              record None() {}
              record Id(long value) {}
              @Route("/fits") record Fits(%2$s, @Param int last) implements Big {}
              @Route("/longs") record Longs(%3$s) implements Big {}
              @Route("/texts") record Texts(%4$s) implements Big {}
              @Route("/parts") record Parts(%5$s) implements Big {}
              @Route("/kinds/{values}") record Kinds(@Params Part part, String values, @Params None none, @Param OptionalLong index,
                  @Param(defaultValue = "3") short small, @Param(defaultValue = "1") float ratio, @Param(defaultValue = "7") Id start,
                  @Param List<String> copy, @Param Set<Integer> ids, @Params("m.*") Map<String, Long> map, @Param boolean flag,
                  @Params QueryPairs rest) implements Big {}
            }""".formatted(
                                numbered(127, "@Param(defaultValue = \"0\") long p%d", ", "),
                                numbered(126, "@Param(defaultValue = \"0\") double p%d", ", "),
                                numbered(127, "@Param long p%d", ", "),
                                numbered(254, "@Param Optional<String> p%d", ", "),
                                numbered(16, "@Params(\"r%d.*\") Part r%<d", ", "));
        String part = "links.kinds(\"a\").withP126(5).route().part()";
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("links.fits(2).withP125(1)", "/fits?p125=1.0&last=2");
        rows.put("links.longs(" + numbered(127, "%d", ", ") + ")", "/longs?" + numbered(127, "p%d=%<d", "&"));
        rows.put("links.texts().withP253(\"z\").withP0(\"a\").withP0(null)", "/texts?p253=z");
        rows.put(
                "links.from(links.parts().withR15(" + part + ").route()).withR0(" + part + ")",
                "/parts?r0.p126=5&r15.p126=5");
        rows.put("links.kinds(\"a\").withNone(new Big.None())", "/kinds/a");
        rows.put(
                "links.kinds(\"a\").withValues(\"b\").withIndex(1L).withSmall((short) 2).withIds(Set.of(4)).withMap(Map.of(\"k\", 5L))",
                "/kinds/b?index=1&small=2&ids=4&m.k=5");
        rows.put("Optional.of(links.kinds(\"a\")).filter(link -> link.withFlag(true) != null).get()", "/kinds/a");
        rows.put(
                "Optional.of(new ArrayList<>(List.of(\"t\"))).map(tags -> List.of(links.kinds(\"a\").withCopy(tags), tags.add(\"u\"))).get()",
                "[/kinds/a?copy=t, true]");
        rows.put("links.kinds(null)", "NullPointerException: values");
        Map<String, String> sources = Map.of("Big", source, "Caller", caller("BigLinks", List.copyOf(rows.keySet())));
        Workspace work = new Workspace(folder);
        assertTrue(compiler.equals("ecj") ? work.ecj(sources) : work.javac(sources), work::output);
        try (URLClassLoader loader = work.loader()) {
            assertEquals(List.copyOf(rows.values()), Compiled.call(loader.loadClass("Caller"), "run"));
        }
    }
}
