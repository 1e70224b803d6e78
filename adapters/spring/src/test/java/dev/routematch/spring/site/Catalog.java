package dev.routematch.spring.site;

import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.RouteMapping;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Routes with several methods, optional captures and structured queries, and Spring's mappings beside them. */
@RestController
class Catalog {
    enum Lang {
        EN,
        DE
    }

    enum Format {
        JSON,
        CSV
    }

    record Range(@Param Optional<Integer> min, @Param Optional<Integer> max) {}

    record Tenant(String tenant) {}

    @Routes
    sealed interface Pages {
        @Route("GET|POST /lookup")
        record Lookup() implements Pages {}

        @Route("* /relay/{id}")
        record Relay(int id) implements Pages {}

        @Route("/{lang}/guide/{topic}")
        record Guide(@Param(defaultValue = "en") Lang lang, String topic) implements Pages {}

        @Route("/posts/{id}.{format}")
        record Post(long id, Optional<Format> format) implements Pages {}

        @Route("/tenants/{tenant}/users/{ids}")
        record Users(
                @Params Tenant site, @Param(separator = ",") List<Long> ids) implements Pages {}

        @Route("/sizes/{small}")
        record Sizes(
                byte small,
                @Param(defaultValue = "0.5") double ratio,
                @Param UUID token,
                @Param(defaultValue = "9007199254740993") long big)
                implements Pages {}

        @Route("/products")
        record Products(
                @Param(aliases = "query", regex = "[a-z]+") String q,

                @Param(defaultValue = "20", min = "1", max = "100")
                int size,

                @Param(separator = ",", defaultValue = "1,2")
                List<Integer> shelves,

                @Param(defaultValue = "2020-01-31", min = "2000-01-01")
                LocalDate since,

                @Param boolean sale,
                @Params("price.*") Range price,
                @Params("filter[*]") Map<String, Integer> filter)
                implements Pages {}
    }

    @RouteMapping
    String lookup(Pages.Lookup route, HttpMethod method) {
        return "lookup " + method;
    }

    @RouteMapping
    String relay(Pages.Relay route, HttpMethod method) {
        return "relay " + method;
    }

    @RouteMapping
    String guide(Pages.Guide route, @PathVariable Map<String, String> captures) {
        return route + " " + captures;
    }

    @RouteMapping
    String post(Pages.Post route) {
        return route.toString();
    }

    @RouteMapping
    String users(Pages.Users route) {
        return route.toString();
    }

    @RouteMapping
    String products(Pages.Products route) {
        return route.q() + " " + route.size() + " " + route.shelves() + " "
                + route.price().min() + " " + route.filter();
    }

    @RouteMapping
    String sizes(Pages.Sizes route) {
        return route.toString();
    }

    @DeleteMapping({"/lookup", "/relay/{x}"})
    String delete() {
        return "spring";
    }

    @GetMapping({"/guide/faq", "/guide/{x}", "/de/guide/{x}", "/posts/{x}", "/posts/0"})
    String spring() {
        return "spring";
    }
}
