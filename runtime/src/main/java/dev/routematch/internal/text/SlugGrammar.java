package dev.routematch.internal.text;

import java.text.Normalizer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One grammar of slugs. A text is a slug if {@link #generate} leaves it unchanged.
 *
 * @param keepIf null for letters, marks and digits
 */
public record SlugGrammar(
        String replacement,
        @Nullable IntPredicate keepIf,
        boolean lowerCase,
        boolean stripApostrophes,
        boolean stripDiacritics) {
    public static final int MAX_LENGTH = 1000;
    public static final SlugGrammar DEFAULT = new SlugGrammar("-", null, true, true, false);

    /** Normalising is quadratic in a run of marks, so text is read in pieces, up to where the slug is full. */
    private static final int PIECE = 64;

    private static final int MAX_PIECE = 4 * MAX_LENGTH + PIECE;
    private static final int MAX_PASSES = 8;

    /** The default grammar as an automaton. It is wider in that it knows neither normal forms nor the length. */
    public static Automaton defaultShape() {
        CharSet letter = CharSet.of(c -> Character.isLetterOrDigit(c) && Character.toLowerCase(c) == c);
        AutomatonBuilder out = new AutomatonBuilder();
        int word = out.edge(0, letter, out.newState());
        out.edge(word, letter, word);
        out.edge(word, CharSet.of(SlugGrammar::isMark), word);
        out.edge(word, CharSet.of('-'), 0);
        return out.build(word);
    }

    /** Whether the text is a slug of the default grammar. */
    public static boolean isDefaultSlug(String text) {
        char previous = '-';
        for (int i = 0; i < text.length() && i <= MAX_LENGTH; i++) {
            char c = text.charAt(i);
            if (c >= 128) {
                return DEFAULT.accepts(text);
            }
            if (c == '-' ? previous == '-' : (c < 'a' || c > 'z') && !Percent.isAsciiDigit(c)) {
                return false;
            }
            previous = c;
        }
        return previous != '-' && text.length() <= MAX_LENGTH;
    }

    public boolean accepts(String text) {
        return !text.isEmpty()
                && text.length() <= 2 * MAX_LENGTH
                && text.codePointCount(0, text.length()) <= MAX_LENGTH
                && pass(text).equals(text);
    }

    /** The slug of a text, or "" if it has none. */
    public String generate(String text) {
        // Dropping a character can bring two together that compose, so one pass is not always the last.
        String slug = pass(text);
        for (int i = 0; i < MAX_PASSES; i++) {
            String next = pass(slug);
            if (next.equals(slug)) {
                return slug;
            }
            slug = next;
        }
        return "";
    }

    /** The first {@code max} code points of a slug, less a letter that would lose a mark, and a separator. */
    public String truncate(String slug, int max) {
        if (slug.codePointCount(0, slug.length()) <= max) {
            return slug;
        }
        int end = slug.offsetByCodePoints(0, Math.max(0, max));
        while (end > 0 && isMark(slug.codePointAt(end))) {
            end = slug.offsetByCodePoints(end, -1);
        }
        int separator = replacement.isEmpty() ? -1 : slug.lastIndexOf(replacement, end - 1);
        return slug.substring(0, separator >= 0 && separator + replacement.length() >= end ? separator : end);
    }

    private String pass(String text) {
        StringBuilder slug = new StringBuilder();
        boolean inWord = false;
        int from = 0;
        while (from < text.length() && slug.length() <= 4 * MAX_LENGTH) {
            int to = pieceEnd(text, from);
            String piece = prepare(text, from, to);
            for (int at = 0; at < piece.length(); ) {
                int c = piece.codePointAt(at);
                boolean separator = !replacement.isEmpty() && piece.startsWith(replacement, at);
                at += separator ? replacement.length() : Character.charCount(c);
                if (!separator && stripApostrophes && isApostrophe(c)) {
                    continue;
                }
                boolean kept = !separator && keeps(c) && (inWord || !isMark(c));
                if (kept) {
                    slug.append(inWord || slug.isEmpty() ? "" : replacement).appendCodePoint(c);
                }
                // A mark that is not kept is dropped from its word, and does not end it.
                inWord = kept || (inWord && !separator && isMark(c));
            }
            from = to;
        }
        return truncate(slug.toString(), MAX_LENGTH);
    }

    /** A piece ends before white space if it can, so that no word, and no letter with its marks, is split. */
    private static int pieceEnd(String text, int from) {
        int end = Math.min(text.length(), from + PIECE);
        while (end < text.length()
                && text.charAt(end) != ' '
                && (end - from < MAX_PIECE || Character.isLowSurrogate(text.charAt(end)))
                && end - from <= MAX_PIECE) {
            end++;
        }
        return end;
    }

    private String prepare(String text, int from, int to) {
        String decomposed = Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFD);
        StringBuilder out = new StringBuilder();
        int base = ' ';
        for (int at = 0; at < decomposed.length(); ) {
            int c = decomposed.codePointAt(at);
            at += Character.charCount(c);
            if (isMark(c)) {
                if (!stripDiacritics || !takesAccents(base)) {
                    out.appendCodePoint(c);
                }
                continue;
            }
            boolean finalSigma = c == 'Σ' && Character.isLetter(base) && !letterFollows(decomposed, at);
            out.appendCodePoint(!lowerCase ? c : finalSigma ? 'ς' : Character.toLowerCase(c));
            base = c;
        }
        return Normalizer.normalize(out, Normalizer.Form.NFC);
    }

    private static boolean letterFollows(String text, int from) {
        int at = from;
        while (at < text.length() && isMark(text.codePointAt(at))) {
            at = text.offsetByCodePoints(at, 1);
        }
        return at < text.length() && Character.isLetter(text.codePointAt(at));
    }

    private boolean keeps(int c) {
        if (keepIf == null) {
            return Character.isLetterOrDigit(c) || isMark(c);
        }
        return !Character.isWhitespace(c) && !Character.isSpaceChar(c) && keepIf.test(c);
    }

    private static boolean takesAccents(int letter) {
        Character.UnicodeScript script = Character.UnicodeScript.of(letter);
        return script == Character.UnicodeScript.LATIN
                || script == Character.UnicodeScript.GREEK
                || script == Character.UnicodeScript.CYRILLIC;
    }

    private static boolean isApostrophe(int c) {
        return c == '\'' || c == '’' || c == '‘' || c == '＇';
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }
}
