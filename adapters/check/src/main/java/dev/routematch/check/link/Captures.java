package dev.routematch.check.link;

import java.util.regex.Pattern;

/** The variables in a route's template or in one of Spring's patterns. */
public final class Captures {
    /** One of them. Its groups are the star of a rest, the name, and the regex. */
    public static final Pattern CAPTURE = Pattern.compile(
            "\\{(\\*?)([^:{}]++)(?::((?:\\\\.|\\[\\^?]?(?:\\\\.|[^]\\\\])*+]|\\{[^{}]*+}|[^{}\\\\])*+))?}");

    /** What a redirect view fills in from the model or the current path. Its group is the name. */
    public static final Pattern IN_A_REDIRECT = Pattern.compile("\\{([^/]+?)}");

    private Captures() {}

    /** Where a route's query literals start, or else the template's length. A regex may have a question mark too. */
    public static int endOfPath(String template) {
        int mark = CAPTURE.matcher(template)
                .replaceAll(capture -> "_".repeat(capture.group().length()))
                .indexOf('?');
        return mark < 0 ? template.length() : mark;
    }
}
