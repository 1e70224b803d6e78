package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
        return Row.read(file(table), maxParameters);
    }

    /** Finding misses is slow, so they are made once and kept in a file. */
    List<Request> requests(List<Row> rows) throws IOException {
        if (this != MISS) {
            return Request.hits(rows);
        }
        if (!Files.exists(file("misses.txt"))) {
            Files.write(
                    file("misses.txt"),
                    Request.misses(rows).stream()
                            .map(miss -> miss.expected.get(0) + " " + miss)
                            .toList());
        }
        List<Request> requests = new ArrayList<>();
        for (String line : Files.readAllLines(file("misses.txt"))) {
            String[] parts = line.split(" ", 3);
            requests.add(new Request(parts[1].intern(), parts[2], List.of(Integer.valueOf(parts[0])), List.of()));
        }
        return requests;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
