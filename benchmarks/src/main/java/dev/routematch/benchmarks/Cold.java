package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes a contender in a fresh JVM and matches one request. Prints the answer, and the milliseconds of those two steps. */
public final class Cold {
    private Cold() {}

    /** The arguments are the contender, the method and the target. */
    public static void main(String[] args) throws Exception {
        List<Row> rows = Workload.PATH.rows();
        Request request = new Request(args[1], args[2], "", -1, List.of());
        long waited = waitedForACore();
        long start = System.nanoTime();
        Contender contender = Contenders.make(args[0], Workload.PATH.api, rows);
        Object answer = contender.route(request);
        long end = System.nanoTime();
        waited = waitedForACore() - waited;
        System.out.println(Request.describe(contender.explain(answer)) + "\t" + (end - start - waited) / 1e6);
    }

    /**
     * The nanoseconds that other programs have kept this thread waiting, where Linux tells them, and else 0. The
     * thread's CPU clock would do as well, but loading it would warm up the JDK for the contender.
     */
    static long waitedForACore() throws IOException {
        Path statistics = Path.of("/proc/thread-self/schedstat");
        return Files.exists(statistics)
                ? Long.parseLong(Files.readString(statistics).split(" ", -1)[1])
                : 0;
    }
}
