package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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

    @Test
    void compilesBesideAUsersClassOfEachNameThatItTakesFromJavaLang() throws IOException {
        List<String> names = Pattern.compile("\\b[A-Z]\\w+")
                .matcher(Files.readString(FOLDER.resolve("BlogRouter.java.txt")))
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(name -> Object.class.getResource(name + ".class") != null)
                .toList();
        assertTrue(names.contains("LinkageError"), names.toString());
        Map<String, String> sources = new HashMap<>();
        for (String name : names) {
            String home = "with" + name;
            sources.put(home + "." + name, "package " + home + "; class " + name + " {}");
            sources.put(
                    home + ".R",
                    "package " + home + "; " + Compiled.IMPORTS
                            + "@Routes sealed interface R { @Route(\"/{a}\") record A(int a) implements R {} }");
        }
        Compiled.of(sources).succeeded();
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
