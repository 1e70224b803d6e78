package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Percent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The grammars of integers, decimals and UUIDs, as readers and as regexes. */
final class Numbers {
    static final int MAX_LENGTH = 1000;
    static final String INTEGER_SHAPE = "-?[0-9]+";

    private static final int MAX_EXPONENT = 400;

    private Numbers() {}

    static boolean isInteger(String text, int from, int to) {
        int start = afterMinus(text, from, to);
        return start < to && to - from <= MAX_LENGTH && digitsEnd(text, start, to) == to;
    }

    /** The integer as a {@code Byte}, {@code Short}, {@code Integer} or {@code Long}, going by {@code max}, or null. */
    static @Nullable Object readInteger(String text, int from, int to, long max) {
        int start = afterMinus(text, from, to);
        if (start == to || to - from > MAX_LENGTH) {
            return null;
        }
        // The sum is negative, since that side of the range is one longer.
        long least = start > from ? -max - 1 : -max;
        long sum = 0;
        for (int at = start; at < to; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9 || sum < Long.MIN_VALUE / 10 || sum * 10 < least + digit) {
                return null;
            }
            sum = sum * 10 - digit;
        }
        long value = start > from ? sum : -sum;
        if (max == Integer.MAX_VALUE) {
            return (int) value;
        } else if (max == Short.MAX_VALUE) {
            return (short) value;
        } else if (max == Byte.MAX_VALUE) {
            return (byte) value;
        }
        return value;
    }

    static @Nullable BigInteger readBigInteger(String text) {
        return isInteger(text, 0, text.length()) ? new BigInteger(text) : null;
    }

    static @Nullable Number finite(Number value) {
        return Double.isFinite(value.doubleValue()) ? value : null;
    }

    static @Nullable UUID readUuid(String text) {
        boolean valid = text.length() == 36;
        for (int i = 0; valid && i < 36; i++) {
            boolean hyphen = i == 8 || i == 13 || i == 18 || i == 23;
            valid = hyphen ? text.charAt(i) == '-' : Percent.hexDigit(text.charAt(i)) >= 0;
        }
        return valid ? UUID.fromString(text) : null;
    }

    static String integerShape(long max) {
        return upTo(Long.toString(max)) + "|-" + upTo(Long.toUnsignedString(max + 1));
    }

    static boolean isDecimal(String text) {
        int to = text.length();
        int start = afterMinus(text, 0, to);
        int at = digitsEnd(text, start, to);
        if (text.startsWith(".", at)) {
            start = at + 1;
            at = digitsEnd(text, start, to);
        }
        if (at == start || to > MAX_LENGTH) {
            return false;
        }
        if (at == to || (text.charAt(at) != 'e' && text.charAt(at) != 'E')) {
            return at == to;
        }
        at += text.startsWith("+", at + 1) || text.startsWith("-", at + 1) ? 2 : 1;
        return !text.startsWith("-", at) && readInteger(text, at, to, MAX_EXPONENT) != null;
    }

    static String decimalShape() {
        return "-?(?:[0-9]*\\.)?[0-9]+(?:[eE][-+]?" + upTo(Integer.toString(MAX_EXPONENT)) + ")?";
    }

    /**
     * The usual form may be past the limits where the text that was read is not, as {@code 1.0E+401} is for
     * {@code 10e400}. One of the exponents here then gives the shortest text with the same scale.
     */
    static String print(BigDecimal value) {
        String text = value.toString();
        int scale = value.scale();
        if (isDecimal(text) || scale < -MAX_EXPONENT || scale > MAX_LENGTH + MAX_EXPONENT) {
            return text;
        }
        for (int wanted : new int[] {0, scale - value.precision(), scale}) {
            int shift = Math.min(Math.min(scale, MAX_EXPONENT), Math.max(0, wanted));
            String other = value.scaleByPowerOfTen(shift).toPlainString() + (shift == 0 ? "" : "e" + -shift);
            other = other.length() > MAX_LENGTH ? other.replaceFirst("^(-?)0\\.", "$1.") : other;
            if (isDecimal(other)) {
                return other;
            }
        }
        return text;
    }

    /** Java writes 0.0005 as 5.0E-4, which a regex for decimals and many other programs do not read. */
    static String printFloating(Number value) {
        String text = value.toString();
        if (text.indexOf('E') < 0) {
            return text;
        }
        BigDecimal exact = new BigDecimal(text).stripTrailingZeros();
        boolean plain = exact.abs().compareTo(new BigDecimal("1e-7")) >= 0
                && exact.abs().compareTo(new BigDecimal("1e21")) < 0;
        return plain ? exact.setScale(Math.max(1, exact.scale())).toPlainString() : text;
    }

    /** A regex for the numbers from 0 to a limit of two digits or more, with any leading zeros. */
    private static String upTo(String limit) {
        String sameLength = "[0-" + limit.charAt(limit.length() - 1) + "]";
        for (int i = limit.length() - 2; i >= 0; i--) {
            char digit = limit.charAt(i);
            String lower = digit == '0' ? "" : "[0-" + (char) (digit - 1) + "][0-9]{" + (limit.length() - 1 - i) + "}|";
            sameLength = "(?:" + lower + digit + sameLength + ")";
        }
        return "0*(?:[0-9]{1," + (limit.length() - 1) + "}|" + sameLength + ")";
    }

    private static int afterMinus(String text, int from, int to) {
        return from < to && text.charAt(from) == '-' ? from + 1 : from;
    }

    private static int digitsEnd(String text, int from, int to) {
        int at = from;
        while (at < to && Percent.isAsciiDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
