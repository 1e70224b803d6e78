package dev.routematch.thymeleaf;

/**
 * Characters that stand, in the text of a link, for what is only known when the page is rendered. For example, {@code
 * @{'/owners/' + ${id}}} is read as {@code CONTEXT + "/owners/" + ANY}. They are from Unicode's private use area, so no
 * real link has them.
 */
final class Marks {
    /** Any text, which may even bring a query with it. */
    static final char ANY = '\uE000';

    /** Any text that Thymeleaf escapes, so that it stays in the path or in one value of the query. */
    static final char VALUE = '\uE001';

    /** The context path, as a link expression adds it. */
    static final char CONTEXT = '\uE002';

    /** The server's root, as in {@code @{~/other}}. */
    static final char SERVER = '\uE003';

    /** A whole link from a links object that prints the context path. */
    static final char MOUNTED_LINK = '\uE004';

    /** A whole link from a links object that does not. */
    static final char BARE_LINK = '\uE005';

    /** A slash that was written {@code %2F}, and so divides no segments. */
    static final char ESCAPED_SLASH = '\uE006';

    private Marks() {}

    static boolean startsWith(String text, char mark) {
        return !text.isEmpty() && text.charAt(0) == mark;
    }

    static boolean isDynamic(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isDynamic(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDynamic(char c) {
        return c >= ANY && c <= BARE_LINK;
    }

    /** Puts one text in the place of every dynamic part. */
    static String fill(String text, String filling) {
        StringBuilder filled = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDynamic(c)) {
                filled.append(filling);
            } else {
                filled.append(c);
            }
        }
        return filled.toString();
    }

    /** The text as a report shows it, with a star for each dynamic part. */
    static String show(String text) {
        return fill(text, "*").replace(String.valueOf(ESCAPED_SLASH), "%2F");
    }
}
