package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options, and which router answers for which manifest of the baseline. */
class BaselineFolderTest {
    private static final String EXCLUSIVE = "-Aroutematch.baseline.exclusive=true";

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

    @Test
    void aBreakIsAcceptedByCopyingTheManifestThatTheMessageNames() throws IOException {
        String option = publish(routers("Site a b"));
        fails("over that file: " + work.resource("p.Site.routes"), routers("Site a"), option);
        work.publish(baseline);
        work = new Workspace(folder.resolve("again"));
        passes(routers("Site a"), option);
        assertEquals("", work.output());
    }

    @Test
    void aBreakIsAcceptedByDeletingTheLineThatTheMessageNames() throws IOException {
        String option = publish(routers("Site a b"));
        Path file = baseline.resolve("p.Site.routes");
        fails(file + ":3", routers("Site a c"), option);
        Files.write(file, Files.readAllLines(file).subList(0, 2));
        work = new Workspace(folder.resolve("again"));
        passes(routers("Site a c"), option);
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
        passes(routers("Shop a b c"), option, EXCLUSIVE);
    }

    @Test
    void aRouterThatIsNotInSightIsNotChecked() throws IOException {
        passes(routers("Site a"), publish(routers("Site a", "OfTests a t")));
        assertTrue(work.output().contains("did not check " + baseline.resolve("p.OfTests.routes")), work::output);
    }

    @Test
    void aRouterThatIsNotInSightOfAnExclusiveFolderIsGone() throws IOException {
        String option = publish(routers("Site a", "Admin b"));
        fails("GET /b worked, and now gets a 404, as its router is gone", routers("Site a"), option, EXCLUSIVE);
    }

    @Test
    void aTypeThatHasNoRouterAnyMoreIsGone() throws IOException {
        Map<String, String> sources = routers("Site a");
        sources.put("p.Admin", "package p; interface Admin {}");
        fails("GET /b worked", sources, publish(routers("Site a", "Admin b")));
    }

    @Test
    void anIncrementalBuildLeavesOtherRoutersAlone() throws IOException {
        String option = publish(routers("Site a", "Admin b"));
        passes(routers("Site a", "Admin b"), option, EXCLUSIVE);
        work.deleteRouter("p.SiteRouter");
        passes(routers("Site a c"), option, EXCLUSIVE);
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
        passes(Map.of("Plain", "class Plain {}"), publish(routers("Site a")), "-Aroutematch.openapi=true");
        assertEquals("", work.output());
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
        fails("[RouteBaseline] " + file + ":3: the line is damaged", routers("Site a b"), option);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Aroutematch.baseline=no-such-folder | no-such-folder is no folder
            -Aroutematch.baseline=pom.xml        | [RouteBaseline] The baseline
            -Aroutematch.baseline                | [RouteOption] -Aroutematch.baseline has the value ""
            -Aroutematch.openapi=yes             | has the value "yes". Write true or false.
            -Aroutematch.openApi=true            | [RouteOption] -Aroutematch.openApi is no option
            """)
    void aBadOptionIsAnError(String option, String text) throws IOException {
        fails(text, routers("Site a"), option);
    }

    @Test
    void openApiIsWrittenOnlyOnRequest() throws IOException {
        passes(routers("Site a"), "-Aroutematch.openapi=false");
        assertFalse(Files.exists(work.resource("p.Site.openapi.json")));
    }
}
