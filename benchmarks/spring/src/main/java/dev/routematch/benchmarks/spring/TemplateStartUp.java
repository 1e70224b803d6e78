package dev.routematch.benchmarks.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Measures what the link check adds to a start. It starts {@link TemplateApplication} in fresh JVMs. */
public final class TemplateStartUp {
    private static final int STARTS = 5;

    /** In milliseconds. */
    private record Times(long start, long check, long checkCpu) {}

    private TemplateStartUp() {}

    /** The argument is a folder to write the site to. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path site = Path.of(args[0]);
        TemplateSite.write(site);
        List<Times> starts = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            starts.add(start(site));
        }
        System.out.printf(
                "%d pages, %d links and %d mappings. The median of %d starts, and their range:%n",
                TemplateSite.PAGES, TemplateSite.LINKS, TemplateSite.mappings().size(), STARTS);
        print("the whole start", starts, Times::start);
        print("the check", starts, Times::check);
        print("the check, by its thread's CPU clock", starts, Times::checkCpu);
    }

    private static Times start(Path site) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        site + File.pathSeparator + System.getProperty("java.class.path"),
                        TemplateApplication.class.getName(),
                        "--server.address=127.0.0.1",
                        "--server.port=0")
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        String judgedAll = "Checked " + TemplateSite.LINKS + " of " + TemplateSite.LINKS + " local links";
        if (process.waitFor() != 0 || !log.contains(judgedAll)) {
            throw new IllegalStateException("Expected a start that logs \"" + judgedAll + "\", and got:\n" + log);
        }
        String[] times = log.lines()
                .filter(line -> line.startsWith(TemplateApplication.TIMES))
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        return new Times(Long.parseLong(times[1]), Long.parseLong(times[2]), Long.parseLong(times[3]));
    }

    private static void print(String what, List<Times> starts, ToLongFunction<Times> time) {
        long[] sorted = starts.stream().mapToLong(time).sorted().toArray();
        System.out.printf("%s: %d ms (%d to %d)%n", what, sorted[STARTS / 2], sorted[0], sorted[STARTS - 1]);
    }
}
