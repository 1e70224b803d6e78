package dev.routematch.check.server;

import dev.routematch.QueryPairs;
import dev.routematch.check.link.Captures;
import dev.routematch.check.link.Marks;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.springframework.http.HttpStatusCode;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.mvc.ParameterizableViewController;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.servlet.view.UrlBasedViewResolver;
import org.springframework.web.util.UriUtils;

/**
 * Where a view controller redirects to.
 *
 * @param url as it is written, with its variables
 */
public record Detour(String url, boolean keepsQuery) {
    /** The status of a view controller that answers with an error, such as 410. */
    public static Optional<Integer> errorOf(Object handler) {
        return handler instanceof ParameterizableViewController page
                ? Optional.ofNullable(page.getStatusCode())
                        .filter(HttpStatusCode::isError)
                        .map(HttpStatusCode::value)
                : Optional.empty();
    }

    public static Optional<Detour> of(Object handler) {
        if (!(handler instanceof ParameterizableViewController page)) {
            return Optional.empty();
        }
        if (page.getView() instanceof RedirectView view) {
            return Optional.ofNullable(view.getUrl()).map(url -> new Detour(url, view.isPropagateQueryProperties()));
        }
        String prefix = UrlBasedViewResolver.REDIRECT_URL_PREFIX;
        return Optional.ofNullable(page.getViewName())
                .filter(name -> name.startsWith(prefix))
                .map(name -> new Detour(name.substring(prefix.length()), false));
    }

    /** Those that it fills in from the path. */
    public Stream<String> variables() {
        return Captures.IN_A_REDIRECT.matcher(url).results().map(variable -> variable.group(1));
    }

    /** The request that follows one with these variables, unless it goes to another site. */
    public Optional<Request> next(Request request, Map<?, ?> variables, String contextPath) {
        String filled = Captures.IN_A_REDIRECT
                .matcher(url.split("#", 2)[0])
                .replaceAll(variable -> Matcher.quoteReplacement(UriUtils.encodePathSegment(
                        String.valueOf(variables.get(variable.group(1))), StandardCharsets.UTF_8)));
        if (Marks.ELSEWHERE.matcher(filled).matches()) {
            return Optional.empty();
        }
        String[] parts =
                (filled + (keepsQuery ? (filled.contains("?") ? "&" : "?") + request.query() : "")).split("\\?", 2);
        // The view does not show whether it adds the context path itself.
        String path = parts[0].startsWith("/")
                ? Objects.requireNonNullElse(Request.under(contextPath, parts[0]), parts[0])
                : StringUtils.cleanPath(StringUtils.applyRelativePath(request.path(), parts[0]));
        QueryPairs query = parts.length == 1 ? QueryPairs.EMPTY : QueryPairs.parse(parts[1]);
        return Optional.of(new Request(request.method(), path, query, request.body(), request.headers()));
    }
}
