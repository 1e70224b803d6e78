package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Sources that javac compiled with the processor under {@code -Xlint:all -Werror}, and their classes. */
final class Compiled {
    /** On one line, so that a source keeps its line numbers. */
    static final String IMPORTS =
            "import dev.routematch.*; import java.math.*; import java.time.*; import java.util.*; ";

    final Compilation compilation;
    private ClassLoader loader;

    private Compiled(Compilation compilation) {
        this.compilation = compilation;
    }

    /** The sources are given by the names of their classes. */
    static Compiled of(Map<String, String> sources, Processor... others) {
        List<Processor> processors = new ArrayList<>(List.of(others));
        processors.add(new RouteProcessor());
        return new Compiled(Compiler.javac()
                .withProcessors(processors)
                .withClasspath(Workspace.LIBRARIES)
                .withOptions("-Xlint:all", "-Werror", "-Xmaxerrs", "1000")
                .compile(sources.entrySet().stream()
                        .map(source -> JavaFileObjects.forSourceString(source.getKey(), source.getValue()))
                        .toList()));
    }

    Compiled succeeded() {
        assertEquals(
                List.of(),
                compilation.diagnostics().stream().map(Object::toString).toList());
        return this;
    }

    List<String> messages() {
        return compilation.errors().stream()
                .map(error -> error.getMessage(Locale.ROOT))
                .toList();
    }

    String source(String className) {
        try {
            return compilation
                    .generatedSourceFile(className)
                    .orElseThrow()
                    .getCharContent(false)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that the processor wrote to {@code META-INF/routematch}. */
    String resource(String name) throws IOException {
        JavaFileObject file = compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, "META-INF/routematch/" + name)
                .orElseThrow();
        try (InputStream in = file.openInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Defines classes as they are asked for, and lists them. */
    ClassLoader newLoader(List<String> loaded) {
        Map<String, JavaFileObject> classes = new HashMap<>();
        for (JavaFileObject file : succeeded().compilation.generatedFiles()) {
            classes.put(
                    file.toUri()
                            .getPath()
                            .replaceAll("^/CLASS_OUTPUT/|\\.class$", "")
                            .replace('/', '.'),
                    file);
        }
        return new ClassLoader(Compiled.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) {
                    throw new ClassNotFoundException(name);
                }
                try (InputStream in = classes.get(name).openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    loaded.add(name);
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    Class<?> load(String className) throws ClassNotFoundException {
        loader = loader == null ? newLoader(new ArrayList<>()) : loader;
        return loader.loadClass(className);
    }

    /** Calls a static method that has no parameters, and throws what it throws. */
    static Object call(Class<?> type, String name) throws ReflectiveOperationException {
        Method method = type.getMethod(name);
        method.setAccessible(true);
        try {
            return method.invoke(null);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw e;
        }
    }

    @SuppressWarnings("unchecked")
    static Router<Object> router(Class<?> generated) throws ReflectiveOperationException {
        return (Router<Object>) call(generated, "router");
    }

    Router<Object> router(String className) throws ReflectiveOperationException {
        return router(load(className));
    }

    /** A record's text, or a status with the location of a 308, the names of a 400 or the methods of a 405. */
    static String answer(Router<Object> router, String request) {
        int space = request.indexOf(' ');
        Either<MatchError, Object> result = router.match(request.substring(0, space), request.substring(space + 1));
        return result.fold(
                error -> (error.status() + " " + error.location().orElse("") + String.join(" ", error.allowedMethods())
                                + error.problems().stream()
                                        .map(MatchError.Problem::name)
                                        .collect(Collectors.joining(" ")))
                        .strip(),
                Object::toString);
    }
}
