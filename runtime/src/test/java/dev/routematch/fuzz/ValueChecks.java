package dev.routematch.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.QueryPairs;
import dev.routematch.SafeErrors;
import dev.routematch.Uri;
import dev.routematch.internal.syntax.BoundedScalar;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.FormattedScalar;
import dev.routematch.internal.syntax.ListScalar;
import dev.routematch.internal.syntax.MatchingScalar;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Automaton;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parsers of the value types, against independent descriptions of their grammars. */
final class ValueChecks {
    private static final Map<Scalar, Optional<Automaton>> GRAMMARS = new LinkedHashMap<>();

    static {
        List<Scalar> all = new ArrayList<>(List.of(BuiltIn.values()));
        all.add(new BoundedScalar(BuiltIn.DOUBLE, 0.0, 1e9));
        all.add(new MatchingScalar(new BoundedScalar(BuiltIn.INT, -5, null), "-?[0-9]{3,}"));
        all.add(new FormattedScalar(BuiltIn.OFFSET_DATE_TIME, "d MMM uuuu HH:mm XXXXX"));
        all.add(new ListScalar(BuiltIn.LOCAL_DATE, ",", true));
        all.add(new ListScalar(BuiltIn.STRING, ";", false));
        all.forEach(grammar -> GRAMMARS.put(grammar, Optional.ofNullable(grammar.shape())));
    }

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

    /** The first line is a format, which may be refused. Each line is then a text for every grammar. */
    static void values(String input) {
        List<String> lines = List.of(input.split("\n", -1));
        GRAMMARS.forEach((grammar, shape) -> lines.forEach(text -> readsAndPrints(grammar, shape, text)));
        for (BuiltIn type : List.of(BuiltIn.LOCAL_DATE, BuiltIn.LOCAL_TIME, BuiltIn.INSTANT)) {
            Scalar format;
            try {
                format = new FormattedScalar(type, lines.get(0));
            } catch (IllegalArgumentException refused) {
                continue;
            }
            Automaton shape = format.shape();
            for (String text : lines) {
                assertTrue(format.read(text) instanceof Refusal || shape.matches(text), text);
            }
        }
    }

    /** What is read has the shape, and prints as a text that reads as the same value. */
    private static void readsAndPrints(Scalar grammar, Optional<Automaton> shape, String text) {
        Object value = grammar.read(text);
        if (!(value instanceof Refusal)) {
            assertTrue(shape.map(known -> known.matches(text)).orElse(true), grammar.expected() + ": " + text);
            assertTrue(!(grammar instanceof BuiltIn row) || row.type().isInstance(value), text);
            Object again = grammar.read(grammar.print(value));
            assertEquals(value, again, grammar.expected() + ": " + text);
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
