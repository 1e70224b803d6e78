package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MainTest {
    private final HttpClient client = HttpClient.newHttpClient();
    private Server server;

    @BeforeEach
    void start() throws Exception {
        server = Main.start("0");
    }

    @AfterEach
    void stop() throws Exception {
        server.stop();
    }

    private HttpResponse<String> send(String method, String target) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(Main.address(server) + target))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void searchesAndLinksToTheNextPage() throws IOException, InterruptedException {
        assertTrue(send("GET", "/search?q=caf%C3%A9").body().endsWith("Next: /search?q=caf%C3%A9&page=2\n"));
        assertEquals(
                "Search[q=café, page=2, tags=[]]\n\nThe last café on the line: /articles/the-last-caf%C3%A9-on-the-line\n",
                send("GET", "/search?q=caf%C3%A9&page=2").body());
    }

    @Test
    void listsEveryFaultOfARequest() throws IOException, InterruptedException {
        HttpResponse<String> response = send("GET", "/search?page=two");
        assertEquals(400, response.statusCode());
        assertEquals(Optional.of("application/problem+json"), response.headers().firstValue("Content-Type"));
        assertTrue(
                response.body().contains("\"name\":\"q\"") && response.body().contains("\"name\":\"page\""),
                response.body());
    }

    @Test
    void setsTheHeadersOfARedirectAndOfAWrongMethod() throws IOException, InterruptedException {
        assertEquals(
                Optional.of("/search?q=a"),
                send("GET", "/search/?q=a").headers().firstValue("Location"));
        assertEquals(
                Optional.of("DELETE, GET, HEAD"),
                send("PUT", "/articles/a").headers().firstValue("Allow"));
    }

    @Test
    void deletesTheArticleThatTheHomePageLinksTo() throws IOException, InterruptedException {
        String link = send("GET", "/").body().lines().findFirst().orElseThrow().split(": ", 2)[1];
        assertEquals(
                List.of(200, 200, 404),
                List.of(
                        send("GET", link).statusCode(),
                        send("DELETE", link).statusCode(),
                        send("GET", link).statusCode()));
    }

    @Test
    void aPortThatCannotBeUsedGetsOneLine() {
        String port = Main.address(server).replaceAll(".*:", "");
        String message =
                assertThrows(Main.CannotStart.class, () -> Main.start(port)).getMessage();
        assertTrue(message.matches("Cannot listen on port " + port + ": .*\\. Set PORT to a free one\\."), message);
        assertTrue(assertThrows(Main.CannotStart.class, () -> Main.start("65536"))
                .getMessage()
                .startsWith("PORT is \"65536\""));
    }
}
