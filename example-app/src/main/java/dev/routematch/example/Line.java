package dev.routematch.example;

import dev.routematch.MatchError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of an explanation on {@code /inspect}, in which a part may be marked. Unlike a caret on the next line, a mark
 * stays in its place when the line wraps or has wide characters. An empty mark shows where something is missing.
 */
record Line(String before, @Nullable String marked, String after) {
    static Line plain(String text) {
        return new Line(text, null, "");
    }

    /** The lines of {@link MatchError#render}, with a marked URL and a message in place of each caret. */
    static List<Line> explain(MatchError error) {
        String[] headingAndRest = error.render().split("\n", 2);
        List<Line> lines = new ArrayList<>(List.of(plain(headingAndRest[0])));
        // Each part is a line, with the carets that stand under it.
        for (String part : headingAndRest[1].split("\n(?! *\\^ )", -1)) {
            String[] rows = part.split("\n", -1);
            if (rows.length == 1) {
                lines.add(plain(part));
            }
            for (int i = 1; i < rows.length; i++) {
                int caret = rows[i].indexOf('^');
                lines.add(mark(rows[0], caret));
                lines.add(plain(rows[i].substring(caret + 2)));
            }
        }
        return lines;
    }

    /** Marks from a code point to the end of its segment or value. */
    private static Line mark(String url, int position) {
        int start = url.offsetByCodePoints(0, position);
        String marked = url.substring(start).split("[/?&]", 2)[0];
        return new Line(url.substring(0, start), marked, url.substring(start + marked.length()));
    }
}
