package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.internal.syntax.BuiltIn;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlugTest {
    private static final Slug.Options DEFAULT = Slug.Options.DEFAULT;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            My article title!     | my-article-title
            This library's great  | this-librarys-great
            This library’s great  | this-librarys-great
            ¬¬¬{}¬¬¬              |
            --a_b--10.5--         | a-b-10-5
            Crème Brûlée          | crème-brûlée
            Привет, Мир! Йод      | привет-мир-йод
            नई किताब              | नई-किताब
            น้ำ ที่นี่            | น้ำ-ที่นี่
            がっこう、東京        | がっこう-東京
            한국어 제목           | 한국어-제목
            ΟΔΟΣ ΣΟΦΟΣ. Σ ΑΣ́Α     | οδος-σοφος-σ-ασ́α
            𐐀 ❤️ x                | 𐐨-x
            """)
    void generates(String text, String expected) {
        Optional<String> slug = Optional.ofNullable(expected);
        assertEquals(slug, Slug.generate(text).map(Slug::toString));
        assertEquals(
                slug,
                Slug.generate(Normalizer.normalize(text, Normalizer.Form.NFD)).map(Slug::toString));
        assertEquals(Slug.generate(text), slug.flatMap(Slug::parse));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                "My article",
                "-this-is--not-",
                "a-",
                "a--b",
                "a_b",
                "a{",
                "a`",
                "é-",
                "e\u0301",
                "a-\u0301",
                "É",
                "a\uD800"
            })
    void refuses(String text) {
        assertEquals(Optional.empty(), Slug.parse(text));
    }

    @Test
    void aTurkishLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertEquals(
                    "title-i\u0307ı", Slug.generate("TITLE İı").orElseThrow().toString());
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "my-article-title-is-long, 3, my",
        "my-article, 2, my",
        "my-article, 4, my-a",
        "my-article, 10, my-article",
        "my-article, 0,",
        "my-article, -1,",
        "𐐨𐐨, 1, 𐐨",
        "नई-किताब, 4, नई",
        "कि, 1,"
    })
    void truncates(String slug, int max, String expected) {
        assertEquals(
                Optional.ofNullable(expected),
                Slug.parse(slug).orElseThrow().truncate(max).map(Slug::toString));
    }

    @Test
    void hasAtMostAThousandCodePoints() {
        for (String letter : List.of("a", "é", "𐐨", "각")) {
            assertTrue(Slug.parse(letter.repeat(1000)).isPresent());
            assertFalse(Slug.parse(letter.repeat(1001)).isPresent());
            assertEquals(
                    Slug.parse(letter.repeat(1000)),
                    Slug.generate(Normalizer.normalize(letter.repeat(50_000), Normalizer.Form.NFD)));
        }
        assertEquals("a", Slug.generate("!".repeat(100_000) + "a").orElseThrow().toString());
        assertEquals("𐐨", Slug.generate("!".repeat(4063) + "𐐨").orElseThrow().toString());
        assertEquals(
                "a",
                Slug.generate("a b" + "\u0323\u0301".repeat(50_000))
                        .orElseThrow()
                        .toString());
    }

    @Test
    void optionsDescribeOtherGrammars() {
        assertEquals(
                Optional.of("my_article_title"), DEFAULT.withReplacement("_").generate("My article-title!"));
        assertEquals(Optional.of("mytitle"), DEFAULT.withReplacement("").truncate("My title is", 7));
        assertEquals(Optional.of("a"), DEFAULT.withReplacement("--").truncate("a--b", 2));
        assertEquals(
                Optional.of("creme-brulee-ελληνικα-еж-किताब-が"),
                DEFAULT.withStripDiacritics(true).generate("Crème brûlée Ελληνικά ёж किताब が"));
        assertEquals(Optional.of("it-s"), DEFAULT.withStripApostrophes(false).generate("It's"));
        assertEquals(
                Optional.of("ab"), DEFAULT.withKeepIf(c -> c >= 'a' && c <= 'z').generate("A\u0338b1"));
        Slug.Options latin1 =
                DEFAULT.withKeepIf(c -> c <= 0xFF).withLowerCase(false).withStripApostrophes(false);
        assertEquals(Optional.of("This-is-my-article's-title!"), latin1.generate("This is my article's title!"));
        assertEquals(Optional.of("é-b-c"), latin1.generate("e\u0301 - b\u00A0c"));
        assertEquals(Optional.of("A!"), latin1.parse("A!"));
        assertEquals(Optional.empty(), latin1.parse("A !"));
        assertEquals(Set.of(DEFAULT), Set.of(DEFAULT.withLowerCase(true)));
        assertNotEquals(DEFAULT, latin1);
        assertNotEquals(Slug.parse("a"), Slug.parse("b"));
    }

    @Test
    void parseAcceptsExactlyWhatGenerateLeavesUnchanged() {
        int[] alphabet = "aZz09 -_'’.ΣσİJ\u030C\u0301\u0323é가\u1100\u1161\u11A8कि\u200D\uFE0Fℂǅ𐐀😀"
                .codePoints()
                .toArray();
        List<Slug.Options> grammars = List.of(
                DEFAULT,
                DEFAULT.withStripDiacritics(true),
                DEFAULT.withReplacement(""),
                DEFAULT.withReplacement("_-").withLowerCase(false));
        Random random = new Random(8);
        for (int i = 0; i < 4000; i++) {
            StringBuilder built = new StringBuilder();
            random.ints(random.nextInt(7), 0, alphabet.length + 2)
                    .forEach(n -> built.appendCodePoint(n < alphabet.length ? alphabet[n] : random.nextInt(0x20000)));
            String text = built.toString();
            for (Slug.Options grammar : grammars) {
                Optional<String> slug = grammar.generate(text);
                assertEquals(slug.equals(Optional.of(text)), grammar.parse(text).isPresent(), text);
                assertEquals(slug, slug.flatMap(grammar::parse), text);
                assertEquals(slug, grammar.generate(Normalizer.normalize(text, Normalizer.Form.NFD)), text);
                Optional<String> cut = grammar.truncate(text, random.nextInt(5));
                assertEquals(cut, cut.flatMap(grammar::parse), text);
            }
            assertEquals(DEFAULT.parse(text), Slug.parse(text).map(Slug::toString), text);
            Slug.generate(text)
                    .ifPresent(slug -> assertTrue(BuiltIn.SLUG.shape().matches(slug.toString()), text));
        }
    }
}
