package dev.routematch.servlet;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.TrailingSlash;
import java.util.List;

/** The routes of the tests. */
@Routes
sealed interface Shop {
    @Route("/")
    record Home() implements Shop {}

    @Route(value = "/items/{name}", redirectFrom = "/old/{name}")
    record Item(String name) implements Shop {}

    @Route("POST /orders")
    record Order(@Param(defaultValue = "1") int count) implements Shop {}

    @Route("/search")
    record Search(
            @Param String q, @Param(defaultValue = "1") int page) implements Shop {}

    @Route("OPTIONS /probe")
    record Probe() implements Shop {}

    @Route("GET|POST /cart")
    record Cart() implements Shop {}

    @Route("* /hooks/{name}")
    record Hook(String name) implements Shop {}

    @Route("DELETE /hooks/{name}")
    record DeleteHook(String name) implements Shop {}

    @Route("/foo/{*path}")
    record Foo(List<String> path) implements Shop {}

    @Routes(value = "/admin", trailingSlash = TrailingSlash.IGNORE)
    sealed interface Admin extends Shop {
        @Route("/users/{id}")
        record User(int id) implements Admin {}
    }

    @Routes(strictQuery = true)
    sealed interface Errors extends Shop {
        @Route("/sorry")
        record Sorry(@Param(defaultValue = "0") int code) implements Errors {}
    }
}
