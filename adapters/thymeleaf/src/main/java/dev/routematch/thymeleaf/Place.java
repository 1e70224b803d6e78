package dev.routematch.thymeleaf;

/**
 * Where something stands in a template.
 *
 * @param written the attribute or inlined expression, as its author wrote it
 */
record Place(String file, int line, String written) {
    @Override
    public String toString() {
        return (file + ":" + line + ": " + written.replaceAll("\\s+", " ")).strip();
    }
}
