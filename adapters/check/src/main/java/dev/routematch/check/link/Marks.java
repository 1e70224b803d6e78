package dev.routematch.check.link;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Characters that stand, in the text of a link, for what is only known when the link is made. For example, {@code
 * "redirect:/owners/" + name} is read as {@code CONTEXT + "/owners/" + ANY}. They are from Unicode's private use area,
 * so no real link has them.
 */
public final class Marks {
    /** Any text, which may even bring a query with it. */
    public static final String ANY = "\uE000";

    /** Any text that is escaped, so that it stays in the path or in one value of the query. */
    public static final String VALUE = "\uE001";

    /** A value whose slashes are escaped too. */
    public static final String SEGMENT = "\uE002";

    /** An integer. */
    public static final String NUMBER = "\uE003";

    /** The context path. */
    public static final String CONTEXT = "\uE004";

    /** The server's root, where the link says that it means to start there. */
    public static final String SERVER = "\uE005";

    /** One mark of any kind. */
    public static final Pattern MARK = Pattern.compile("[" + ANY + "-" + SERVER + "]");

    /** A URL that leads to another site, or nowhere. */
    public static final Pattern ELSEWHERE = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]*:|//|#).*|");

    private Marks() {}

    public static boolean isDynamic(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= ANY.charAt(0) && text.charAt(i) <= SERVER.charAt(0)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a URL is a path from the root, which Thymeleaf and Spring's redirects put the context path before. */
    public static boolean startsAtRoot(String url) {
        return url.startsWith(CONTEXT) || (url.startsWith("/") && !url.startsWith("//"));
    }

    /** Puts one text in the place of every dynamic part. */
    public static String fill(String text, String filling) {
        return MARK.matcher(text).replaceAll(Matcher.quoteReplacement(filling));
    }

    /** The text as a report shows it, with a star for each dynamic part. */
    public static String show(String text) {
        return fill(text, "*");
    }
}
