package dev.routematch;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.SlugGrammar;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lower-case letters and digits of any script, with their marks, in words joined by single hyphens. It has at most
 * 1,000 code points, in Unicode's composed form.
 *
 * <p>As a route component it suits only text that {@link #generate} made. An app's older slugs may be outside this
 * grammar, and would get a 404.
 */
public final class Slug implements Comparable<Slug> {
    @JsonIgnore
    private final String text;

    /** It checks the text too, since binders find a constructor of one string however hidden it is. */
    Slug(String text) {
        this.text = ValueType.checked(BuiltIn.SLUG, text);
    }

    /**
     * Makes the slug of a text. Accents stay, and a long text is cut.
     *
     * <pre>{@code
     * generate("This library's great!")  ->  this-librarys-great
     * generate("Привет, мир")            ->  привет-мир
     * generate("¬¬¬")                    ->  empty
     * }</pre>
     */
    public static Optional<Slug> generate(String text) {
        return Options.DEFAULT.generate(text).map(Slug::new);
    }

    /**
     * Takes exactly the texts that {@link #generate} leaves unchanged.
     *
     * <pre>{@code
     * parse("my-article")   ->  my-article
     * parse("My article")   ->  empty
     * parse("my--article")  ->  empty
     * }</pre>
     */
    public static Optional<Slug> parse(String text) {
        return Codecs.SLUG.parse(text).toOptional();
    }

    /**
     * As {@link #parse}, but it throws. Form binders and Jackson call this.
     *
     * <pre>{@code
     * valueOf("my-article")  ->  my-article
     * valueOf("My article")  ->  IllegalArgumentException
     * }</pre>
     */
    @JsonCreator
    @SuppressWarnings("exports")
    public static Slug valueOf(String text) {
        return new Slug(text);
    }

    /**
     * Keeps at most so many code points. It never parts a letter from its marks, and leaves no hyphen at the end.
     *
     * <pre>{@code
     * valueOf("my-article").truncate(5)  ->  my-ar
     * valueOf("my-article").truncate(3)  ->  my
     * valueOf("my-article").truncate(0)  ->  empty
     * }</pre>
     */
    public Optional<Slug> truncate(int max) {
        return Options.nonEmpty(SlugGrammar.DEFAULT.truncate(text, max)).map(Slug::new);
    }

    /** Orders by text, which also keeps a hash set fast on values that were chosen to collide. */
    @Override
    public int compareTo(Slug other) {
        return text.compareTo(other.text);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Slug that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Gives the text. */
    @Override
    @JsonValue
    @SuppressWarnings("exports")
    public String toString() {
        return text;
    }

    /** Another grammar of slugs. Its results are strings, since a {@link Slug} always has the default grammar. */
    public static final class Options {
        /** The grammar of {@link Slug}. */
        public static final Options DEFAULT = new Options(SlugGrammar.DEFAULT);

        private final SlugGrammar grammar;

        private Options(SlugGrammar grammar) {
            this.grammar = grammar;
        }

        /**
         * Sets what stands between words. Where the text has it already, it separates words too.
         *
         * <pre>{@code
         * DEFAULT.withReplacement("_").generate("My title")  ->  my_title
         * DEFAULT.withReplacement("_").parse("my-title")     ->  empty
         * }</pre>
         */
        public Options withReplacement(String replacement) {
            return new Options(new SlugGrammar(
                    Percent.requireWellFormed(replacement),
                    grammar.keepIf(),
                    grammar.lowerCase(),
                    grammar.stripApostrophes(),
                    grammar.stripDiacritics()));
        }

        /**
         * Sets which code points words are made of. It is asked after lower-casing. White space is never kept.
         *
         * <pre>{@code
         * DEFAULT.withKeepIf(Character::isLetter).generate("Top 10 teas")  ->  top-teas
         * DEFAULT.withKeepIf(Character::isLetter).generate("10")           ->  empty
         * }</pre>
         */
        public Options withKeepIf(IntPredicate keepIf) {
            return new Options(new SlugGrammar(
                    grammar.replacement(),
                    Objects.requireNonNull(keepIf, "keepIf"),
                    grammar.lowerCase(),
                    grammar.stripApostrophes(),
                    grammar.stripDiacritics()));
        }

        /**
         * Sets whether letters are lowered. The default locale has no say.
         *
         * <pre>{@code
         * DEFAULT.withLowerCase(false).parse("My-Title")  ->  My-Title
         * DEFAULT.withLowerCase(true).parse("My-Title")   ->  empty
         * }</pre>
         */
        public Options withLowerCase(boolean lowerCase) {
            return new Options(new SlugGrammar(
                    grammar.replacement(),
                    grammar.keepIf(),
                    lowerCase,
                    grammar.stripApostrophes(),
                    grammar.stripDiacritics()));
        }

        /**
         * Sets whether apostrophes vanish. If not, they are kept or separate words as any other character is or does.
         *
         * <pre>{@code
         * DEFAULT.withStripApostrophes(false).generate("It's")  ->  it-s
         * DEFAULT.withStripApostrophes(false).parse("it's")     ->  empty
         * }</pre>
         */
        public Options withStripApostrophes(boolean stripApostrophes) {
            return new Options(new SlugGrammar(
                    grammar.replacement(),
                    grammar.keepIf(),
                    grammar.lowerCase(),
                    stripApostrophes,
                    grammar.stripDiacritics()));
        }

        /**
         * Sets whether Latin, Greek and Cyrillic letters lose their accents. It does not transliterate.
         *
         * <pre>{@code
         * DEFAULT.withStripDiacritics(true).generate("Crème brûlée")  ->  creme-brulee
         * DEFAULT.withStripDiacritics(true).parse("crème")            ->  empty
         * }</pre>
         */
        public Options withStripDiacritics(boolean stripDiacritics) {
            return new Options(new SlugGrammar(
                    grammar.replacement(),
                    grammar.keepIf(),
                    grammar.lowerCase(),
                    grammar.stripApostrophes(),
                    stripDiacritics));
        }

        /**
         * Makes the slug of a text in this grammar.
         *
         * <pre>{@code
         * DEFAULT.generate("My title!")  ->  my-title
         * DEFAULT.generate("!")          ->  empty
         * }</pre>
         */
        public Optional<String> generate(String text) {
            return nonEmpty(grammar.generate(text));
        }

        /**
         * Takes exactly the texts that {@link #generate} leaves unchanged.
         *
         * <pre>{@code
         * DEFAULT.parse("my-title")   ->  my-title
         * DEFAULT.parse("my-title-")  ->  empty
         * }</pre>
         */
        public Optional<String> parse(String text) {
            return grammar.accepts(text) ? Optional.of(text) : Optional.empty();
        }

        /**
         * Cuts a slug of this grammar as {@link Slug#truncate} does. Any other text is made a slug first.
         *
         * <pre>{@code
         * DEFAULT.truncate("my-title", 3)  ->  my
         * DEFAULT.truncate("my-title", 0)  ->  empty
         * }</pre>
         */
        public Optional<String> truncate(String text, int max) {
            return nonEmpty(grammar.truncate(grammar.generate(text), max));
        }

        private static Optional<String> nonEmpty(String slug) {
            return slug.isEmpty() ? Optional.empty() : Optional.of(slug);
        }

        @Override
        @SuppressWarnings("exports")
        public boolean equals(@Nullable Object other) {
            return other instanceof Options that && grammar.equals(that.grammar);
        }

        @Override
        public int hashCode() {
            return grammar.hashCode();
        }
    }
}
