package dev.routematch.thymeleaf.shop;

import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.Slug;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Routes(links = true)
public sealed interface Shop {
    enum Sort {
        NEWEST,
        CHEAPEST
    }

    @Route("/")
    record Home() implements Shop {}

    @Route(value = "/articles/{slug}", aliases = "/a/{slug}", redirectFrom = "/posts/{slug}")
    record Article(Slug slug, @Param(defaultValue = "1") int page) implements Shop {}

    @Route("DELETE /articles/{slug}")
    record DeleteArticle(Slug slug) implements Shop {}

    @Route("/articles/new")
    record NewArticle() implements Shop {}

    @Route("/search")
    record Search(
            @Param String q,
            @Param(defaultValue = "1") int page,
            @Param Optional<Sort> sort) implements Shop {}

    @Route("/orders/{id}")
    record Order(long id) implements Shop {}

    @Route("POST /orders/{id}/cancel")
    record Cancel(long id, @Param String reason) implements Shop {}

    @Route("/manual/{chapter}")
    record Manual(Optional<Integer> chapter) implements Shop {}

    @Route("/downloads/{*path}")
    record Download(String path) implements Shop {}

    @Route("/invoices/{year:[0-9]{4}}-{number}.pdf")
    record Invoice(int year, int number) implements Shop {}

    @Route("/news/{year:[0-9]{4}}/{slug}")
    record News(int year, Slug slug) implements Shop {}

    @Route("/index.php?action=view")
    record Legacy() implements Shop {}

    @Route("GET|POST /contact")
    record Contact() implements Shop {}

    @Route("* /hooks/{name}")
    record Hook(String name) implements Shop {}

    @Route("/{lang:de|en}/help/{topic}.{format}")
    record Help(Optional<String> lang, Slug topic, Optional<String> format) implements Shop {}

    @Route("/products")
    record Products(
            @Param(aliases = "category") Slug tag,
            @Param List<Long> ids,

            @Param(defaultValue = "20", min = "1", max = "100")
            int size,

            @Params("stars[*]") Map<String, Integer> stars)
            implements Shop {}

    @Route("/compare/{ids}")
    record Compare(@Param(separator = ",") List<Long> ids) implements Shop {}

    /** It has no method. */
    @Route("/wishes")
    record Wishes() implements Shop {}

    /** Its controller is switched off. */
    @Route("/basket")
    record Basket() implements Shop {}

    @Route("/prices")
    record Prices(@Param int from, @Param int to) implements Shop {
        public Prices {
            if (from > to) {
                throw new IllegalArgumentException("from is above to");
            }
        }
    }
}
