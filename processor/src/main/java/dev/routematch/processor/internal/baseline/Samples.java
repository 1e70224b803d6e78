package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Texts to try for a type, the most ordinary first. The caller drops those that the type refuses, so the number types
 * share one list, with the first value past each one's range. {@link Witnesses} finds what no list can foresee.
 */
final class Samples {
    private static final List<String> TEXTS = List.of("a", "b", "1", "a-b", "a.b", "a_b", "A", "a b", "\u00e9", "a/b");

    private static final List<String> NUMBERS = List.of(
            "1",
            "2",
            "0",
            "-1",
            "128",
            "32768",
            "2147483648",
            "9223372036854775808",
            "1.5",
            "1e39",
            "1e309",
            "1" + "0".repeat(39),
            "1" + "0".repeat(309));

    private Samples() {}

    static List<String> of(Field field) {
        if (field.type().base() instanceof Type.Choice choice) {
            List<String> texts = new ArrayList<>();
            choice.constants().forEach(constant -> texts.add(constant.text()));
            choice.constants().forEach(constant -> texts.add(constant.text().replace('_', '-')));
            choice.constants().forEach(constant -> texts.add(constant.text().toUpperCase(Locale.ROOT)));
            return texts;
        }
        return switch ((BuiltIn) field.scalar()) {
            case STRING, NON_EMPTY_STRING, SLUG, CHAR -> TEXTS;
            case LOCAL_URL -> List.of("/a", "/b", "/a?b=c", "/a b");
            case URI -> List.of("https://example.com/a", "https://example.com/b", "a");
            case BYTE, SHORT, INT, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL -> NUMBERS;
            case BOOLEAN, FLAG -> List.of("true", "false", "1", "0", "on", "off", "yes", "no", "TRUE");
            case UUID -> List.of("123e4567-e89b-12d3-a456-426614174000", "123E4567-E89B-12D3-A456-426614174001");
            case LOCAL_DATE -> List.of("2030-12-31", "2030-01-01");
            case LOCAL_TIME -> List.of("23:59", "00:00:01.5");
            case LOCAL_DATE_TIME -> List.of("2030-12-31T23:59", "2030-01-01T00:00:01.5");
            case OFFSET_DATE_TIME -> List.of("2030-12-31T23:59:00Z", "2030-01-01T00:00+01:00");
            case INSTANT -> List.of("2030-12-31T23:59:00Z", "2030-01-01T00:00:01.5Z");
            case YEAR_MONTH -> List.of("2030-12", "2030-01");
            case YEAR -> List.of("2030", "2031");
            case DURATION -> List.of("PT15M", "P1D");
            case ZONE_ID -> List.of("UTC", "Europe/Paris", "+01:00");
        };
    }
}
