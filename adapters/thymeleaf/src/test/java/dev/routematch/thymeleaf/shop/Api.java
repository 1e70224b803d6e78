package dev.routematch.thymeleaf.shop;

import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.TrailingSlash;

@Routes(strictQuery = true, trailingSlash = TrailingSlash.REJECT)
public sealed interface Api {
    @Route("/stock/{id}")
    record Stock(long id) implements Api {}
}
