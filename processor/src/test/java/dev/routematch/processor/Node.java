package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs Node, and the tools that {@code scripts/install-node-tools} installs, in a folder. A test that needs one that is
 * missing is skipped, unless {@value #REQUIRED} is set.
 */
final class Node {
    private static final String REQUIRED = "ROUTEMATCH_REQUIRE_NODE";
    private static final Path TOOLS = Path.of("../scripts/node/node_modules").toAbsolutePath();

    /** A program's exit status, and all that it printed. */
    record Result(int status, String output) {
        String succeeded() {
            assertEquals(0, status, output);
            return output;
        }
    }

    private final Path folder;
    private final Path node;

    Node(Path folder) throws IOException {
        this.folder = folder;
        this.node = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(entry -> Stream.of(Path.of(entry, "node"), Path.of(entry, "node.exe")))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing("Node is not on the PATH"));
        write("package.json", "{ \"type\": \"module\" }");
    }

    private static Path missing(String reason) {
        if (System.getenv(REQUIRED) != null) {
            fail(reason + ", and " + REQUIRED + " is set.");
        }
        System.err.println("Skipping a test of JavaScript: " + reason + ".");
        return abort(reason);
    }

    /** A text as a literal of JavaScript and of JSON. */
    static String quote(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : "" + (char) c)
                .collect(Collectors.joining("", "\"", "\""));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** Runs the source of a module, and gives the lines that it printed. */
    List<String> run(String source) throws IOException {
        write("script.js", source);
        return start("script.js").succeeded().lines().toList();
    }

    /** Runs a package's command, such as {@code typescript/bin/tsc}. */
    Result tool(String command, String... arguments) throws IOException {
        return start(installed(command).toString(), arguments);
    }

    /** A package, or a file in one. */
    static Path installed(String name) {
        Path path = TOOLS.resolve(name);
        return Files.exists(path) ? path : missing(name + " is not installed. Run scripts/install-node-tools");
    }

    private Result start(String script, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(node.toString(), script));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("output.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), script + " did not end");
            return new Result(process.exitValue(), Files.readString(log));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        } finally {
            process.destroyForcibly();
        }
    }
}
