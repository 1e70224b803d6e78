package dev.routematch.benchmarks;

import dev.routematch.benchmarks.SpringApp.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Whole requests through Spring's {@code DispatcherServlet}. It writes one application three times: plain, with every
 * other route moved to routematch, and with all moved. {@code benchmarks/spring} has the driver that starts them.
 */
final class SpringRequests {
    private static final List<Integer> SIZES = List.of(20, 300);
    private static final int REQUESTS = 600;
    private static final int WARM_UP = 30_000;
    private static final String DRIVER = "dev.routematch.benchmarks.spring.DispatcherDriver";

    private SpringRequests() {}

    static void measure(Build build, Comparisons comparisons, Report report) throws IOException {
        Path work = Cache.folder(Workload.file("spring"), "", SpringRequests::write);
        String libraries = Jvm.classPath(build.springAdapter(), Jvm.libraries("benchmarks/spring"));
        Path driverSource = Jvm.root().resolve("benchmarks/spring/src/main/java");
        Path driver = Cache.folder(
                Jvm.target("work/spring-driver"),
                Cache.keyOfFiles(driverSource),
                into -> Jvm.tool("javac", Jvm.javacArguments(into, libraries, List.of("-proc:none"), driverSource)));
        String classPath =
                Jvm.classPath(driver, build.compiled(work.resolve("apps"), libraries), build.runtime(), libraries);

        // They share one copy of Spring. The JIT would compile each copy differently, and hide a small difference.
        List<Entrant> entrants = new ArrayList<>();
        for (int size : SIZES) {
            for (Stage stage : Stage.values()) {
                String app = app(stage, size);
                List<String> arguments = List.of(
                        "api." + app, work.resolve(size + ".tsv").toString(), Boolean.toString(stage != Stage.PLAIN));
                entrants.add(new Entrant(app, Entrant.Role.OURS, "spring", classPath, DRIVER, arguments, WARM_UP));
            }
        }
        Rounds rounds = comparisons.pair("spring", entrants).warm();
        for (int size : SIZES) {
            String plain = app(Stage.PLAIN, size);
            report.row(
                    "| routes | plain Spring | half moved | all moved |",
                    "| %d | %.1f µs | %s | %s |",
                    SpringApp.rows(size).size(),
                    rounds.median(plain) / 1000,
                    rounds.ratio(plain, app(Stage.HALF, size)),
                    rounds.ratio(plain, app(Stage.ALL, size)));
        }
    }

    /** The name of an application's one controller. */
    private static String app(Stage stage, int size) {
        return stage.name() + size;
    }

    private static void write(Path folder) throws IOException {
        Path sources = Files.createDirectories(folder.resolve("apps"));
        for (int size : SIZES) {
            List<Row> rows = SpringApp.rows(size);
            Files.write(
                    folder.resolve(size + ".tsv"),
                    Requests.hits(rows).stream()
                            .limit(REQUESTS)
                            .map(request ->
                                    request.method + "\t" + request.target() + "\t" + SpringApp.body(request, rows))
                            .toList());
            for (Stage stage : Stage.values()) {
                String app = app(stage, size);
                SpringApp.writeRoutes(sources, app + "Routes", stage, rows);
                SpringApp.writeController(sources, app, app + "Routes", stage, rows);
            }
        }
    }
}
