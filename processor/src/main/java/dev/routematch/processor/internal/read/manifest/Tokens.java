package dev.routematch.processor.internal.read.manifest;

import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.ManifestSyntax;
import java.util.HexFormat;

/** Reads the words and signs of one line, with any spaces or tabs between them. */
final class Tokens {
    final int line;
    private final String text;
    private int at;

    Tokens(String text, int line) {
        this.text = text;
        this.line = line;
    }

    boolean sees(String sign) {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return text.startsWith(sign, at);
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    boolean atEnd() {
        return sees("") && at == text.length();
    }

    /** Takes a sign, or a whole keyword, if it comes next. */
    boolean take(String token) {
        if (!sees(token)) {
            return false;
        }
        int end = at + token.length();
        if (ManifestSyntax.inWord(text.charAt(end - 1))
                && end < text.length()
                && ManifestSyntax.inWord(text.charAt(end))) {
            return false;
        }
        at = end;
        return true;
    }

    void expect(String token) {
        if (!take(token)) {
            throw expected('"' + token + '"');
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("its end");
        }
    }

    String word(String what) {
        if (sees("\"")) {
            return quoted();
        }
        int start = at;
        while (at < text.length() && ManifestSyntax.inWord(text.charAt(at))) {
            at++;
        }
        if (at == start) {
            throw expected(what);
        }
        return text.substring(start, at);
    }

    String path() {
        if (sees("\"/")) {
            return quoted();
        } else if (!sees("/")) {
            throw expected("a path");
        }
        int start = at;
        while (at < text.length() && !isSpace(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private String quoted() {
        StringBuilder out = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
            out.append(text.charAt(at) == '\\' ? escaped() : text.charAt(at));
        }
        expect("\"");
        return out.toString();
    }

    /** Leaves the cursor on the escape's last character. */
    private char escaped() {
        if (text.startsWith("\\\\", at) || text.startsWith("\\\"", at)) {
            return text.charAt(++at);
        }
        String digits = text.startsWith("u", at + 1) && at + 6 <= text.length() ? text.substring(at + 2, at + 6) : "?";
        if (!digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw expected("an escape");
        }
        at += 5;
        return (char) HexFormat.fromHexDigits(digits);
    }

    ManifestException expected(String what) {
        return fault("expected " + what + ", but found "
                + (at == text.length() ? "its end" : Echo.quoted(text.substring(at))));
    }

    ManifestException fault(String fault) {
        return ManifestException.damaged(line, fault);
    }
}
