package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.Slug;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostTest {
    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
        café       | CAFE       | true  | a Latin accent
        Việt       | viet       | true  | two accents on a letter
        καφές      | ΚΑΦΕΣ      | true  | a Greek accent
        за\u0301мок | замок     | true  | a stress mark
        чай        | чаи\u0306  | true  | a letter typed in two parts
        чай        | чаи        | false | й is not и
        чаи        | чай        | false | nor is и й
        їжак       | іжак       | false | ї is not і
        かが       | かか       | false | a voiced kana
        한         | 하         | false | a part of a syllable
        ≠          | =          | false | a struck sign
        """)
    void aSearchIgnoresAccentsAndKeepsLettersApart(String text, String typed, boolean found, String why) {
        UUID id = UUID.randomUUID();
        Post post = new Post(Slug.valueOf("a"), id, id, LocalDate.EPOCH, "-", List.of(text), text);
        assertEquals(found, post.has(typed, List.of()), "as a word");
        assertEquals(found, post.has("", List.of(typed)), "as a tag");
    }
}
