package dev.routematch.benchmarks;

import java.io.IOException;
import java.util.List;

/** Prints what a second thread adds to the throughput of one router, and to that of the floor, which shares nothing. */
public final class Threads {
    private static final int ROUNDS = 40;
    private static final int TURN = 8 * Request.COUNT;

    private Threads() {}

    /** The argument is the number of requests to warm up with. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException, InterruptedException {
        int warmUp = Integer.parseInt(args[0]);
        System.out.println(
                gain(Contenders.OURS, warmUp) + " times, where the floor gets " + gain(Contenders.FLOOR, warmUp));
    }

    /** Alternates two turns one after the other with two turns at once, by the wall clock. */
    private static Rounds.Spread gain(String contender, int warmUp)
            throws IOException, ReflectiveOperationException, InterruptedException {
        Driver first = new MatchDriver(List.of(contender, Workload.PATH.name()));
        Driver second = new MatchDriver(List.of(contender, Workload.PATH.name()));
        for (int done = 0; done < warmUp; done += Request.COUNT) {
            first.accept(Request.COUNT);
        }
        Rounds rounds = new Rounds();
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            first.accept(TURN);
            second.accept(TURN);
            long middle = System.nanoTime();
            Thread other = new Thread(() -> second.accept(TURN));
            other.start();
            first.accept(TURN);
            other.join();
            rounds.add("one", (double) (middle - start));
            rounds.add("two", (double) (System.nanoTime() - middle));
        }
        return rounds.ratio("one", "two");
    }
}
