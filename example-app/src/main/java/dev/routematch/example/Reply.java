package dev.routematch.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.regex.Pattern;

/** What each method of the handler returns: a response that has yet to be sent. */
record Reply(int status, Map<String, String> headers, String body) {
    static final String PROBLEM = "application/problem+json";
    static final Gson GSON = new GsonBuilder().setPrettyPrinting().create();

    /** The build has turned src/main/jte into classes of this package. They escape all that they print. */
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Reply.class.getClassLoader(), Reply.class.getPackageName());

    static Reply text(int status, String type, String body) {
        return new Reply(status, Map.of("Content-Type", type), body);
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

    static Reply problem(int status, String detail) {
        return text(status, PROBLEM, GSON.toJson(Map.of("status", status, "detail", detail)) + "\n");
    }

    static Reply seeOther(String url) {
        // A LocalUrl may hold spaces and any letter, and a header may not.
        String location = Pattern.compile("[^!-~]+")
                .matcher(url)
                .replaceAll(run -> URLEncoder.encode(run.group(), UTF_8).replace("+", "%20"));
        return new Reply(303, Map.of("Location", location), "");
    }

    void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        headers.forEach(response::setHeader);
        response.getOutputStream().write(body.getBytes(UTF_8));
    }
}
