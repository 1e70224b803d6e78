package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.regex.JsRegex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsRegexTest {
    private static final List<String> ATOMS =
            List.of(("a b k A é 😀 - / < . \\. \\- \\d \\w \\s \\S \\h \\v \\x41 \\e \\Q+]\\E"
                            + " [ab] [^a] [a-z-] [\\w-.] [\\d.-] []a] [a-z&&[^b]] [a[0-9]] \\p{Alpha} \\p{Punct} \\p{L} \\P{Lu}"
                            + " \\p{IsGreek} \\p{IsLatin} \\p{InGreek} [\\p{L}&&[^é]] (?i:k) (?iu:k) (?iu:é) (?s:.) (?U:\\w) (?U:\\d)")
                    .split(" ", -1));
    private static final int[] CHARACTERS =
            "aaabbkKA\u212Aé\u00C9λΩ😀-/<.+]_7\u0667 \t\n\u000B\u001B\u0085\u00A0\u2028\uFEFF\u0301"
                    .codePoints()
                    .toArray();

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = ';', textBlock = """
            [a-z]{2}(-[A-Z]{2})?  ; [a-z]{2}(-[A-Z]{2})?     ; what both read alike stays
            (?i)v\\p{XDigit}+     ; [Vv][0-9A-Fa-f]+         ; flags and POSIX classes
            ^a\\-b+?$             ; a-b+                     ; anchors, a needless escape and a reluctant repeat
            .+                    ; [^\\n\\r\\x85\\u2028\\u2029]+ ; Java's dot leaves out U+0085
            (?<n>a|b)/|</script>  ; (?:a|b)\\/|\\x3C\\/script> ; safe in a literal and in a script element
            [\\p{L}\\p{Nd}_]+     ; [\\p{L}\\p{Nd}_]+        ; properties keep their names
            \\p{IsHan}            ; \\p{Script=Han}          ; a script
            [a&&b]                ; [^\\s\\S]                ; a class with no member
            """)
    void translates(String java, String expected, String why) {
        assertEquals(expected, JsRegex.of(java), why);
    }

    @Test
    void nodeAcceptsWhatJavaAccepts(@TempDir Path folder) throws IOException {
        Node node = new Node(folder);
        Random random = new Random(16);
        StringBuilder script = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            String regex = i < ATOMS.size() ? ATOMS.get(i) : regex(random, 2);
            List<String> texts = new ArrayList<>();
            StringBuilder answers = new StringBuilder();
            for (int t = 0; t < 2 * CHARACTERS.length; t++) {
                String text = t < CHARACTERS.length ? Character.toString(CHARACTERS[t]) : text(random);
                texts.add(Node.quote(text));
                answers.append(Pattern.matches(regex, text) ? 1 : 0);
            }
            script.append("console.log(%s, %s.map(text => +/^(?:%s)$/u.test(text)).join(''));\n"
                    .formatted(Node.quote(regex), texts, JsRegex.of(regex)));
            expected.add(regex + " " + answers);
        }
        List<String> actual = node.run(script.toString());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i), actual.get(i));
        }
        assertTrue(
                expected.stream().filter(line -> line.matches(".* [01]*1[01]*")).count() > 300);
    }

    private static String regex(Random random, int depth) {
        String atom = depth == 0 || random.nextBoolean()
                ? ATOMS.get(random.nextInt(ATOMS.size()))
                : "(" + regex(random, depth - 1) + (random.nextBoolean() ? "|" : "") + regex(random, depth - 1) + ")";
        return atom + List.of("", "", "*", "+", "?", "{2}", "{0,2}", "{1,}?").get(random.nextInt(8));
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(4); i > 0; i--) {
            text.appendCodePoint(CHARACTERS[random.nextInt(CHARACTERS.length)]);
        }
        return text.toString();
    }
}
