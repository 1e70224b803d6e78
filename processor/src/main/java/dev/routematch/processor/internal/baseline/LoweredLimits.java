package dev.routematch.processor.internal.baseline;

import dev.routematch.processor.internal.model.RouterModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sizes just past the limits that were lowered. One that was not lowered is 0.
 *
 * @param length in characters
 */
record LoweredLimits(int length, int segments, int pairs) {
    /** No URL past this size is built. */
    private static final int LARGEST = 1_000_000;

    static LoweredLimits between(RouterModel.Reading old, RouterModel.Reading now) {
        return new LoweredLimits(
                past(old.maxLength(), now.maxLength()),
                past(old.maxSegments(), now.maxSegments()),
                past(old.maxQueryPairs(), now.maxQueryPairs()));
    }

    private static int past(int old, int now) {
        return now < old && now < LARGEST ? now + 1 : 0;
    }

    boolean lowered() {
        return length + segments + pairs > 0;
    }

    /** A text of the text set that is at least so long, if it has a plain one. */
    static Stream<String> stretched(TextSet textSet, int length) {
        return textSet.samples.stream()
                .limit(length == 0 ? 0 : 1)
                .flatMap(text ->
                        Stream.of(text + "a".repeat(length), "a".repeat(length) + text, "0".repeat(length) + text))
                .filter(textSet::reads)
                .limit(1);
    }

    /** Variants of a path with one long segment, or with a long rest. */
    List<List<UrlPart>> paths(PathShape shape, List<UrlPart> path, TextSets textSets) {
        List<List<UrlPart>> paths = new ArrayList<>();
        for (int position = 0; position < path.size(); position++) {
            UrlPart part = path.get(position);
            List<List<UrlPart>> replacements = new ArrayList<>();
            if (part.code() == null) {
                stretched(textSets.segment(shape, position), length)
                        .forEach(text -> replacements.add(List.of(UrlPart.of("/", text))));
            }
            if (position == shape.restStart) {
                replacements.add(Collections.nCopies(Math.max(1, segments - path.size() + 1), part));
            }
            for (List<UrlPart> replacement : replacements) {
                List<UrlPart> changed = new ArrayList<>(path);
                changed.remove(position);
                changed.addAll(position, replacement);
                paths.add(changed);
            }
        }
        return paths;
    }
}
