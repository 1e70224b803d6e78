package dev.routematch.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomatonTest {
    private static final List<String> ATOMS = List.of(
            "a",
            "a",
            "b",
            "B",
            "é",
            "😀",
            "-",
            ".",
            "\\.",
            "]",
            "}",
            "\\d",
            "\\D",
            "\\w",
            "\\s",
            "\\p{Lu}",
            "\\PL",
            "\\p{IsLatin}",
            "[ab]",
            "[^a]",
            "[]a]",
            "[a-z&&[^b]]",
            "[\\Q]\\E-]",
            "[é😀]",
            "\\x41",
            "\\x{E9}",
            "\\u0061",
            "\\uD83D\\uDE00",
            "\\0141",
            "\\061",
            "\\n",
            "\\cJ",
            "\\N{DIGIT ONE}",
            "\\Q.a\\E",
            "()");
    private static final List<String> REPEATS =
            List.of("", "", "", "*", "+", "?", "{2}", "{0}", "{1,2}", "{0,3}", "{2,}", "*?", "{1,2}?");
    private static final List<String> GROUPS = List.of("(", "(?:", "(?i:", "(?iu:", "(?s:", "(?U:", "(?-i:");
    private static final List<String> FLAGS = List.of("(?i)", "(?s)", "(?u)", "(?U)", "(?-iU)");
    private static final List<String> CHARACTERS =
            List.of("a", "a", "a", "b", "A", "B", "é", "É", "😀", "1", "٣", ".", "-", "]", " ", "\n");

    private final Random random = new Random(1968);

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String regex(int depth) {
        StringBuilder regex = new StringBuilder();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            regex.append(random.nextInt(8) == 0 ? pick(FLAGS) : "");
            regex.append(depth > 0 && random.nextInt(3) == 0 ? pick(GROUPS) + regex(depth - 1) + ")" : pick(ATOMS));
            regex.append(pick(REPEATS)).append(random.nextInt(5) == 0 ? "|" : "");
        }
        return regex.toString();
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(5); i > 0; i--) {
            text.append(pick(CHARACTERS));
        }
        return text.toString();
    }

    @Test
    void aCharacterPastAsciiIsLookedUpOnce() {
        int[] asked = {0};
        CharSet letters = CharSet.of(c -> {
            asked[0] += c == 'é' ? 1 : 0;
            return Character.isLetter(c);
        });
        for (int c : "é×é😀𝒜é\uDBFF\uDFFF".codePoints().toArray()) {
            assertEquals(Character.isLetter(c), letters.contains(c));
        }
        assertEquals(1, asked[0]);
    }

    @Test
    void agreesWithTheJdkOnRandomPatterns() {
        int matched = 0;
        for (int i = 0; i < 3000; i++) {
            String regex = regex(2);
            Pattern pattern = Pattern.compile(regex);
            Automaton automaton = Automaton.ofRegex(regex);
            Automaton reversed = automaton.reversed();
            String prefix = automaton.forcedPrefix();
            for (int j = 0; j < 30; j++) {
                String text = text();
                boolean expected = pattern.matcher(text).matches();
                assertEquals(expected, automaton.matches(text), regex + " on " + text);
                assertEquals(
                        expected,
                        reversed.matches(new StringBuilder(text).reverse().toString()),
                        regex + " on " + text);
                assertTrue(!expected || Spelling.fold(text).startsWith(prefix), regex + " on " + text);
                matched += expected ? 1 : 0;
            }
        }
        assertTrue(matched > 9000, "Too few texts matched to prove much: " + matched);
    }

    @Test
    void anIntersectionHasExamplesExactlyIfItIsNotEmpty() {
        int shown = 0;
        for (int i = 0; i < 120; i++) {
            // Without flags, few distinct classes have to be listed.
            String first = regex(0).replaceAll("\\(\\?[-isuU]+\\)", "");
            String second = regex(0).replaceAll("\\(\\?[-isuU]+\\)", "");
            Automaton both = Automaton.ofRegex(first).intersect(Automaton.ofRegex(second));
            List<String> examples = both.examples();
            examples.forEach(text ->
                    assertTrue(text.matches(first) && text.matches(second), first + " and " + second + " on " + text));
            for (int j = 0; j < 50; j++) {
                String text = text();
                boolean expected = text.matches(first) && text.matches(second);
                assertEquals(expected, both.matches(text), first + " and " + second + " on " + text);
                assertFalse(expected && examples.isEmpty(), first + " and " + second);
            }
            shown += examples.isEmpty() ? 0 : 1;
        }
        assertTrue(shown > 20 && shown < 110, "Both outcomes have to be common: " + shown);
    }

    @Test
    void examplesAreShortAndReadable() {
        assertEquals(
                List.of("", "0", "a", "é"),
                Automaton.ofRegex("\\d|[^a-z&&\\d]|[\\s\\w]|é|").examples().stream()
                        .sorted()
                        .toList());
        assertEquals(
                List.of("/\0\u007F"),
                Automaton.ofRegex("[ /][\\x00][\\x7F]|\uD800").examples());
        assertEquals("ab_", Automaton.ofRegex("(?i)a(b|B)[-_][cd]").forcedPrefix());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            (a)\\1        ; 3 ; back-reference
            (?<n>a)\\k<n> ; 7 ; back-reference
            a(?=b)        ; 1 ; look-around
            (?<!a)b       ; 0 ; look-around
            (?>a)         ; 0 ; atomic
            a*+           ; 2 ; possessive
            a{1,2}+       ; 6 ; possessive
            a{2}{3}       ; 4 ; nothing
            (?i){2}       ; 4 ; nothing
            \\bword       ; 0 ; \\b
            (?x)a         ; 2 ; flag
            a^b           ; 1 ; anchor
            (a|)^b        ; 4 ; anchor
            (a$|b)c       ; 2 ; anchor
            (^a)+         ; 0 ; anchor
            a{10001}      ; 0 ; 10000
            (a{99}){102}  ; 0 ; 10000
            (|){5000}     ; 0 ; 10000
            [a&&&b]      ; 0 ; nothing after it
            a[b&&]        ; 1 ; nothing after it
            a{2,1}        ; 5 ; malformed
            """)
    void refusesWithAPosition(String regex, int index, String reason) {
        SyntaxException fault = assertThrows(SyntaxException.class, () -> Automaton.ofRegex(regex));
        assertTrue(fault.reason().contains(reason), fault.reason());
        assertEquals(index, fault.index());
    }

    @Test
    void takesAnchorsAtTheEndsAndNamedGroups() {
        Automaton anchored = Automaton.ofRegex("^(?<name>a)$|(\\Ab\\z)|(c$|d\\Z)");
        assertTrue(anchored.matches("a") && anchored.matches("b") && anchored.matches("d"));
        assertFalse(anchored.matches("a\n"));
    }

    @Test
    void hasCaps() {
        assertTrue(Automaton.ofRegex("a{10000}").matches("a".repeat(10_000)));
        assertTrue(Automaton.ofRegex("(".repeat(100) + "a" + ")".repeat(100) + "(b)")
                .matches("ab"));
        assertThrows(SyntaxException.class, () -> Automaton.ofRegex("(".repeat(101) + ")".repeat(101)));
        assertThrows(SyntaxException.class, () -> Automaton.ofRegex("((){2000000000}){2000000000}"));
        assertNull(Automaton.ofRegex("(a?){500}").intersect(Automaton.ofRegex("(a?){500}")));
    }

    @Test
    void runsWhereBacktrackingWouldOverflowOrNeverEnd() {
        assertTrue(Automaton.ofRegex("([a-z]|-)+").matches("a-".repeat(30_000)));
        assertFalse(Automaton.ofRegex("(a+)+b").matches("a".repeat(60_000)));
    }
}
