package dev.routematch.example;

import dev.routematch.example.Articles.Article;
import java.util.List;
import java.util.stream.Collectors;

/** Answers each route in plain text. Leaving one out would not compile. */
final class Pages implements BlogRouter.Handler<Articles, Pages.Page, RuntimeException> {
    private static final int PAGE_SIZE = 2;
    private static final Page NO_ARTICLE = new Page(404, "There is no such article.\n");

    record Page(int status, String text) {}

    @Override
    public Page home(Blog.Home route, Articles articles) {
        String search = BlogRouter.print(new Blog.Search("café", 1, List.of()));
        return new Page(200, list(articles.search("", List.of())) + "\nSearch: " + search + "\n");
    }

    @Override
    public Page article(Blog.Article route, Articles articles) {
        return articles.find(route.slug())
                .map(article -> new Page(200, article.title() + "\n\n" + article.text() + "\n"))
                .orElse(NO_ARTICLE);
    }

    @Override
    public Page deleteArticle(Blog.DeleteArticle route, Articles articles) {
        return articles.delete(route.slug()) ? new Page(200, "Deleted.\n") : NO_ARTICLE;
    }

    @Override
    public Page search(Blog.Search route, Articles articles) {
        if (route.page() < 1) {
            return new Page(404, "Pages start at 1.\n");
        }
        List<Article> found = articles.search(route.q(), route.tags());
        long skipped = (route.page() - 1L) * PAGE_SIZE;
        String text = route + "\n\n"
                + list(found.stream().skip(skipped).limit(PAGE_SIZE).toList());
        if (found.size() > skipped + PAGE_SIZE) {
            text += "\nNext: " + BlogRouter.print(new Blog.Search(route.q(), route.page() + 1, route.tags())) + "\n";
        }
        return new Page(200, text);
    }

    private static String list(List<Article> articles) {
        return articles.stream()
                .map(article -> article.title() + ": " + BlogRouter.print(new Blog.Article(article.slug())) + "\n")
                .collect(Collectors.joining());
    }
}
