package dev.routematch.processor.internal.read;

import dev.routematch.processor.internal.model.Deprecation;
import dev.routematch.processor.internal.model.Javadoc;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Deprecated} and the Javadoc tag, either of which deprecates an element. */
final class Deprecations {
    private Deprecations() {}

    /** That of the last element that is deprecated, or null. */
    static @Nullable Deprecation ofLast(Elements elements, Stream<? extends @Nullable Element> candidates) {
        return candidates
                .filter(Objects::nonNull)
                .flatMap(element -> Stream.ofNullable(of(elements, element)))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private static @Nullable Deprecation of(Elements elements, Element element) {
        Optional<Annotation> annotation = Optional.ofNullable(Annotation.on(element, Deprecated.class));
        String advice = Javadoc.of(elements.getDocComment(element)).deprecated();
        // A class file has no Javadoc, but still says that it had the tag.
        if (annotation.isEmpty() && advice == null && !elements.isDeprecated(element)) {
            return null;
        }
        return new Deprecation(
                annotation
                        .flatMap(written -> written.get("since", String.class))
                        .orElse(""),
                annotation
                        .flatMap(written -> written.get("forRemoval", Boolean.class))
                        .orElse(false),
                Objects.requireNonNullElse(advice, ""));
    }
}
