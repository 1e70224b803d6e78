package dev.routematch.spring.blog;

import dev.routematch.Param;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Sort.Direction;

/** A page of a sorted list, read as Spring Data's own resolver reads it. */
public record Paging(
        @Param(defaultValue = "0", lenient = true) int page,
        @Param(defaultValue = "20", lenient = true) int size,
        @Param List<String> sort) {

    public Pageable pageable() {
        List<Sort.Order> orders = sort.stream().flatMap(Paging::orders).toList();
        return PageRequest.of(Math.max(page, 0), size < 1 ? 20 : Math.min(size, 2000), Sort.by(orders));
    }

    /** Reads {@code title}, {@code title,desc} or {@code author,title,asc,ignorecase}. */
    private static Stream<Sort.Order> orders(String text) {
        Deque<String> words = new ArrayDeque<>(List.of(text.split(",", -1)));
        words.removeIf(word -> word.replace(".", "").isBlank());
        boolean anyCase = "ignorecase".equalsIgnoreCase(words.peekLast()) && words.pollLast() != null;
        Optional<Direction> direction = Optional.ofNullable(words.peekLast()).flatMap(Direction::fromOptionalString);
        direction.ifPresent(found -> words.pollLast());
        return words.stream()
                .map(property -> new Sort.Order(direction.orElse(Direction.ASC), property))
                .map(order -> anyCase ? order.ignoreCase() : order);
    }
}
