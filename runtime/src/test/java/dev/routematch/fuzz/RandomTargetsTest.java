package dev.routematch.fuzz;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fuzzer's check of targets, on seeded ones, so that every build runs it. */
class RandomTargetsTest {
    private static final List<String> PIECES = List.of(
            "/",
            "/",
            "/",
            "/a",
            "/a/",
            "/f",
            "/o",
            "/n/1",
            "/n/b/",
            "/n/1?l",
            "[",
            "]",
            "[0]=",
            ",",
            "/m%20n",
            "/é",
            "1",
            "b",
            "-",
            ".",
            "..",
            ".z",
            "%",
            "%2F",
            "%5C",
            "%2e",
            "%0D%0A",
            "%C3",
            "\\",
            "\"",
            "<",
            "\r\n",
            "\uD800",
            "😀",
            "\u2028",
            ";",
            "+",
            "?",
            "?",
            "&",
            "#",
            "q=",
            "p=",
            "l=",
            "s=",
            "u=",
            "k",
            "j",
            "http://h");

    @Test
    void everyTargetGetsASafeAnswer() {
        Random random = new Random(5);
        for (int i = 0; i < 3000; i++) {
            StringBuilder target = new StringBuilder(i % 10 == 0 ? "" : "/");
            random.ints(random.nextInt(7), 0, PIECES.size()).forEach(piece -> target.append(PIECES.get(piece)));
            TargetCheck.check(target.toString());
        }
    }
}
