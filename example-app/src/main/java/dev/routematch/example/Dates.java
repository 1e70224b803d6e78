package dev.routematch.example;

import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How the pages write dates. */
final class Dates {
    static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);

    private Dates() {}
}
