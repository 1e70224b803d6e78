package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Chromium on the PATH, which can reach only localhost. Playwright downloads no browser of its own. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
    private static final String REQUIRED = "ROUTEMATCH_REQUIRE_BROWSER";
    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost");

    /** Without a browser it skips the test, or fails it if one is required. */
    static Chromium launch() {
        Path executable = Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst()
                .orElseGet(Chromium::missing);
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        BrowserType.LaunchOptions options =
                new BrowserType.LaunchOptions().setExecutablePath(executable).setArgs(FLAGS);
        try {
            return new Chromium(playwright, playwright.chromium().launch(options));
        } catch (RuntimeException e) {
            playwright.close();
            throw e;
        }
    }

    private static Path missing() {
        assertNull(System.getenv(REQUIRED), "There is no chromium on the PATH, and " + REQUIRED + " is set");
        String message = "The browser test is skipped, as there is no chromium on the PATH.";
        System.err.println(message);
        return abort(message);
    }

    @Override
    public void close() {
        browser.close();
        playwright.close();
    }
}
