package dev.routematch.example;

import dev.routematch.Slug;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The articles, in memory. */
final class Articles {
    record Article(Slug slug, String title, List<String> tags, String text) {}

    private final List<Article> all = new CopyOnWriteArrayList<>(List.of(
            article("A café by the harbour", "It opens at six, for the boats.", "places"),
            article("Café au lait at home", "Warm the milk, but never boil it.", "coffee", "recipes"),
            article("The last café on the line", "Stay on the tram until it turns round.", "places", "coffee"),
            article("Green tea, twice", "The second pouring is the better one.", "tea", "recipes")));

    private static Article article(String title, String text, String... tags) {
        return new Article(Slug.generate(title).orElseThrow(), title, List.of(tags), text);
    }

    Optional<Article> find(Slug slug) {
        return all.stream().filter(article -> article.slug().equals(slug)).findFirst();
    }

    /** The articles that have the text in their title, and all of the tags. */
    List<Article> search(String text, List<String> tags) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(article -> article.title().toLowerCase(Locale.ROOT).contains(wanted)
                        && article.tags().containsAll(tags))
                .toList();
    }

    boolean delete(Slug slug) {
        return all.removeIf(article -> article.slug().equals(slug));
    }
}
