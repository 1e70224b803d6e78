package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks what the manual shows of manifests, baselines and OpenAPI, all for a router named {@code Shop}. The comment
 * before a block says what it is:
 *
 * <ul>
 *   <li>{@code baseline}: the old manifest;
 *   <li>{@code breaks}, {@code warns} and {@code passes}: a router. The messages of the first two are the next block;
 *   <li>{@code prints}, or {@code prints with <option>}: the messages for the last router;
 *   <li>{@code manifest} and {@code openapi}: the last router's manifest, and a part of its document.
 * </ul>
 */
class InspectionDocsTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?s)(?:<!-- (\\w+)(?: with (\\S+))? -->\n)?```(\\w+)\n(.*?)```");

    @TempDir
    Path folder;

    private Workspace work;
    private String router;

    @ParameterizedTest
    @CsvSource({"errors.md, 6", "inspection.md, 1", "openapi.md, 2"})
    void examplesAreWhatTheProcessorPrints(String page, int examples) throws IOException {
        Path baseline = Files.createDirectories(folder.resolve("routes")).resolve("Shop.routes");
        int checked = 0;
        String previous = "";
        for (Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs", page))); block.find(); ) {
            String kind = previous.matches("breaks|warns") ? "prints" : String.valueOf(block.group(1));
            String text = block.group(4);
            router = block.group(3).equals("java") && text.contains("interface Shop") ? text : router;
            previous = kind;
            switch (kind) {
                case "baseline" -> Files.writeString(baseline, text);
                case "passes" -> assertEquals("", compile(null).replaceAll("Note: .*\n", ""));
                case "prints" -> assertEquals(text, compile(block.group(2)));
                case "manifest" -> assertEquals(text, compile("-Aroutematch.openapi=false") + work.manifest("Shop"));
                case "openapi" -> {
                    assertEquals("", compile("-Aroutematch.openapi=true"));
                    assertTrue(
                            Files.readString(work.resource("Shop.openapi.json")).contains(text.indent(4)), text);
                }
                default -> {}
            }
            checked += kind.matches("passes|prints|manifest|openapi") ? 1 : 0;
        }
        assertEquals(examples, checked);
    }

    /** The errors, without the source lines that javac adds, and with paths as a Maven project has them. */
    private String compile(String option) throws IOException {
        Path project = Files.createTempDirectory(folder, "project");
        work = new Workspace(project);
        Stream<String> baseline = Stream.of("-Aroutematch.baseline=" + folder.resolve("routes"))
                .filter(unused -> option == null || option.contains("baseline"));
        work.javac(
                Map.of("Shop", Compiled.IMPORTS + router),
                Stream.concat(baseline, Stream.ofNullable(option)).toArray(String[]::new));
        return work.output()
                .replace(project.resolve("src") + File.separator, "")
                .replace(folder + File.separator, "")
                .replace(File.separatorChar, '/')
                .replaceAll(".*\n *\\^\n|1 error\n|1 warning\n|error: warnings found and -Werror specified\n", "")
                .replace("\n  ", "\n");
    }
}
