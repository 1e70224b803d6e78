package dev.routematch.benchmarks;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The time of each contender in each round. Times of one round were taken together, so they can be divided. */
final class Rounds implements Serializable {
    private static final long serialVersionUID = 1;

    private final LinkedHashMap<String, ArrayList<Double>> times = new LinkedHashMap<>();

    /** The median of some values, and their quartiles. */
    record Spread(double low, double median, double high) {
        static Spread of(List<Double> values) {
            List<Double> sorted = values.stream().sorted().toList();
            int last = sorted.size() - 1;
            double median = (sorted.get(last / 2) + sorted.get(last - last / 2)) / 2;
            return new Spread(sorted.get(last / 4), median, sorted.get(last - last / 4));
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f (%.2f–%.2f)", median, low, high);
        }
    }

    void add(String contender, double time) {
        times.computeIfAbsent(contender, unused -> new ArrayList<>()).add(time);
    }

    void addAll(Rounds more) {
        more.times.forEach((contender, values) -> values.forEach(time -> add(contender, time)));
    }

    boolean has(String contender) {
        return times.containsKey(contender);
    }

    double median(String contender) {
        return Spread.of(of(contender)).median();
    }

    /** One contender's time divided by another's, round by round. */
    Spread ratio(String dividend, String divisor) {
        return Spread.of(IntStream.range(0, of(divisor).size())
                .mapToObj(round -> of(dividend).get(round) / of(divisor).get(round))
                .toList());
    }

    /** The peer with the lowest ratio to our router, if any peer took part. */
    Optional<String> fastestPeer() {
        return Contenders.PEERS.stream()
                .filter(this::has)
                .min(Comparator.comparing(peer -> ratio(peer, Contenders.OURS).median()));
    }

    private List<Double> of(String contender) {
        return Objects.requireNonNull(times.get(contender), contender);
    }
}
