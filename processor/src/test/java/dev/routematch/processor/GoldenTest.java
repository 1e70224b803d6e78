package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change to generated code shows as a diff. {@code -Dgolden.update} rewrites the expected files. */
class GoldenTest {
    private static final Path FOLDER = Path.of("src/test/resources/golden");

    @ParameterizedTest
    @ValueSource(strings = {"Blog", "Forum"})
    void writesTheExpectedRouter(String name) throws IOException {
        String actual = Compiled.of(Map.of("demo." + name, Files.readString(FOLDER.resolve(name + ".java.txt"))))
                .succeeded()
                .source("demo." + name + "Router");
        Path expected = FOLDER.resolve(name + "Router.java.txt");
        if (Boolean.getBoolean("golden.update")) {
            Files.writeString(expected, actual);
        }
        assertEquals(Files.readString(expected), actual);
    }
}
