package dev.routematch.example;

import dev.routematch.LocalUrl;
import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.Slug;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;

/** The routes of the blog. The processor writes {@code BlogRouter}, {@code BlogLinks} and a JavaScript module from them. */
@Routes(links = true)
public sealed interface Blog {
    /** Makes the links of every page. */
    BlogLinks LINKS = new BlogLinks();

    /** The newest articles. */
    @Route("/")
    record Home() implements Blog {}

    /** A later page of the list that starts at home. */
    @Route("/page/{page}")
    record Older(@Param(min = "1") int page) implements Blog {}

    /** One article. On the way back from its editor, {@code list} is the list that it was opened from. */
    @Route(value = "/articles/{slug}", redirectFrom = "/posts/{slug}.html")
    record Article(Slug slug, @Param Optional<LocalUrl> list) implements Blog {}

    /** Deletes an article, for a client that is no form. */
    @Route("DELETE /articles/{slug}")
    record DeleteArticle(Slug slug) implements Blog {}

    /** The articles that have all of the words and all of the tags. */
    @Route("/search")
    record Search(
            @Param String q,
            @Param(defaultValue = "1", min = "1") int page,
            @Param("tag") List<String> tags) implements Blog {}

    /** The articles of a year, or of one of its months. */
    @Route("/archive/{year:[0-9]{4}}/{month:0[1-9]|1[0-2]}")
    record Archive(int year, OptionalInt month) implements Blog {}

    /** A style sheet, a script or an image. */
    @Route("/static/{*path}")
    record StaticFile(String path) implements Blog {}

    /** Shows what the router makes of a request. */
    @Route("/inspect")
    record Inspect(
            @Param(defaultValue = "GET") String method,

            @Param(defaultValue = "/search?q=caf%C3%A9&page=2")
            String url) implements Blog {}

    /** The forms, and where they are sent. */
    sealed interface Editor extends Blog {
        /** The form for a new article. */
        @Route("/write")
        record Write() implements Editor {}

        /** Adds an article. Each {@code form} has an id of its own, so one that is sent twice adds only one. */
        @Route("POST /write")
        record Create(@Param UUID form) implements Editor {}

        /** The form for an article. Saving leads to {@code next} and deleting to {@code list}, never to another site. */
        @Route("/articles/{slug}/edit")
        record Edit(
                Slug slug,
                @Param Optional<LocalUrl> next,
                @Param Optional<LocalUrl> list) implements Editor {}

        /** Changes an article, unless it has moved on from the {@code revision} that the form showed. */
        @Route("POST /articles/{slug}/edit")
        record Save(
                Slug slug,
                @Param UUID revision,
                @Param Optional<LocalUrl> next,
                @Param Optional<LocalUrl> list) implements Editor {}

        /** Deletes an article, on the same condition. A form cannot send DELETE. */
        @Route("POST /articles/{slug}/delete")
        record Remove(
                Slug slug,
                @Param UUID revision,
                @Param Optional<LocalUrl> next,
                @Param Optional<LocalUrl> list) implements Editor {}
    }

    /** The articles as JSON. A key that a route does not know is an error here. */
    @Routes(value = "/api", strictQuery = true)
    sealed interface Api extends Blog {
        /** One page of the articles that have all of the words and all of the tags. */
        @Route("/articles")
        record ListArticles(
                @Param(defaultValue = "") String q,
                @Param(defaultValue = "1", min = "1") int page,
                @Param("tag") List<String> tags)
                implements Api {}

        /** One article. */
        @Route("/articles/{slug}")
        record GetArticle(Slug slug) implements Api {}
    }
}
