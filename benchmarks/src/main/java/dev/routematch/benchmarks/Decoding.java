package dev.routematch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** The least that an adapter needs where its peer leaves decoding to a server. It checks nothing. */
public final class Decoding {
    private Decoding() {}

    public static String path(String raw) {
        return raw.indexOf('%') < 0 ? raw : decode(raw, '+');
    }

    /** The first value of a key in the query that follows the {@code ?} at an offset. */
    public static @Nullable String parameter(String target, int question, String rawKey) {
        for (int from = question + 1; from > 0; from = target.indexOf('&', from) + 1) {
            if (target.startsWith(rawKey, from) && target.startsWith("=", from + rawKey.length())) {
                int end = target.indexOf('&', from);
                String raw = target.substring(from + rawKey.length() + 1, end < 0 ? target.length() : end);
                return raw.indexOf('%') < 0 && raw.indexOf('+') < 0 ? raw : decode(raw, ' ');
            }
        }
        return null;
    }

    private static String decode(String raw, char plus) {
        byte[] bytes = new byte[raw.length()];
        int size = 0;
        for (int i = 0; i < raw.length(); i++) {
            int c = raw.charAt(i);
            if (c == '%') {
                c = Character.digit(raw.charAt(i + 1), 16) * 16 + Character.digit(raw.charAt(i + 2), 16);
                i += 2;
            } else if (c == '+') {
                c = plus;
            }
            bytes[size++] = (byte) c;
        }
        return new String(bytes, 0, size, UTF_8);
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
