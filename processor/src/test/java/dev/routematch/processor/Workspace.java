package dev.routematch.processor;

import com.palantir.javapoet.JavaFile;
import dev.routematch.Router;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A folder in which a compiler runs as from the command line. What it compiled before is on its class path. */
final class Workspace {
    /** Our own classes, and the libraries that test sources use. Every compilation opens each jar anew. */
    static final List<File> LIBRARIES = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(File::new)
            .filter(file -> file.isDirectory()
                    || file.getName()
                            .matches("(routematch|jspecify|jakarta.validation|spring-(core|data)"
                                    + "|jackson-(annotations|core-3|databind-3)).*"))
            .toList();

    static final String CLASS_PATH =
            LIBRARIES.stream().map(File::getPath).collect(Collectors.joining(File.pathSeparator));
    static final String RUNTIME = pathOf(Router.class);
    static final String PROCESSOR = pathOf(RouteProcessor.class, Router.class, JavaFile.class);

    final Path out;
    private final Path folder;
    private final String classPath;
    private StringWriter output = new StringWriter();

    Workspace(Path folder) throws IOException {
        this(folder, "out", CLASS_PATH);
    }

    private Workspace(Path folder, String out, String classPath) throws IOException {
        this.folder = folder;
        this.out = Files.createDirectories(folder.resolve(out));
        this.classPath = classPath + File.pathSeparator + this.out;
    }

    /** For other sources, such as tests, that have this one's classes on their class path. */
    Workspace downstream(String out) throws IOException {
        return new Workspace(folder, out, classPath);
    }

    /** What the last run printed. */
    String output() {
        return output.toString().replace(System.lineSeparator(), "\n");
    }

    boolean ecj(Map<String, String> sources, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-17", "-nowarn", "-cp", CLASS_PATH));
        arguments.addAll(List.of("-processor", RouteProcessor.class.getName()));
        return BatchCompiler.compile(
                arguments(arguments, sources, options), new PrintWriter(output), new PrintWriter(output), null);
    }

    /** It finds the processors on the processor path, as a user's build does. */
    boolean javac(Map<String, String> sources, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-cp", classPath));
        arguments.addAll(List.of("-processorpath", PROCESSOR, "-Xlint:all,-path", "-Werror", "-Xmaxerrs", "1000"));
        String[] all = arguments(arguments, sources, options);
        PrintWriter writer = new PrintWriter(output);
        return ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, all) == 0;
    }

    /** In a JVM of its own, which sees no processor but those that the options name. */
    boolean forkedJavac(Map<String, String> sources, String... options) throws IOException, InterruptedException {
        String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
        List<String> command = new ArrayList<>(List.of(javac, "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"));
        command.addAll(List.of("-Xlint:all", "-Werror"));
        Process process = new ProcessBuilder(arguments(command, sources, options))
                .redirectErrorStream(true)
                .start();
        try (Reader printed = process.inputReader()) {
            printed.transferTo(output);
        }
        return process.waitFor() == 0;
    }

    /** The jars or folders that hold these classes, as a path for a compiler. */
    static String pathOf(Class<?>... types) {
        return Stream.of(types)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .map(url -> Path.of(URI.create(url.toString())).toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private String[] arguments(List<String> arguments, Map<String, String> sources, String... options)
            throws IOException {
        output = new StringWriter();
        arguments.addAll(List.of("-encoding", "UTF-8", "-d", out.toString(), "-s", out.toString()));
        arguments.addAll(List.of(options));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve("src/" + source.getKey().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        return arguments.toArray(String[]::new);
    }

    /** As a build tool does before it compiles a router's routes again. */
    void deleteRouter(String router) throws IOException {
        Files.delete(out.resolve(router.replace('.', '/') + ".java"));
        Files.delete(out.resolve(router.replace('.', '/') + ".class"));
    }

    Path resource(String name) {
        return out.resolve("META-INF/routematch/" + name);
    }

    String manifest(String root) throws IOException {
        return Files.readString(resource(root + ".routes"));
    }

    /** Copies the manifests to a folder, and gives the option that makes it the baseline. */
    String publish(Path baseline) throws IOException {
        Files.createDirectories(baseline);
        try (Stream<Path> files = Files.list(resource(""))) {
            for (Path file : files.toList()) {
                Files.copy(file, baseline.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return "-Aroutematch.baseline=" + baseline;
    }

    URLClassLoader loader() throws IOException {
        return new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader());
    }
}
