package dev.routematch.example;

import dev.routematch.MatchError;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers a request that was refused. A browser gets the blog's error page, and any other client problem JSON. */
final class Errors {
    private Errors() {}

    static void fromRouter(MatchError error, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        response.setHeader("Vary", "Accept");
        Reply reply = String.valueOf(request.getHeader("Accept")).contains("text/html")
                ? Reply.errorPage(error.status(), error.message())
                : Reply.text(error.status(), Reply.PROBLEM, error.toJson() + "\n");
        reply.send(response);
    }

    /** Jetty refuses some URLs before it has read the headers, so a request with no Accept gets the page too. */
    static boolean fromJetty(Request request, Response response, Callback done) {
        String accept = request.getHeaders().get("Accept");
        int status = response.getStatus();
        Reply reply = accept == null || accept.contains("text/html")
                ? Reply.errorPage(status, HttpStatus.getMessage(status))
                : Reply.problem(status, HttpStatus.getMessage(status));
        reply.headers().forEach(response.getHeaders()::put);
        Content.Sink.write(response, true, reply.body(), done);
        return true;
    }
}
