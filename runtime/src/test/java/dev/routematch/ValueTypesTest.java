package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link NonEmptyString}, {@link LocalUrl} and {@link QueryPairs}, and the equality of all value types. */
class ValueTypesTest {
    @Test
    void nonEmptyStringStaysNonEmpty() {
        NonEmptyString text = NonEmptyString.parse("😀i").orElseThrow();
        assertEquals(
                "<😀İ>",
                text.toUpperCase(Locale.forLanguageTag("tr"))
                        .prepend("<")
                        .append(">")
                        .toString());
        assertEquals(text, text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
        assertEquals(0x1F600, text.firstCodePoint());
        assertEquals(Optional.empty(), NonEmptyString.parse(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/", "/a/b?c=d#e", "/a//b", "/%2F%2Fh", "/?next=//h\\..", "/#/../a", "/é a", "/a:b@c", "/..a"})
    void localUrlTakes(String text) {
        assertEquals(Optional.of(text), LocalUrl.parse(text).map(LocalUrl::toString));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a",
                "?a",
                "#a",
                "//h",
                "///h",
                "/\\h",
                "\\/h",
                "/\t/h",
                "/\n/h",
                "/\r/h",
                " //h",
                "\0/a",
                "https://h",
                "http:h",
                "javascript:x",
                "/.//h",
                "/a/..//h",
                "/%2e//h",
                "/a/../\\h",
                "/a?b\r\nSet-Cookie:c",
                "/\uD800"
            })
    void localUrlRefuses(String text) {
        assertEquals(Optional.empty(), LocalUrl.parse(text));
    }

    @Test
    void queryPairsKeepOrderDuplicatesAndBareKeys() {
        QueryPairs pairs = QueryPairs.parse("a=1&b&&a=2+%zz&c=&=");
        assertEquals("a=1&b&a=2%20%25zz&c=&=", pairs.toString());
        assertEquals(new QueryPairs.Pair("b", Optional.empty()), pairs.pairs().get(1));
        assertEquals(List.of("1", "2 %zz"), pairs.all("a"));
        assertEquals(
                List.of(Optional.of("1"), Optional.of(""), Optional.empty()),
                List.of(pairs.first("a"), pairs.first("b"), pairs.first("z")));
        assertEquals(
                "b&c=&=&d&e=%26", pairs.without("a").with("d").with("e", "&").toString());
        assertEquals(
                "b&a=2%20%25zz&=",
                pairs.without("a", "1").without("b", "").without("c", "").toString());
        assertEquals("a=1%3Bb|a=1&b", QueryPairs.parse("a=1;b") + "|" + QueryPairs.parseWithSemicolons("a=1;b"));
        assertEquals(
                List.of("\uFFFD\uFFFD\uFFFDx\uFFFD\uFFFD"),
                QueryPairs.parse("a=%ED%A0%80x%F0%9F%98\uD800").all("a"));
        assertEquals(9, QueryPairs.parse("%61&".repeat(9)).all("a").size());
    }

    @Test
    void queryPairsCannotBeBuiltInvalid() {
        assertThrows(IllegalArgumentException.class, () -> QueryPairs.EMPTY.with(""));
        assertThrows(IllegalArgumentException.class, () -> QueryPairs.EMPTY.with("\uD800"));
        assertThrows(IllegalArgumentException.class, () -> QueryPairs.EMPTY.with("a", "\uD800"));
        assertThrows(
                UnsupportedOperationException.class,
                () -> QueryPairs.parse("a").pairs().clear());
    }

    @Test
    void textsAreOrdered() {
        assertEquals(-1, Slug.parse("a").orElseThrow().compareTo(Slug.parse("b").orElseThrow()));
        assertEquals(
                -1,
                NonEmptyString.parse("a")
                        .orElseThrow()
                        .compareTo(NonEmptyString.parse("b").orElseThrow()));
        assertEquals(
                -1,
                LocalUrl.parse("/a")
                        .orElseThrow()
                        .compareTo(LocalUrl.parse("/b").orElseThrow()));
        assertEquals(-1, UriTest.uri("a").compareTo(UriTest.uri("b")));
    }

    @Test
    void allCompareByValue() {
        List<Function<String, Object>> types = List.of(
                NonEmptyString::parse,
                Slug::parse,
                text -> LocalUrl.parse("/" + text),
                QueryPairs::parse,
                Uri::parse,
                text -> UriTest.uri(text).path(),
                text -> UriTest.uri("//" + text).authority(),
                Slug.Options.DEFAULT::withReplacement,
                MatchError::expected,
                text -> MatchError.expected(text).problems());
        for (Function<String, Object> type : types) {
            assertEquals(type.apply("a"), type.apply("a"));
            assertEquals(type.apply("a").hashCode(), type.apply("a").hashCode());
            assertNotEquals(type.apply("a"), type.apply("b"));
            assertNotEquals(type.apply("a").hashCode(), type.apply("b").hashCode());
        }
    }
}
