package dev.routematch.processor.internal.model;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is said of a deprecated route or component.
 *
 * @param since that of {@code @Deprecated}, or ""
 * @param advice the text of the Javadoc's {@code @deprecated}, or ""
 */
public record Deprecation(String since, boolean forRemoval, String advice) {
    /** All of it as sentences, for an output that has no annotations. It may be empty. */
    public String text() {
        return Stream.of(since.isEmpty() ? "" : "Since " + since + ".", forRemoval ? "It will be removed." : "", advice)
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
