package dev.routematch.check.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file as a stored format, and what accepting does to it. */
class UrlFileTest {
    private static final String FILE = """
            routematch urls 1
            GET /caf\u00e9
            GET /owners/{id} ({id}: long, ?page: optional int)
            POST /owners (body)
            """;

    private static App app;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path temp) throws Exception {
        app = App.start(temp, """
                @RestController class Owners {
                  @PostMapping("/owners") void add(@RequestBody String owner) {}
                  @GetMapping("/owners/{id}") void one(@PathVariable long id, Integer page) {}
                  @GetMapping("/caf\u00e9") void cafe() {}
                }
                """);
    }

    @AfterAll
    static void stop() throws IOException {
        app.close();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("app.urls"), text);
    }

    @Test
    void aMissingFileFailsUntilItIsAccepted() throws IOException {
        Path file = folder.resolve("routes/of/app.urls");
        String missing =
                "The file app.urls is missing. To write it, run the tests with -Droutematch.accept, as in mvn verify -Droutematch.accept.";
        assertEquals(missing, app.verify(file));
        assertEquals(missing, app.verify(file, "false"));
        assertFalse(Files.exists(file.getParent()));
        assertEquals("", app.verify(file, ""));
        assertEquals(FILE, Files.readString(file));
        assertEquals(List.of("app.urls"), List.of(file.getParent().toFile().list()));
    }

    @Test
    void itReadsTheSameHoweverItWasSaved() throws IOException {
        List<String> reversed = new ArrayList<>(FILE.lines().toList());
        Collections.reverse(reversed);
        for (String saved : List.of(
                FILE.replace("\n", "\r\n"),
                "\uFEFF" + FILE,
                "\n" + FILE.replace("\n", " \n\t\n"),
                FILE + "POST /owners (body)",
                String.join("\r", reversed))) {
            assertEquals("", app.verify(file(saved)), saved);
            assertEquals("", app.accept(file(saved)));
            assertEquals(FILE, Files.readString(folder.resolve("app.urls")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            <<<<<<< HEAD => A line is a method in capitals
            get /owners => A line is a method in capitals
            GET owners => A line is a method in capitals
            GET /owners/{id} ({id}: lo => A line is a method in capitals
            GET /owners/{id => The path has a brace
            GET /owners/{id:[} => The path's [ is no regex
            GET /owners/{id} ({id}: lung) => There is no type lung
            GET /owners/{id} ({key}: long) => The path has no {key}
            GET /owners (?a: enum) => The values of a do not go with its type
            GET /owners (?a: int, ?a: long) => It has a twice
            GET /owners (?a=%zz) => Invalid encoded sequence
            GET /owners (consumes json) => Invalid mime type "json"
            GET /owners (sometimes) => "sometimes" is no variable, parameter or condition
            routematch urls => A line is a method in capitals
            """)
    void damageIsAnErrorWithItsLine(String line, String cause) throws IOException {
        assertRefused(
                (FILE + "\n" + line).getBytes(StandardCharsets.UTF_8), "app.urls:6: The file is damaged. " + cause);
    }

    @Test
    void soIsAnotherEncodingOrAMissingFirstLine() throws IOException {
        assertRefused(
                FILE.getBytes(StandardCharsets.ISO_8859_1), "app.urls:2: The file is damaged. The line is not UTF-8.");
        String noHeader = "app.urls:1: The file is damaged. Its first line should be \"routematch urls 1\".";
        assertRefused(FILE.getBytes(StandardCharsets.UTF_16), noHeader);
        assertRefused(FILE.substring(FILE.indexOf("GET")).getBytes(StandardCharsets.UTF_8), noHeader);
        assertRefused(new byte[0], noHeader);
    }

    @Test
    void soIsALaterVersion() throws IOException {
        assertRefused(
                FILE.replace("urls 1", "urls 2").getBytes(StandardCharsets.UTF_8),
                "app.urls:1: The file has version 2 of the format, and this routematch-check reads only version 1.");
    }

    private void assertRefused(byte[] content, String start) throws IOException {
        Path file = Files.write(folder.resolve("app.urls"), content);
        assertTrue(app.verify(file).startsWith(start), app.verify(file));
        assertEquals(app.verify(file), app.accept(file));
        assertArrayEquals(content, Files.readAllBytes(file));
    }

    @Test
    void aBrokenLineHasToBeDeletedByHand() throws IOException {
        Path file = file(FILE + "GET /vets\n");
        assertTrue(app.accept(file).startsWith("1 line of app.urls is broken:"));
        assertEquals(FILE + "GET /vets\n", Files.readString(file));
    }

    @Test
    void aHarmlessDifferenceFailsUntilItIsAccepted() throws IOException {
        Path file = file(FILE.replace("long", "int").replace("GET /caf\u00e9", "GET /owners/7"));
        assertEquals("""
                app.urls differs from the application. Each of its URLs still reaches a handler.

                These differences are harmless:

                + GET /caf\u00e9
                - GET /owners/7
                    Its requests now go to GET /owners/{id}.
                - GET /owners/{id} ({id}: int, ?page: optional int)
                + GET /owners/{id} ({id}: long, ?page: optional int)

                To accept them, run the tests with -Droutematch.accept, as in mvn verify -Droutematch.accept.""", app.verify(file));
        assertEquals("", app.accept(file));
        assertEquals(FILE, Files.readString(file));
    }

    /** A second name for the old file shows that nothing was written into it. */
    @Test
    void theOldFileIsReplacedAndNeverWrittenTo() throws IOException {
        Path file = file("routematch urls 1\n");
        Path old = Files.createLink(folder.resolve("old"), file);
        assertEquals("", app.accept(file));
        assertEquals(FILE, Files.readString(file));
        assertEquals("routematch urls 1\n", Files.readString(old));
    }

    /** Each line of the stored sample is as version 1 wrote it. */
    @Test
    void version1KeepsOpening() throws IOException {
        Path stored = Path.of("src/test/resources/published/version-1.urls");
        List<String> lines = Files.readAllLines(stored);
        assertEquals(
                lines.subList(1, lines.size()),
                new UrlFile(stored)
                        .read().stream().map(entry -> entry.line().toString()).toList());
    }
}
