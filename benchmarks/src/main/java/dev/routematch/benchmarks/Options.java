package dev.routematch.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What to measure, from the environment. The head of {@code benchmarks/run} describes each variable.
 *
 * @param against a commit to pair the working tree with, or ""
 */
record Options(
        List<String> parts, List<String> peers, String against, int forks, boolean keepRouters, List<String> jvmFlags) {
    private static final List<String> USUAL =
            List.of("path", "query", "miss", "small", "print", "cold", "spring", "boot", "allocation", "scale");
    private static final List<String> ALL = Stream.concat(USUAL.stream(), Stream.of("compile", "processor", "growth"))
            .toList();

    static Options from(Map<String, String> environment) {
        String forks = environment.getOrDefault("FORKS", "1");
        if (!forks.matches("[1-9]\\d?")) {
            throw new IllegalArgumentException("FORKS is \"" + forks + "\": expected a number from 1 to 99");
        }
        return new Options(
                choose(environment, "ONLY", ALL, USUAL),
                choose(environment, "PEERS", Contenders.PEERS, Contenders.PEERS),
                environment.getOrDefault("AGAINST", ""),
                Integer.parseInt(forks),
                environment.getOrDefault("KEEP_ROUTERS", "").equals("1"),
                words(environment.getOrDefault("JVM_FLAGS", ""), "\\s+"));
    }

    /** Reads {@code all}, {@code none}, or names that are separated by commas, in any letter case. */
    private static List<String> choose(
            Map<String, String> environment, String variable, List<String> known, List<String> usual) {
        String value = environment.getOrDefault(variable, "").strip().toLowerCase(Locale.ROOT);
        return switch (value) {
            case "" -> usual;
            case "all" -> known;
            case "none" -> List.of();
            default ->
                words(value, "\\s*,\\s*").stream()
                        .map(word -> known.stream()
                                .filter(word::equalsIgnoreCase)
                                .findAny()
                                .orElseThrow(() -> new IllegalArgumentException(
                                        variable + " has \"" + word + "\": expected some of " + known)))
                        .distinct()
                        .toList();
        };
    }

    private static List<String> words(String text, String separator) {
        return Stream.of(text.split(separator, -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
