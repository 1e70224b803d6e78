package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.baseline.Comparison;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.manifest.ManifestException;
import dev.routematch.processor.internal.manifest.ManifestReader;
import dev.routematch.processor.internal.manifest.ManifestWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The format of manifests. {@code version-1.routes} is never to be edited: every release has to read it. */
class ManifestTest {
    private static final String HEADER = "routematch manifest 1\n";

    private final String stored = Files.readString(Path.of("src/test/resources/manifest/version-1.routes"));
    private final Map<String, String> sources =
            Map.of("p.Awkward", Files.readString(Path.of("src/test/resources/manifest/Awkward.java.txt")));

    ManifestTest() throws IOException {}

    private static Manifest read(String text) {
        return ManifestReader.read(text.getBytes(UTF_8));
    }

    @Test
    void isTheSameOnBothCompilersInAnyLocaleAndFromClassFiles(@TempDir Path folder) throws IOException {
        Workspace javac = new Workspace(folder.resolve("javac"));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertTrue(javac.javac(sources), javac::output);
        } finally {
            Locale.setDefault(before);
        }
        assertEquals(stored, javac.manifest("p.Awkward"));

        javac.deleteRouter("p.AwkwardRouter");
        Files.delete(javac.resource("p.Awkward.routes"));
        assertTrue(javac.javac(Map.of(), "p.Awkward"), javac::output);
        assertEquals(stored, javac.manifest("p.Awkward"));

        Workspace ecj = new Workspace(folder.resolve("ecj"));
        assertTrue(ecj.ecj(sources), ecj::output);
        assertEquals(stored, ecj.manifest("p.Awkward"));
    }

    @Test
    void losesNoText() {
        Manifest manifest = read(stored);
        assertEquals(stored, ManifestWriter.write(manifest));
        assertEquals(
                "[ \t\n]+ -> \\(",
                manifest.routes().get(0).template().captures().get(1).regex());
        List<Field> keys = manifest.routes().get(3).fields();
        assertEquals("a b\r\n\u00a0\ufeff", keys.get(0).key());
        assertEquals("x, ?y: int\ud800", keys.get(1).defaultValue());
        assertEquals("\"", keys.get(2).separator());
    }

    @Test
    void everyRouteOfVersionOneRuns() {
        Manifest manifest = read(stored.replace("[ \\u0009\\u000a]", " ").replace("\\u0009\\\\\\u000a", ""));
        assertEquals(
                8,
                Comparison.breaks(manifest, read(HEADER), List.of(), name -> true)
                        .size());
    }

    @Test
    void readsTheSameAfterAnEditor() {
        for (String edited : List.of(
                stored.replace("\n", "\r\n"),
                stored.replace("\n", "\r"),
                "\ufeff" + stored,
                "\n" + stored.replace("\n", " \t\n  \n\n"),
                stored.strip(),
                stored.replace("\nGET ", "\n  GET \t "))) {
            assertEquals(stored, ManifestWriter.write(read(edited)));
        }
        assertEquals(stored, ManifestWriter.write(ManifestReader.read(("\ufeff" + stored).getBytes(UTF_16LE))));
    }

    @Test
    void refusesEveryLineThatWasCutShort() {
        for (String line : stored.lines().skip(1).toList()) {
            for (int end = 1; end < line.length(); end++) {
                String text = HEADER + "\n" + line.substring(0, end);
                assertEquals(
                        3,
                        assertThrows(ManifestException.class, () -> read(text), text)
                                .line());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            <<<<<<< HEAD                          ~ expected a method
            GET /a -> A() x                       ~ expected its end
            GET a -> A()                          ~ expected a path
            get /a -> A()                         ~ methods are case-sensitive
            GET /{a -> A()                        ~ not closed
            GET /{a:(} -> A({a}: int)             ~ damaged
            GET /{a} -> A()                       ~ a capture has no type
            GET /{a} -> A({b}: int)               ~ not those of the path
            GET /{a} alias /b -> A({a}: int)      ~ differ in their captures
            GET /{a} -> A({a}: integer)           ~ expected a type
            GET /{*a} -> A({a}: int)              ~ does not fit
            GET /{a}/b -> A({a}: Optional<int>)   ~ a required segment follows
            GET / -> A(?a: int, ?a: int)          ~ twice
            GET / -> A(?a: int = x)               ~ a default does not parse
            GET / -> A(?a: enum(a|A))             ~ read alike
            GET / -> A(?"\\q": int)               ~ expected an escape
            GET / -> A(?"\\ud800": int)           ~ lone surrogate
            GET / trailingSlash NO -> A()         ~ expected IGNORE or REJECT
            @Routes(maxLength = 0)                ~ is no valid option
            @Routes(colour = red)                 ~ is no valid option
            """)
    void saysWhatIsDamaged(String line, String reason) {
        ManifestException e = assertThrows(ManifestException.class, () -> read(HEADER + line));
        assertEquals(2, e.line());
        assertTrue(e.reason().contains(reason), e::reason);
    }

    @Test
    void refusesOtherVersionsAndEncodings() {
        String newer = assertThrows(ManifestException.class, () -> read("routematch manifest 2 more\n???"))
                .getMessage();
        assertTrue(newer.startsWith("1: the manifest has format version 2"), newer);
        assertEquals(1, assertThrows(ManifestException.class, () -> read("")).line());
        assertEquals(
                1,
                assertThrows(ManifestException.class, () -> read("GET / -> A()"))
                        .line());
        byte[] latin = (HEADER + "\nGET /caf\u00e9 -> A()").getBytes(ISO_8859_1);
        assertEquals(
                3,
                assertThrows(ManifestException.class, () -> ManifestReader.read(latin))
                        .line());
    }

    @Test
    void theFuzzersSeedsAreManifests() throws IOException {
        try (Stream<Path> seeds = Files.list(Path.of("src/test/resources/fuzz/manifest"))) {
            for (Path seed : seeds.toList()) {
                assertTrue(ManifestFuzz.check(Files.readAllBytes(seed)), seed::toString);
            }
        }
    }

    @Test
    void editedLinesAreReadOrRefused() {
        Random random = new Random(1);
        List<String> lines = stored.lines().skip(1).toList();
        int read = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder line = new StringBuilder(lines.get(random.nextInt(lines.size())));
            int at = random.nextInt(line.length());
            int from = random.nextInt(stored.length() - 8);
            line.replace(at, at + random.nextInt(8), stored.substring(from, from + random.nextInt(8)));
            read += ManifestFuzz.check((HEADER + line).getBytes(UTF_8)) ? 1 : 0;
        }
        assertTrue(read > 100 && read < 2900, "read " + read);
    }
}
