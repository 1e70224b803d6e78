package dev.routematch.spring.blog;

import dev.routematch.Literal;
import dev.routematch.Param;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** A page of a sorted list, with the keys that Spring Data's own resolver reads. */
public record Paging(
        @Param(defaultValue = "0", min = "0", max = "10000") int page,
        @Param(defaultValue = "20", min = "1", max = "100") int size,
        @Param(defaultValue = "published,desc") Order sort) {

    public enum Order {
        @Literal("published,desc")
        NEWEST,
        @Literal("title,asc")
        TITLE
    }

    public Pageable pageable() {
        Sort order = switch (sort) {
            case NEWEST -> Sort.by("published").descending();
            case TITLE -> Sort.by("title");
        };
        return PageRequest.of(page, size, order.and(Sort.by("id")));
    }
}
