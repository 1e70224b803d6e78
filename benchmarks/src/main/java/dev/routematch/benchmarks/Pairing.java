package dev.routematch.benchmarks;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Times contenders in one JVM, where they take turns of a few milliseconds. A shared machine changes its speed from
 * minute to minute, but hardly within one round of turns, so the ratio of two times from one round holds.
 */
public final class Pairing {
    private static final int EARLY_REQUESTS = 1_000_000;
    private static final int EARLY_ROUNDS = 15;
    private static final int ROUNDS = 100;

    /** The warm-up ends when a block of rounds gives the ratios of the block before, and the JIT is about idle. */
    private static final int BLOCK = 10;

    private static final int MAX_BLOCKS = 60;
    private static final double SAME_RATIO = 0.03;
    private static final double IDLE_JIT = 0.05;

    private static final long PEER_WARM_UP_NANOS = 1_200_000_000;
    private static final long SHORT_TURN_NANOS = 2_000_000;

    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    /**
     * What one JVM measured, in nanoseconds for a request.
     *
     * @param early the rounds after a million requests
     * @param wrong for each contender, the requests that it gets wrong
     */
    record Result(Rounds early, Rounds warm, boolean settled, Map<String, List<String>> wrong)
            implements Serializable {}

    private Pairing() {}

    /** Times the entrants in a fresh JVM. */
    static Result run(List<Entrant> entrants, List<String> jvmFlags) throws IOException {
        Path plan = Workload.file("plan.ser");
        Path result = Workload.file("result.ser");
        write(plan, entrants.toArray(Entrant[]::new));
        List<String> flags = new ArrayList<>(List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"));
        flags.addAll(jvmFlags);
        System.out.print(Jvm.java(
                flags,
                Jvm.target("harness").toString(),
                Pairing.class.getName(),
                List.of(plan.toString(), result.toString())));
        return (Result) read(result);
    }

    /** The arguments are the file with the entrants, and the file for the result. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Map<String, ClassLoader> loaders = new HashMap<>();
        Map<String, List<String>> wrong = new LinkedHashMap<>();
        List<Player> players = new ArrayList<>();
        for (Entrant entrant : (Entrant[]) read(Path.of(args[0]))) {
            loaders.putIfAbsent(entrant.loader(), Jvm.loader(entrant.classPath()));
            Thread.currentThread().setContextClassLoader(loaders.get(entrant.loader()));
            Player player = new Player(entrant);
            wrong.put(entrant.name(), entrant.role() == Entrant.Role.FLOOR ? List.of() : player.wrongAnswers());
            players.add(player);
        }
        // Moves each contender's tables and requests to where they will stay.
        System.gc();

        warmUp(players, player -> Math.min(EARLY_REQUESTS, player.entrant.warmUp()));
        List<Player> close = shortenTurnsOfSlowPeers(players);
        Rounds early = play(players, EARLY_ROUNDS);
        warmUp(close, player -> player.entrant.warmUp());
        boolean settled = settle(close);
        write(Path.of(args[1]), new Result(early, play(players, ROUNDS), settled, wrong));
        // Some peers start threads that would keep the JVM alive.
        System.exit(0);
    }

    /** The players take turns here too, so that none has the JDK's own code compiled for its use alone. */
    private static void warmUp(List<Player> players, ToIntFunction<Player> requests) {
        List<Player> cold = new ArrayList<>(players);
        cold.forEach(player -> player.nanos = 0);
        while (!cold.isEmpty()) {
            cold.forEach(player -> player.time(player.size / 8));
            cold.removeIf(player -> player.answered >= requests.applyAsInt(player)
                    || (player.entrant.role() != Entrant.Role.OURS && player.nanos > PEER_WARM_UP_NANOS));
        }
    }

    /** Gives the players whose turn stays a pass over all requests: ours, and any peer that might be the fastest. */
    private static List<Player> shortenTurnsOfSlowPeers(List<Player> players) {
        List<Player> peers = players.stream()
                .filter(player -> player.entrant.role() == Entrant.Role.PEER)
                .toList();
        peers.forEach(peer -> peer.turn = peer.size / 32);
        Rounds trial = play(peers, 5);
        double fastest = peers.stream()
                .mapToDouble(peer -> trial.median(peer.entrant.name()))
                .min()
                .orElse(0);
        for (Player peer : peers) {
            double time = trial.median(peer.entrant.name());
            peer.turn = time < 2 * fastest ? peer.size : (int) Math.min(peer.size, 1 + SHORT_TURN_NANOS / time);
        }
        return players.stream()
                .filter(player -> player.turn == player.size && player.entrant.role() != Entrant.Role.FLOOR)
                .toList();
    }

    /** Plays until the ratios stop moving, and says whether they did. */
    private static boolean settle(List<Player> players) {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        String first = players.get(0).entrant.name();
        Rounds latest = play(players, BLOCK);
        for (int block = 0; block < MAX_BLOCKS; block++) {
            long start = System.currentTimeMillis();
            long compiling = jit.getTotalCompilationTime();
            Rounds before = latest;
            Rounds after = play(players, BLOCK);
            compiling = jit.getTotalCompilationTime() - compiling;
            // The mean, since noise alone would always move one of many ratios.
            double change = players.stream()
                    .skip(1)
                    .map(player -> player.entrant.name())
                    .mapToDouble(name -> after.ratio(name, first).median()
                            / before.ratio(name, first).median())
                    .average()
                    .orElse(1);
            if (Math.abs(change - 1) <= SAME_RATIO && compiling <= IDLE_JIT * (System.currentTimeMillis() - start)) {
                return true;
            }
            latest = after;
        }
        return false;
    }

    /** Each turn starts with an untimed pass, which refills the caches. Every other round is in reverse order. */
    private static Rounds play(List<Player> players, int count) {
        Rounds rounds = new Rounds();
        List<Player> order = new ArrayList<>(players);
        for (int round = 0; round < count; round++) {
            for (Player player : order) {
                player.time(player.turn);
                rounds.add(player.entrant.name(), player.time(player.turn));
            }
            Collections.reverse(order);
        }
        return rounds;
    }

    private static void write(Path file, Serializable value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    /** An entrant's driver, and how much it has run. */
    private static final class Player {
        final Entrant entrant;

        /** The number of different requests. */
        final int size;

        /** The number of requests in a turn. */
        int turn;

        long answered;
        long nanos;

        private final IntConsumer driver;

        /** Loads the driver from the thread's context class loader. */
        Player(Entrant entrant) throws ReflectiveOperationException {
            this.entrant = entrant;
            driver = Class.forName(
                            entrant.driver(), true, Thread.currentThread().getContextClassLoader())
                    .asSubclass(IntConsumer.class)
                    .getConstructor(List.class)
                    .newInstance(entrant.arguments());
            size = ((IntSupplier) driver).getAsInt();
            turn = size;
        }

        @SuppressWarnings("unchecked")
        List<String> wrongAnswers() {
            return ((Supplier<List<String>>) driver).get();
        }

        /** Runs so many requests, and gives the CPU time of one. */
        double time(int count) {
            long start = CLOCK.getCurrentThreadCpuTime();
            driver.accept(count);
            long spent = CLOCK.getCurrentThreadCpuTime() - start;
            answered += count;
            nanos += spent;
            return (double) spent / count;
        }
    }
}
