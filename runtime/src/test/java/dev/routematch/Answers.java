package dev.routematch;

import java.util.stream.Collectors;

/** Results as short text, for tests that are rows. */
final class Answers {
    private Answers() {}

    /** The value's text, or the status with the location, the methods, or each problem as {@code name=found@position}. */
    static String of(Either<MatchError, ?> result) {
        return result.fold(error -> of(SafeErrors.check(error)), Object::toString);
    }

    private static String of(MatchError error) {
        String problems = error.problems().stream()
                .map(problem ->
                        problem.name() + problem.found().map(text -> "=" + text).orElse("") + "@" + problem.position())
                .collect(Collectors.joining(" "));
        return (error.status() + " " + error.location().orElse("") + String.join(" ", error.allowedMethods())
                        + problems)
                .strip();
    }

    static MatchError error(Either<MatchError, ?> result) {
        return result.<MatchError>fold(error -> error, value -> {
            throw new AssertionError("Expected an error, but got " + value);
        });
    }
}
