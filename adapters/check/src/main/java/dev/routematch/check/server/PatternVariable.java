package dev.routematch.check.server;

import dev.routematch.RouteInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a wildcard of a path.
 *
 * @param rest whether it stands for any number of segments
 * @param capture a route's own description of it
 */
public record PatternVariable(
        String name, @Nullable String regex, boolean rest, RouteInfo.@Nullable Parameter capture) {
    /** One text of each built-in type. A word comes first, as a number may go to a typed route beside this one. */
    private static final List<String> USUAL = List.of(
            "xyz",
            "1",
            "true",
            "2000-01-01",
            "2000-01",
            "10:00",
            "2000-01-01T10:00",
            "2000-01-01T10:00:00Z",
            "2000",
            "--01-01",
            "00000000-0000-4000-8000-000000000000",
            "en",
            "EUR",
            "UTC",
            "P1D",
            "PT1S",
            "1.5");

    public boolean isWildcard() {
        return name.startsWith("*") || name.equals("?");
    }

    /** Says what was expected, if it does not take this decoded text. */
    public Optional<String> refusal(String text) {
        if (capture != null) {
            return capture.refusal(text);
        }
        return regex == null || text.matches(regex) ? Optional.empty() : Optional.of("text that matches " + regex);
    }

    /** A text that it takes, if its regex, its bounds or its type suggest one. */
    public Optional<String> sample() {
        List<String> texts = new ArrayList<>();
        if (capture != null) {
            texts.addAll(capture.values());
            capture.minimum().ifPresent(texts::add);
            capture.maximum().ifPresent(texts::add);
        }
        Optional.ofNullable(regex)
                .or(() -> Optional.ofNullable(capture).flatMap(RouteInfo.Parameter::regex))
                .map(RegexSample::of)
                .ifPresent(texts::add);
        texts.addAll(USUAL);
        return texts.stream()
                .filter(text -> !text.isEmpty() && refusal(text).isEmpty())
                .findFirst();
    }
}
