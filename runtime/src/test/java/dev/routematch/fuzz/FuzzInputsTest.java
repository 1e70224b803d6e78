package dev.routematch.fuzz;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays the fuzzer's seeds, and the inputs with which it found a fault. Each folder is named for its check. */
class FuzzInputsTest {
    @TestFactory
    Stream<DynamicTest> inputs() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of("src/test/resources/fuzz"))) {
            files = all.filter(Files::isRegularFile).sorted().toList();
        }
        return files.stream().map(file -> {
            String check = file.getParent().getFileName().toString();
            return dynamicTest(
                    check + " " + file.getFileName(),
                    () -> Fuzz.CHECKS.get(check).accept(Fuzz.text(Files.readAllBytes(file))));
        });
    }
}
