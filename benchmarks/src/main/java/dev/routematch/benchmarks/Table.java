package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets up the folder that holds a table's routes, sources and requests, where {@link Workload} finds them. */
final class Table {
    private static final int SMALL = 20;
    private static final Pattern TIE = Pattern.compile("\\[RouteAmbiguous] Ties\\.R(\\d+) ");

    private Table() {}

    /** Makes this the table of the run. Gives the routes that it leaves out, since they tie with another. */
    static List<String> use(List<String> lines, Build build) throws IOException {
        List<String> table = lines.stream().filter(line -> !line.isBlank()).toList();
        if (table.isEmpty()) {
            throw new IllegalArgumentException("The table has no routes");
        }
        String key = Cache.keyOf(String.join("\n", table));
        Path work = Jvm.target("work").resolve(key);
        System.setProperty("work", work.toString());
        Cache.folder(work, key, folder -> {
            Set<Integer> tied = ties(table, build);
            List<String> kept = IntStream.range(0, table.size())
                    .filter(row -> !tied.contains(row))
                    .mapToObj(table::get)
                    .toList();
            Files.write(folder.resolve("table.tsv"), kept);
            Files.write(folder.resolve("small.tsv"), spread(kept, SMALL));
            Files.write(
                    folder.resolve("tied.tsv"), tied.stream().map(table::get).toList());
        });
        return Files.readAllLines(work.resolve("tied.tsv"));
    }

    /** At most so many of the lines, at even steps. */
    static List<String> spread(List<String> lines, int count) {
        int size = Math.min(count, lines.size());
        return IntStream.range(0, size)
                .mapToObj(i -> lines.get(i * lines.size() / size))
                .toList();
    }

    /** Routes that tie do not compile. This gives the number of one row of each such pair. */
    private static Set<Integer> ties(List<String> table, Build build) throws IOException {
        Path source = Api.write(Workload.file("ties"), "Ties", Row.of(table, 0));
        try {
            build.generate(source, Workload.file("ties-generated"), "", List.of("-Xmaxerrs", "100000"));
            return Set.of();
        } catch (IOException failed) {
            Set<Integer> tied = TIE.matcher(String.valueOf(failed.getMessage()))
                    .results()
                    .map(tie -> Integer.valueOf(tie.group(1)))
                    .collect(Collectors.toCollection(TreeSet::new));
            if (tied.isEmpty()) {
                throw failed;
            }
            return tied;
        }
    }
}
