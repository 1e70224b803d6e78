package dev.routematch.benchmarks;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * Sends a workload's requests to one contender. Each contender gets a copy of this class in a class loader of its own,
 * and so its own call site. {@link Pairing} is in another loader, and therefore calls it through the JDK's interfaces.
 */
abstract class Driver implements IntConsumer, IntSupplier, Supplier<List<String>> {
    /** The latest answer, so that the JIT cannot leave out making it. */
    Object[] latest = new Object[1];

    private int next;

    abstract Object answer(int request);

    /** Answers so many requests, going on from where it stopped. */
    @Override
    public final void accept(int count) {
        // A new array is in the young generation, where a store costs the collector least.
        Object[] sink = new Object[1];
        latest = sink;
        int first = next;
        for (int i = first; i < first + count; i++) {
            sink[0] = answer(i % Request.COUNT);
        }
        next = (first + count) % Request.COUNT;
    }

    /** The number of different requests. */
    @Override
    public final int getAsInt() {
        return Request.COUNT;
    }

    /** Describes each request that the contender gets wrong. */
    @Override
    public abstract List<String> get();
}
