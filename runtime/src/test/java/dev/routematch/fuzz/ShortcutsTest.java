package dev.routematch.fuzz;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShortcutsTest {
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
    void agreeWithTheSearchOnEveryShortPath() {
        for (String first : SEGMENTS) {
            ShortcutCheck.check(first);
            for (String second : SEGMENTS) {
                ShortcutCheck.check(first + "/" + second);
                ShortcutCheck.check("/" + first + "?k&q=" + second + "#p=x");
                ShortcutCheck.check("/" + first + "/" + second + "?p=" + second);
                for (String third : SEGMENTS) {
                    ShortcutCheck.check("/" + first + "/" + second + "/" + third);
                    ShortcutCheck.check("/" + first + "/" + second + "/" + third + "/");
                }
            }
        }
    }
}
