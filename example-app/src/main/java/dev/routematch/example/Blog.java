package dev.routematch.example;

import dev.routematch.LocalUrl;
import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.Slug;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The routes of the blog. The processor writes {@code BlogRouter} from them. */
@Routes
public sealed interface Blog {
    /** The newest articles. */
    @Route("/")
    record Home() implements Blog {}

    /** A later page of the list that starts at home. */
    @Route("/page/{page}")
    record Older(int page) implements Blog {
        public Older {
            checkPage(page);
        }
    }

    /** One article. */
    @Route(value = "/articles/{slug}", redirectFrom = "/posts/{slug}.html")
    record Article(Slug slug) implements Blog {}

    /** Deletes an article, for a client that is no form. */
    @Route("DELETE /articles/{slug}")
    record DeleteArticle(Slug slug) implements Blog {}

    /** The articles that have the text and all of the tags. */
    @Route("/search")
    record Search(
            @Param String q,
            @Param(defaultValue = "1") int page,
            @Param("tag") List<String> tags) implements Blog {
        public Search {
            checkPage(page);
        }
    }

    /** The articles of a year, or of one of its months. */
    @Route("/archive/{year:[0-9]{4}}/{month:0[1-9]|1[0-2]}")
    record Archive(int year, OptionalInt month) implements Blog {}

    /** A style sheet or an image. */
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

        /** Adds an article. */
        @Route("POST /write")
        record Create() implements Editor {}

        /** The form for an article. Saving it leads to {@code next}, which cannot be another site. */
        @Route("/articles/{slug}/edit")
        record Edit(Slug slug, @Param Optional<LocalUrl> next) implements Editor {}

        /** Changes an article. */
        @Route("POST /articles/{slug}/edit")
        record Save(Slug slug, @Param Optional<LocalUrl> next) implements Editor {}

        /** Deletes an article. A form cannot send DELETE. */
        @Route("POST /articles/{slug}/delete")
        record Remove(Slug slug) implements Editor {}
    }

    /** The articles as JSON. A key that a route does not know is an error here. */
    @Routes(value = "/api", strictQuery = true)
    sealed interface Api extends Blog {
        /** One page of the articles that have the text and all of the tags. */
        @Route("/articles")
        record ListArticles(
                @Param(defaultValue = "") String q,
                @Param(defaultValue = "1") int page,
                @Param("tag") List<String> tags)
                implements Api {
            public ListArticles {
                checkPage(page);
            }
        }

        /** One article. */
        @Route("/articles/{slug}")
        record GetArticle(Slug slug) implements Api {}
    }

    /** What a record's constructor refuses is a 400, with this message. */
    private static void checkPage(int page) {
        if (page < 1) {
            throw new IllegalArgumentException("Pages start at 1");
        }
    }
}
