package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BaselineTest {
    private static final String MANIFEST = Blog.class.getName() + ".routes";

    /** The compiler guards only the routes that the baseline has, so a new one has to get there too. */
    @Test
    void holdsEveryRoute() throws IOException {
        String written = Resources.read("/META-INF/routematch/" + MANIFEST).orElseThrow();
        assertEquals(
                written.lines().toList(),
                Files.readAllLines(Path.of("routes", MANIFEST)),
                "Run mvn verify -Droutematch.accept, and commit routes/" + MANIFEST);
    }
}
