package dev.routematch.benchmarks;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One contender on one workload, for JMH to count the bytes that a request allocates. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class AllocationBenchmark {
    @Param("PATH")
    public String workload;

    @Param(Contenders.OURS)
    public String name;

    private MatchDriver driver;
    private int next;

    @Setup
    public void setUp() throws IOException, ReflectiveOperationException {
        driver = new MatchDriver(List.of(name, workload));
    }

    @Benchmark
    public Object route() {
        next = (next + 1) % Request.COUNT;
        return driver.answer(next);
    }
}
