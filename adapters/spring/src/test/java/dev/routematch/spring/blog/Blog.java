package dev.routematch.spring.blog;

import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.Slug;

@Routes(links = true)
public sealed interface Blog {
    @Route("/")
    record Home() implements Blog {}

    @Route(value = "/articles/{slug}", redirectFrom = "/posts/{slug}")
    record Article(Slug slug, @Param(defaultValue = "1") int page) implements Blog {}

    @Route("POST /articles")
    record Create() implements Blog {}

    @Route("/archive")
    record Archive(@Params Paging paging) implements Blog {}

    @Routes("/admin")
    sealed interface Admin extends Blog {
        @Route(value = "/users/{id}", aliases = "/people/{id}")
        record User(long id) implements Admin {}
    }
}
