package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change to generated code shows as a diff. {@code -Dgolden.update} rewrites the expected files. */
class GoldenTest {
    private static final Path FOLDER = Path.of("src/test/resources/golden");

    @ParameterizedTest
    @ValueSource(strings = {"Blog", "Forum"})
    void writesTheExpectedRouter(String name) throws IOException {
        check(name, "Router", Files.readString(FOLDER.resolve(name + ".java.txt")));
    }

    /** Above 200 entries a router is split into holder classes. This one is Forum with 200 more routes. */
    @Test
    void writesTheExpectedLargeRouter() throws IOException {
        String forum = Files.readString(FOLDER.resolve("Forum.java.txt")).replace("Forum", "Large");
        String more = IntStream.range(0, 200)
                .mapToObj(i -> "@Route(\"/p%1$03d\") record P%1$03d() implements Large {}\n".formatted(i))
                .collect(Collectors.joining());
        check("Large", "Router", forum.substring(0, forum.lastIndexOf('}')) + more + "}");
    }

    @Test
    void writesTheExpectedLinks() throws IOException {
        check("Library", "Links", Files.readString(FOLDER.resolve("Library.java.txt")));
    }

    private static void check(String name, String suffix, String source) throws IOException {
        String actual = Compiled.of(Map.of("demo." + name, source)).succeeded().source("demo." + name + suffix);
        Path expected = FOLDER.resolve(name + suffix + ".java.txt");
        if (Boolean.getBoolean("golden.update")) {
            Files.writeString(expected, actual);
        }
        assertEquals(Files.readString(expected), actual);
    }
}
