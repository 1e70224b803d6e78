package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks. The generated routers are compiled into {@code work/classes}, which is on the class path. */
public final class Main {
    private static final int COLD_RUNS = 7;

    /** Seconds of warm-up: for a first look at everyone, and for the rounds of those that may be the fastest. */
    private static final int SHORT = 3;

    private static final int LONG = 7;
    private static final int ROUNDS = 2;

    private static final Pattern TIE = Pattern.compile("\\[RouteAmbiguous] Ties\\.R(\\d+) ");

    private final Report report = new Report();
    private final List<String> only;

    private Main(List<String> only) {
        this.only = only;
    }

    /** The arguments are the folder for the results, the table or "", and the parts to run or "". */
    public static void main(String[] args) throws Exception {
        Path out = Path.of(args[0]);
        System.setProperty("work", out.resolve("work").toString());
        Main main = new Main(args[2].isEmpty() ? List.of() : List.of(args[2].split(",", -1)));
        List<String> table = args[1].isEmpty() ? GeneratedTable.lines(1234) : Files.readAllLines(Path.of(args[1]));
        prepare(main.withoutTies(table.stream().filter(line -> !line.isBlank()).toList()));
        main.run();
        main.report.write(out);
    }

    /** Another API may have routes that tie, which do not compile. Every contender then goes without one of each pair. */
    private List<String> withoutTies(List<String> table) throws IOException, InterruptedException {
        Path source = Api.write("Ties", Row.read(Files.write(Workload.file("table.tsv"), table), 0));
        try {
            Jvm.javac(Workload.file("ties"), List.of("-proc:only", "-Xmaxerrs", "100000", source.toString()));
            return table;
        } catch (IOException failed) {
            Set<Integer> tied = TIE.matcher(String.valueOf(failed.getMessage()))
                    .results()
                    .map(tie -> Integer.valueOf(tie.group(1)))
                    .collect(Collectors.toCollection(TreeSet::new));
            if (tied.isEmpty()) {
                throw failed;
            }
            tied.forEach(row -> report.note("Left out, as it ties with another route: `%s`", table.get(row)));
            return IntStream.range(0, table.size())
                    .filter(row -> !tied.contains(row))
                    .mapToObj(table::get)
                    .toList();
        }
    }

    private static void prepare(List<String> table) throws IOException, InterruptedException {
        int small = Math.min(20, table.size());
        Files.write(Workload.file("table.tsv"), table);
        Files.write(
                Workload.file("small.tsv"),
                IntStream.range(0, small)
                        .mapToObj(i -> table.get(i * table.size() / small))
                        .toList());
        Set<String> sources = new LinkedHashSet<>();
        for (Workload workload : Workload.values()) {
            sources.add(Api.write(workload.api, workload.rows()).toString());
            sources.add(Api.writeEntry(workload.api).toString());
        }
        Jvm.javac(Workload.file("classes"), List.copyOf(sources));
    }

    private boolean wants(String part) {
        return only.isEmpty() || only.contains(part);
    }

    private void run() throws Exception {
        for (Workload workload : Workload.values()) {
            if (wants(workload.label())) {
                checkAnswers(workload);
                compare(workload);
            }
        }
        if (wants("print")) {
            for (int round = 0; round < ROUNDS; round++) {
                for (RunResult result : run(options(PrintBenchmark.class, LONG + SHORT))) {
                    boolean ours = result.getPrimaryResult().getLabel().equals(Contenders.OURS);
                    report.time("print", ours ? Contenders.OURS : "Spring", time(result));
                }
            }
        }
        if (wants("cold")) {
            cold();
        }
        if (wants("scale")) {
            scale();
        }
        if (only.contains("growth")) {
            growth();
        }
        if (wants("compile")) {
            List<Double> seconds = CompileTimes.withAndWithoutProcessor();
            report.note(
                    "javac takes %.1f s with the processor and %.1f s without: %.2f times.",
                    seconds.get(0), seconds.get(1), seconds.get(0) / seconds.get(1));
        }
        if (only.contains("processor")) {
            double few = CompileTimes.insideProcessor(1000, 7);
            double many = CompileTimes.insideProcessor(10_000, 1);
            report.note(
                    "The processor itself takes %.2f s for 1,000 routes and %.2f s for 10,000: %.1f times.",
                    few, many, many / few);
        }
    }

    private static Stream<String> routers() {
        return Stream.concat(Stream.of(Contenders.OURS), Contenders.PEERS.stream());
    }

    private void checkAnswers(Workload workload) throws IOException, ReflectiveOperationException {
        List<Row> rows = workload.rows();
        List<Request> requests = workload.requests(rows);
        for (String name : routers().toList()) {
            Contender contender = Contenders.make(name, workload.api, rows);
            List<String> wrong = new ArrayList<>();
            for (Request request : requests) {
                List<Object> answer = contender.explain(MatchBenchmark.answer(contender, request));
                if (!answer.equals(request.expected)) {
                    wrong.add(request + " gave " + answer);
                }
            }
            if (!wrong.isEmpty() && name.equals(Contenders.OURS)) {
                throw new IllegalStateException("Our own answer is wrong: " + wrong.get(0));
            } else if (!wrong.isEmpty()) {
                Files.write(Workload.file("wrong-" + workload.label() + "-" + name + ".txt"), wrong);
                report.note(
                        "`%s`: %s gets %d of %d wrong. `%s`",
                        workload.label(), name, wrong.size(), requests.size(), wrong.get(0));
            }
        }
    }

    private void compare(Workload workload) throws RunnerException {
        Map<String, Double> bytes = new HashMap<>();
        for (String name : Stream.concat(routers(), Stream.of(Contenders.FLOOR)).toList()) {
            RunResult result = match(workload, name, 1, SHORT);
            report.time(workload.label(), name, time(result));
            bytes.put(name, bytes(result));
        }
        // They take turns, and each keeps its best round, since a busy machine only ever adds time.
        for (int round = 0; round < ROUNDS; round++) {
            for (String name : report.finalists(workload.label())) {
                RunResult result = match(workload, name, 1, LONG);
                report.time(workload.label(), name, time(result));
                bytes.merge(name, bytes(result), Math::min);
            }
        }
        if (workload == Workload.PATH) {
            // ActiveJ reads bytes. Every other contender, the floor too, is charged for its fresh string.
            double string = bytes.getOrDefault(Contenders.FLOOR, 0.0);
            bytes.replaceAll((name, total) -> name.equals("ActiveJ") ? total : total - string);
            Map.Entry<String, Double> leanest = Report.bestPeer(bytes);
            double ours = bytes.getOrDefault(Contenders.OURS, Double.NaN);
            report.note(
                    "A `path` request allocates %.0f bytes, and %.0f in %s: %.2f times.",
                    ours, leanest.getValue(), leanest.getKey(), ours / leanest.getValue());
        }
    }

    private void cold() throws IOException, InterruptedException {
        Request request = Request.hits(Workload.PATH.rows()).get(0);
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int i = 0; i < COLD_RUNS; i++) {
            for (String name : routers().toList()) {
                String path = Jvm.classPath(name.equals("Quarkus") ? "resteasy" : name);
                List<String> lines = Jvm.run(
                                "java",
                                List.of(
                                        work(),
                                        "-cp",
                                        path,
                                        Cold.class.getName(),
                                        name,
                                        request.method,
                                        request.target()))
                        .lines()
                        .toList();
                String[] result = lines.get(lines.size() - 1).split("\t", -1);
                times.computeIfAbsent(name, unused -> new ArrayList<>()).add(Double.valueOf(result[1]));
                if (i == 0 && !result[0].equals(request.expected.get(0).toString())) {
                    report.note("`cold`: %s gets `%s` wrong.", name, request);
                }
            }
        }
        times.forEach((name, runs) -> report.time("cold", name, Jvm.median(runs)));
    }

    private void scale() throws RunnerException {
        double alone = Double.MAX_VALUE;
        double crowded = alone;
        double paired = alone;
        for (int round = 0; round < ROUNDS; round++) {
            alone = Math.min(alone, time(match(Workload.PATH, Contenders.OURS, 1, LONG)));
            crowded = Math.min(crowded, time(match(Workload.PATH, MatchBenchmark.CROWDED, 1, LONG)));
            paired = Math.min(paired, time(match(Workload.PATH, Contenders.OURS, 2, LONG)));
        }
        report.note("Among ten times the routes, a request takes %.2f times as long.", crowded / alone);
        report.note(
                "Two threads give %.2f times the throughput, and give the floor %.2f times.",
                2 * alone / paired,
                2
                        * time(match(Workload.PATH, Contenders.FLOOR, 1, 1))
                        / time(match(Workload.PATH, Contenders.FLOOR, 2, 1)));
    }

    private void growth() throws RunnerException {
        TimeValue brief = TimeValue.milliseconds(300);
        List<RunResult> results =
                List.copyOf(run(options(GrowthBenchmark.class, 5).warmupTime(brief)));
        for (RunResult large : results) {
            String input = large.getParams().getParam("input");
            for (RunResult small : results) {
                if (small.getParams().getParam("input").equals(input)
                        && small.getParams().getParam("size").length()
                                < large.getParams().getParam("size").length()) {
                    report.note(
                            "Ten times the input, `%s`: %.1f times the time, %.1f times the bytes, %.0f µs.",
                            input, time(large) / time(small), bytes(large) / bytes(small), time(large) / 1000);
                }
            }
        }
    }

    private static RunResult match(Workload workload, String name, int threads, int warmUp) throws RunnerException {
        return run(options(MatchBenchmark.class, warmUp)
                        .param("workload", workload.name())
                        .param("name", name)
                        .threads(threads))
                .iterator()
                .next();
    }

    private static String work() {
        return "-Dwork=" + System.getProperty("work");
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, int warmUp) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(warmUp)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .addProfiler(GCProfiler.class)
                .jvmArgs(work(), "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static Collection<RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).run();
    }

    /** The median iteration, which one disturbed iteration does not move. */
    private static double time(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static double bytes(RunResult result) {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }
}
