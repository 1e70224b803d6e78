package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Routers that the released processor generated must compile and run on today's runtime. Their source is frozen in
 * {@code resources/release}: never generate it again. {@code Small} has every form of route. {@code Large} is the same
 * with 200 more routes, since above 200 entries the release wrote another kind of router.
 */
class ReleasedRoutersTest {
    private static final Path FROZEN = Path.of("src/test/resources/release");
    private static final int MORE = 200;

    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        String small = frozen("Small.java.txt");
        String more = IntStream.range(0, MORE)
                .mapToObj(i ->
                        String.format(Locale.ROOT, "@Route(\"/p%1$03d\") record P%1$03d() implements Large {}\n", i))
                .collect(Collectors.joining());
        String large = small.substring(0, small.lastIndexOf('}')).replace("Small", "Large") + more + "}";
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-d",
                        folder.toString(),
                        write(folder, "Small", small),
                        write(folder, "Large", large),
                        write(folder, "SmallRouter", frozen("SmallRouter.java.txt")),
                        write(folder, "LargeRouter", frozen("LargeRouter.java.txt")));
        assertEquals(0, status, messages.toString(StandardCharsets.UTF_8));
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, ReleasedRoutersTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    private static String frozen(String name) throws IOException {
        return Files.readString(FROZEN.resolve(name));
    }

    private static String write(Path folder, String name, String source) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), source).toString();
    }

    /** A row is a request, then its record and that record's link, or its status and location. */
    static Stream<Arguments> requests() throws IOException {
        return frozen("requests.txt")
                .lines()
                .map(line -> line.split(" \\| ", 2))
                .flatMap(row -> Stream.of("Small", "Large").map(name -> Arguments.of(name, row[0], row[1])));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("requests")
    void answersAsInTheRelease(String name, String request, String expected) throws ReflectiveOperationException {
        assertEquals(expected, answer(name, request));
    }

    @Test
    void everyHolderOfTheLargeRouterWorks() throws ReflectiveOperationException {
        assertEquals(
                router("Small").routes().size() + MORE, router("Large").routes().size());
        for (int i = 0; i < MORE; i++) {
            String number = String.format(Locale.ROOT, "%03d", i);
            assertEquals("P" + number + "[] | /p" + number, answer("Large", "GET /p" + number));
        }
    }

    @Test
    void theLimitsStillApply() throws ReflectiveOperationException {
        assertEquals("414", answer("Small", "GET /u/" + "a".repeat(300)));
        assertEquals("414", answer("Large", "GET /u/" + "a".repeat(300)));
    }

    /** Matches and prints, and checks that {@code dispatch} calls the record's own method. */
    private static String answer(String name, String request) throws ReflectiveOperationException {
        Router<Object> router = router(name);
        String[] parts = request.split(" ", -1);
        Either<MatchError, Object> result = router.match(parts[0], parts[1]);
        Object route = result.toOptional().orElse(null);
        if (route != null) {
            String record = route.getClass().getSimpleName();
            assertEquals(Character.toLowerCase(record.charAt(0)) + record.substring(1), dispatched(name, route));
        }
        return result.fold(
                error -> (error.status() + " " + error.location().orElse("")).strip(),
                value -> value + " | " + router.print(value));
    }

    private static Object dispatched(String name, Object route) throws ReflectiveOperationException {
        Class<?> type = loader.loadClass(name + "Router$Handler");
        Object handler =
                Proxy.newProxyInstance(loader, new Class<?>[] {type}, (proxy, method, args) -> method.getName());
        return loader.loadClass(name + "Router")
                .getMethod("dispatch", loader.loadClass(name), Object.class, type)
                .invoke(null, route, "context", handler);
    }

    @SuppressWarnings("unchecked")
    private static Router<Object> router(String name) throws ReflectiveOperationException {
        return (Router<Object>)
                loader.loadClass(name + "Router").getMethod("router").invoke(null);
    }
}
