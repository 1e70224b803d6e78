package dev.routematch.spring.site;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.Links;
import dev.routematch.spring.RouteMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The same two handlers under /before with Spring's annotations, and under /after as routes. */
@RestController
class Comparison {
    @Routes("/after")
    sealed interface After {
        @Route("/search")
        record Search(
                @Param(defaultValue = "all") String q,
                @Param(defaultValue = "1") int page,
                @Param List<String> tag) implements After {}

        @Route("/tags")
        record Tags(@Param List<String> tag) implements After {}

        @Route("/split")
        record Split(@Param(separator = ",") List<String> tag) implements After {}

        @Route("/users/{id}")
        record User(long id) implements After {}

        @Route("POST /form")
        record Form(@Param(defaultValue = "none") String q) implements After {}
    }

    @GetMapping("/before/search")
    String search(
            @RequestParam(defaultValue = "all") String q,
            @RequestParam(defaultValue = "1") int page,
            @RequestParam(required = false) @Nullable List<String> tag) {
        return show(q, page, tag);
    }

    @RouteMapping
    String search(After.Search route) {
        return show(route.q(), route.page(), route.tag());
    }

    @GetMapping({"/before/tags", "/before/split"})
    String tags(@RequestParam List<String> tag) {
        return show(tag);
    }

    @RouteMapping
    String tags(After.Tags route) {
        return show(route.tag());
    }

    @RouteMapping
    String split(After.Split route) {
        return show(route.tag());
    }

    @GetMapping("/before/users/{id}")
    String user(@PathVariable long id) {
        return "id=" + id;
    }

    @RouteMapping
    String user(After.User route) {
        return "id=" + route.id();
    }

    @PostMapping("/before/form")
    String form(@RequestParam(defaultValue = "none") String q) {
        return q;
    }

    @RouteMapping
    String form(After.Form route) {
        return route.q();
    }

    /** A client without cookies gets its session's id in the links that pass through the container. */
    @GetMapping("/before/session")
    String session(HttpServletRequest request, HttpServletResponse response) {
        request.getSession();
        return response.encodeURL(links.href(new After.User(7))) + " " + links.href(new After.User(7));
    }

    @Autowired
    Links links;

    private static String show(String q, int page, @Nullable List<String> tag) {
        return "q=<" + q + "> page=" + page + " tag=" + show(tag);
    }

    private static String show(@Nullable List<String> values) {
        return values == null
                ? "null"
                : values.stream().map(value -> "<" + value + ">").collect(Collectors.joining("", "[", "]"));
    }
}
