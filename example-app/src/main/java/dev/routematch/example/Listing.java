package dev.routematch.example;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A list of articles as a page shows it, with the routes of the pages before and after. */
record Listing(String heading, List<Post> posts, int page, Optional<Blog> newer, Optional<Blog> older) {
    static Listing whole(String heading, List<Post> posts) {
        return new Listing(heading, posts, 1, Optional.empty(), Optional.empty());
    }

    static Listing paged(String heading, Articles.Page found, int page, IntFunction<Blog> routeOfPage) {
        return new Listing(
                heading,
                found.posts(),
                page,
                page > 1 ? Optional.of(routeOfPage.apply(page - 1)) : Optional.empty(),
                found.hasMore() ? Optional.of(routeOfPage.apply(page + 1)) : Optional.empty());
    }
}
