package dev.routematch.processor;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Data that is kept outside the repository. */
final class Shared {
    private Shared() {}

    /** Skips the test if the file is missing. */
    static String read(String name) throws IOException {
        Path file = Path.of(System.getProperty("routematch.shared", "../../shared"), name);
        assumeTrue(Files.exists(file), () -> "Skipped, as " + file + " is missing");
        return Files.readString(file);
    }
}
