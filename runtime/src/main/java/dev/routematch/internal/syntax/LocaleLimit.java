package dev.routematch.internal.syntax;

/**
 * Reads the values that one request has for one component, and bounds how many long language tags are among them.
 *
 * <p>The JDK keeps each {@code Locale} in one cache, where every tag is compared with all others of its hash. Thousands of
 * long tags can have one hash. Of those up to the length of {@code fil-PH}, only a few can.
 */
public final class LocaleLimit implements Scalar {
    /** The cache also keeps each tag's text. RFC 5646 asks for room for 35 characters. */
    public static final int MAX_TAG_LENGTH = 128;

    public static final int SHORT_TAG = 6;
    public static final int MAX_LONG_TAGS = 16;

    private final Scalar inner;
    private int longTags;

    private LocaleLimit(Scalar inner) {
        this.inner = inner;
    }

    /** A reader for one request. For any other type it is the grammar itself. */
    public static Scalar around(Scalar scalar) {
        return scalar.base() == BuiltIn.LOCALE ? new LocaleLimit(scalar) : scalar;
    }

    @Override
    public Object read(String text) {
        return text.length() > SHORT_TAG && ++longTags > MAX_LONG_TAGS
                ? Refusal.expected(
                        "at most " + MAX_LONG_TAGS + " language tags of more than " + SHORT_TAG + " characters")
                : inner.read(text);
    }

    @Override
    public String print(Object value) {
        return inner.print(value);
    }

    @Override
    public Scalar inner() {
        return inner;
    }
}
