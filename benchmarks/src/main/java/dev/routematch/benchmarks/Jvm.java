package dev.routematch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the tools of this JDK, each in a fresh process. */
final class Jvm {
    private Jvm() {}

    private static Stream<String> entries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
    }

    /** This JVM's class path, with the folders and then a contender's own jars first, since jars open in order. */
    static String classPath(String contender) {
        String own = contender.toLowerCase(Locale.ROOT);
        return entries()
                .sorted(Comparator.comparing(entry -> !entry.endsWith(".jar") ? 0 : entry.contains(own) ? 1 : 2))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Compiles with only routematch and JavaPoet on the class path. */
    static void javac(Path out, List<String> arguments) throws IOException, InterruptedException {
        String path = entries()
                .filter(entry -> entry.matches(".*(routematch-|javapoet-)[^/]*jar"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> all = new ArrayList<>(
                List.of("-encoding", "UTF-8", "-cp", path, "-processorpath", path, "-d", out.toString()));
        all.addAll(arguments);
        run("javac", all);
    }

    static String run(String tool, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(tool + " failed:\n" + output);
        }
        return output;
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
