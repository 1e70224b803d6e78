package dev.routematch.benchmarks;

import dev.routematch.processor.RouteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What the processor costs. A compile takes seconds, so it is timed directly and not by JMH. */
final class CompileTimes {
    private static final int RUNS = 3;

    private CompileTimes() {}

    /** The median seconds of a fresh javac on the whole table: with the processor, and then with its output given. */
    static List<Double> withAndWithoutProcessor() throws IOException, InterruptedException {
        String source = Api.write("Whole", Row.read(Workload.file("table.tsv"), Integer.MAX_VALUE))
                .toString();
        List<Double> with = new ArrayList<>();
        List<Double> without = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            Path out = Workload.file("with" + i);
            with.add(seconds(out, List.of(source)));
            without.add(seconds(
                    Workload.file("without" + i),
                    List.of(
                            "-proc:none",
                            source,
                            out.resolve("api/WholeRouter.java").toString())));
        }
        return List.of(Jvm.median(with), Jvm.median(without));
    }

    private static double seconds(Path out, List<String> arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Jvm.javac(out, arguments);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median seconds inside the processor for a generated table, in this JVM. */
    static double insideProcessor(int routes, int runs) throws IOException {
        List<Row> rows = new ArrayList<>();
        GeneratedTable.lines(routes).forEach(line -> rows.add(new Row(rows.size(), line, Integer.MAX_VALUE)));
        Path source = Api.write("Sized", rows);
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
                String out =
                        Files.createTempDirectory(Workload.file(""), "sized").toString();
                JavaCompiler.CompilationTask task = javac.getTask(
                        null, files, null, List.of("-proc:only", "-s", out), null, files.getJavaFileObjects(source));
                Timed timed = new Timed();
                task.setProcessors(List.of(timed));
                if (!task.call()) {
                    throw new IllegalStateException("The table of " + routes + " routes does not compile");
                }
                times.add(timed.nanos / 1e9);
            }
        }
        return Jvm.median(times);
    }

    private static final class Timed extends AbstractProcessor {
        private final RouteProcessor processor = new RouteProcessor();
        private long nanos;

        @Override
        public synchronized void init(ProcessingEnvironment environment) {
            processor.init(environment);
        }

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return processor.getSupportedAnnotationTypes();
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            long start = System.nanoTime();
            processor.process(annotations, round);
            nanos += System.nanoTime() - start;
            return false;
        }
    }
}
