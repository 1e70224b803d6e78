package dev.routematch.check.link;

import java.util.Comparator;

/**
 * Where a link stands.
 *
 * @param written the attribute, expression or string, as its author wrote it
 */
public record Place(String file, int line, String written) {
    public static final Comparator<Place> ORDER =
            Comparator.comparing(Place::file).thenComparingInt(Place::line);

    /** As {@code file:line}. */
    public String position() {
        return file + ":" + line;
    }

    @Override
    public String toString() {
        return (position() + ": " + written.replaceAll("\\s+", " ")).strip();
    }
}
