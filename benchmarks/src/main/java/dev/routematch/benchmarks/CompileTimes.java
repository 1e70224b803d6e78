package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the processor costs, as it comes and with its options on. */
final class CompileTimes {
    private static final int ROUNDS = 9;

    /** A growing heap would charge the large table for the first touch of each page. */
    private static final List<String> WHOLE_HEAP = List.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch");

    /** What is turned on for a measurement. */
    private enum Setting {
        PLAIN("", "@Routes"),
        ALL_ON(", with the baseline, the links object and JavaScript on", "@Routes(links = true)");

        final String label;
        final String annotation;

        Setting(String label, String annotation) {
            this.label = label;
            this.annotation = annotation;
        }
    }

    /** A source file, and the options to compile it with. */
    private record Job(Path source, List<String> options) {}

    private final Build build;
    private final Report report;

    CompileTimes(Build build, Report report) {
        this.build = build;
        this.report = report;
    }

    /** Alternates a fresh javac that runs the processor with one that is given the processor's output. */
    void wholeCompiles() throws IOException {
        List<Row> rows = Row.of(Files.readAllLines(Workload.file("table.tsv")), Integer.MAX_VALUE);
        for (Setting setting : Setting.values()) {
            Job job = job("Whole", rows, setting);
            Path generated = Cache.emptied(Workload.file("compile/generated"));
            build.generate(job.source(), generated, "", job.options());
            List<String> with = new ArrayList<>(List.of("-processorpath", build.processor()));
            with.addAll(job.options());
            Rounds rounds = new Rounds();
            for (int round = 0; round < ROUNDS; round++) {
                rounds.add("with", freshJavac(with, job.source()));
                rounds.add("without", freshJavac(List.of("-proc:none"), job.source(), generated));
            }
            report.figure(
                    "a fresh javac on the whole table" + setting.label,
                    Report.format(
                            "%.1f s, and %.1f s on the same sources without the processor: %s times",
                            rounds.median("with"), rounds.median("without"), rounds.ratio("with", "without")));
        }
    }

    private double freshJavac(List<String> options, Path... sources) throws IOException {
        Path out = Cache.emptied(Workload.file("compile/classes"));
        List<String> arguments = Jvm.javacArguments(out, build.runtime().toString(), options, sources);
        long start = System.nanoTime();
        Jvm.fresh("javac", arguments);
        return (System.nanoTime() - start) / 1e9;
    }

    /** Times the processor alone, on generated tables of two sizes. */
    void growth() throws IOException {
        for (Setting setting : Setting.values()) {
            List<String> arguments = new ArrayList<>();
            for (int routes : List.of(1000, 10_000)) {
                Job job = job("Sized" + routes, Row.of(GeneratedTable.lines(routes), Integer.MAX_VALUE), setting);
                List<String> options = new ArrayList<>(job.options());
                Path out = Cache.emptied(Workload.file("compile/generated"));
                options.addAll(
                        List.of("-proc:only", "-d", out.toString(), job.source().toString()));
                arguments.add(String.join("\n", options));
            }
            String classPath = Jvm.classPath(Jvm.target("harness"), build.processor());
            report.figure(
                    "the processor alone, on 1,000 and on 10,000 routes" + setting.label,
                    Jvm.java(WHOLE_HEAP, classPath, ProcessorTimes.class.getName(), arguments)
                            .strip());
        }
    }

    /** The baseline is that of the table without its last route, so that there is a change to check. */
    private Job job(String name, List<Row> rows, Setting setting) throws IOException {
        List<String> options = new ArrayList<>();
        Path folder = Cache.emptied(Workload.file("compile/" + name));
        if (setting == Setting.ALL_ON) {
            Path before = folder.resolve("before");
            build.generate(Api.write(before, name, rows.subList(0, rows.size() - 1)), before, "", List.of());
            options.add("-Aroutematch.baseline=" + before.resolve("META-INF/routematch"));
            options.add("-Aroutematch.javascript=true");
        }
        return new Job(Api.write(folder.resolve("source"), name, rows, setting.annotation), options);
    }
}
