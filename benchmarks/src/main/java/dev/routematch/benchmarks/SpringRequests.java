package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whole requests through Spring's {@code DispatcherServlet}. It writes one application three times: plain, with every
 * other route moved to routematch, and with all moved. {@code benchmarks/spring} has the driver that starts them.
 */
final class SpringRequests {
    private static final List<Integer> SIZES = List.of(20, 300);
    private static final int REQUESTS = 600;
    private static final int WARM_UP = 30_000;
    private static final String DRIVER = "dev.routematch.benchmarks.spring.DispatcherDriver";

    /** How much of an application has moved. */
    private enum Stage {
        PLAIN,
        HALF,
        ALL;

        boolean moves(Row row) {
            return this == ALL || (this == HALF && row.index % 2 == 0);
        }

        /** The name of the application's class. */
        String app(int size) {
            return name() + size;
        }
    }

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
                String app = stage.app(size);
                List<String> arguments = List.of(
                        "api." + app, work.resolve(size + ".tsv").toString(), Boolean.toString(stage != Stage.PLAIN));
                entrants.add(new Entrant(app, Entrant.Role.OURS, "spring", classPath, DRIVER, arguments, WARM_UP));
            }
        }
        Rounds rounds = comparisons.pair("spring", entrants).warm();
        for (int size : SIZES) {
            String plain = Stage.PLAIN.app(size);
            report.row(
                    "| routes | plain Spring | half moved | all moved |",
                    "| %d | %.1f µs | %s | %s |",
                    rows(size).size(),
                    rounds.median(plain) / 1000,
                    rounds.ratio(plain, Stage.HALF.app(size)),
                    rounds.ratio(plain, Stage.ALL.app(size)));
        }
    }

    /** Rows that plain Spring reads as we do: no segment mixes a capture with text, and no two differ only in types. */
    private static List<Row> rows(int size) throws IOException {
        List<String> lines = Files.readAllLines(Workload.file("table.tsv"));
        Set<String> seen = new HashSet<>();
        List<String> usable = Row.of(lines, 0).stream()
                .filter(row -> !row.hasMixedSegment() && !row.template.matches(".*[*%].*") && seen.add(row.toString()))
                .map(row -> lines.get(row.index))
                .toList();
        return Row.of(Table.spread(usable, size), 0);
    }

    private static void write(Path folder) throws IOException {
        Path sources = Files.createDirectories(folder.resolve("apps"));
        for (int size : SIZES) {
            List<Row> rows = rows(size);
            Files.write(
                    folder.resolve(size + ".tsv"),
                    Requests.hits(rows).stream()
                            .limit(REQUESTS)
                            .map(request -> request.method + "\t" + request.target() + "\t" + body(request, rows))
                            .toList());
            for (Stage stage : Stage.values()) {
                writeApp(sources, stage.app(size), stage, rows);
            }
        }
    }

    private static void writeApp(Path folder, String app, Stage stage, List<Row> rows) throws IOException {
        String routes = app + "Routes";
        StringBuilder members = new StringBuilder();
        if (stage != Stage.PLAIN) {
            Api.write(folder, routes, rows.stream().filter(stage::moves).toList());
            members.append("@org.springframework.context.annotation.Bean\n")
                    .append("dev.routematch.Router<%1$s> router() { return %1$sRouter.router(); }\n".formatted(routes));
        }
        rows.forEach(row -> members.append(stage.moves(row) ? moved(row, routes) : plain(row)));
        Files.writeString(
                folder.resolve(app + ".java"),
                "package api;\nimport org.springframework.web.bind.annotation.*;\n@RestController public class " + app
                        + " {\n" + members + "}\n");
    }

    private static String plain(Row row) {
        String parameters = IntStream.range(0, row.captures.length)
                .mapToObj(i -> "@PathVariable %s %s"
                        .formatted(
                                row.captures[i].type == Slot.Type.ENUM ? "String" : row.captures[i].type.plain,
                                row.captureNames[i]))
                .collect(Collectors.joining(", "));
        return "@RequestMapping(method = RequestMethod.%s, path = %s) public String r%d(%s) { return %s; }\n"
                .formatted(row.method, Api.quoted(row.template), row.index, parameters, bodyCode(row, "%s"));
    }

    private static String moved(Row row, String routes) {
        return "@dev.routematch.spring.RouteMapping public String r%1$d(%2$s.R%1$d route) { return %3$s; }\n"
                .formatted(row.index, routes, bodyCode(row, "route.%s()"));
    }

    /** A method answers with its route's number and its captures. An enum is left out, as plain Spring has only its text. */
    private static IntStream shown(Row row) {
        return IntStream.range(0, row.captures.length).filter(i -> row.captures[i].type != Slot.Type.ENUM);
    }

    private static String bodyCode(Row row, String access) {
        return shown(row)
                .mapToObj(i -> ".append(' ').append(" + access.formatted(row.captureNames[i]) + ")")
                .collect(Collectors.joining("", "new StringBuilder(\"" + row.index + "\")", ".toString()"));
    }

    private static String body(Request request, List<Row> rows) {
        return shown(rows.get(request.row))
                .mapToObj(i -> " " + request.texts.get(i))
                .collect(Collectors.joining("", Integer.toString(request.row), ""));
    }
}
