package dev.routematch.servlet;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import java.util.List;

/** The routes of the Javadoc examples. */
@Routes
sealed interface Blog {
    @Route("/search")
    record Search(
            @Param String q,
            @Param(defaultValue = "1") int page,
            @Param("tag") List<String> tags) implements Blog {}
}
