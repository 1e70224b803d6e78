package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the results as the Markdown tables of {@code docs/performance.md}, and shows each as it comes. */
final class Report {
    private static final String RATIOS = "| workload | fastest peer | ratio | after a million requests |";

    private final List<String> builds;
    private final List<String> contenders;

    /** The rows of each table, by its head. */
    private final Map<String, List<String>> tables = new LinkedHashMap<>();

    private final List<String> notes = new ArrayList<>();
    private final List<String> ratios = new ArrayList<>();
    private final Chart chart = new Chart();

    /** The builds are the working tree, and then the commit that it is paired with, if any. */
    Report(List<String> builds, List<String> peers) {
        this.builds = builds;
        this.contenders = Stream.of(builds, peers, List.of(Contenders.FLOOR))
                .flatMap(List::stream)
                .toList();
    }

    static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    void workload(String name, Comparisons.Times times) {
        Rounds warm = times.warm();
        warm.fastestPeer().ifPresent(peer -> {
            Rounds.Spread ratio = warm.ratio(peer, Contenders.OURS);
            String early = times.early()
                    .fastestPeer()
                    .map(other -> earlyRatio(times, other))
                    .orElse("");
            row(RATIOS, "| `%s` | %s | %s | %s |", name, peer, ratio, early);
            ratio(name, peer, ratio);
        });
        for (String commit : builds.subList(1, builds.size())) {
            row(
                    "| workload | commit | its time divided by the working tree's | after a million requests |",
                    "| `%s` | %s | %s | %s |",
                    name,
                    commit,
                    warm.ratio(commit, Contenders.OURS),
                    earlyRatio(times, commit));
        }
        String unit = name.equals("cold") ? "ms" : "ns";
        row(
                "| time | " + String.join(" | ", contenders) + " |",
                "| `%s`, %s |%s",
                name,
                unit,
                contenders.stream()
                        .map(contender -> warm.has(contender) ? format(" %,.0f |", warm.median(contender)) : " |")
                        .collect(Collectors.joining()));
        chart.add(name, unit, warm);
    }

    private static String earlyRatio(Comparisons.Times times, String other) {
        return times.early().has(other)
                ? format("%.2f", times.early().ratio(other, Contenders.OURS).median())
                : "";
    }

    /** Adds a line to {@code ratios.tsv}: the workload, the peer, the ratio and its quartiles. */
    void ratio(String name, String peer, Rounds.Spread ratio) {
        ratios.add(format("%s\t%s\t%.2f\t%.2f\t%.2f", name, peer, ratio.median(), ratio.low(), ratio.high()));
    }

    void figure(String what, String value) {
        row("| also measured | result |", "| %s | %s |", what, value);
    }

    /** Adds a row to the table with this head. */
    void row(String head, String pattern, Object... arguments) {
        String row = format(pattern, arguments);
        tables.computeIfAbsent(head, unused -> new ArrayList<>()).add(row);
        System.out.println(row);
    }

    void note(String pattern, Object... arguments) {
        notes.add("- " + format(pattern, arguments));
    }

    /** Writes {@code report.md}, {@code ratios.tsv} and {@code chart.svg}, and prints the first. */
    void write(Path folder, int routes) throws IOException {
        StringBuilder text = new StringBuilder(format(
                "%,d routes, JDK %s, %d cores.\n",
                routes, Runtime.version(), Runtime.getRuntime().availableProcessors()));
        tables.forEach((head, rows) -> text.append(
                format("\n%s\n%s\n%s\n", head, head.replaceAll("[^|]+", " --- "), String.join("\n", rows))));
        text.append(notes.isEmpty() ? "" : "\n" + String.join("\n", notes) + "\n");
        Files.writeString(folder.resolve("report.md"), text);
        Files.write(folder.resolve("ratios.tsv"), ratios);
        Files.writeString(folder.resolve("chart.svg"), chart.toSvg());
        System.out.print("\n" + text);
    }
}
