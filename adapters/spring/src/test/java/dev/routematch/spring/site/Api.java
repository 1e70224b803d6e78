package dev.routematch.spring.site;

import dev.routematch.Route;
import dev.routematch.Routes;

/** A second router, which is mounted. */
@Routes
sealed interface Api {
    @Route("/things/{id}")
    record Thing(int id) implements Api {}
}
