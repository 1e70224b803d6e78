package dev.routematch.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.LocalUrl;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.regex.Pattern;

/** What each method of the handler returns: a response that has yet to be sent. */
@FunctionalInterface
interface Reply {
    String PROBLEM = "application/problem+json";

    /** The build has turned src/main/jte into classes of this package. They escape all that they print. */
    TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Reply.class.getClassLoader(), Reply.class.getPackageName());

    void send(HttpServletResponse response) throws IOException;

    static Reply bytes(int status, String type, byte[] body) {
        return response -> {
            response.setStatus(status);
            response.setContentType(type);
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        };
    }

    static Reply text(int status, String type, String body) {
        return bytes(status, type, body.getBytes(UTF_8));
    }

    static Reply page(int status, String template, Map<String, Object> values) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template, values, html);
        return text(status, "text/html; charset=utf-8", html.toString());
    }

    static Reply errorPage(int status, String message) {
        return page(status, "error.jte", Map.of("status", status, "message", message));
    }

    static Reply noSuchArticle() {
        return errorPage(404, "There is no such article.");
    }

    static Reply seeOther(LocalUrl url) {
        // A local URL may hold spaces and any letter, and a header may not.
        String location = Pattern.compile("[^!-~]+")
                .matcher(url.toString())
                .replaceAll(run -> URLEncoder.encode(run.group(), UTF_8).replace("+", "%20"));
        return response -> {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", location);
        };
    }
}
