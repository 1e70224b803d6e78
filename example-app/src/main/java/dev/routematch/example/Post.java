package dev.routematch.example;

import dev.routematch.Slug;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/**
 * An article as it is stored. Its slug never changes, so its links keep working.
 *
 * @param form the id of the form that published it
 * @param revision new after each change
 */
record Post(Slug slug, UUID form, UUID revision, LocalDate published, String title, List<String> tags, String text) {
    List<String> paragraphs() {
        return List.of(text.split("\n\\s*\n", -1));
    }

    boolean has(String words, List<String> wantedTags) {
        return Text.hasWords(title + " " + text + " " + String.join(" ", tags), words)
                && Text.distinct(tags.stream()).containsAll(wantedTags);
    }

    /** Its place in a search: 0 if the words are its title, 1 if they are in its title, and otherwise 2. */
    int rank(String words) {
        if (Text.fold(title).equals(Text.fold(words))) {
            return 0;
        }
        return Text.hasWords(title, words) ? 1 : 2;
    }

    Draft draft() {
        return new Draft(title, tags, text);
    }
}
