package dev.routematch.processor.internal.regex;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;

/**
 * Writes a set of code points as one character or class of a JavaScript regex. It goes by the members alone, so the way
 * in which Java's syntax spelled them does not matter.
 */
final class JsClass {
    /** A set with more ranges past ASCII than this is worth the search for Unicode properties that make it up. */
    private static final int FEW_RANGES = 12;

    private JsClass() {}

    /** Surrogates are no members, and the result may hold them or not: no link has a lone one. */
    static String of(BitSet members) {
        if (members.cardinality() == 1) {
            return character(members.nextSetBit(0), "^$\\.*+?()[]{}|/");
        }
        BitSet others = UnicodeProperties.complement(members);
        if (members.isEmpty() || others.isEmpty()) {
            return members.isEmpty() ? "[^\\s\\S]" : "[\\s\\S]";
        }
        boolean scattered = widerRanges(members) > FEW_RANGES;
        String listed = body(members, scattered);
        String negated = "^" + body(others, scattered);
        String body = listed.length() <= negated.length() ? listed : negated;
        return body.matches("\\\\[pP]\\{[^}]*}") ? body : "[" + body + "]";
    }

    private static String body(BitSet members, boolean withProperties) {
        StringBuilder body = new StringBuilder();
        BitSet left = (BitSet) members.clone();
        if (withProperties) {
            for (Map.Entry<String, BitSet> property : UnicodeProperties.largestFirst()) {
                BitSet outside = (BitSet) property.getValue().clone();
                outside.andNot(members);
                if (outside.isEmpty() && left.intersects(property.getValue())) {
                    body.append(property.getKey());
                    left.andNot(property.getValue());
                }
            }
        }
        for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(left.nextClearBit(first))) {
            int last = left.nextClearBit(first) - 1;
            body.append(member(first)).append(last > first + 1 ? "-" : "").append(last > first ? member(last) : "");
        }
        return body.toString();
    }

    private static int widerRanges(BitSet set) {
        int count = 0;
        for (int first = set.nextSetBit(128); first >= 0; first = set.nextSetBit(set.nextClearBit(first))) {
            count++;
        }
        return count;
    }

    private static String member(int c) {
        return character(c, "^\\[]-/");
    }

    /** A {@code <} is escaped too, as it could start a tag or a comment in a script element. */
    private static String character(int c, String special) {
        if (c == '\t' || c == '\n' || c == '\r') {
            return c == '\t' ? "\\t" : c == '\n' ? "\\n" : "\\r";
        } else if (c < ' ' || c > '~' || c == '<') {
            return String.format(Locale.ROOT, c <= 0xFF ? "\\x%02X" : c <= 0xFFFF ? "\\u%04X" : "\\u{%X}", c);
        }
        return (special.indexOf(c) >= 0 ? "\\" : "") + (char) c;
    }
}
