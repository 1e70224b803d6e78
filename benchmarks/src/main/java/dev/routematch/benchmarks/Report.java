package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Collects the results, and writes them as ratios, as text and as a chart. */
final class Report {
    private static final int BAR_WIDTH = 420;

    /** The time of each contender, by workload. */
    private final Map<String, Map<String, Double>> times = new LinkedHashMap<>();

    private final StringBuilder notes = new StringBuilder();

    /** Keeps the least of a contender's times. */
    void time(String workload, String contender, double time) {
        times.computeIfAbsent(workload, unused -> new LinkedHashMap<>()).merge(contender, time, Math::min);
        System.out.println(format("%s %s %.0f %s", workload, contender, time, unit(workload)));
    }

    /** Ours, the fastest peer so far, and the next one if noise could have changed their order. */
    List<String> finalists(String workload) {
        Map<String, Double> scores = times.getOrDefault(workload, Map.of());
        double close = 1.5 * bestPeer(scores).getValue();
        return Stream.concat(
                        Stream.of(Contenders.OURS),
                        Contenders.PEERS.stream()
                                .filter(peer -> scores.getOrDefault(peer, close) < close)
                                .sorted(Comparator.comparing(scores::get))
                                .limit(2))
                .toList();
    }

    void note(String pattern, Object... arguments) {
        String line = "- " + format(pattern, arguments);
        notes.append(line).append('\n');
        System.out.println(line);
    }

    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    private static String unit(String workload) {
        return workload.equals("cold") ? "ms" : "ns";
    }

    static Map.Entry<String, Double> bestPeer(Map<String, Double> scores) {
        return scores.entrySet().stream()
                .filter(score -> Contenders.PEERS.contains(score.getKey()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow();
    }

    void write(Path folder) throws IOException {
        List<String> names = new ArrayList<>(List.of(Contenders.OURS));
        names.addAll(Contenders.PEERS);
        names.add(Contenders.FLOOR);
        StringBuilder ratios = new StringBuilder();
        StringBuilder table = new StringBuilder("| workload | ratio | " + String.join(" | ", names) + " |\n"
                + "| --- ".repeat(names.size() + 2) + "|\n");
        times.forEach((workload, scores) -> {
            Map.Entry<String, Double> best = bestPeer(scores);
            double ratio = best.getValue() / scores.getOrDefault(Contenders.OURS, Double.NaN);
            ratios.append(format("%s\t%s\t%.2f\n", workload, best.getKey(), ratio));
            table.append(format("| `%s`, %s | %.2f |", workload, unit(workload), ratio));
            names.forEach(name -> table.append(scores.containsKey(name) ? format(" %,.0f |", scores.get(name)) : " |"));
            table.append('\n');
        });
        Files.writeString(folder.resolve("ratios.tsv"), ratios);
        Files.writeString(folder.resolve("report.md"), "JDK " + Runtime.version() + "\n\n" + table + "\n" + notes);
        Files.writeString(folder.resolve("chart.svg"), chart());
        System.out.print(ratios);
    }

    /** For each workload, our time beside those of the three fastest peers. */
    private String chart() {
        StringBuilder body = new StringBuilder();
        int y = 12;
        for (Map.Entry<String, Map<String, Double>> workload : times.entrySet()) {
            List<Map.Entry<String, Double>> bars = workload.getValue().entrySet().stream()
                    .filter(score -> !score.getKey().equals(Contenders.FLOOR))
                    .sorted(Comparator.comparing(
                            score -> score.getKey().equals(Contenders.OURS) ? 0 : score.getValue()))
                    .limit(4)
                    .toList();
            double longest =
                    bars.stream().mapToDouble(Map.Entry::getValue).max().orElseThrow();
            body.append(format("<text x='10' y='%d' font-weight='bold'>%s</text>\n", y + 12, workload.getKey()));
            for (Map.Entry<String, Double> bar : bars) {
                double width = BAR_WIDTH * bar.getValue() / longest;
                String colour = bar.getKey().equals(Contenders.OURS) ? "#0b6e4f" : "#b4bcc4";
                body.append(format("<text x='150' y='%d' text-anchor='end'>%s</text>", y + 12, bar.getKey()))
                        .append(format("<rect x='158' y='%d' width='%.0f' height='15' fill='%s'/>", y, width, colour))
                        .append(format(
                                "<text x='%.0f' y='%d'>%,.0f %s</text>\n",
                                164 + width, y + 12, bar.getValue(), unit(workload.getKey())));
                y += 19;
            }
            y += 12;
        }
        return format(
                        "<svg xmlns='http://www.w3.org/2000/svg' width='660' height='%d' font-family='sans-serif' font-size='13'>\n",
                        y)
                + "<rect width='100%' height='100%' fill='white'/>\n" + body + "</svg>\n";
    }
}
