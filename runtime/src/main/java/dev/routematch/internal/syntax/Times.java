package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.AutomatonBuilder;
import dev.routematch.internal.text.Percent;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Dates and times: the JDK reads them, and the regexes here say what it reads. */
final class Times {
    private static final String LONG_YEAR = "(?:\\+0?[0-9]{1,5}|-0?[0-9]{0,5})?";
    private static final String FOURTH = "(?:0[48]|[2468][048]|[13579][26])";
    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    static final String MONTH_DAY =
            "(?:" + MONTH + "-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
    static final String YEAR_MONTH = LONG_YEAR + "[0-9]{4}-" + MONTH;
    static final String DATE =
            LONG_YEAR + "(?:[0-9]{4}-" + MONTH_DAY + "|(?:[0-9]{2}" + FOURTH + "|(?:00|" + FOURTH + ")00)-02-29)";

    private static final String SIXTY = "[0-5][0-9]";
    private static final String FRACTION = "(?:\\.[0-9]{0,9})?";
    private static final String MINUTE = "(?:[01][0-9]|2[0-3]):" + SIXTY;
    static final String TIME = MINUTE + "(?::" + SIXTY + FRACTION + ")?";
    static final String DATE_TIME = DATE + "[Tt ]" + TIME;
    private static final String INSTANT_TIME =
            "(?:(?:" + MINUTE + ":" + SIXTY + "|23:59:60)" + FRACTION + "|24:00:00(?:\\.0{0,9})?)";

    private static final String OFFSET_HOUR = "(?:0[0-9]|1[0-7])";
    private static final String OFFSET_DIGITS =
            OFFSET_HOUR + "(?:(?::" + SIXTY + "){1,2}|(?:" + SIXTY + "){0,2})|18(?:(?::00){1,2}|(?:00){0,2})";
    static final String OFFSET = "(?:[Zz]|[-+ ](?:" + OFFSET_DIGITS + "))";
    static final String INSTANT =
            "(?:" + DATE + "|[-+]1000000000-(?:" + MONTH_DAY + "|02-29))[Tt ]" + INSTANT_TIME + OFFSET;
    static final String ZONE_OFFSET = "[-+ ](?:[0-9]|" + OFFSET_DIGITS + ")";

    private static final String AMOUNT = "[-+]?[0-9]+";
    private static final String SECONDS = "(?:" + AMOUNT + "(?:[.,][0-9]{0,9})?S)";
    private static final String CLOCK =
            "T(?:" + AMOUNT + "H(?:" + AMOUNT + "M)?" + SECONDS + "?|" + AMOUNT + "M" + SECONDS + "?|" + SECONDS + ")";
    static final String DURATION = "(?i)[-+]?P(?:" + AMOUNT + "D(?:" + CLOCK + "|(?-i:t))?|" + CLOCK + ")";

    private Times() {}

    static @Nullable Object read(String text, Function<String, Object> parse) {
        try {
            return parse.apply(text);
        } catch (DateTimeException | ArithmeticException refused) {
            return null;
        }
    }

    /**
     * Respells a time as the JDK reads it. Python and SQL put a space for the {@code T}, {@code strftime} leaves the colon
     * out of an offset, and a query turns an unescaped plus into a space: {@code 2030-12-31 23:59 0100} becomes
     * {@code 2030-12-31T23:59+01:00}.
     */
    static String toIso(String text) {
        int firstColon = text.indexOf(':');
        if (firstColon < 0) {
            return text;
        }
        // Before the hour's colon only the T may be a space. After it, only a plus.
        StringBuilder iso = new StringBuilder(text.substring(0, firstColon).replace(' ', 'T'))
                .append(text.substring(firstColon).replace(' ', '+'));
        int end = text.indexOf('[') < 0 ? text.length() : text.indexOf('[');
        int start = end;
        while (start > 0 && Percent.isAsciiDigit(text.charAt(start - 1))) {
            start--;
        }
        if (start > firstColon && (iso.charAt(start - 1) == '+' || iso.charAt(start - 1) == '-')) {
            switch (end - start) {
                case 2 -> iso.insert(end, ":00");
                case 4 -> iso.insert(start + 2, ':');
                case 6 -> iso.insert(start + 4, ':').insert(start + 2, ':');
                default -> {}
            }
        }
        return iso.toString();
    }

    /** RFC 3339 asks for the seconds, which {@code toString} leaves out when they are 0. */
    static String print(OffsetDateTime time) {
        return time.toLocalDate() + "T" + print(time.toOffsetTime());
    }

    static String print(OffsetTime time) {
        return time.toLocalTime() + (time.getSecond() == 0 && time.getNano() == 0 ? ":00" : "") + time.getOffset();
    }

    /** Compares two times of one day as instants, where {@code compareTo} tells equal ones apart by their offsets. */
    static int compare(OffsetTime a, OffsetTime b) {
        return a.isEqual(b) ? 0 : a.compareTo(b);
    }

    /** Past the year 9999, {@code YearMonth.toString} leaves out the sign that {@code YearMonth.parse} needs. */
    static String print(YearMonth month) {
        String text = month.toString();
        return month.getYear() > 9999 && !text.startsWith("+") ? "+" + text : text;
    }

    static Automaton zoneShape() {
        AutomatonBuilder out = new AutomatonBuilder();
        int accept = out.embed(0, Automaton.ofRegex("Z|UT|(?:UTC?|GMT)?" + ZONE_OFFSET));
        for (String zone : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
            out.edge(out.word(zone, true), null, accept);
            out.edge(out.word(zone.replace('+', ' '), true), null, accept);
        }
        return out.build(accept);
    }
}
