package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options, which router answers for which manifest of the baseline, and accepting. */
class BaselineFolderTest {
    private static final String ACCEPT = "-Aroutematch.baseline.accept=true";
    private static final String SHARED = "-Aroutematch.baseline.exclusive=false";
    private static final Map<String, String> NO_ROUTES = Map.of("Plain", "class Plain {}");

    @TempDir
    Path folder;

    private Workspace work;
    private Path baseline;

    @BeforeEach
    void makeWorkspace() throws IOException {
        work = new Workspace(folder.resolve("new"));
        baseline = folder.resolve("routes");
    }

    /** Each router is its name and then its routes, as in {@code "Site a b"} for {@code /a} and {@code /b}. */
    private static Map<String, String> routers(String... routers) {
        Map<String, String> sources = new HashMap<>();
        for (String router : routers) {
            String[] words = router.split(" ", -1);
            StringBuilder source = new StringBuilder("package p; " + Compiled.IMPORTS);
            source.append("@Routes public sealed interface ").append(words[0]).append(" {\n");
            for (int i = 1; i < words.length; i++) {
                source.append("@Route(\"/%1$s\") record R%1$s() implements %2$s {}\n".formatted(words[i], words[0]));
            }
            sources.put("p." + words[0], source + "}");
        }
        return sources;
    }

    private String publish(Map<String, String> sources) throws IOException {
        Workspace old = new Workspace(folder.resolve("old"));
        assertTrue(old.javac(sources), old::output);
        return old.publish(baseline);
    }

    private void passes(Map<String, String> sources, String... options) throws IOException {
        assertTrue(work.javac(sources, options), work::output);
    }

    private void fails(String text, Map<String, String> sources, String... options) throws IOException {
        assertFalse(work.javac(sources, options));
        assertTrue(work.output().contains(text) && work.output().endsWith("1 error\n"), work::output);
    }

    /** The files of the baseline, by name. */
    private Map<String, String> stored() throws IOException {
        Map<String, String> files = new HashMap<>();
        try (Stream<Path> paths = Files.list(baseline)) {
            for (Path path : paths.toList()) {
                files.put(path.getFileName().toString(), Files.readString(path));
            }
        }
        return files;
    }

    private void clean() throws IOException {
        work = new Workspace(Files.createTempDirectory(folder, "clean"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=true", "", "="})
    void acceptingCreatesTheFolderAndGuardsTheRoutes(String value) throws IOException {
        String option = "-Aroutematch.baseline=" + baseline;
        passes(routers("Site a b"), option, "-Aroutematch.baseline.accept" + value);
        assertEquals(Map.of("p.Site.routes", work.manifest("p.Site")), stored());
        clean();
        fails("GET /b worked", routers("Site a"), option);
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "${routematch.accept}"})
    void withoutAcceptingANoteNamesWhatTheBaselineLacks(String value) throws IOException {
        String option = publish(routers("Site a"));
        Map<String, String> before = stored();
        passes(routers("Site a b", "Admin c"), option, "-Aroutematch.baseline.accept=" + value);
        assertEquals(before, stored());
        assertLinesMatch(
                List.of(
                        "Note: .* new in Admin.Rc, as there is no .*p.Admin.routes. .*-Droutematch.accept .*",
                        "Note: .* new in Site.Rb, as that is not in .*p.Site.routes. .*-Droutematch.accept .*"),
                work.output().lines().toList());
    }

    @Test
    void aRenamedRecordOrCaptureGetsNoNote() throws IOException {
        String source = Compiled.IMPORTS
                + "@Routes sealed interface Site { @Route(\"/a/{id}\") record Old(int id) implements Site {} }";
        passes(
                Map.of("Site", source.replace("Old", "New").replace("id}", "n}").replace("id)", "n)")),
                publish(Map.of("Site", source)));
        assertEquals("", work.output());
    }

    @Test
    void aBreakIsAcceptedOnlyByDeletingTheLineThatTheMessageNames() throws IOException {
        String option = publish(routers("Site a b", "Admin d"));
        Path file = baseline.resolve("p.Site.routes");
        Map<String, String> before = stored();
        fails(file + ":3", routers("Site a c", "Admin d e", "Other f"), option, ACCEPT);
        assertEquals(before, stored());
        Files.write(file, Files.readAllLines(file).subList(0, 2));
        clean();
        passes(routers("Site a c", "Admin d"), option, ACCEPT);
        assertEquals(work.manifest("p.Site"), Files.readString(file));
    }

    @Test
    void noOtherErrorLetsAnythingBeAccepted() throws IOException {
        String option = publish(routers("Site a", "Admin b"));
        Map<String, String> before = stored();
        Map<String, String> sources = routers("Site a c", "Admin b");
        fails("[RouteOption]", sources, option, ACCEPT, "-Aroutematch.openapi=yes");
        clean();
        sources.put("Bad", Compiled.IMPORTS + "@Route(\"/{n}\") record Bad() {}");
        fails("[RouteUnknownCapture]", sources, option, ACCEPT);
        assertEquals(before, stored());
    }

    @Test
    void anAcceptedChangeIsANoteAndSoPassesUnderWerror() throws IOException {
        String source = Compiled.IMPORTS + "@Route(\"/a\") record A(@Param(defaultValue = \"1\") int n) {}";
        passes(Map.of("A", source.replace("\"1", "\"2")), publish(Map.of("A", source)), ACCEPT);
        assertTrue(work.output().contains("Note: [RouteChanged] A: GET /a still answers"), work::output);
        assertEquals(Map.of("A.routes", work.manifest("A")), stored());
    }

    @Test
    void acceptingLeavesOtherFilesAndEqualManifestsAlone() throws IOException {
        String option = publish(routers("Site a", "Admin b"));
        Path same = baseline.resolve("p.Site.routes");
        Files.setLastModifiedTime(same, FileTime.fromMillis(0));
        Path checkedOut = baseline.resolve("p.Admin.routes");
        Files.writeString(checkedOut, Files.readString(checkedOut).replace("\n", "\r\n"));
        Files.writeString(baseline.resolve("app.urls"), "routematch urls 1\n");
        Map<String, String> before = stored();
        passes(routers("Site a", "Admin b"), option, ACCEPT);
        assertEquals(before, stored());
        assertEquals(0, Files.getLastModifiedTime(same).toMillis());
    }

    @Test
    void acceptingReplacesTheManifestsOfRoutersWhoseUrlsLiveOn() throws IOException {
        String option = publish(routers("Site a b", "Admin c"));
        passes(routers("Shop a b c"), option, ACCEPT);
        assertEquals(Map.of("p.Shop.routes", work.manifest("p.Shop")), stored());
    }

    @Test
    void anIncrementalBuildAcceptsTheRoutersThatItDoesNotCompile() throws IOException {
        String option = publish(routers("Site a b"));
        passes(routers("Shop a b"), option);
        passes(NO_ROUTES, option);
        passes(NO_ROUTES, option, ACCEPT);
        assertEquals(Map.of("p.Shop.routes", work.manifest("p.Shop")), stored());
    }

    @Test
    void aFolderThatCannotBeWrittenIsAnError() throws IOException {
        Path inFile = Files.createFile(folder.resolve("file")).resolve("routes");
        fails("p.Site.routes cannot be written", routers("Site a"), "-Aroutematch.baseline=" + inFile, ACCEPT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"test-classes", "other-name"})
    void testsThatGetTheSameOptionsAddNothingToTheFolder(String output) throws IOException {
        String option = publish(routers("Site a"));
        passes(routers("Site a"), option);
        work = work.downstream(output);
        passes(routers("OfTests t"), option);
        assertEquals("", work.output());
        work.deleteRouter("p.OfTestsRouter");
        passes(routers("OfTests t"), option, ACCEPT);
        assertTrue(work.output().contains("leaves p.OfTests out of the baseline"), work::output);
        assertEquals(Set.of("p.Site.routes"), stored().keySet());
        work.deleteRouter("p.OfTestsRouter");
        passes(routers("OfTests t"), option, ACCEPT, SHARED);
        assertEquals(Set.of("p.Site.routes", "p.OfTests.routes"), stored().keySet());
    }

    @Test
    void testsDoNotMissARouterThatTheMainSourcesRenamed() throws IOException {
        String option = publish(routers("Site a"));
        passes(routers("Shop a"), option);
        work = work.downstream("test-classes");
        passes(NO_ROUTES, option);
        assertEquals("", work.output());
    }

    @Test
    void ecjAccepts() throws IOException {
        assertTrue(work.ecj(routers("Site a b"), publish(routers("Site a")), ACCEPT), work::output);
        assertEquals(Map.of("p.Site.routes", work.manifest("p.Site")), stored());
    }

    @Test
    void ecjReportsABreak() throws IOException {
        assertFalse(work.ecj(routers("Site a"), publish(routers("Site a b"))));
        assertTrue(work.output().contains("[RouteRemoved] Site.Rb: GET /b worked"), work::output);
    }

    @Test
    void aRouteMayMoveToAnotherRouter() throws IOException {
        String option = publish(routers("Site a b"));
        passes(routers("Site a", "Admin b c"), option);
        work.deleteRouter("p.SiteRouter");
        passes(routers("Site a"), option);
    }

    @Test
    void aRouteThatAnotherRouterAlwaysHadIsNoMove() throws IOException {
        fails("GET /b worked", routers("Site a", "Admin b"), publish(routers("Site a b", "Admin b")));
    }

    @Test
    void aRenamedRouterAnswersForTheOldOne() throws IOException {
        String option = publish(routers("Site a b c"));
        fails("GET /c worked", routers("Shop a b"), option);
        work = new Workspace(folder.resolve("again"));
        passes(routers("Shop a b c"), option);
    }

    @Test
    void aRouterThatIsNotInSightOfASharedFolderIsLeftAlone() throws IOException {
        passes(routers("Site a"), publish(routers("Site a", "OfTests a t")), SHARED, ACCEPT);
        assertEquals(Set.of("p.Site.routes", "p.OfTests.routes"), stored().keySet());
        assertTrue(work.output().contains("did not check " + baseline.resolve("p.OfTests.routes")), work::output);
    }

    @Test
    void aRouterThatIsNotInSightIsGone() throws IOException {
        String option = publish(routers("Site a", "Admin b"));
        fails("GET /b worked, and now gets a 404, as its router is gone", routers("Site a"), option, ACCEPT);
        assertEquals(Set.of("p.Site.routes", "p.Admin.routes"), stored().keySet());
    }

    @Test
    void theLastRouterIsMissedToo() throws IOException {
        String option = publish(routers("Site a"));
        fails("GET /a worked, and now gets a 404, as its router is gone", NO_ROUTES, option);
        passes(NO_ROUTES, option, SHARED);
        assertEquals("", work.output());
    }

    @Test
    void aTypeThatHasNoRouterAnyMoreIsGone() throws IOException {
        Map<String, String> sources = routers("Site a");
        sources.put("p.Admin", "package p; interface Admin {}");
        fails("GET /b worked", sources, publish(routers("Site a", "Admin b")), SHARED);
    }

    @Test
    void anIncrementalBuildLeavesOtherRoutersAlone() throws IOException {
        String option = publish(routers("Site a", "Admin b"));
        passes(routers("Site a", "Admin b"), option);
        work.deleteRouter("p.SiteRouter");
        passes(routers("Site a"), option);
        assertEquals("", work.output());
    }

    @Test
    void theOutputOfAnEarlierBuildIsReadBeforeItIsOverwritten() throws IOException {
        passes(routers("Site a b"));
        work.deleteRouter("p.SiteRouter");
        fails("GET /b worked", routers("Site a"), "-Aroutematch.baseline=" + work.out);
    }

    @Test
    void sourcesWithoutRoutesGetNoWarning() throws IOException {
        passes(NO_ROUTES, "-Aroutematch.baseline=" + baseline, ACCEPT, "-Aroutematch.openapi=true");
        assertEquals("", work.output());
        assertFalse(Files.exists(baseline));
    }

    @Test
    void aRouterWithMistakesIsNotCompared() throws IOException {
        Map<String, String> sources =
                Map.of("p.Site", routers("Site a").get("p.Site").replace("Ra()", "Ra(int n)"));
        fails("[RouteUnboundComponent]", sources, publish(routers("Site a")));
    }

    @Test
    void aDamagedManifestIsAnErrorWithItsLine() throws IOException {
        String option = publish(routers("Site a b"));
        Path file = baseline.resolve("p.Site.routes");
        Files.writeString(file, Files.readString(file).replace("Rb()", "Rb("));
        Map<String, String> before = stored();
        fails("[RouteBaseline] " + file + ":3: the line is damaged", routers("Site a b", "Admin c"), option, ACCEPT);
        assertEquals(before, stored());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Aroutematch.baseline=no-such-folder | no-such-folder is no folder
            -Aroutematch.baseline=pom.xml        | [RouteBaseline] The baseline
            -Aroutematch.baseline                | [RouteOption] -Aroutematch.baseline has the value ""
            -Aroutematch.baseline.accept=true    | [RouteOption] -Aroutematch.baseline.accept has no folder
            -Aroutematch.openapi=yes             | has the value "yes". Write true or false.
            -Aroutematch.openApi=true            | [RouteOption] -Aroutematch.openApi is no option
            """)
    void aBadOptionIsAnError(String option, String text) throws IOException {
        fails(text, routers("Site a"), option);
    }

    @Test
    void openApiIsWrittenOnlyOnRequest() throws IOException {
        passes(routers("Site a"), "-Aroutematch.openapi=false");
        Path document = work.resource("p.Site.openapi.json");
        assertFalse(Files.exists(document));
        work.deleteRouter("p.SiteRouter");
        passes(routers("Site a"), "-Aroutematch.openapi=true");
        assertTrue(Files.exists(document));
    }
}
