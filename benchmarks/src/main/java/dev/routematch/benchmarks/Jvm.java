package dev.routematch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the tools of this JDK, and knows the folders and class paths that {@code benchmarks/run} has prepared. */
final class Jvm {
    private Jvm() {}

    /** The root of the working tree. */
    static Path root() {
        return Path.of(System.getProperty("root"));
    }

    static Path target(String name) {
        return root().resolve("benchmarks/target").resolve(name);
    }

    /** The third-party jars of a Maven module, such as {@code adapters/spring}. */
    static List<Path> libraries(String module) throws IOException {
        String text = Files.readString(target("libraries").resolve(module.replace('/', '-')));
        return Stream.of(text.strip().split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    /** Joins paths and lists of paths. */
    static String classPath(Object... parts) {
        return Stream.of(parts)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .map(Object::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** A loader that shares nothing but the JDK with this one. */
    static URLClassLoader loader(String classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** The arguments for javac that compile the Java files under some paths. */
    static List<String> javacArguments(Path out, String classPath, List<String> options, Path... sources)
            throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-d", out.toString(), "-cp", classPath));
        arguments.addAll(options);
        for (Path source : sources) {
            Cache.files(source, ".java").stream()
                    .filter(file -> !file.endsWith("module-info.java"))
                    .forEach(file -> arguments.add(file.toString()));
        }
        return arguments;
    }

    /** Runs a tool such as javac inside this JVM, which is quicker than starting it. Gives what it printed. */
    static String tool(String name, List<String> arguments) throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        if (ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(name + " failed:\n" + output);
        }
        return output.toString();
    }

    /** Packs a folder of classes, and gives the jar. */
    static Path jar(Path classes, Path jar) throws IOException {
        tool("jar", List.of("cf", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }

    /** Runs a class in a fresh JVM that can find the table's files. Gives what it printed. */
    static String java(List<String> flags, String classPath, String mainClass, List<String> arguments)
            throws IOException {
        List<String> all = new ArrayList<>(flags);
        all.addAll(List.of("-Dwork=" + Workload.file(""), "-cp", classPath, mainClass));
        all.addAll(arguments);
        return fresh("java", all);
    }

    /** Runs a tool of this JDK in a process of its own. Gives what it printed. */
    static String fresh(String tool, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        command.addAll(arguments);
        return run(root(), command);
    }

    static String run(Path folder, List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.get(0) + " failed:\n" + output);
        }
        return output;
    }
}
