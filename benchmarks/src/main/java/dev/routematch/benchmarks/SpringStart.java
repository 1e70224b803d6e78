package dev.routematch.benchmarks;

import dev.routematch.benchmarks.SpringApp.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The start of a Spring Boot application on Tomcat, plain and with every method moved to a route. Each is a jar whose
 * package Boot scans, with default settings. The plain one has no routematch on its class path.
 */
final class SpringStart {
    private static final int ROUTES = 452;
    private static final int METHODS_PER_CONTROLLER = 12;
    private static final int PAIRS = 16;

    private static final String APPLICATION = """
            package api;
            @org.springframework.boot.autoconfigure.SpringBootApplication
            public class Application {
                public static int start(String[] args) {
                    return org.springframework.boot.SpringApplication.run(Application.class, args)
                            .getEnvironment().getRequiredProperty("local.server.port", int.class);
                }
            }
            """;

    private record App(String name, String classPath) {}

    private SpringStart() {}

    static void measure(Build build, Options options, Report report) throws IOException {
        List<Row> rows = SpringApp.rows(ROUTES);
        Request request = Requests.hits(rows).get(0);
        List<String> arguments =
                List.of(request.method, request.target(), Decoding.encode(SpringApp.body(request, rows)));
        List<App> order = new ArrayList<>(List.of(app(build, Stage.PLAIN, rows), app(build, Stage.ALL, rows)));
        Rounds ready = new Rounds();
        Rounds answered = new Rounds();
        for (int pair = 0; pair < PAIRS * options.forks(); pair++) {
            for (App app : order) {
                String[] times = Jvm.java(options.jvmFlags(), app.classPath(), Ready.class.getName(), arguments)
                        .lines()
                        .filter(line -> line.startsWith(Ready.TIMES))
                        .findAny()
                        .orElseThrow()
                        .split("\t", -1);
                ready.add(app.name(), Double.parseDouble(times[1]));
                answered.add(app.name(), Double.parseDouble(times[2]));
            }
            Collections.reverse(order);
        }
        report(report, "boot", "is ready", rows.size(), ready);
        report(report, "boot-request", "has answered a request", rows.size(), answered);
    }

    private static void report(Report report, String name, String until, int routes, Rounds rounds) {
        Rounds.Spread ratio = rounds.ratio(Stage.PLAIN.name(), Stage.ALL.name());
        report.row(
                "| until a Boot app | routes | plain Spring | all moved | ratio |",
                "| %s | %d | %,.0f ms | %,.0f ms | %s |",
                until,
                routes,
                rounds.median(Stage.PLAIN.name()),
                rounds.median(Stage.ALL.name()),
                ratio);
        report.ratio(name, "Spring", ratio);
    }

    private static App app(Build build, Stage stage, List<Row> rows) throws IOException {
        Path sources = Cache.folder(Workload.file("boot-" + stage), "", folder -> write(folder, stage, rows));
        String spring = Jvm.classPath(Jvm.libraries("benchmarks/spring"));
        String libraries =
                stage == Stage.PLAIN ? spring : Jvm.classPath(spring, build.springAdapter(), build.runtime());
        Path jar = Jvm.jar(build.compiled(sources, libraries), Workload.file("boot-" + stage + ".jar"));
        return new App(stage.name(), Jvm.classPath(jar, libraries, Jvm.target("harness")));
    }

    private static void write(Path folder, Stage stage, List<Row> rows) throws IOException {
        Files.writeString(folder.resolve("Application.java"), APPLICATION);
        SpringApp.writeRoutes(folder, "Site", stage, rows);
        for (int from = 0; from < rows.size(); from += METHODS_PER_CONTROLLER) {
            List<Row> own = rows.subList(from, Math.min(from + METHODS_PER_CONTROLLER, rows.size()));
            SpringApp.writeController(folder, "Controller" + from, "Site", stage, own);
        }
    }
}
