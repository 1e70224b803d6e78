package dev.routematch;

import static dev.routematch.Match.restText;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.internal.text.Percent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConformanceTest {
    @Test
    void queryPairsReadAsBrowsersDo() throws IOException {
        List<String[]> rows = Conformance.rows("wpt-urlencoded.tsv");
        for (String[] row : rows) {
            List<String> expected =
                    List.of(row).stream().map(ConformanceTest::utf16).toList();
            List<String> actual = new ArrayList<>(List.of(expected.get(0)));
            QueryPairs.parse(expected.get(0))
                    .pairs()
                    .forEach(pair ->
                            actual.addAll(List.of(pair.key(), pair.value().orElse(""))));
            assertEquals(expected, actual);
        }
        assertEquals(35, rows.size());
    }

    private static String utf16(String hex) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < hex.length(); i += 4) {
            text.append((char) HexFormat.fromHexDigits(hex, i, i + 4));
        }
        return text.toString();
    }

    @Test
    void referencesResolveAsInTheRfc() throws IOException {
        List<String[]> rows = Conformance.rows("rfc3986-resolution.tsv");
        for (String[] row : rows) {
            assertEquals(
                    row[1],
                    UriTest.uri("http://a/b/c/d;p?q")
                            .resolve(UriTest.uri(row[0]))
                            .toString(),
                    row[0]);
        }
        assertEquals(42, rows.size());
    }

    @Test
    void formatsAgreeButForTheDocumentedDifferences() throws IOException {
        List<String> differences = new ArrayList<>();
        for (String[] row : Conformance.rows("json-schema-formats.tsv")) {
            String text = Percent.decodePath(row[2], 0, row[2].length());
            if (accepts(row[0], text) != Boolean.parseBoolean(row[1])) {
                differences.add(text);
            }
        }
        assertEquals(
                List.of(
                        "-2020-01-01",
                        "1998-12-31T23:59:60Z",
                        "1998-12-31T15:59:60.123-08:00",
                        "+11963-06-19T08:30:06.283185Z",
                        "1985-04-12T23:20:50+01",
                        "1985-04-12T00:59:59.999999999999999Z"),
                differences);
    }

    private static boolean accepts(String format, String text) {
        return switch (format) {
            case "uri" -> Uri.parse(text).toOptional().flatMap(Uri::scheme).isPresent();
            case "uri-reference" -> Uri.parse(text).isRight();
            case "ipv4" -> isHost(text, Uri.HostKind.IPV4);
            case "ipv6" -> isHost("[" + text + "]", Uri.HostKind.IPV6);
            default ->
                Map.of("uuid", Codecs.UUID, "date", Codecs.LOCAL_DATE, "date-time", Codecs.OFFSET_DATE_TIME)
                        .get(format)
                        .parse(text)
                        .isRight();
        };
    }

    private static boolean isHost(String text, Uri.HostKind kind) {
        Optional<Uri.Authority> authority = Uri.parse("//" + text).toOptional().flatMap(Uri::authority);
        return authority
                .filter(found -> found.host().equals(text) && found.hostKind() == kind)
                .isPresent();
    }

    /** The expected answer follows from the rules for a target, spelled here as regexes on the raw path. */
    @Test
    void eachPathOfTheServletSpecificationHasADecidedAnswer() throws IOException {
        Router<Hit> rests = Hit.add(Hit.add(Router.builder(), "/{*p}", restText()), "/{*p}/", restText())
                .build();
        Router<Hit> captures = Hit.add(Router.builder(), "/{a}/{b}/{c}", str(), str().optional(), str().optional())
                .build();
        List<String[]> rows = Conformance.rows("servlet-uri-canonicalization.tsv");
        for (String[] row : rows) {
            String path = row[0].replaceAll("[?#].*", "");
            boolean malformed = !path.startsWith("/")
                    || row[2].matches(".*(decode error|control character).*")
                    || path.contains("\\")
                    || path.matches("(?i).*(/|%2F|%5C)(\\.|%2e){1,2}(/|;|%2F|%5C|$).*");
            int expected = malformed ? 400 : path.matches(".*(//|%2F|%5C).*") ? 404 : 200;
            Either<MatchError, Hit> result = rests.match("GET", row[0]);
            assertEquals(expected, result.<Integer>fold(MatchError::status, hit -> 200), row[0]);
            if (row[2].matches(".*(dot.segment|backslash|control character).*")) {
                assertFalse(result.isRight(), row[0]);
                // A single capture may hold an escaped backslash, but never a part that climbs.
                captures.match("GET", row[0])
                        .toOptional()
                        .ifPresent(hit -> assertTrue(row[0].equals("/foo%5Cbar"), row[0]));
            }
        }
        assertEquals(84, rows.size());
    }
}
