package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.baseline.Comparison;
import dev.routematch.processor.internal.baseline.Manifests;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.manifest.ManifestException;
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

/** The format of manifests. The {@code version-N.routes} files are never to be edited: every release has to read them. */
class ManifestTest {
    private static final String HEADER = "routematch manifest 1\n";

    private final String stored = Files.readString(Path.of("src/test/resources/manifest/version-1.routes"));
    private final String storedTwo = Files.readString(Path.of("src/test/resources/manifest/version-2.routes"));
    private final Map<String, String> sources =
            Map.of("p.Awkward", Files.readString(Path.of("src/test/resources/manifest/Awkward.java.txt")));

    ManifestTest() throws IOException {}

    private List<String> linesOfBothVersions() {
        return Stream.of(stored, storedTwo)
                .flatMap(text -> text.lines().skip(1))
                .toList();
    }

    private static RouterPlan read(String text) {
        return Manifests.load(text.getBytes(UTF_8));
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
    void whatSourceMayNoLongerSayStillOpensAndIsGuarded(@TempDir Path folder) throws IOException {
        String old = """
                routematch manifest 2
                GET /a/** alias /b/:id redirectFrom /c/*.png -> R.A()
                GET /d/${n} -> R.D({n}: int)
                GET /e?!debug&mode!=raw -> R.E()
                GET /f/{day} -> R.F({day}: LocalDate format yyyy-MM-DD)
                """;
        assertEquals(old, ManifestWriter.write(read(old)));
        Path baseline = Files.createDirectories(folder.resolve("routes"));
        Files.writeString(baseline.resolve("R.routes"), old);
        String escaped = """
                import dev.routematch.*;
                @Routes sealed interface R {
                  @Route(value = "/a/%2A%2A", aliases = "/b/%3Aid", redirectFrom = "/c/%2A.png") record A() implements R {}
                  @Route("/d/%24{n}") record D(int n) implements R {}
                  @Route("/e?%21debug&mode%21=raw") record E() implements R {}
                  @Route("/f/{day}") record F(String day) implements R {}
                }
                """;
        String option = "-Aroutematch.baseline=" + baseline;
        Workspace same = new Workspace(folder.resolve("same"));
        assertTrue(same.javac(Map.of("R", escaped), option, "-Aroutematch.baseline.accept=true"), same::output);
        assertEquals(
                4, read(Files.readString(baseline.resolve("R.routes"))).routes().size());

        Files.writeString(baseline.resolve("R.routes"), old);
        Workspace mended = new Workspace(folder.resolve("mended"));
        String format = "@Param(format = \"yyyy-MM-dd\") java.time.LocalDate day";
        assertFalse(mended.javac(Map.of("R", escaped.replace("String day", format)), option));
        assertTrue(mended.output().contains("[RouteRemoved] R.F: GET /f/"), mended::output);
        assertTrue(mended.output().contains("1 error"), mended::output);
    }

    @Test
    void versionTwoIsTheSameOnBothCompilersAndReadsBack(@TempDir Path folder) throws IOException {
        Map<String, String> later =
                Map.of("p.Later", Files.readString(Path.of("src/test/resources/manifest/Later.java.txt")));
        Workspace javac = new Workspace(folder.resolve("javac"));
        assertTrue(javac.javac(later), javac::output);
        assertEquals(storedTwo, javac.manifest("p.Later"));
        Workspace ecj = new Workspace(folder.resolve("ecj"));
        assertTrue(ecj.ecj(later), ecj::output);
        assertEquals(storedTwo, ecj.manifest("p.Later"));
        RouterPlan manifest = read(storedTwo);
        assertEquals(storedTwo, ManifestWriter.write(manifest));
        assertEquals(
                manifest.routes().size(),
                Comparison.of(manifest, read(HEADER), List.of(), name -> true)
                        .breaks()
                        .size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            1 ~ "GET|POST" /a -> A()
            1 ~ GET /a/{b}/{c} -> A({b}: Optional<int>, {c}: Optional<int>)
            1 ~ GET /a/{*b} -> A({b}: List<int>, ?c.d: parser java.time.Period.parse = P1D)
            2 ~ GET /{b}/a -> A({b}: Optional<int>)
            2 ~ GET /a alias /a/ -> A(?b: int alias c)
            2 ~ GET /a/{b} alias /{b}/a -> A({b}: Optional<int>)
            2 ~ GET /a.{b} -> A({b}: Optional<int>)
            2 ~ GET /{b} -> A({b}: int = 1)
            2 ~ GET /{b} -> A({b}: List<int> separator ",")
            2 ~ GET /a -> A(?b: List<int> = 1)
            2 ~ GET /a -> A(?b: int max 1)
            2 ~ GET /a -> A(?b: Currency)
            2 ~ GET /a -> A(?"b.*": Map<int, int>)
            """)
    void hasTheLowestVersionThatCanSayIt(int version, String line) {
        assertEquals(
                "routematch manifest " + version + "\n" + line + "\n",
                ManifestWriter.write(read("routematch manifest 2\n" + line)));
    }

    @Test
    void losesNoText() {
        RouterPlan manifest = read(stored);
        assertEquals(stored, ManifestWriter.write(manifest));
        assertEquals(
                "[ \t\n]+ -> \\(",
                manifest.entries().get(0).template().captures().get(1).regex());
        List<Field> keys = manifest.entries().get(3).fields();
        assertEquals("a b\r\n\u00a0\ufeff", keys.get(0).key());
        assertEquals("x, ?y: int\ud800", keys.get(1).defaultValue());
        assertEquals("\"", keys.get(2).separator());
    }

    @Test
    void opensVersionOneWithAnyMethodThatWasOneWord() {
        RouterPlan manifest = read(HEADER
                + "\"GET|post\" /a -> p.A()\n\"GET|*\" /b -> p.B()\n\"GET|POST\" /c -> p.C()\nGET /c -> p.D()\n");
        assertEquals(4, manifest.entries().size());
    }

    @Test
    void everyRouteOfVersionOneRuns() {
        RouterPlan manifest = read(stored.replace("[ \\u0009\\u000a]", " ").replace("\\u0009\\\\\\u000a", ""));
        assertEquals(
                8,
                Comparison.of(manifest, read(HEADER), List.of(), name -> true)
                        .breaks()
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
        assertEquals(stored, ManifestWriter.write(Manifests.load(("\ufeff" + stored).getBytes(UTF_16LE))));
    }

    @Test
    void refusesEveryLineThatWasCutShort() {
        for (String line : linesOfBothVersions()) {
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
            GET /{a} -> A()                       ~ has no component for {a}
            GET /{a} -> A({b}: int)               ~ has no component for {a}
            GET /{a} alias /b -> A({a}: int)      ~ {a} is bound to nothing in
            GET /{a} -> A({a}: integer)           ~ expected a type
            GET /{*a} -> A({a}: int)              ~ {a} takes a rest
            GET /{a}.b -> A({a}: Optional<int>)   ~ has more of its segment after it
            GET / -> A(?a: int min 2 max 1)       ~ No value is from 2 to 1
            GET / -> A(?a: int alias a)           ~ has the key "a"
            GET / -> A(?a: Map<int, int>)         ~ is no pattern
            GET / -> A(?a: int, ?a: int)          ~ twice
            GET / -> A(?a: int = x)               ~ has the default "x", which does not parse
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
        String newer = assertThrows(ManifestException.class, () -> read("routematch manifest 3 more\n???"))
                .getMessage();
        assertTrue(newer.startsWith("1: the manifest has format version 3"), newer);
        assertEquals(1, assertThrows(ManifestException.class, () -> read("")).line());
        assertEquals(
                1,
                assertThrows(ManifestException.class, () -> read("GET / -> A()"))
                        .line());
        byte[] latin = (HEADER + "\nGET /caf\u00e9 -> A()").getBytes(ISO_8859_1);
        assertEquals(
                3,
                assertThrows(ManifestException.class, () -> Manifests.load(latin))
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
        List<String> lines = linesOfBothVersions();
        String both = stored + storedTwo;
        int read = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder line = new StringBuilder(lines.get(random.nextInt(lines.size())));
            int at = random.nextInt(line.length());
            int from = random.nextInt(both.length() - 8);
            line.replace(at, at + random.nextInt(8), both.substring(from, from + random.nextInt(8)));
            read += ManifestFuzz.check((HEADER + line).getBytes(UTF_8)) ? 1 : 0;
        }
        assertTrue(read > 100 && read < 2900, "read " + read);
    }
}
