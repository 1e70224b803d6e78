package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a caller in plain JavaScript sees. {@code -Dgolden.update} rewrites the expected files. */
class JavaScriptTest {
    private static final Path RESOURCES = Path.of("src/test/resources/javascript");

    @TempDir
    Path folder;

    @Test
    void writesTheExpectedFilesUnderBothCompilers() throws IOException {
        String source = Files.readString(RESOURCES.resolve("Shop.java.txt"));
        JsModule module = new JsModule(folder, "demo.Shop", source);
        Workspace ecj = new Workspace(folder.resolve("ecj"));
        assertTrue(ecj.ecj(Map.of("demo.Shop", source), "-Aroutematch.javascript=true"), ecj::output);
        for (Map.Entry<String, String> file : Map.of("demo.Shop.js", module.code, "demo.Shop.d.ts", module.types)
                .entrySet()) {
            Path expected = Path.of("src/test/resources/golden", file.getKey());
            if (Boolean.getBoolean("golden.update")) {
                Files.writeString(expected, file.getValue());
            }
            assertEquals(Files.readString(expected), file.getValue());
        }
        assertEquals(module.code, Files.readString(ecj.resource("demo.Shop.js")));
    }

    @Test
    void writesNothingUnlessAsked() throws IOException {
        Workspace workspace = new Workspace(folder);
        assertTrue(workspace.javac(Map.of("One", "@dev.routematch.Route(\"/\") record One() {}")), workspace::output);
        assertTrue(Files.exists(workspace.resource("One.routes")));
        assertFalse(Files.exists(workspace.resource("One.js")) || Files.exists(workspace.resource("One.d.ts")));
    }

    @Test
    void answersEachCall() throws IOException {
        JsModule module = new JsModule(folder, "Every", Files.readString(RESOURCES.resolve("Every.java.txt")));
        check(module, Files.readString(RESOURCES.resolve("calls.txt")));
    }

    @Test
    void everyNameIsOneThatJavaScriptAllows() throws IOException {
        JsModule module = JsModule.ofMembers(folder, """
                @Route("/1") record Delete() implements Api {}
                @Route("/2") record New() implements Api {}
                @Route("/3") record Then() implements Api {}
                @Route("/4") record SetBase() implements Api {}
                @Route("/5/{link}") record Link(String link) implements Api {}
                @Route("/6") record LinkLink() implements Api {}
                @Route("/7") record EncodeURIComponent(@Param String v) implements Api {}
                @Route("/8") record Cost\u20ac(@Param int \u20ac, @Param Optional<String> constructor, @Param Optional<String> __proto__) implements Api {}
                @Route("/9") record Index() implements Api {}
                @Route("/10") record AdminIndex() implements Api {}
                @Routes("/admin") sealed interface Admin extends Api {
                  @Route("/") record Index() implements Admin {}
                  @Routes("/users") sealed interface Users extends Admin { @Route("/") record Index() implements Users {} }
                }
                """);
        check(module, """
                [delete_(), new_(), then_(), setBase_(), linkLink()]   => /1,/2,/3,/4,/6
                link({ link: "a" })                                    => GET /5/a
                link({})                                               => ! Cannot print link.link:
                encodeURIComponent({ v: "a b" })                       => GET /7?v=a%20b
                cost_({ "\u20ac": 1 })                                 => GET /8?%E2%82%AC=1
                cost_({ "\u20ac": 1, constructor: "c", ["__proto__"]: "p" }) => GET /8?%E2%82%AC=1&constructor=c&__proto__=p
                [index(), adminIndex(), adminIndex_(), adminUsersIndex()] => /9,/10,/admin,/admin/users
                """);
        module.node()
                .tool("typescript/bin/tsc", "--strict", "--noEmit", "links.d.ts")
                .succeeded();
    }

    @Test
    void languageTagsHaveTheServersLimits() throws IOException {
        JsModule module = JsModule.ofMembers(folder, """
                @Route("/a/{*rest}") record Tags(List<Locale> rest, @Param List<Locale> list, @Param Optional<Locale> one,
                    @Params("k.*") Map<Locale, Integer> keys, @Params("v.*") Map<Integer, Locale> values) implements Api {}
                """);
        check(module, """
                tags({ rest: Array(16).fill("zh-Hant"), list: Array(16).fill("zh-Hant") }).method => GET
                tags({ list: Array(99).fill("fil-PH") }).method  => GET
                tags({ list: Array(17).fill("zh-Hant") })        => ! Cannot print tags.list[16]: expected at most 16 language tags
                tags({ rest: Array(17).fill("zh-Hant") })        => ! Cannot print tags.rest[16]: expected at most 16 language tags
                tags({ keys: Object.fromEntries(Array.from(Array(17), (_, i)=>[`de-${1990 + i}`, i])) }) => ! Cannot print a key of tags.keys: expected at most 16
                tags({ values: { ...Array(17).fill("zh-Hant") } }) => ! Cannot print tags.values
                tags({ one: "de-x" + "-abc".repeat(31) }).method => GET
                tags({ one: "de-x" + "-abc".repeat(31) + "d" })  => ! Cannot print tags.one: expected a language tag
                """);
    }

    @Test
    void textFromTheSourceStaysText() throws IOException {
        JsModule module = JsModule.ofMembers(folder, """
                enum Odd { @Literal("</script>`${x}*/\\u2028\\\\\\"") ONE }
                /** Ends </script> and <!-- and has a {@code `}, @internal too. */
                @Route("/a*/`{x:[</*]+script}") record Page(
                    String x, @Param(value = "*/\\n", defaultValue = "</SCRIPT>`${x}*/\\n\\\\\\"") String y, @Param Optional<Odd> z) implements Api {}
                """);
        check(module, """
                page({ x: "</script", y: '</SCRIPT>`${x}*/\\n\\\\"' })        => GET /a*/%60%3C%2Fscript
                page({ x: "*script", y: "", z: '</script>`${x}*/\\u2028\\\\"' }) => GET /a*/%60%2Ascript?%2A%2F%0A=&z=%3C%2Fscript%3E%60%24%7Bx%7D%2A%2F%E2%80%A8%5C%22
                """);
        assertFalse(Pattern.compile("(?i)</script|<!--")
                .matcher(module.code + module.types)
                .find());
        module.node()
                .tool("typescript/bin/tsc", "--strict", "--noEmit", "links.d.ts")
                .succeeded();
    }

    @Test
    void theTypesSayWhatOnlyTheServerCanCheck() throws IOException {
        JsModule module = JsModule.ofMembers(folder, """
                record Color(String text) { public static Color parse(String text) { return new Color(text); } }
                record Even(int value) { public Even { if (value % 2 != 0) throw new IllegalArgumentException("odd"); } }
                record Id(int value) {}
                @Route("/c/{color}") record Paint(Color color) implements Api {}
                @Route("/c/{name}") record Named(String name) implements Api {}
                @Route("/e/{even}") record Halve(Even even) implements Api {}
                @Route("/r") record Range(@Param int from) implements Api { public Range { Objects.checkIndex(from, 9); } }
                @Route("/z") record Clock(@Param ZoneId zone) implements Api {}
                @Route("/f") record Weekly(@Param(format = "YYYY-'W'ww-e") LocalDate day) implements Api {}
                @Route("/p/{id}") record Plain(Id id) implements Api {}
                """);
        List<String> noted = Pattern.compile("Cannot be checked in JavaScript.*\n \\*/\nexport function (\\w+)")
                .matcher(module.types)
                .results()
                .map(result -> result.group(1))
                .toList();
        assertEquals(List.of("clock", "halve", "named", "paint", "range", "weekly"), noted);
        check(module, """
                paint({ color: "dark red" })    => GET /c/dark%20red
                paint({ color: "" })            => ! Cannot print paint.color:
                named({ name: "x" })            => GET /c/x
                weekly({ day: "2030-W01-2" })   => GET /f?day=2030-W01-2
                weekly({ day: "2030-01-01" })   => ! Cannot print weekly.day:
                """);
    }

    /** Each row is an expression and its answer. Of an error, the row may give only the start. */
    static void check(JsModule module, String table) throws IOException {
        List<String[]> rows = table.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +=> (?!.* => )", 2))
                .toList();
        List<String> answers = module.answers(rows.stream().map(row -> row[0]).toList());
        assertAll(IntStream.range(0, rows.size()).mapToObj(i -> () -> {
            String expected = rows.get(i)[1];
            if (!expected.startsWith("! ") || !answers.get(i).startsWith(expected)) {
                assertEquals(expected, answers.get(i), rows.get(i)[0]);
            }
        }));
    }
}
