package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The codes of languages and currencies: the JDK reads them, and the shapes here say what it reads. */
final class Codes {
    /** The grammar of RFC 5646. The last line has the old tags that do not follow it. */
    static final String LANGUAGE_TAG =
            ("(?i)(?:[a-z]{2,3}(?:_[a-z]{3}){0,3}|[a-z]{4,8})(?:_[a-z]{4})?(?:_(?:[a-z]{2}|[0-9]{3}))?"
                            + "(?:_(?:[a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*(?:_[0-9a-wyz](?:_[a-z0-9]{2,8})+)*(?:_x(?:_[a-z0-9]{1,8})+)?"
                            + "|x(?:_[a-z0-9]{1,8})+"
                            + "|en_gb_oed|sgn_(?:be_fr|be_nl|ch_de)|i_(?:ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)")
                    .replace("_", "[-_]");

    private Codes() {}

    /** The grammar decides first, since JDKs differ on what else they let through. */
    static @Nullable Locale readLocale(String text) {
        try {
            return text.length() <= LocaleLimit.MAX_TAG_LENGTH
                            && Objects.requireNonNull(BuiltIn.LOCALE.shape()).matches(text)
                    ? new Locale.Builder()
                            .setLanguageTag(text.replace('_', '-'))
                            .build()
                    : null;
        } catch (IllformedLocaleException refused) {
            return null;
        }
    }

    static @Nullable Currency readCurrency(String text) {
        try {
            boolean ascii = text.length() == 3 && text.chars().allMatch(c -> c < 128);
            return ascii ? Currency.getInstance(text.toUpperCase(Locale.ROOT)) : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    static Automaton currencyShape() {
        return Automaton.ofRegex(Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .sorted()
                .collect(Collectors.joining("|", "(?i)", "")));
    }
}
