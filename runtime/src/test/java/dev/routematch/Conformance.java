package dev.routematch;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Public test data that is kept outside the repository. */
final class Conformance {
    private Conformance() {}

    /** The fields of each line. It skips the test if the file is missing. */
    static List<String[]> rows(String name) throws IOException {
        Path file = Path.of(System.getProperty("routematch.shared", "../../shared"), "conformance", name);
        assumeTrue(Files.exists(file), () -> "Skipped, as " + file + " is missing");
        return Files.readAllLines(file).stream()
                .map(line -> line.split("\t", -1))
                .toList();
    }
}
