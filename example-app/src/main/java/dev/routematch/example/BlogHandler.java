package dev.routematch.example;

import dev.routematch.MatchError;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Gives Jetty's raw target to the router, and writes the page or the error. */
final class BlogHandler extends Handler.Abstract {
    private final Articles articles = new Articles();
    private final Pages pages = new Pages();

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        String body = BlogRouter.match(request.getMethod(), request.getHttpURI().getPathQuery())
                .fold(error -> refuse(error, response), route -> answer(route, response));
        Content.Sink.write(response, true, body, callback);
        return true;
    }

    private String answer(Blog route, Response response) {
        Pages.Page page = BlogRouter.dispatch(route, articles, pages);
        response.setStatus(page.status());
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
        return page.text();
    }

    private static String refuse(MatchError error, Response response) {
        response.setStatus(error.status());
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/problem+json");
        error.location().ifPresent(location -> response.getHeaders().put(HttpHeader.LOCATION, location));
        if (!error.allowedMethods().isEmpty()) {
            response.getHeaders().put(HttpHeader.ALLOW, String.join(", ", error.allowedMethods()));
        }
        return error.toJson() + "\n";
    }
}
