package dev.routematch.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.QueryPairs;
import dev.routematch.SafeErrors;
import dev.routematch.Uri;
import dev.routematch.internal.syntax.BuiltIn;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;

/** The parsers of the value types, against independent descriptions of their grammars. */
final class ValueChecks {
    private ValueChecks() {}

    /** Each line is a reference, and is resolved against the one before it. */
    static void uri(String input) {
        Uri base = Uri.parse("s://h/a/b?q").toOptional().orElseThrow();
        for (String text : input.split("\n", -1)) {
            Either<MatchError, Uri> parsed = Uri.parse(text).mapLeft(SafeErrors::check);
            boolean shaped = BuiltIn.URI.shape().matches(text);
            assertTrue(parsed.isRight() ? shaped : !shaped || text.contains("["), text);
            if (parsed instanceof Either.Right<MatchError, Uri> right) {
                Uri uri = right.value();
                assertEquals(
                        text,
                        uri.scheme().map(scheme -> scheme + ":").orElse("")
                                + uri.authority()
                                        .map(authority -> "//" + authority)
                                        .orElse("")
                                + uri.path()
                                + uri.query().map(query -> "?" + query).orElse("")
                                + uri.fragment().map(fragment -> "#" + fragment).orElse(""));
                Uri resolved = base.resolve(uri);
                assertEquals(uri.scheme().or(base::scheme), resolved.scheme());
                assertEquals(
                        uri.scheme().isPresent()
                                ? uri.authority()
                                : uri.authority().or(base::authority),
                        resolved.authority());
                base = uri;
            }
        }
    }

    static void pairs(String text) {
        QueryPairs pairs = QueryPairs.parse(text);
        assertEquals(pairs, QueryPairs.parse(pairs.toString()));
        assertEquals(pairs, QueryPairs.parseWithSemicolons(pairs.toString()));
        assertEquals(QueryPairs.parse(text.replace(';', '&')), QueryPairs.parseWithSemicolons(text));
        List<String> raw = new ArrayList<>(List.of(text.split("&", -1)));
        raw.removeIf(String::isEmpty);
        assertEquals(raw.size(), pairs.pairs().size());
        for (int i = 0; i < raw.size(); i++) {
            QueryPairs.Pair pair = pairs.pairs().get(i);
            String read = pair.key() + pair.value().map(value -> "=" + value).orElse("");
            String expected = URLDecoder.decode(raw.get(i).replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
            // The JDK and browsers differ in how many U+FFFD stand for one run of bad bytes.
            assertEquals(expected.replaceAll("[\uFFFD\\p{Cs}]+", "\uFFFD"), read.replaceAll("\uFFFD+", "\uFFFD"));
        }
    }
}
