package dev.routematch.benchmarks;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A capture or a parameter of a table's row. */
public final class Slot {
    private static final List<String> WORDS =
            List.of("octo", "hello-world", "main", "docs", "Spoon.Knife", "alice", "build_tools", "v");
    private static final List<String> ESCAPED = List.of("café", "two words", "100%", "a&b=c", "東京");

    /** The types of a table. */
    enum Type {
        STRING("String", "String"),
        INT("int", "Integer"),
        LONG("long", "Long"),
        BOOL("boolean", "Boolean"),
        DOUBLE("double", "Double"),
        DATE("java.time.LocalDate", "java.time.LocalDate"),
        INSTANT("java.time.Instant", "java.time.Instant"),
        UUID("java.util.UUID", "java.util.UUID"),
        ENUM("", "");

        final String plain;
        final String boxed;

        Type(String plain, String boxed) {
            this.plain = plain;
            this.boxed = boxed;
        }
    }

    public final String name;
    public final boolean list;
    final boolean optional;
    final Type type;
    final List<String> constants = new ArrayList<>();

    /** An enum's value is the index of its constant. */
    private final Map<String, Integer> indexes = new HashMap<>();

    /** Reads {@code name:type}, with a {@code ?} after it if it is optional. */
    Slot(String text) {
        int colon = text.indexOf(':');
        name = Decoding.path(text.substring(0, colon));
        optional = text.endsWith("?");
        String written = text.substring(colon + 1, text.length() - (optional ? 1 : 0));
        list = written.startsWith("list<");
        written = list ? written.substring("list<".length(), written.length() - 1) : written;
        written = written.matches("enum\\(\\|*\\)") ? "string" : written;
        boolean isEnum = written.startsWith("enum(");
        type = isEnum ? Type.ENUM : Type.valueOf(written.toUpperCase(Locale.ROOT));
        if (isEnum) {
            for (String constant :
                    written.substring("enum(".length(), written.length() - 1).split("\\|", -1)) {
                if (!constant.isEmpty() && indexes.putIfAbsent(Decoding.path(constant), constants.size()) == null) {
                    constants.add(Decoding.path(constant));
                }
            }
        }
    }

    /** One value of decoded text, as a peer's application would read it. It throws if the text is none. */
    public Object read(@Nullable String text) {
        if (text == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return switch (type) {
            case STRING -> text;
            case INT -> Integer.valueOf(text);
            case LONG -> Long.valueOf(text);
            case BOOL -> Boolean.valueOf(text);
            case DOUBLE -> Double.valueOf(text);
            case DATE -> LocalDate.parse(text);
            case INSTANT -> Instant.parse(text);
            case UUID -> UUID.fromString(text);
            case ENUM -> Objects.requireNonNull(indexes.get(text));
        };
    }

    /** The value of a parameter that was sent once. */
    public Object readParameter(@Nullable String text) {
        return list ? List.of(read(text)) : read(text);
    }

    /** The decoded text of a random value. One string in twenty needs escapes. */
    String sample(Random random) {
        List<String> words = random.nextInt(20) == 0 ? ESCAPED : WORDS;
        return switch (type) {
            case STRING -> words.get(random.nextInt(words.size())) + random.nextInt(1000);
            case INT -> Integer.toString(random.nextInt(random.nextBoolean() ? 100 : 1_000_000));
            case LONG -> Long.toString(random.nextLong(3_000_000_000L, 100_000_000_000L));
            case BOOL -> Boolean.toString(random.nextBoolean());
            case DOUBLE -> Double.toString(random.nextInt(100_000) + 0.25);
            case DATE -> LocalDate.ofEpochDay(random.nextInt(25_000)).toString();
            case INSTANT ->
                Instant.ofEpochSecond(random.nextInt(Integer.MAX_VALUE)).toString();
            case UUID -> new UUID(random.nextLong(), random.nextLong()).toString();
            case ENUM -> constants.get(random.nextInt(constants.size()));
        };
    }
}
