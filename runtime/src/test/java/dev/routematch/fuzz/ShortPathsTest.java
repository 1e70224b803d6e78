package dev.routematch.fuzz;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShortPathsTest {
    private static final List<String> SEGMENTS = List.of(
            "",
            "a",
            "%61",
            "z",
            "f",
            "o",
            "7",
            "x y",
            "é",
            "%C3%A9",
            "%C3",
            ".",
            "..",
            ".x",
            "%2e",
            "a%2F..",
            "a;b",
            "a\\b",
            "%",
            "%0A",
            "\uD800",
            "a-literal-of-more-than-sixteen",
            "b-literal-of-more-than-sixteen");

    @Test
    void everyShortPathReadsAlikeAndPrintsBack() {
        for (String first : SEGMENTS) {
            SpellingCheck.check(first);
            for (String second : SEGMENTS) {
                SpellingCheck.check(first + "/" + second);
                SpellingCheck.check("/" + first + "?k&q=" + second + "#p=x");
                SpellingCheck.check("/" + first + "/" + second + "?p=" + second);
                for (String third : SEGMENTS) {
                    SpellingCheck.check("/" + first + "/" + second + "/" + third);
                    SpellingCheck.check("/" + first + "/" + second + "/" + third + "/");
                }
            }
        }
    }
}
