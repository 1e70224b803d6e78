package dev.routematch.internal.text;

/** The texts that a browser resolves to a page of the site that it is on. */
public final class LocalUrlGrammar {
    /** A regex for the texts that {@link #accepts} takes, and for some with dot segments that it does not. */
    public static final String SHAPE = "/(?:[^/\\\\?#\\p{Cc}][^\\\\?#\\p{Cc}]*)?(?:[?#]\\P{Cc}*)?";

    private LocalUrlGrammar() {}

    /**
     * A browser drops tabs and line ends and reads a backslash as a slash, and a server may remove dot segments before
     * it redirects. Each could turn the start into {@code //}, so each is refused wherever it stands in the path.
     */
    public static boolean accepts(String text) {
        if (!text.startsWith("/") || text.startsWith("//") || !Percent.isWellFormed(text)) {
            return false;
        }
        int pathEnd = text.length();
        for (int i = text.length() - 1; i >= 0; i--) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                return false;
            }
            pathEnd = c == '?' || c == '#' ? i : pathEnd;
        }
        return text.lastIndexOf('\\', pathEnd) < 0
                && !PathText.isDotSegment(Percent.decodeQueryLossy(text, 0, pathEnd));
    }
}
