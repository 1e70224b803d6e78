package dev.routematch;

import static dev.routematch.Codecs.INT;
import static dev.routematch.Codecs.LOCAL_DATE;
import static dev.routematch.Codecs.STRING;
import static dev.routematch.Codecs.atLeast;
import static dev.routematch.Codecs.atMost;
import static dev.routematch.Codecs.between;
import static dev.routematch.Codecs.formatted;
import static dev.routematch.Codecs.listOf;
import static dev.routematch.Codecs.matching;
import static dev.routematch.Codecs.setOf;
import static dev.routematch.Match.infix;
import static dev.routematch.Match.paramWith;
import static dev.routematch.Match.segment;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The codecs that are made of others: bounds, regexes, formats and lists. */
class NarrowedCodecsTest {
    private static final Codec<LocalDate> GERMAN = formatted(LOCAL_DATE, "dd.MM.yyyy");

    /** A codec, a text, and what that prints as, or after a {@code !} what was expected. */
    static Stream<Arguments> rows() {
        Codec<OffsetDateTime> fromNoon = atLeast(Codecs.OFFSET_DATE_TIME, OffsetDateTime.parse("2030-01-01T12:00Z"));
        return Stream.of(
                arguments(between(INT, 1, 100), "001", "1"),
                arguments(between(INT, 1, 100), "100", "100"),
                arguments(between(INT, 1, 100), "0", "!an integer from 1 to 100"),
                arguments(between(INT, 1, 100), "99999999999", "!an integer from 1 to 100"),
                arguments(atLeast(INT, 1), "0", "!an integer of at least 1"),
                arguments(atLeast(Codecs.BYTE, (byte) 1), "200", "!an integer from -128 to 127"),
                arguments(atMost(Codecs.BYTE, (byte) 1), "2", "!an integer of at most 1"),
                arguments(atLeast(Codecs.DOUBLE, 0.0), "-0", "-0.0"),
                arguments(atMost(Codecs.FLOAT, 0.1f), "0.1", "0.1"),
                arguments(atMost(Codecs.BIG_DECIMAL, new BigDecimal("1.5")), "1.50", "1.50"),
                arguments(atMost(Codecs.DURATION, Duration.ofHours(1)), "PT61M", "!a duration of at most PT1H"),
                arguments(fromNoon, "2030-01-01T11:00-01:00", "2030-01-01T11:00:00-01:00"),
                arguments(
                        atLeast(GERMAN, LocalDate.of(2030, 1, 2)),
                        "01.01.2030",
                        "!a date as dd.MM.yyyy no earlier than 02.01.2030"),
                arguments(atMost(STRING, "b"), "c", "!text of at most b"),
                arguments(matching(STRING, "[A-Z]{3}"), "AMSX", "!text that matches [A-Z]{3}"),
                arguments(matching(between(INT, 1, 12), "[0-9]{2}"), "04", "04"),
                arguments(matching(between(INT, 1, 12), "[0-9]{2}"), "13", "!an integer from 1 to 12"),
                arguments(GERMAN, "29.02.2024", "29.02.2024"),
                arguments(GERMAN, "30.02.2024", "!a date as dd.MM.yyyy"),
                arguments(GERMAN, "1.2.2024", "!a date as dd.MM.yyyy"),
                arguments(formatted(Codecs.YEAR_MONTH, "yyyy/MM"), "2024/02", "2024/02"),
                arguments(formatted(Codecs.YEAR, "yy"), "24", "24"),
                arguments(formatted(Codecs.INSTANT, "yyyyMMddHHmm"), "202402292359", "202402292359"),
                arguments(formatted(Codecs.INSTANT, "yyyyMMdd HHmmX"), "20240229 2359 01", "20240229 2259Z"),
                arguments(listOf(INT, ","), ",3,,01,3,", "3,1,3"),
                arguments(listOf(INT, ","), "3,x", "!values separated by \",\", each an integer"),
                arguments(listOf(INT, ","), ",", "!values separated by \",\", each an integer"),
                arguments(
                        listOf(STRING, "::"),
                        "a::..",
                        "!values separated by \"::\", each text that is not a dot segment"),
                arguments(setOf(INT, "+"), "9+10+09", "10+9"));
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("rows")
    void readsAndPrints(Codec<Object> codec, String text, String expected) {
        assertEquals(
                expected,
                codec.parse(text).fold(error -> "!" + error.problems().get(0).expected(), codec::print));
    }

    @Test
    void oneBoundSaysWhichSideItIsOn() {
        LocalDate day = LocalDate.of(2030, 1, 2);
        assertEquals("an integer of at least 1", expected(atLeast(INT, 1), "0"));
        assertEquals("an integer of at most 1", expected(atMost(INT, 1), "2"));
        assertEquals("a date no earlier than 2030-01-02", expected(atLeast(LOCAL_DATE, day), "2030-01-01"));
        assertEquals("a date no later than 2030-01-02", expected(atMost(LOCAL_DATE, day), "2030-01-03"));
    }

    @Test
    void aBoundTakesEachSpellingOfItself() {
        assertTrue(between(INT, 1, 1).parse("01").isRight());
        assertTrue(atLeast(Codecs.DOUBLE, 0.0).parse("-0").isRight());
        assertFalse(atLeast(Codecs.DOUBLE, 0.0).parse("-0.1").isRight());
        Codec<OffsetTime> noon = between(Codecs.OFFSET_TIME, OffsetTime.parse("12:00Z"), OffsetTime.parse("12:00Z"));
        assertTrue(noon.parse("13:00+01:00").isRight());
        assertFalse(noon.parse("12:00+01:00").isRight());
    }

    @Test
    void aRegexLeavesEmptyTextToItsType() {
        assertEquals("", Answers.of(paramWith("q", matching(STRING, "a*")).match("/?q=")));
        assertEquals(
                "7",
                Answers.of(paramWith("q", matching(INT, "[0-9]*")).orElse(7).match("/?q=")));
    }

    @Test
    void aSecondWayToPrintIsOnlyForTextsThatWouldNotComeBack() {
        Codec<Integer> odd = Codecs.of(
                "a number",
                text -> Objects.requireNonNull(Map.of("01", 1, "20", 20).get(text)),
                n -> n == 1 ? "01" : n == 2 ? "20" : "three");
        Codec<Integer> repaired = Codecs.orPrinting(odd, String::valueOf);
        assertEquals(
                List.of("01", "2", "3"), Stream.of(1, 2, 3).map(repaired::print).toList());
    }

    private static String expected(Codec<?> codec, String text) {
        return Answers.error(codec.parse(text)).problems().get(0).expected();
    }

    @Test
    void whatLeavesNoValueThrowsAtOnce() {
        List<Runnable> bad = List.of(
                () -> between(INT, 2, 1),
                () -> atLeast(Codecs.DOUBLE, Double.NaN),
                () -> matching(STRING, "(a)\\1"),
                () -> formatted(LOCAL_DATE, "dd.MM"),
                () -> formatted(LOCAL_DATE, "YYYY-MM-dd"),
                () -> formatted(LOCAL_DATE, "yyyy-MM-dd HH"),
                () -> formatted(LOCAL_DATE, "yyyy-MM-dd{"),
                () -> formatted(Codecs.LOCAL_TIME, "hh:mm"),
                () -> formatted(GERMAN, "yyyyMMdd"),
                () -> listOf(INT, ""));
        bad.forEach(make -> assertThrows(IllegalArgumentException.class, make::run));
    }

    @Test
    void aListThatWouldNotComeBackDoesNotPrint() {
        for (List<String> list : List.<List<String>>of(List.of(), List.of("a", ""), List.of("a,b"))) {
            assertThrows(
                    IllegalArgumentException.class, () -> listOf(STRING, ",").print(list));
        }
    }

    @Test
    void theDefaultLocaleChangesNoFormat() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.FRANCE);
        try {
            assertEquals("1 March 2024", formatted(LOCAL_DATE, "d MMMM yyyy").print(LocalDate.of(2024, 3, 1)));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aFormatHasAShapeForMixedSegmentsAndTies() {
        Match<String> span = Match.of(
                (from, to) -> from + " " + to, segment(GERMAN), infix(".").then(segment(GERMAN)));
        assertEquals(Either.right("2024-01-02 2025-03-04"), span.match("/02.01.2024.04.03.2025"));
        Hit.add(Hit.add(Router.builder(), "/{a}", segment(GERMAN)), "/{b}", segment(LOCAL_DATE))
                .build();
        Router.Builder<Hit> tied = Hit.add(
                Hit.add(Router.builder(), "/{a}", segment(formatted(LOCAL_DATE, "yyyyMMdd"))), "/{b}", segment(INT));
        assertTrue(assertThrows(IllegalArgumentException.class, tied::build)
                .getMessage()
                .contains("both match GET /00010101"));
    }

    @Test
    void aParameterTellsTheBuiltInTypeThatItReads() {
        Router<Hit> router = Hit.add(
                        Router.builder(),
                        "/",
                        Match.paramWith("a", listOf(atLeast(Codecs.LONG, 1L).wrap(List::of, one -> one.get(0)), ",")),
                        Match.paramWith("b", LOCAL_DATE),
                        Match.paramWith("c", GERMAN),
                        Match.paramWith("d", Codecs.SLUG),
                        Match.paramWith("e", Codecs.ofEnum(Thread.State.values())))
                .build();
        assertEquals(
                List.of(Long.class, LocalDate.class, String.class, String.class, String.class),
                router.routes().get(0).parameters().stream()
                        .map(RouteInfo.Parameter::type)
                        .toList());
    }

    /** All have one hash, and count how often they are compared. */
    private record Colliding(int id, AtomicInteger comparisons) {
        @Override
        public boolean equals(Object other) {
            comparisons.incrementAndGet();
            return other instanceof Colliding that && id == that.id;
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    @Test
    @SuppressWarnings("CollectionIncompatibleType") // A caller may look for anything.
    void aSetOfCollidingValuesTakesFewComparisons() {
        AtomicInteger comparisons = new AtomicInteger();
        Codec<Set<Colliding>> codec = setOf(INT.wrap(id -> new Colliding(id, comparisons), Colliding::id), ",");
        String text = IntStream.range(0, 4000).mapToObj(i -> "" + i % 2000).collect(Collectors.joining(","));
        Set<Colliding> set = codec.parse(text).toOptional().orElseThrow();
        assertEquals(
                IntStream.range(0, 2000).boxed().toList(),
                set.stream().map(Colliding::id).toList());
        assertEquals(set, codec.parse(text).toOptional().orElseThrow());
        assertFalse(set.contains(new Colliding(2000, comparisons)) || set.contains(1) || set.contains(null));
        assertTrue(comparisons.get() < 200_000, "A plain hash set takes millions, and this took " + comparisons);
        assertThrows(UnsupportedOperationException.class, set::clear);
    }

    @Test
    void aSetCanBeSerialized() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(setOf(INT, ",").parse("2,1").toOptional().orElseThrow());
        }
        assertEquals(Set.of(1, 2), new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
}
