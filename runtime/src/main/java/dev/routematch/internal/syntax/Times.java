package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.AutomatonBuilder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Dates and times: the JDK reads them, and the regexes here say what it reads. */
final class Times {
    private static final String LONG_YEAR = "(?:\\+0?[0-9]{1,5}|-0?[0-9]{0,5})?";
    private static final String FOURTH = "(?:0[48]|[2468][048]|[13579][26])";
    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    private static final String MONTH_DAY =
            "(?:" + MONTH + "-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
    private static final String DATE =
            LONG_YEAR + "(?:[0-9]{4}-" + MONTH_DAY + "|(?:[0-9]{2}" + FOURTH + "|(?:00|" + FOURTH + ")00)-02-29)";

    private static final String SIXTY = "[0-5][0-9]";
    private static final String FRACTION = "(?:\\.[0-9]{0,9})?";
    private static final String MINUTE = "(?:[01][0-9]|2[0-3]):" + SIXTY;
    private static final String TIME = MINUTE + "(?::" + SIXTY + FRACTION + ")?";
    private static final String INSTANT_TIME =
            "(?:(?:" + MINUTE + ":" + SIXTY + "|23:59:60)" + FRACTION + "|24:00:00(?:\\.0{0,9})?)";

    private static final String OFFSET_HOUR = "(?:0[0-9]|1[0-7])";
    private static final String OFFSET = OFFSET_HOUR + "(?::" + SIXTY + "){1,2}|18(?::00){1,2}";
    private static final String ZONE_OFFSET =
            "[-+ ](?:[0-9]|" + OFFSET + "|" + OFFSET_HOUR + "(?:" + SIXTY + "){0,2}|18(?:00){0,2})";

    private static final String AMOUNT = "[-+]?[0-9]+";
    private static final String SECONDS = "(?:" + AMOUNT + "(?:[.,][0-9]{0,9})?S)";
    private static final String CLOCK =
            "T(?:" + AMOUNT + "H(?:" + AMOUNT + "M)?" + SECONDS + "?|" + AMOUNT + "M" + SECONDS + "?|" + SECONDS + ")";

    private Times() {}

    static @Nullable Object read(BuiltIn type, String text) {
        try {
            return switch (type) {
                case LOCAL_DATE -> LocalDate.parse(text);
                case LOCAL_TIME -> LocalTime.parse(text);
                case LOCAL_DATE_TIME -> LocalDateTime.parse(text);
                case OFFSET_DATE_TIME -> OffsetDateTime.parse(withPlus(text));
                case INSTANT -> Instant.parse(withPlus(text));
                case YEAR_MONTH -> YearMonth.parse(text);
                case YEAR -> Year.parse(text);
                case DURATION -> Duration.parse(text);
                default -> ZoneId.of(text.replace(' ', '+'));
            };
        } catch (DateTimeException | ArithmeticException refused) {
            return null;
        }
    }

    /** A query turns an unescaped plus into a space. The first character is a year's sign, not an offset's. */
    private static String withPlus(String text) {
        return text.startsWith(" ") ? text : text.replace(' ', '+');
    }

    /** Past the year 9999, {@code YearMonth.toString} leaves out the sign that {@code YearMonth.parse} needs. */
    static String print(YearMonth month) {
        String text = month.toString();
        return month.getYear() > 9999 && !text.startsWith("+") ? "+" + text : text;
    }

    static Automaton shape(BuiltIn type) {
        return switch (type) {
            case LOCAL_DATE -> Automaton.ofRegex(DATE);
            case LOCAL_TIME -> Automaton.ofRegex(TIME);
            case LOCAL_DATE_TIME -> Automaton.ofRegex(DATE + "[Tt]" + TIME);
            case OFFSET_DATE_TIME ->
                Automaton.ofRegex(DATE + "[Tt]" + TIME + "(?:[Zz]|[-+ ](?:" + OFFSET + "|" + OFFSET_HOUR + "|18))");
            case INSTANT ->
                Automaton.ofRegex("(?:" + DATE + "|[-+]1000000000-(?:" + MONTH_DAY + "|02-29))[Tt]" + INSTANT_TIME
                        + "(?:[Zz]|[-+ ](?:" + OFFSET + "))");
            case YEAR_MONTH -> Automaton.ofRegex(LONG_YEAR + "[0-9]{4}-" + MONTH);
            case YEAR -> Automaton.ofRegex("[-+]?[0-9]{1,9}");
            case DURATION -> Automaton.ofRegex("(?i)[-+]?P(?:" + AMOUNT + "D(?:" + CLOCK + "|(?-i:t))?|" + CLOCK + ")");
            default -> zoneShape();
        };
    }

    private static Automaton zoneShape() {
        AutomatonBuilder out = new AutomatonBuilder();
        int accept = out.embed(0, Automaton.ofRegex("Z|UT|(?:UTC?|GMT)?" + ZONE_OFFSET));
        for (String zone : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
            out.edge(out.word(zone, true), null, accept);
            out.edge(out.word(zone.replace('+', ' '), true), null, accept);
        }
        return out.build(accept);
    }
}
