package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Compares the working tree with the peers, and with a commit if one is given, on each workload. */
final class Comparisons {
    /** The JIT optimises a route's own code after it has run about 5,000 times. */
    private static final int WARM_UP_PER_ROUTE = 7000;

    private static final int LEAST_WARM_UP = 3_000_000;
    private static final int COLD_ROUNDS = 15;

    /** These run much code for each route, and their ratios differ from JVM to JVM by up to a quarter. */
    private static final Set<String> UNSTEADY = Set.of("print", "spring");

    private static final int JVMS_IF_UNSTEADY = 3;

    private final Options options;
    private final Report report;

    /** The working tree, then the commit. */
    private final List<Build> builds;

    Comparisons(Options options, List<Build> builds, Report report) {
        this.options = options;
        this.builds = builds;
        this.report = report;
    }

    void match(Workload workload) throws IOException {
        List<Entrant> entrants = ours(MatchDriver.class, workload);
        for (String peer : options.peers()) {
            entrants.add(entrant(peer, Entrant.Role.PEER, peer, peersPath(peer), MatchDriver.class, workload));
        }
        String floor = Contenders.FLOOR;
        entrants.add(entrant(floor, Entrant.Role.FLOOR, floor, peersPath(floor), MatchDriver.class, workload));
        report.workload(workload.label(), pair(workload.label(), entrants));
    }

    /** Only Spring, of the peers, builds links. */
    void print() throws IOException {
        List<Entrant> entrants = ours(PrintDriver.class, Workload.QUERY);
        if (options.peers().contains("Spring")) {
            String classPath = entrants.get(0).classPath();
            entrants.add(entrant("Spring", Entrant.Role.PEER, "Spring", classPath, PrintDriver.class, Workload.QUERY));
        }
        report.workload("print", pair("print", entrants));
    }

    /** Starts a fresh JVM for each contender in turn. */
    void cold() throws IOException {
        Request request = Workload.PATH.requests().get(0);
        Map<String, String> classPaths = new LinkedHashMap<>();
        for (Build build : builds) {
            classPaths.put(build.name, build.classPath(Workload.PATH));
        }
        for (String peer : options.peers()) {
            classPaths.put(peer, peersPath(peer));
        }
        Rounds rounds = new Rounds();
        for (int round = 0; round < COLD_ROUNDS * options.forks(); round++) {
            for (Map.Entry<String, String> entry : classPaths.entrySet()) {
                boolean peer = Contenders.PEERS.contains(entry.getKey());
                List<String> arguments =
                        List.of(peer ? entry.getKey() : Contenders.OURS, request.method, request.target());
                List<String> flags = new ArrayList<>(options.jvmFlags());
                flags.add("-Dfile.encoding=UTF-8");
                flags.add("-Dstdout.encoding=UTF-8");
                String[] result = Jvm.java(flags, entry.getValue(), Cold.class.getName(), arguments)
                        .lines()
                        .filter(line -> line.matches("\\[.*]\t[0-9.]+"))
                        .findAny()
                        .orElseThrow()
                        .split("\t", -1);
                rounds.add(entry.getKey(), Double.parseDouble(result[1]));
                if (round == 0 && !result[0].equals(request.expected)) {
                    wrong("cold", entry.getKey(), peer, List.of(request + " gave " + result[0]));
                }
            }
        }
        report.workload("cold", new Times(new Rounds(), rounds));
    }

    /** What more routes cost, and what a second thread gives. */
    void scale() throws IOException {
        String classPath = builds.get(0).classPath(Workload.PATH);
        List<Entrant> entrants = new ArrayList<>();
        for (String name : List.of(Contenders.OURS, Contenders.CROWDED)) {
            entrants.add(entrant(name, Entrant.Role.OURS, name, classPath, MatchDriver.class, Workload.PATH));
        }
        report.figure(
                "time of the `path` requests among ten times the routes",
                pair("scale", entrants).warm().ratio(Contenders.CROWDED, Contenders.OURS) + " times");
        String warmUp = Integer.toString(entrants.get(0).warmUp());
        report.figure(
                "throughput of two threads",
                Jvm.java(
                                List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"),
                                classPath,
                                Threads.class.getName(),
                                List.of(warmUp))
                        .strip());
    }

    /** The rounds after a million requests, and those after the whole warm-up. */
    record Times(Rounds early, Rounds warm) {}

    /** Pools the rounds of as many JVMs as the options ask for. */
    Times pair(String label, List<Entrant> entrants) throws IOException {
        Times times = new Times(new Rounds(), new Rounds());
        int forks = options.forks() * (UNSTEADY.contains(label) ? JVMS_IF_UNSTEADY : 1);
        for (int fork = 0; fork < forks; fork++) {
            Pairing.Result result = Pairing.run(entrants, options.jvmFlags());
            for (Entrant entrant : fork == 0 ? entrants : List.<Entrant>of()) {
                boolean peer = entrant.role() == Entrant.Role.PEER;
                wrong(label, entrant.name(), peer, result.wrong().getOrDefault(entrant.name(), List.of()));
            }
            if (!result.settled()) {
                report.note("`%s`: the ratios were still moving when the warm-up ended.", label);
            }
            times.early().addAll(result.early());
            times.warm().addAll(result.warm());
        }
        return times;
    }

    private void wrong(String label, String name, boolean peer, List<String> answers) throws IOException {
        if (answers.isEmpty()) {
            return;
        }
        Path file = Files.write(Workload.file("wrong-" + label + "-" + name + ".txt"), answers);
        if (!peer) {
            throw new IllegalStateException(name + " is wrong: " + answers.get(0) + ". See " + file);
        }
        report.note("`%s`: %s gets %,d wrong, such as `%s`.", label, name, answers.size(), answers.get(0));
    }

    private List<Entrant> ours(Class<?> driver, Workload workload) throws IOException {
        // Making the requests here keeps that work out of the JVM that is timed.
        workload.requests();
        List<Entrant> entrants = new ArrayList<>();
        for (Build build : builds) {
            String classPath = Jvm.classPath(build.classPath(workload), Jvm.libraries("benchmarks"));
            entrants.add(entrant(build.name, Entrant.Role.OURS, Contenders.OURS, classPath, driver, workload));
        }
        return entrants;
    }

    private static Entrant entrant(
            String name, Entrant.Role role, String contender, String classPath, Class<?> driver, Workload workload)
            throws IOException {
        int perRoute = role == Entrant.Role.OURS ? WARM_UP_PER_ROUTE : 0;
        int warmUp = Math.max(LEAST_WARM_UP, perRoute * workload.rows().size());
        return new Entrant(name, role, name, classPath, driver.getName(), List.of(contender, workload.name()), warmUp);
    }

    /** A peer's own jars come first, since a JVM opens jars in order. */
    private static String peersPath(String peer) throws IOException {
        String own = peer.equals("Quarkus") ? "resteasy" : peer.toLowerCase(Locale.ROOT);
        return Jvm.classPath(
                Jvm.target("harness"),
                Jvm.libraries("benchmarks").stream()
                        .sorted(Comparator.comparing(jar -> !jar.toString().contains(own)))
                        .toList());
    }
}
