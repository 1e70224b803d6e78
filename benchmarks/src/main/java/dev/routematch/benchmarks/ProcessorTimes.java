package dev.routematch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Prints the CPU time inside the processor for a small source and a large one, which take turns in a warm JVM. */
public final class ProcessorTimes {
    private static final int WARM_UP = 4;
    private static final int ROUNDS = 3;

    private ProcessorTimes() {}

    /** There is an argument for each source: javac's options and then its file, one on a line. */
    public static void main(String[] args) throws IOException {
        for (int i = 0; i < WARM_UP; i++) {
            seconds(args[0]);
        }
        Rounds rounds = new Rounds();
        for (int round = 0; round < ROUNDS; round++) {
            rounds.add("large", seconds(args[1]));
            rounds.add("small", seconds(args[0]));
        }
        System.out.println(Report.format(
                "%.2f s and %.2f s: %.1f times",
                rounds.median("small"),
                rounds.median("large"),
                rounds.ratio("large", "small").median()));
    }

    private static double seconds(String argument) throws IOException {
        List<String> options = new ArrayList<>(argument.lines().toList());
        String source = options.remove(options.size() - 1);
        Cache.emptied(Path.of(options.get(options.indexOf("-d") + 1)));
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
            // The baseline's notes would otherwise end up in the report.
            DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
            JavaCompiler.CompilationTask task =
                    javac.getTask(null, files, said, options, null, files.getJavaFileObjects(source));
            List<Timed> processors = ServiceLoader.load(Processor.class).stream()
                    .map(provider -> new Timed(provider.get()))
                    .toList();
            task.setProcessors(processors);
            if (!task.call()) {
                throw new IllegalStateException(source + " does not compile: " + said.getDiagnostics());
            }
            return processors.stream().mapToLong(timed -> timed.nanos).sum() / 1e9;
        }
    }

    private static final class Timed extends AbstractProcessor {
        private final Processor processor;
        private long nanos;

        Timed(Processor processor) {
            this.processor = processor;
        }

        @Override
        public synchronized void init(ProcessingEnvironment environment) {
            processor.init(environment);
        }

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return processor.getSupportedAnnotationTypes();
        }

        @Override
        public Set<String> getSupportedOptions() {
            return processor.getSupportedOptions();
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return processor.getSupportedSourceVersion();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            ThreadMXBean clock = ManagementFactory.getThreadMXBean();
            long start = clock.getCurrentThreadCpuTime();
            processor.process(annotations, round);
            nanos += clock.getCurrentThreadCpuTime() - start;
            return false;
        }
    }
}
