package dev.routematch.processor;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs the files of {@link Scenario}s. A new edge case is a few more lines in one of them. */
class ScenariosTest {
    static List<Scenario> all() throws IOException {
        List<Scenario> scenarios = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/scenarios"))) {
            for (Path file : files.sorted().toList()) {
                scenarios.addAll(Scenario.parse(Files.readString(file)));
            }
        }
        return scenarios;
    }

    @TestFactory
    Stream<DynamicTest> scenarios() throws IOException {
        return all().stream().map(scenario -> dynamicTest(scenario.title, () -> run(scenario)));
    }

    @TestFactory
    Stream<DynamicTest> scenariosInALargeRouter() throws IOException {
        return all().stream()
                .filter(Scenario::compiles)
                .map(scenario -> dynamicTest(scenario.title, () -> run(scenario.padded())));
    }

    @Test
    void mistakesOfOtherRouters() throws IOException {
        Scenario.parse(Shared.read("cases/ordinary-mistakes.txt")).forEach(ScenariosTest::run);
    }

    @TestFactory
    Stream<DynamicTest> whatUsersBringFromOtherTools() throws IOException {
        return Scenario.parse(Shared.read("cases/real-builds.txt").replaceAll("(?m) => 400$", " => 400 ...")).stream()
                .map(scenario -> dynamicTest(scenario.title, () -> run(scenario)));
    }

    /** That file puts commas between names, may leave out those of a 400, and gives a refused link as its exception. */
    @TestFactory
    Stream<DynamicTest> whatRealAppsDeclare() throws IOException {
        String cases = Pattern.compile("(?m) => 40[05] .*")
                .matcher(Shared.read("cases/real-apps.txt"))
                .replaceAll(status -> Matcher.quoteReplacement(status.group().replace(',', ' ')))
                .replaceAll("(?m) => 400$", " => 400 ...")
                .replace("!IllegalArgumentException", "refused");
        return Scenario.parse(cases).stream().map(scenario -> dynamicTest(scenario.title, () -> run(scenario)));
    }

    private static void run(Scenario scenario) {
        try {
            scenario.run();
        } catch (ReflectiveOperationException | AssertionError e) {
            throw new AssertionError(scenario.title + ": " + e.getMessage(), e);
        }
    }
}
