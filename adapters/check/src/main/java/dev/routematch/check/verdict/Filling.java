package dev.routematch.check.verdict;

import dev.routematch.check.server.Shape;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/**
 * A link's path with a value for each dynamic part.
 *
 * @param guesses the decoded segments that are made up, in part or whole
 * @param spelled whether a dynamic part had to be a literal word of a mapping, as {@code new} in {@code /owners/new}
 * @param sure false if no value was found for a part, though there may be one
 */
record Filling(String path, List<String> guesses, boolean spelled, boolean sure) {
    static final Filling EMPTY = new Filling("", List.of(), false, true);

    static Filling literal(String path) {
        return new Filling(path, List.of(), false, true);
    }

    /** One or more segments, from their decoded text. */
    static Filling guess(String text, boolean spelled) {
        return new Filling(
                "/" + UriUtils.encodePath(text, StandardCharsets.UTF_8), List.of(text.split("/", -1)), spelled, true);
    }

    Filling then(Filling next) {
        return new Filling(
                path + next.path,
                Stream.concat(guesses.stream(), next.guesses.stream()).toList(),
                spelled || next.spelled,
                sure && next.sure);
    }

    /** Whether a refused value of a variable may come from a guess, and not from the link itself. */
    boolean mayHaveGuessed(String value) {
        List<String> segments = List.of(Shape.decode(path).split("/", -1));
        return Stream.of(value.split("[/,]", -1))
                .anyMatch(part -> guesses.contains(part)
                        || (!segments.contains(part) && guesses.stream().anyMatch(guess -> guess.contains(part))));
    }
}
