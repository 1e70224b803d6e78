package dev.routematch.check.link;

/**
 * Where a link stands.
 *
 * @param written the attribute, expression or string, as its author wrote it
 */
public record Place(String file, int line, String written) {
    /** As {@code file:line}. */
    public String position() {
        return file + ":" + line;
    }

    @Override
    public String toString() {
        return (position() + ": " + written.replaceAll("\\s+", " ")).strip();
    }
}
