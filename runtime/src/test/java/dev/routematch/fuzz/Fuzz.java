package dev.routematch.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.function.Consumer;

/** The entry point for Jazzer. The system property {@code fuzz} picks the check. */
public final class Fuzz {
    static final Map<String, Consumer<String>> CHECKS = Map.of(
            "target",
            TargetCheck::check,
            "template",
            SyntaxChecks::template,
            "regex",
            SyntaxChecks::regex,
            "uri",
            ValueChecks::uri,
            "values",
            ValueChecks::values,
            "pairs",
            ValueChecks::pairs);

    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] data) {
        CHECKS.get(System.getProperty("fuzz")).accept(text(data));
    }

    /** Bytes that are no UTF-8 become a lone surrogate, which a {@code String} can hold and a URL cannot. */
    static String text(byte[] data) {
        return new String(data, UTF_8).replace('\uFFFD', '\uD83D');
    }
}
