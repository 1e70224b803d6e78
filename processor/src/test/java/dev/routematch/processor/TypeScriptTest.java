package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a front end's build tools make of a module. */
class TypeScriptTest {
    private static final Path RESOURCES = Path.of("src/test/resources/javascript");
    private static final String CALLER = """
            import { home, search, cancelOrder, setBase, type Link } from "./links.js";
            setBase("/shop");
            const links: Link[] = [home(), search({ q: "tea", tags: null, paging: { page: undefined, sort: "newest" } })];
            const method: "DELETE" = cancelOrder({ id: 7n }).method;
            """;

    @TempDir
    Path folder;

    private Node.Result compile(JsModule module, String caller) throws IOException {
        Node node = module.node();
        node.write("caller.ts", caller);
        return node.tool(
                "typescript/bin/tsc",
                "--strict",
                "--exactOptionalPropertyTypes",
                "--noEmit",
                "--module",
                "nodenext",
                "caller.ts");
    }

    private JsModule shop(String from, String to) throws IOException {
        return new JsModule(
                folder,
                "demo.Shop",
                Files.readString(RESOURCES.resolve("Shop.java.txt")).replace(from, to));
    }

    @Test
    void aRightCallerCompiles() throws IOException {
        assertEquals("", compile(shop("", ""), CALLER).succeeded());
    }

    @Test
    void aFurtherPropertyIsAnErrorAndWhatCompilesRuns() throws IOException {
        JsModule module = new JsModule(folder, "Every", Files.readString(RESOURCES.resolve("Every.java.txt")));
        List<String> lines = Files.readAllLines(RESOURCES.resolve("callers.ts"));
        List<String> errors =
                List.of(compile(module, String.join("\n", lines)).output().split("\n(?! )", -1));
        StringJoiner right = new StringJoiner("\n");
        for (int i = 0; i < lines.size(); i++) {
            String[] line = lines.get(i).split("; // ", 2);
            String start = "caller.ts(" + (i + 1) + ",";
            if (line.length == 1) {
                right.add(line[0]);
            } else {
                assertTrue(
                        errors.stream().anyMatch(error -> error.startsWith(start) && error.contains(line[1])),
                        () -> line[0] + " is not among " + errors);
            }
        }
        assertEquals("", compile(module, right.toString()).succeeded());
        module.node()
                .tool("typescript/bin/tsc", "--module", "nodenext", "caller.ts")
                .succeeded();
        assertEquals(List.of(), module.node().run("import \"./caller.js\";"));
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            String q                                        | String words  | 'q' does not exist          | a renamed component
            @Route("/") record Home() implements Shop {}    | ``            | no exported member 'home'   | a removed route
            NEWEST,                                         | ``            | Type '"newest"' is not      | a dropped enum constant
            long id                                         | int id        | Type 'bigint' is not        | a changed type
            @Fragment Optional<String> section) implements Shop {} | @Param int n) implements Shop {} | 'n' is missing | a new required component
            """)
    void aChangeToTheRoutesBreaksTheCaller(String from, String to, String message, String why) throws IOException {
        String caller = CALLER + "import { product } from \"./links.js\"; product({ name: \"tea\" });";
        Node.Result result = compile(shop(from, to), caller);
        assertNotEquals(0, result.status(), why);
        assertTrue(result.output().startsWith("caller.ts(") && result.output().contains(message), result.output());
    }

    /** It prints the figures of the manual. */
    @Test
    void oneRouteOfGithubBundlesToAtMost3kB() throws IOException {
        String source =
                new RouteTableTest().sources(Shared.read("tables/github.tsv")).get("api.Api");
        JsModule module = new JsModule(folder, "api.Api", source);
        Node node = module.node();
        List<String> sizes = node.run(
                """
                import { createRequire } from "node:module";
                import { gzipSync } from "node:zlib";
                const { build } = createRequire(import.meta.url)(%s);
                const size = async (names) => {
                  const stdin = { contents: `export ${names} from "./links.js";`, resolveDir: "." };
                  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
                  return gzipSync(outputFiles[0].contents).length;
                };
                const sizes = [];
                for (let route = 0; route < 1234; route += %d) sizes.push(await size(`{ r${route} }`));
                sizes.sort((a, b) => a - b);
                console.log([sizes[0], sizes[sizes.length >> 1], sizes.at(-1), await size("*")].join("\\n"));
                """.formatted(Node.quote(Node.installed("esbuild").toString()), Integer.getInteger("bundle.step", 41)));
        System.out.println("Gzipped bytes of the least, median and largest route, and of all: " + sizes);
        assertTrue(Integer.parseInt(sizes.get(2)) <= 3000, sizes.toString());
    }
}
