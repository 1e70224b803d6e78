package dev.routematch;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The decoded pairs of a query, in order. Duplicate keys are kept, and a key without a value differs from one with an
 * empty value. The examples here use {@code a=1&a=2&b}.
 */
public final class QueryPairs {
    /** No pairs. */
    public static final QueryPairs EMPTY = new QueryPairs(List.of());

    @JsonIgnore
    private final List<Pair> pairs;

    private QueryPairs(List<Pair> pairs) {
        this.pairs = List.copyOf(pairs);
    }

    /**
     * One pair. It throws an {@code IllegalArgumentException} for what no query can hold.
     *
     * <pre>{@code
     * new Pair("b", Optional.empty())  ->  b
     * new Pair("", Optional.empty())   ->  IllegalArgumentException
     * }</pre>
     */
    public record Pair(String key, Optional<String> value) {
        /** Refuses a lone surrogate, and an empty key that has no value. */
        public Pair {
            Percent.requireWellFormed(key);
            Percent.requireWellFormed(value.orElse(""));
            if (key.isEmpty() && value.isEmpty()) {
                throw new IllegalArgumentException("A pair needs a key or a value.");
            }
        }

        /** Gives the pair as a link spells it. */
        @Override
        public String toString() {
            return Query.print(new StringBuilder(), key, value.orElse(null)).toString();
        }
    }

    /**
     * Reads the text after the {@code ?} as browsers do. It never fails.
     *
     * <pre>{@code
     * parse("q=green+tea&b").first("q")  ->  "green tea"
     * parse("a=100%").first("a")         ->  "100%"
     * parse("a=%FF")                     ->  a=%EF%BF%BD, which is U+FFFD for the bad UTF-8
     * }</pre>
     */
    @JsonCreator
    @SuppressWarnings("exports")
    public static QueryPairs parse(String text) {
        return read(text, false);
    }

    /**
     * Reads as {@link #parse} does, with {@code ;} as a separator too.
     *
     * <pre>{@code
     * parseWithSemicolons("a=1;b=2")    ->  a=1&b=2
     * parseWithSemicolons("a=1%3Bb=2")  ->  a=1%3Bb%3D2, as an escaped one separates nothing
     * }</pre>
     */
    public static QueryPairs parseWithSemicolons(String text) {
        return read(text, true);
    }

    private static QueryPairs read(String text, boolean semicolons) {
        Query query = new Query(text, 0, text.length(), semicolons);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < query.size(); i++) {
            pairs.add(
                    new Pair(query.lossyKey(i), query.isBare(i) ? Optional.empty() : Optional.of(query.lossyValue(i))));
        }
        return new QueryPairs(pairs);
    }

    /**
     * Lists the pairs.
     *
     * <pre>{@code
     * pairs()          ->  [a=1, a=2, b]
     * pairs().clear()  ->  UnsupportedOperationException
     * }</pre>
     */
    public List<Pair> pairs() {
        return pairs;
    }

    /**
     * Gives the first value of a key. A key without a value gives {@code ""}.
     *
     * <pre>{@code
     * first("a")  ->  "1"
     * first("b")  ->  ""
     * first("c")  ->  empty
     * }</pre>
     */
    public Optional<String> first(String key) {
        return all(key).stream().findFirst();
    }

    /**
     * Lists the values of a key. A key without a value gives {@code ""}.
     *
     * <pre>{@code
     * all("a")  ->  ["1", "2"]
     * all("c")  ->  []
     * }</pre>
     */
    public List<String> all(String key) {
        Objects.requireNonNull(key, "key");
        return pairs.stream()
                .filter(pair -> pair.key.equals(key))
                .map(pair -> pair.value.orElse(""))
                .toList();
    }

    /**
     * Gives a copy with a pair added at the end.
     *
     * <pre>{@code
     * with("c", "x y")               ->  a=1&a=2&b&c=x%20y
     * with("c", "" + (char) 0xD800)  ->  IllegalArgumentException, for a lone surrogate
     * }</pre>
     */
    public QueryPairs with(String key, String value) {
        return adding(new Pair(key, Optional.of(value)));
    }

    /**
     * Gives a copy with a key that has no value added at the end.
     *
     * <pre>{@code
     * with("c")  ->  a=1&a=2&b&c
     * with("")   ->  IllegalArgumentException
     * }</pre>
     */
    public QueryPairs with(String key) {
        return adding(new Pair(key, Optional.empty()));
    }

    private QueryPairs adding(Pair pair) {
        List<Pair> longer = new ArrayList<>(pairs);
        longer.add(pair);
        return new QueryPairs(longer);
    }

    /**
     * Gives a copy without the pairs of a key.
     *
     * <pre>{@code
     * without("a")  ->  b
     * without("c")  ->  a=1&a=2&b
     * }</pre>
     */
    public QueryPairs without(String key) {
        return new QueryPairs(
                pairs.stream().filter(pair -> !key.equals(pair.key)).toList());
    }

    /**
     * Gives a copy without the pairs that have this key and this value.
     *
     * <pre>{@code
     * without("a", "1")  ->  a=2&b
     * without("b", "")   ->  a=1&a=2&b, as b has no value
     * }</pre>
     */
    public QueryPairs without(String key, String value) {
        Pair removed = new Pair(key, Optional.of(value));
        return new QueryPairs(
                pairs.stream().filter(pair -> !pair.equals(removed)).toList());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof QueryPairs that && pairs.equals(that.pairs);
    }

    @Override
    public int hashCode() {
        return pairs.hashCode();
    }

    /** Gives the escaped text, without a {@code ?}. {@link #parse} reads it back as equal pairs. */
    @Override
    @JsonValue
    @SuppressWarnings("exports")
    public String toString() {
        return String.join("&", pairs.stream().map(Pair::toString).toList());
    }
}
