package dev.routematch.internal.text;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** One reading of a text as an RFC 3986 reference: its parts, or where it stops being one. */
public final class UriGrammar {
    private static final String CHAR = "(?:[a-zA-Z0-9._~!$&'()*+,;=-]|%[0-9a-fA-F]{2})";
    private static final String PATH = "(?:" + CHAR + "|[:@/])*";
    private static final String TAIL = "(?:" + CHAR + "|[:@/?])*";
    private static final String AUTHORITY =
            "//(?:(?:" + CHAR + "|:)*@)?(?:" + CHAR + "*|\\[(?:" + CHAR + "|:)+\\])(?::[0-9]*)?(?:/" + PATH + ")?";
    private static final String ROOTED = "/(?:(?:" + CHAR + "|[:@])" + PATH + ")?";

    /** A regex for references. It is wider only between the brackets of a host. */
    public static final String SHAPE = "(?:(?:[a-zA-Z][a-zA-Z0-9+.-]*:)?(?:" + AUTHORITY + "|" + ROOTED + ")"
            + "|[a-zA-Z][a-zA-Z0-9+.-]*:(?:(?:" + CHAR + "|[:@])" + PATH + ")?"
            + "|(?:(?:" + CHAR + "|@)+(?:/" + PATH + ")?)?)"
            + "(?:\\?" + TAIL + ")?(?:#" + TAIL + ")?";

    private static final String SUB_DELIMITERS = "!$&'()*+,;=";

    private final String text;
    private int at;

    public @Nullable String scheme;
    public @Nullable String userInfo;

    /** Null if there is no authority. An IP literal keeps its brackets. */
    public @Nullable String host;

    public @Nullable String port;
    public String path = "";
    public @Nullable String query;
    public @Nullable String fragment;

    /** What was expected at {@link #position()}, or null if the text is a reference. */
    public @Nullable String expected;

    public UriGrammar(String text) {
        this.text = text;
        readScheme();
        if (text.startsWith("//", at)) {
            at += 2;
            readAuthority();
        }
        int start = at;
        if (expected == null && scheme == null && host == null) {
            // In a relative reference, a colon in the first segment would read as the end of a scheme.
            run("@");
            refuseIf(sees(':'), "a scheme before the colon, or %3A");
        }
        run(":@/");
        path = text.substring(start, at);
        query = take('?') ? run(":@/?") : null;
        fragment = take('#') ? run(":@/?") : null;
        refuseIf(at < text.length(), "a character that a URI allows, or an escape");
    }

    /** Null unless both this grammar and the JDK's older one take the text. */
    public static @Nullable URI readJavaUri(String text) {
        try {
            return new UriGrammar(text).expected == null ? new URI(text) : null;
        } catch (URISyntaxException refused) {
            return null;
        }
    }

    /** The offset of the first character that cannot be read. */
    public int position() {
        return at;
    }

    /** The user info, host and port as they were written, or "" if there is no authority. */
    public String authority() {
        return (userInfo == null ? "" : userInfo + "@") + (host == null ? "" : host) + (port == null ? "" : ":" + port);
    }

    private void readScheme() {
        int end = 0;
        while (end < text.length() && isSchemeChar(text.charAt(end), end == 0)) {
            end++;
        }
        if (end > 0 && text.startsWith(":", end)) {
            scheme = text.substring(0, end);
            at = end + 1;
        }
    }

    private static boolean isSchemeChar(char c, boolean first) {
        return Percent.isAsciiLetter(c) || (!first && (Percent.isAsciiDigit(c) || "+-.".indexOf(c) >= 0));
    }

    private void readAuthority() {
        int start = at;
        int end = start;
        while (end < text.length() && "/?#@".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        if (text.startsWith("@", end)) {
            userInfo = run(":");
            refuseIf(!take('@'), "a character that user info allows");
        }
        int hostStart = at;
        if (take('[')) {
            readIpLiteral();
            refuseIf(!take(']'), "the ] that ends the address");
        } else {
            run("");
        }
        host = text.substring(hostStart, at);
        if (take(':')) {
            int portStart = at;
            while (at < text.length() && Percent.isAsciiDigit(text.charAt(at))) {
                at++;
            }
            port = text.substring(portStart, at);
        }
        refuseIf(at < text.length() && "/?#".indexOf(text.charAt(at)) < 0, port == null ? "a host" : "a port");
    }

    private void readIpLiteral() {
        if (!take('v') && !take('V')) {
            readIpv6();
            return;
        }
        refuseIf(hexDigits(text.length()) == 0 || !take('.'), "a version in hex digits, and a dot");
        int start = at;
        while (expected == null && at < text.length() && isPlain(text.charAt(at), ":")) {
            at++;
        }
        refuseIf(at == start, "an address");
    }

    private void readIpv6() {
        int groups = 0;
        boolean gap = take(':');
        refuseIf(gap && !take(':'), "a second colon");
        boolean mayEnd = gap;
        while (expected == null && groups < (gap ? 7 : 8) && !(mayEnd && sees(']'))) {
            int start = at;
            refuseIf(hexDigits(4) == 0, "a group of hex digits");
            boolean roomForIpv4 = gap ? groups <= 5 : groups == 6;
            if (expected == null && sees('.') && roomForIpv4 && octetEnd(text, start) == at) {
                for (int i = 0; i < 3 && expected == null; i++) {
                    refuseIf(!take('.') || octetEnd(text, at) == at, "an IPv4 address");
                    at = expected == null ? octetEnd(text, at) : at;
                }
                return;
            }
            groups++;
            if (groups == (gap ? 7 : 8) || !take(':')) {
                break;
            }
            mayEnd = !gap && take(':');
            gap |= mayEnd;
        }
        refuseIf(!gap && groups < 8, "eight groups, or ::");
    }

    /** Whether a host is four decimal numbers from 0 to 255, with no leading zeros. */
    public static boolean isIpv4(String host) {
        int end = -1;
        for (int i = 0; i < 4; i++) {
            int start = end + 1;
            end = octetEnd(host, start);
            if (end == start || (i < 3 && !host.startsWith(".", end))) {
                return false;
            }
        }
        return end == host.length();
    }

    private static int octetEnd(String text, int from) {
        int end = from;
        for (int value = 0; end < text.length() && Percent.isAsciiDigit(text.charAt(end)); end++) {
            boolean leadingZero = end > from && value == 0;
            value = value * 10 + text.charAt(end) - '0';
            if (leadingZero || value > 255) {
                break;
            }
        }
        return end;
    }

    private int hexDigits(int max) {
        int start = at;
        while (at < text.length() && at - start < max && Percent.hexDigit(text.charAt(at)) >= 0) {
            at++;
        }
        return at - start;
    }

    /** Reads unreserved characters, sub-delimiters, escapes and the extra characters. */
    private String run(String extra) {
        int start = at;
        while (expected == null && at < text.length()) {
            if (isPlain(text.charAt(at), extra)) {
                at++;
            } else if (sees('%')) {
                refuseIf(Percent.escapedByte(text, at, text.length()) < 0, "% and two hex digits");
                at += expected == null ? 3 : 0;
            } else {
                break;
            }
        }
        return text.substring(start, at);
    }

    private static boolean isPlain(char c, String extra) {
        return Percent.isUnreserved(c) || SUB_DELIMITERS.indexOf(c) >= 0 || extra.indexOf(c) >= 0;
    }

    private boolean sees(char c) {
        return at < text.length() && text.charAt(at) == c;
    }

    /** After a refusal nothing more is read, so the position stays. */
    private boolean take(char c) {
        boolean taken = expected == null && sees(c);
        at += taken ? 1 : 0;
        return taken;
    }

    private void refuseIf(boolean wrong, String instead) {
        if (wrong && expected == null) {
            expected = instead;
        }
    }
}
