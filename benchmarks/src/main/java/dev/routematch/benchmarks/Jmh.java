package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The parts that JMH measures: allocation, and growth with the size of a hostile target. */
final class Jmh {
    private static final String BYTES = ":gc.alloc.rate.norm";

    private Jmh() {}

    static void allocation(Build build, List<String> peers, Report report) throws IOException {
        Workload.PATH.requests();
        String classPath = Jvm.classPath(build.classPath(Workload.PATH), Jvm.libraries("benchmarks"));
        List<String> others = new ArrayList<>(peers);
        others.add(Contenders.FLOOR);
        Map<String, Double> scores = run(classPath, "AllocationBenchmark -wi 1 -w 5s -i 1 -r 300ms");
        scores.putAll(run(
                classPath, "AllocationBenchmark -wi 1 -w 1500ms -i 1 -r 300ms -p name=" + String.join(",", others)));
        // ActiveJ reads bytes. Every other contender, the floor too, is charged for its fresh string.
        double string = score(scores, BYTES, Contenders.FLOOR, "PATH");
        ToDoubleFunction<String> bytes =
                name -> score(scores, BYTES, name, "PATH") - (name.equals("ActiveJ") ? 0 : string);
        String leanest = peers.stream()
                .min(Comparator.comparingDouble(bytes))
                .map(peer -> Report.format(", and %.0f in the leanest peer, %s", bytes.applyAsDouble(peer), peer))
                .orElse("");
        report.figure(
                "bytes allocated for a `path` request",
                Report.format("%.0f%s", bytes.applyAsDouble(Contenders.OURS), leanest));
    }

    static void growth(Build build, Report report) throws IOException {
        String classPath = Jvm.classPath(Jvm.target("harness"), build.runtime(), Jvm.libraries("benchmarks"));
        Map<String, Double> scores = run(classPath, "GrowthBenchmark -wi 5 -w 300ms -i 4 -r 300ms");
        for (String key : scores.keySet()) {
            String[] fields = key.split("\t", -1);
            if (fields[0].isEmpty() && fields[2].equals("10")) {
                String input = fields[1];
                double time = score(scores, "", input, "10");
                report.row(
                        "| ten times the input | times the time | times the bytes | time of the larger |",
                        "| `%s` | %.1f | %.1f | %,.0f µs |",
                        input.replace("|", "\\|"),
                        time / score(scores, "", input, "1"),
                        score(scores, BYTES, input, "10") / score(scores, BYTES, input, "1"),
                        time / 1000);
            }
        }
    }

    /** The score of a metric, "" being the time, for the values of the parameters in the order of their names. */
    private static double score(Map<String, Double> scores, String metric, String... parameters) {
        String key = metric + "\t" + String.join("\t", parameters);
        return Objects.requireNonNull(scores.get(key), key);
    }

    /** Runs JMH's command line, and reads its table: a name, mode, threads, samples, score, error, unit, parameters. */
    private static Map<String, Double> run(String classPath, String command) throws IOException {
        Path file = Workload.file("jmh.csv");
        List<String> arguments = new ArrayList<>(
                List.of((command + " -f 1 -bm avgt -tu ns -prof gc -foe true -rf scsv -rff").split(" ", -1)));
        arguments.add(file.toString());
        Jvm.java(
                List.of("-Xms256m", "-Xmx256m", "-Duser.language=en", "-Duser.country=US"),
                classPath,
                "org.openjdk.jmh.Main",
                arguments);
        Map<String, Double> scores = new LinkedHashMap<>();
        Files.readAllLines(file).stream().skip(1).forEach(line -> {
            List<String> fields = List.of(line.replace("\"", "").split(";", -1));
            String metric = fields.get(0).replaceFirst("^[^:]*", "");
            scores.put(
                    metric + "\t" + String.join("\t", fields.subList(7, fields.size())), Double.valueOf(fields.get(4)));
        });
        return scores;
    }
}
