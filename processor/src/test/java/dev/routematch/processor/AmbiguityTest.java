package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The URL of each reported tie is sent to each of the two routes by itself. */
class AmbiguityTest {
    private static final String ENUMS = "enum Left { RED, IN_USE } enum Right { BLUE, @Literal(\"In-Use\") BUSY }";

    @ParameterizedTest(name = "{0} beside {2}")
    @CsvSource(delimiter = '|', textBlock = """
            /a/{x}              | int x              | /a/{x}             | long x              | GET /a/0
            /{a}.{b}            | String a, String b | /{a}-{b}           | String a, String b  |
            /{x:[a-c]+}         | String x           | /{y:[c-e]+}        | String y            | GET /c
            /{x}                | Left x             | /{x}               | Right x             | GET /In-Use
            POST /a/            |                    | POST /a/           |                     | POST /a/
            /{x}                | String x           | /{y}               | NonEmptyString y    | GET /a
            /{x}                | Slug x             | /{y}               | Slug y              |
            /{x}                | int x              | /{x}               | double x            |
            /{x}                | int x              | /{x}               | Year x              |
            /{x}                | char x             | /{x}               | byte x              |
            /{x}                | UUID x             | /{x:[a-f-]+}       | String x            |
            /{x}                | LocalDate x        | /{x:.*02-29}       | String x            |
            /{x}                | Instant x          | /{x}               | OffsetDateTime x    |
            /{x}                | ZoneId x           | /{x:E.*s}          | String x            |
            /{x}                | ZoneId x           | /{x}               | int x               |
            /{x}                | Duration x         | /{x:[A-Z0-9]+}     | String x            |
            /{x}                | Uri x              | /{x}               | LocalUrl x          |
            /{x}                | boolean x          | /{x:[A-Z]+}        | String x            | GET /TRUE
            /{x}                | int x              | /{x:2[0-9]{8}7}    | long x              |
            /{x:[^\\\\x00-\\\\x7F]} | Slug x         | /{x:\\\\p{IsThai}} | String x            |
            /{x}.json           | String x           | /file.{x}          | String x            | GET /file.json
            /a/{x}              | Optional<UUID> x   | /a/{x}             | OptionalInt x       | GET /a
            /a/{*x}/b           | String x           | /a/b/{*x}          | String x            | GET /a/b
            /{*x}/              | List<Integer> x    | /{*x}/             | String x            | GET /0/
            /a?x&y=1+2          |                    | /a?y=1%202&x       |                     | GET /a?x&y=1%202
            """)
    void showsAUrlThatBothRoutesMatch(
            String first, String firstComponents, String second, String secondComponents, String url)
            throws ReflectiveOperationException {
        String a = route(first, "A", firstComponents);
        String b = route(second, "B", secondComponents);
        List<String> errors = compile(
                        "@Routes sealed interface T { " + a + " implements T {} " + b + " implements T {} }")
                .messages();
        assertEquals(1, errors.size(), errors::toString);
        Matcher shown = Pattern.compile("^\\[RouteAmbiguous] R.T.B ties with R.T.A: both match (\\S+ \\S+)\\. ")
                .matcher(errors.get(0));
        assertTrue(shown.find(), errors.get(0));
        assertEquals(url == null ? shown.group(1) : url, shown.group(1));

        Compiled alone = compile(a + " {} " + b + " {}");
        for (String name : List.of("A", "B")) {
            String answer = Compiled.answer(alone.router("R_" + name + "Router"), shown.group(1));
            assertTrue(answer.startsWith(name + "["), shown.group(1) + " gave " + answer);
        }
    }

    private static String route(String template, String name, String components) {
        return "@Route(\"" + template + "\") record " + name + "(" + (components == null ? "" : components) + ")";
    }

    private static Compiled compile(String members) {
        return Compiled.of(Map.of("R", Compiled.IMPORTS + "interface R { " + ENUMS + members + " }"));
    }
}
