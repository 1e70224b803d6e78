package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Runs the parts that the environment asks for. It only builds and reports: everything is timed in other JVMs. */
public final class Main {
    private static final int GENERATED_ROUTES = 1234;

    private Main() {}

    /** The argument is the table's file, or "" for a generated table. */
    public static void main(String[] args) throws IOException {
        try {
            run(Options.from(System.getenv()), args[0]);
        } catch (IllegalArgumentException badInput) {
            System.err.println("benchmarks/run: " + badInput.getMessage());
            System.exit(2);
        }
    }

    private static void run(Options options, String table) throws IOException {
        Build tree = Build.ofWorkingTree(options.keepRouters());
        List<Build> builds =
                options.against().isEmpty() ? List.of(tree) : List.of(tree, Build.ofCommit(options.against()));
        Report report = new Report(builds.stream().map(build -> build.name).toList(), options.peers());
        List<String> lines =
                table.isEmpty() ? GeneratedTable.lines(GENERATED_ROUTES) : Files.readAllLines(Path.of(table));
        for (String tied : Table.use(lines, tree)) {
            report.note("Left out, as it ties with another route: `%s`", tied);
        }

        Comparisons comparisons = new Comparisons(options, builds, report);
        for (String part : options.parts()) {
            long start = System.nanoTime();
            switch (part) {
                case "print" -> comparisons.print();
                case "cold" -> comparisons.cold();
                case "scale" -> comparisons.scale();
                case "spring" -> SpringRequests.measure(tree, comparisons, report);
                case "boot" -> SpringStart.measure(tree, options, report);
                case "allocation" -> Jmh.allocation(tree, options.peers(), report);
                case "growth" -> Jmh.growth(tree, report);
                case "compile" -> new CompileTimes(tree, report).wholeCompiles();
                case "processor" -> new CompileTimes(tree, report).growth();
                default -> comparisons.match(Workload.valueOf(part.toUpperCase(Locale.ROOT)));
            }
            System.out.println(Report.format("%s took %.0f s", part, (System.nanoTime() - start) / 1e9));
        }
        report.write(Jvm.target(""), Workload.PATH.rows().size());
    }
}
