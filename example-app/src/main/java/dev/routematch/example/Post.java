package dev.routematch.example;

import dev.routematch.Slug;
import java.time.LocalDate;
import java.util.List;

/** An article as it is stored. Its slug never changes, so its links keep working. */
record Post(Slug slug, LocalDate published, String title, List<String> tags, String text) {
    List<String> paragraphs() {
        return List.of(text.split("\n\\s*\n", -1));
    }
}
