package dev.routematch.benchmarks;

import java.io.Serializable;
import java.util.List;

/**
 * How {@link Pairing} sets up one contender in its JVM.
 *
 * @param loader entrants with the same text here share a class loader
 * @param driver a class with the interfaces of {@link Driver}, whose constructor takes the list of arguments
 * @param warmUp the least number of requests before it is timed as warm
 */
record Entrant(
        String name, Role role, String loader, String classPath, String driver, List<String> arguments, int warmUp)
        implements Serializable {
    enum Role {
        /** A build of routematch, or an application on it. It always gets its whole warm-up. */
        OURS,
        /** Another router. It gets a short warm-up, and short turns if it is far behind the fastest. */
        PEER,
        /** It only reads the request, so its answers are not checked. */
        FLOOR
    }
}
