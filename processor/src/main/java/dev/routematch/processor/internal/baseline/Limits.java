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
record Limits(int length, int segments, int pairs) {
    /** No URL past this size is built. */
    private static final int LARGEST = 1_000_000;

    static Limits between(RouterModel.Reading old, RouterModel.Reading now) {
        return new Limits(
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

    /** A text of the piece that is at least so long, if it has a plain one. */
    static Stream<String> stretched(Piece piece, int length) {
        return piece.samples.stream()
                .limit(length == 0 ? 0 : 1)
                .flatMap(text ->
                        Stream.of(text + "a".repeat(length), "a".repeat(length) + text, "0".repeat(length) + text))
                .filter(piece::reads)
                .limit(1);
    }

    /** Variants of a path with one long segment, or with a long rest. */
    List<List<Part>> paths(Way way, List<Part> path, Pieces pieces) {
        List<List<Part>> paths = new ArrayList<>();
        for (int position = 0; position < path.size(); position++) {
            Part part = path.get(position);
            List<List<Part>> replacements = new ArrayList<>();
            if (part.code() == null) {
                stretched(pieces.segment(way, path.size(), position), length)
                        .forEach(text -> replacements.add(List.of(Part.of("/", text))));
            }
            if (position == way.rest && path.size() >= way.size()) {
                replacements.add(Collections.nCopies(Math.max(1, segments - path.size() + 1), part));
            }
            for (List<Part> replacement : replacements) {
                List<Part> changed = new ArrayList<>(path);
                changed.remove(position);
                changed.addAll(position, replacement);
                paths.add(changed);
            }
        }
        return paths;
    }
}
