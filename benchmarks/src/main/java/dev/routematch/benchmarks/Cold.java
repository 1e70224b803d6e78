package dev.routematch.benchmarks;

import java.util.List;

/** Prints the milliseconds that a fresh JVM takes to make a contender and match one request. Reading the table is not counted. */
public final class Cold {
    private Cold() {}

    /** The arguments are the contender, the method and the target. */
    public static void main(String[] args) throws Exception {
        List<Row> rows = Workload.PATH.rows();
        Request request = new Request(args[1], args[2], List.of(), List.of());
        long start = System.nanoTime();
        Contender contender = Contenders.make(args[0], Workload.PATH.api, rows);
        Object answer = contender.route(request);
        long end = System.nanoTime();
        System.out.println(contender.explain(answer).get(0) + "\t" + (end - start) / 1e6);
    }
}
