package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a table as the controllers of a Spring application, with none, some or all of their methods moved to routes. */
final class SpringApp {
    /** How much of an application has moved. */
    enum Stage {
        PLAIN,
        HALF,
        ALL;

        boolean moves(Row row) {
            return this == ALL || (this == HALF && row.index % 2 == 0);
        }
    }

    private SpringApp() {}

    /** Rows that plain Spring reads as we do: no segment mixes a capture with text, and no two differ only in types. */
    static List<Row> rows(int size) throws IOException {
        List<String> lines = Files.readAllLines(Workload.file("table.tsv"));
        Set<String> seen = new HashSet<>();
        List<String> usable = Row.of(lines, 0).stream()
                .filter(row -> !row.hasMixedSegment() && !row.template.matches(".*[*%].*") && seen.add(row.toString()))
                .map(row -> lines.get(row.index))
                .toList();
        return Row.of(Table.spread(usable, size), 0);
    }

    /** Writes the {@code @Routes} interface of the rows that have moved, if any have. */
    static void writeRoutes(Path folder, String routes, Stage stage, List<Row> rows) throws IOException {
        if (stage != Stage.PLAIN) {
            Api.write(folder, routes, rows.stream().filter(stage::moves).toList());
        }
    }

    /** Writes a controller with a method for each row. The moved ones take the records of {@code routes}. */
    static void writeController(Path folder, String name, String routes, Stage stage, List<Row> rows)
            throws IOException {
        String methods = rows.stream()
                .map(row -> stage.moves(row) ? moved(row, routes) : plain(row))
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve(name + ".java"),
                "package api;\nimport org.springframework.web.bind.annotation.*;\n@RestController public class " + name
                        + " {\n" + methods + "}\n");
    }

    private static String plain(Row row) {
        String parameters = IntStream.range(0, row.captures.length)
                .mapToObj(i -> "@PathVariable %s %s"
                        .formatted(
                                row.captures[i].type == Slot.Type.ENUM ? "String" : row.captures[i].type.plain,
                                row.captureNames[i]))
                .collect(Collectors.joining(", "));
        return "@%s public String r%d(%s) { return %s; }\n"
                .formatted(mapping(row), row.index, parameters, bodyCode(row, "%s"));
    }

    private static String mapping(Row row) {
        String path = Api.quoted(row.template);
        return row.method.matches("GET|POST|PUT|PATCH|DELETE")
                ? "%c%sMapping(%s)"
                        .formatted(row.method.charAt(0), row.method.substring(1).toLowerCase(Locale.ROOT), path)
                : "RequestMapping(method = RequestMethod.%s, path = %s)".formatted(row.method, path);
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

    /** What the method of a request's route answers. */
    static String body(Request request, List<Row> rows) {
        return shown(rows.get(request.row))
                .mapToObj(i -> " " + request.texts.get(i))
                .collect(Collectors.joining("", Integer.toString(request.row), ""));
    }
}
