package dev.routematch.example;

import java.text.Normalizer;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text as a reader sees it: an emoji is one character, and "CAFE" is the same word as "café". */
final class Text {
    private Text() {}

    static long length(String text) {
        return Pattern.compile("\\X").matcher(text).results().count();
    }

    static String shorten(String text, int max) {
        return text.replaceFirst("(?s)^(\\X{" + max + "}).+", "$1…");
    }

    /**
     * The text without what a search ignores: letter case, extra spaces and accents. Outside Latin and Greek, a mark that
     * joins its letter makes another letter, so "й" stays apart from "и".
     */
    static String fold(String text) {
        String apart = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("([\\p{IsLatin}\\p{IsGreek}])\\p{Mn}+", "$1");
        String plain = Normalizer.normalize(apart, Normalizer.Form.NFC).replaceAll("[\\u0300-\\u036f]", "");
        return plain.toUpperCase(Locale.ROOT).replaceAll("\\s+", " ").strip();
    }

    /** Whether each word is somewhere in the text. A part of a word counts, as one may still be typing it. */
    static boolean hasWords(String text, String words) {
        return Stream.of(fold(words).split("[ ,\"“”]", -1)).allMatch(fold(text)::contains);
    }

    /** Sorts texts into a set for which "CAFE" and "café" are the same element. */
    static Set<String> distinct(Stream<String> texts) {
        return texts.collect(Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(Text::fold))));
    }

    static String date(String pattern, TemporalAccessor date) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date);
    }
}
