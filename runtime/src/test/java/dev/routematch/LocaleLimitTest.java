package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What one request can put into the JDK's cache of locales. */
class LocaleLimitTest {
    private final Set<Locale> made = new HashSet<>();
    private final Codec<Locale> counted = Codecs.LOCALE.wrap(
            locale -> {
                made.add(locale);
                return locale;
            },
            locale -> locale);

    /** The texts Aa and BB have one hash, and so have all these tags. */
    private static String colliding(int number) {
        String pairs = Integer.toBinaryString(256 + number)
                .substring(1)
                .replace("0", "Aa")
                .replace("1", "BB");
        return "en-" + pairs.substring(0, 8) + "-" + pairs.substring(8);
    }

    private static String tags(int count, UnaryOperator<String> around) {
        return IntStream.range(0, count)
                .mapToObj(i -> around.apply(colliding(i)))
                .collect(Collectors.joining());
    }

    private void takesSixteen(String template, Match<?> part, String start, UnaryOperator<String> around) {
        Router<Hit> router = Hit.add(Router.builder(), template, part).build();
        made.clear();
        assertFalse(router.match("GET", start + tags(256, around)).isRight(), part::toString);
        assertEquals(16, made.size(), part::toString);
        Hit most = router.match("GET", start + tags(16, around)).toOptional().orElseThrow();
        assertEquals(Either.right(most), router.match("GET", router.print(most)));
    }

    @Test
    void holdsWhereverAComponentReadsSeveralTags() {
        takesSixteen("/", Match.paramList("l", counted), "/?", tag -> "&l=" + tag);
        takesSixteen("/", Match.paramSet("l", counted, ","), "/?l=", tag -> tag + ",");
        takesSixteen("/", Match.paramMap("l.*", counted, Codecs.INT), "/?", tag -> "&l." + tag + "=1");
        takesSixteen("/", Match.paramMap("l.*", Codecs.STRING, counted), "/?", tag -> "&l." + tag + "=" + tag);
        takesSixteen("/", Match.paramMultimap("l.*", Codecs.STRING, counted), "/?", tag -> "&l." + tag + "=" + tag);
        takesSixteen("/{l}", Match.segment(Codecs.listOf(counted, ",")), "/", tag -> tag + ",");
        takesSixteen("/{*l}", Match.rest(counted), "", tag -> "/" + tag);
    }

    @Test
    void aLenientListDropsTheOthers() {
        assertEquals(
                Either.right(16),
                Match.paramList("l", counted)
                        .lenient()
                        .match("/?" + tags(256, tag -> "&l=" + tag))
                        .map(List::size));
        assertEquals(16, made.size());
    }

    @Test
    void aLinkPastTheLimitIsRefusedWithItsReason() {
        Router<Hit> router = Hit.add(Router.builder(), "/", Match.paramList("l", Codecs.LOCALE))
                .build();
        List<Locale> many = IntStream.range(0, 17)
                .mapToObj(i -> Locale.forLanguageTag(colliding(i)))
                .toList();
        String message =
                Answers.error(router.tryPrint(new Hit("/", List.of(many)))).message();
        assertTrue(message.endsWith("expected at most 16 language tags of more than 6 characters"), message);
    }

    @Test
    void shortTagsAreNotCounted() {
        String all = String.join("-CH,", Locale.getISOLanguages());
        assertEquals(
                Either.right(Locale.getISOLanguages().length),
                Match.paramList("l", Codecs.LOCALE, ",").match("/?l=" + all).map(List::size));
    }

    @Test
    void aTagHasAtMost128Characters() {
        String tag = "de-x" + "-abc".repeat(31);
        assertEquals(Either.right(tag), Codecs.LOCALE.parse(tag).map(Locale::toLanguageTag));
        assertFalse(Codecs.LOCALE.parse(tag + "d").isRight());
    }
}
