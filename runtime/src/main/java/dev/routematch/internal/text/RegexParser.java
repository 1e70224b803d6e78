package dev.routematch.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads the part of Java's regex syntax that an automaton can run. The JDK checks the syntax first. */
final class RegexParser {
    static final int MAX_STATES = 10_000;
    private static final int MAX_DEPTH = 100;

    private final String source;
    private int at;
    private int flags;
    private int depth;

    /** Whether a character may have been read before this point, which rules out {@code ^}. */
    private boolean started;

    /** Where a {@code $} stands that nothing may follow, or -1. */
    private int endAnchor = -1;

    private int anchors;

    RegexParser(String source) {
        this.source = source;
    }

    RegexNode parse() {
        RegexNode regex;
        try {
            Pattern unused = Pattern.compile(source);
            regex = alternatives();
        } catch (PatternSyntaxException e) {
            int index = e.getPattern().equals(source) ? Math.max(0, e.getIndex()) : at;
            throw fault(index, "the regex is malformed: " + Echo.line(e.getDescription(), 80) + ". Correct it.");
        }
        if (regex.size() > MAX_STATES) {
            throw fault(0, "the regex needs more than " + MAX_STATES + " states. Use smaller repeat counts.");
        }
        return regex;
    }

    private RegexNode alternatives() {
        boolean startedBefore = started;
        int anchorBefore = endAnchor;
        boolean anyStarted = false;
        int anyAnchor = -1;
        List<RegexNode> alternatives = new ArrayList<>();
        do {
            started = startedBefore;
            endAnchor = anchorBefore;
            alternatives.add(sequence());
            anyStarted |= started;
            anyAnchor = Math.max(anyAnchor, endAnchor);
        } while (take("|"));
        started = anyStarted;
        endAnchor = anyAnchor;
        return RegexNode.choice(alternatives);
    }

    private RegexNode sequence() {
        List<RegexNode> parts = new ArrayList<>();
        while (at < source.length() && !sees("|") && !sees(")")) {
            int start = at;
            int count = parts.size();
            int anchorsBefore = anchors;
            atom(parts);
            if (seesRepeat()) {
                if (anchors > anchorsBefore) {
                    throw misplacedAnchor(start);
                }
                if (parts.size() == count) {
                    throw nothingToRepeat();
                }
                parts.add(repeat(parts.remove(parts.size() - 1)));
            }
        }
        return RegexNode.sequence(parts);
    }

    private void atom(List<RegexNode> parts) {
        int start = at;
        if (seesRepeat()) {
            throw nothingToRepeat();
        } else if (take("^") || take("\\A")) {
            anchors++;
            if (started) {
                throw misplacedAnchor(start);
            }
        } else if (take("$") || take("\\z") || take("\\Z")) {
            anchors++;
            endAnchor = start;
        } else if (take("(")) {
            group(parts, start);
        } else if (take("\\Q")) {
            while (at < source.length() && !take("\\E")) {
                parts.add(literal());
            }
        } else if (sees("[")) {
            parts.add(characterClass());
        } else if (take("\\")) {
            parts.add(escape(start));
        } else {
            parts.add(take(".") ? character(CharSet.ofClass(".", flags)) : literal());
        }
    }

    private void group(List<RegexNode> parts, int start) {
        int outerFlags = flags;
        if (sees("?=") || sees("?!") || sees("?<=") || sees("?<!")) {
            throw unsupported(start, "look-around");
        } else if (sees("?>")) {
            throw unsupported(start, "an atomic group");
        } else if (take("?<")) {
            skipPast('>');
        } else if (take("?")) {
            inlineFlags();
            if (take(")")) {
                return;
            }
            at++;
        }
        if (++depth > MAX_DEPTH) {
            throw fault(start, "the regex nests more than " + MAX_DEPTH + " groups. Flatten it.");
        }
        parts.add(alternatives());
        depth--;
        at++;
        flags = outerFlags;
    }

    private void inlineFlags() {
        boolean on = true;
        for (; at < source.length() && !sees(")") && !sees(":"); at++) {
            char letter = source.charAt(at);
            int flag = switch (letter) {
                case '-' -> 0;
                case 'i' -> Pattern.CASE_INSENSITIVE;
                case 's' -> Pattern.DOTALL;
                case 'u' -> Pattern.UNICODE_CASE;
                case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
                default -> throw fault(at, "the flag " + letter + " is not supported. Use i, s, u or U.");
            };
            on &= letter != '-';
            flags = on ? flags | flag : flags & ~flag;
        }
    }

    private RegexNode repeat(RegexNode body) {
        int min = sees("+") ? 1 : 0;
        int max = sees("?") ? 1 : RegexNode.UNBOUNDED;
        if (source.charAt(at++) == '{') {
            min = number();
            max = !take(",") ? min : sees("}") ? RegexNode.UNBOUNDED : number();
            at++;
        }
        if (sees("+")) {
            throw unsupported(at, "a possessive repeat");
        }
        // A reluctant repeat accepts the same texts as a greedy one.
        take("?");
        return body.repeated(min, max);
    }

    private int number() {
        long value = 0;
        while (at < source.length() && Percent.isAsciiDigit(source.charAt(at))) {
            value = Math.min(Integer.MAX_VALUE, value * 10 + source.charAt(at++) - '0');
        }
        return (int) value;
    }

    /** A class ends at the first {@code ]} up to which the JDK reads a whole one. */
    private RegexNode characterClass() {
        int start = at;
        while (true) {
            skipPast(']');
            // The JDK takes an && with nothing after it, and then fails on some characters.
            if (source.substring(start, at)
                    .replace("\\Q\\E", "")
                    .replaceAll("(?s)\\\\.", "x")
                    .matches("(?s).*&&[&\\]].*")) {
                throw fault(start, "the class has an && with nothing after it. Escape the & or remove it.");
            }
            try {
                return character(CharSet.ofClass(source.substring(start, at), flags));
            } catch (PatternSyntaxException unclosed) {
                if (at == source.length()) {
                    throw unclosed;
                }
            }
        }
    }

    private RegexNode escape(int start) {
        char letter = at < source.length() ? source.charAt(at) : ' ';
        if (!Percent.isAsciiLetter(letter) && !Percent.isAsciiDigit(letter)) {
            return literal();
        }
        at++;
        if (letter == 'k' || (letter >= '1' && letter <= '9')) {
            throw unsupported(start, "a back-reference");
        } else if ("bBGRX".indexOf(letter) >= 0) {
            throw unsupported(start, "\\" + letter);
        } else if ("pPxN".indexOf(letter) >= 0 && sees("{")) {
            skipPast('}');
        } else if (letter == 'u') {
            at += 4;
            boolean pair = source.substring(start, Math.min(source.length(), at + 6))
                    .matches("\\\\u[dD][89abAB]..\\\\u[dD][c-fC-F]..");
            at += pair ? 6 : 0;
        } else if (letter == '0') {
            int end = at + (sees("0") || sees("1") || sees("2") || sees("3") ? 3 : 2);
            while (at < Math.min(end, source.length()) && source.charAt(at) >= '0' && source.charAt(at) <= '7') {
                at++;
            }
        } else if (letter == 'x') {
            at += 2;
        } else if ("pPc".indexOf(letter) >= 0 && at < source.length()) {
            at = source.offsetByCodePoints(at, 1);
        }
        at = Math.min(at, source.length());
        return character(CharSet.ofClass(source.substring(start, at), flags));
    }

    private RegexNode literal() {
        if (at == source.length()) {
            throw fault(at, "the regex ends in a backslash. Remove or double it.");
        }
        int c = source.codePointAt(at);
        at += Character.charCount(c);
        boolean exact = (flags & Pattern.CASE_INSENSITIVE) == 0 || (c < 128 && !Character.isLetter(c));
        return character(exact ? CharSet.of(c) : CharSet.ofClass(Character.toString(c), flags));
    }

    private RegexNode character(CharSet set) {
        if (endAnchor >= 0) {
            throw misplacedAnchor(endAnchor);
        }
        started = true;
        return RegexNode.character(set);
    }

    private boolean seesRepeat() {
        return sees("*") || sees("+") || sees("?") || sees("{");
    }

    private boolean sees(String text) {
        return source.startsWith(text, at);
    }

    private boolean take(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    private void skipPast(char c) {
        int found = source.indexOf(c, at);
        at = found < 0 ? source.length() : found + 1;
    }

    private SyntaxException nothingToRepeat() {
        return fault(at, "the repeat has nothing to repeat. Put a group before it.");
    }

    private SyntaxException misplacedAnchor(int index) {
        return fault(index, "an anchor can stand only at an end of the regex. Remove it: a regex is always anchored.");
    }

    private SyntaxException unsupported(int index, String form) {
        return fault(index, form + " is not supported in a regex. Use classes, groups, alternation and repeats.");
    }

    private SyntaxException fault(int index, String reason) {
        return new SyntaxException(reason, source, Math.min(index, source.length()), true);
    }
}
