package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The routes and requests of one comparison. Its files are in the folder that the property {@code work} names. */
public enum Workload {
    PATH("Paths", "table.tsv", 0),
    QUERY("Queries", "table.tsv", 3),
    MISS("Paths", "table.tsv", 0),
    SMALL("Small", "small.tsv", 0);

    /** The name of its {@code @Routes} interface. */
    final String api;

    private final String table;
    private final int maxParameters;

    Workload(String api, String table, int maxParameters) {
        this.api = api;
        this.table = table;
        this.maxParameters = maxParameters;
    }

    static Path file(String name) {
        return Path.of(System.getProperty("work"), name);
    }

    List<Row> rows() throws IOException {
        return Row.of(Files.readAllLines(file(table)), maxParameters);
    }

    /** The folder with the {@code @Routes} interface of its routes. */
    Path sources() throws IOException {
        return Cache.folder(file(api), "", folder -> {
            Api.write(folder, api, rows());
            Api.writeEntry(folder, api);
        });
    }

    /** Finding the requests is slow, so they are made once and kept in a file. */
    List<Request> requests() throws IOException {
        Path folder = Cache.folder(
                file(label() + "-requests"),
                "",
                into -> Files.write(
                        into.resolve("requests.tsv"),
                        (this == MISS ? Requests.misses(rows()) : Requests.hits(rows()))
                                .stream().map(Request::toLine).toList()));
        return Files.readAllLines(folder.resolve("requests.tsv")).stream()
                .map(Request::fromLine)
                .toList();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
