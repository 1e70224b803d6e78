package dev.routematch.example;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.Slug;
import java.util.List;

/** The routes of the blog. The processor writes {@code BlogRouter} from them. */
@Routes
public sealed interface Blog {
    @Route("/")
    record Home() implements Blog {}

    @Route("/articles/{slug}")
    record Article(Slug slug) implements Blog {}

    @Route("DELETE /articles/{slug}")
    record DeleteArticle(Slug slug) implements Blog {}

    @Route("/search")
    record Search(
            @Param String q,
            @Param(defaultValue = "1") int page,
            @Param("tag") List<String> tags) implements Blog {}
}
