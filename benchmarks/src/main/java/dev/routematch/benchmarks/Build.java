package dev.routematch.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Processor;

/**
 * One version of routematch, the working tree or a commit, with the routers that its own processor generates. It is
 * compiled by javac alone, without the lints, and each step is kept until its input changes.
 */
final class Build {
    /** Its name among the contenders. */
    final String name;

    private final Path sources;
    private final Path out;
    private final boolean keepRouters;

    private Build(String name, Path sources, Path out, boolean keepRouters) {
        this.name = name;
        this.sources = sources;
        this.out = out;
        this.keepRouters = keepRouters;
    }

    static Build ofWorkingTree(boolean keepRouters) {
        return new Build(Contenders.OURS, Jvm.root(), folderOf("tree"), keepRouters);
    }

    static Build ofCommit(String revision) throws IOException {
        String commit = Jvm.run(Jvm.root(), List.of("git", "rev-parse", "--verify", "--short", revision + "^{commit}"))
                .strip();
        Path out = folderOf(commit);
        Path sources = Cache.folder(out.resolve("sources"), commit, folder -> {
            String archive = out.resolve("sources.tar").toString();
            Jvm.run(Jvm.root(), List.of("git", "archive", "-o", archive, commit, "runtime", "processor"));
            Jvm.run(folder, List.of("tar", "xf", archive));
        });
        return new Build(commit, sources, out, false);
    }

    private static Path folderOf(String version) {
        return Jvm.target("builds/jdk" + Runtime.version().feature()).resolve(version);
    }

    /** The runtime as a jar, since that is what a user's cold start reads. */
    Path runtime() throws IOException {
        Path source = sources.resolve("runtime/src/main");
        return Cache.folder(out.resolve("runtime"), Cache.keyOfFiles(source), folder -> {
                    Path classes = folder.resolve("classes");
                    // The flags of the shipped jar, since start-up depends on what its classes hold.
                    String libraries = Jvm.classPath(Jvm.libraries("runtime"));
                    compile("runtime", classes, libraries, "-g", "-XDstringConcat=inline");
                    Jvm.jar(classes, folder.resolve("runtime.jar"));
                })
                .resolve("runtime.jar");
    }

    /** The processor's class path. */
    String processor() throws IOException {
        Path source = sources.resolve("processor/src/main");
        String needs = Jvm.classPath(runtime(), Jvm.libraries("processor"));
        Path classes = Cache.folder(out.resolve("processor"), keyWithRuntime(source), folder -> {
            compile("processor", folder, needs, "-XDstringConcat=inline");
            registerProcessors(source.resolve("java"), folder);
        });
        return Jvm.classPath(classes, needs);
    }

    /** The Spring adapter as a jar. */
    Path springAdapter() throws IOException {
        String needs = Jvm.classPath(runtime(), Jvm.libraries("adapters/spring"));
        return Cache.folder(
                        out.resolve("spring"), keyWithRuntime(sources.resolve("adapters/spring/src/main")), folder -> {
                            Path classes = folder.resolve("classes");
                            compile("adapters/spring", classes, needs, "-g", "-parameters");
                            Jvm.jar(classes, folder.resolve("spring.jar"));
                        })
                .resolve("spring.jar");
    }

    /** The class path that runs a workload on this build. */
    String classPath(Workload workload) throws IOException {
        return Jvm.classPath(Jvm.target("harness"), compiled(workload.sources(), ""), runtime());
    }

    /**
     * Compiles a folder of a user's sources with their generated routers. Compiling a large router takes far longer
     * than generating it, so that is skipped while the generated text and the runtime's API stay the same.
     */
    Path compiled(Path source, String libraries) throws IOException {
        Path folder = out.resolve("routers").resolve(Cache.keyOfFiles(source));
        Path classes = folder.resolve("classes");
        if (keepRouters && Files.exists(folder.resolve("classes.key"))) {
            return classes;
        }
        String classPath = Jvm.classPath(runtime(), libraries);
        Path generated = Cache.folder(
                folder.resolve("generated"),
                keyWithRuntime(sources.resolve("processor/src/main")),
                into -> generate(source, into, libraries, List.of()));
        return Cache.folder(classes, Cache.keyOfFiles(generated) + runtimeApi(), into -> {
            System.out.println(name + ": compiling " + source.getFileName());
            List<String> options = List.of("-proc:none", "-parameters");
            Jvm.tool("javac", Jvm.javacArguments(into, classPath, options, source, generated));
        });
    }

    /** Runs the processor alone. */
    void generate(Path source, Path into, String libraries, List<String> options) throws IOException {
        List<String> all = new ArrayList<>(List.of("-proc:only", "-processorpath", processor()));
        all.addAll(options);
        Jvm.tool("javac", Jvm.javacArguments(into, Jvm.classPath(runtime(), libraries), all, source));
    }

    private String keyWithRuntime(Path source) throws IOException {
        return Cache.keyOfFiles(source, sources.resolve("runtime/src/main"));
    }

    /** A key for the public signatures that generated code can call. */
    private String runtimeApi() throws IOException {
        Path classes = runtime().resolveSibling("classes");
        List<String> arguments = new ArrayList<>(List.of("-public", "-constants"));
        Cache.files(classes, ".class").stream()
                .filter(file -> !classes.relativize(file).startsWith("dev/routematch/internal"))
                .forEach(file -> arguments.add(file.toString()));
        return Cache.keyOf(Jvm.tool("javap", arguments));
    }

    private void compile(String module, Path into, String classPath, String... options) throws IOException {
        System.out.println(name + ": compiling " + module);
        List<String> all = new ArrayList<>(List.of("-proc:none"));
        all.addAll(List.of(options));
        Path main = sources.resolve(module).resolve("src/main");
        Jvm.tool("javac", Jvm.javacArguments(into, classPath, all, main.resolve("java")));
        Path resources = main.resolve("resources");
        for (Path file : Files.exists(resources) ? Cache.files(resources, "") : List.<Path>of()) {
            Path copy = into.resolve(resources.relativize(file));
            Files.createDirectories(copy.resolve("..").normalize());
            Files.copy(file, copy);
        }
    }

    /** Writes the service file, which AutoService writes in Maven's build. */
    private static void registerProcessors(Path source, Path classes) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path file : Cache.files(source, ".java")) {
            if (Files.readString(file).contains("@AutoService(")) {
                names.add(
                        source.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.'));
            }
        }
        Files.write(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Processor.class.getName()),
                names);
    }
}
