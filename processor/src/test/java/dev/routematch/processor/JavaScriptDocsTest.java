package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's examples of JavaScript on the router that their page declares first. In a block marked {@code js
 * calls}, a comment has its line's value. After one marked {@code ts fails}, a text block has what tsc says. The
 * builds and pages of the manual are run by {@code scripts/check-install}.
 */
class JavaScriptDocsTest {
    private static final Pattern ROUTER = Pattern.compile("(?s)```java\n(@Routes.*?interface (\\w+).*?)```");
    private static final Pattern CALLS = Pattern.compile("(?s)```js calls\n(.*?)```");
    private static final Pattern FAILS = Pattern.compile("(?s)```ts fails\n(.*?)```\n\n```text\n(.*?)```");
    private static final Pattern CHECKED = Pattern.compile("(?m)^(.+); +// (.+)$");

    @TempDir
    Path folder;

    @Test
    void examplesWork() throws IOException {
        List<Boolean> kinds = new ArrayList<>();
        try (Stream<Path> pages = DocsTest.pages()) {
            for (Path path : pages.toList()) {
                String page = Files.readString(path);
                for (MatchResult block : CALLS.matcher(page).results().toList()) {
                    run(nodeBesideModule(page), block.group(1));
                    kinds.add(true);
                }
                for (MatchResult block : FAILS.matcher(page).results().toList()) {
                    Node node = nodeBesideModule(page);
                    node.write("links.ts", block.group(1));
                    assertEquals(
                            block.group(2),
                            node.tool("typescript/bin/tsc", "--strict", "--noEmit", "links.ts")
                                    .output());
                    kinds.add(false);
                }
            }
        }
        assertEquals(2, kinds.stream().distinct().count(), "The manual has a block of each kind");
    }

    private Node nodeBesideModule(String page) throws IOException {
        MatchResult router = ROUTER.matcher(page).results().findFirst().orElseThrow();
        JsModule module = new JsModule(
                Files.createTempDirectory(folder, "page"), router.group(2), Compiled.IMPORTS + router.group(1));
        Node node = module.node();
        node.write(router.group(2) + ".js", module.code);
        node.write(router.group(2) + ".d.ts", module.types);
        return node;
    }

    private static void run(Node node, String code) throws IOException {
        assertTrue(CHECKED.matcher(code).find(), code);
        assertEquals(
                CHECKED.matcher(code).results().map(line -> line.group(2)).toList(),
                node.run(CHECKED.matcher(code)
                        .replaceAll("try { console.log($1); } catch (e) { console.log(String(e)); }")));
    }
}
