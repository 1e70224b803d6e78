package dev.routematch.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/** The text files on the class path. */
final class Resources {
    private static final Map<String, String> TYPES =
            Map.of(".css", "text/css; charset=utf-8", ".js", "text/javascript; charset=utf-8", ".svg", "image/svg+xml");

    private Resources() {}

    /** The path is that of a rest, which never leads out of a folder. A folder has no known type, and is not served. */
    static Reply serve(String path) {
        String name =
                path.equals("routes.js") ? "/META-INF/routematch/" + Blog.class.getName() + ".js" : "/static/" + path;
        return Optional.ofNullable(TYPES.get(path.substring(Math.max(0, path.lastIndexOf('.')))))
                .flatMap(type -> read(name).map(text -> Reply.text(200, type, text)))
                .orElseGet(() -> Reply.errorPage(404, "There is no such file."));
    }

    static Optional<String> read(String name) {
        try (InputStream in = Resources.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
