package dev.routematch.example;

import dev.routematch.Slug;
import java.time.LocalDate;
import java.util.List;

/** An article as it is stored. Its slug never changes, so its links keep working. Each edit raises its revision. */
record Post(Slug slug, int revision, LocalDate published, String title, List<String> tags, String text) {
    List<String> paragraphs() {
        return List.of(text.split("\n\\s*\n", -1));
    }

    boolean has(String words, List<String> wantedTags) {
        return Text.fold(title + " " + text + " " + String.join(" ", tags)).contains(Text.fold(words))
                && Text.distinct(tags.stream()).containsAll(wantedTags);
    }

    Draft draft() {
        return new Draft(title, tags, text);
    }
}
