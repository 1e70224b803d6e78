package dev.routematch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class HugeTargetTest {
    /** Runs in a JVM of its own, with a small heap. */
    public static void main(String[] args) {
        Router<Hit> router =
                Hit.add(Router.builder(), "/{*p}", Match.rest(), Match.params()).build();
        for (String unit : List.of("/a", "&a", "%F")) {
            String target = "/?".repeat(unit.equals("&a") ? 1 : 0) + unit.repeat(25_000_000);
            MatchError error = Answers.error(router.match("GET", target));
            System.out.print(error.status() + " "
                    + (error.toJson().length() + error.render().length() < 1000) + " ");
        }
    }

    @Test
    void aTargetOfFiftyMegabytesGetsA414InASmallHeap() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertEquals("414 true ".repeat(3), new String(process.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, process.waitFor());
    }
}
