package dev.routematch.example;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test a new blog on a free port. */
final class RunningBlog implements BeforeEachCallback, AfterEachCallback {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private Server server;

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        server = Main.start("0");
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        server.stop();
    }

    /** The new blog has another port, and none of what was written. */
    void restart() throws Exception {
        server.stop();
        server = Main.start("0");
    }

    String address() {
        return Main.address(server);
    }

    Tab open(String target) throws IOException, InterruptedException {
        return new Tab(this, get(target));
    }

    /** Sends the fields in a fresh form, and gives the article's path. */
    String publish(String fields) throws IOException, InterruptedException {
        return open("/write").press("Publish", fields).landing();
    }

    HttpResponse<String> get(String target) throws IOException, InterruptedException {
        return send("GET", target, "");
    }

    /** The headers are names and values in turn. */
    HttpResponse<String> send(String method, String target, String form, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address() + target))
                .method(method, HttpRequest.BodyPublishers.ofString(form))
                .header("Content-Type", "application/x-www-form-urlencoded");
        if (headers.length > 0) {
            request.headers(headers);
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
