package dev.routematch.spring;

import dev.routematch.QueryPairs;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.WebUtils;

/** A request with another path and other values of some parameters, in each place where a rule may look for them. */
final class Respelled extends Rehearsal {
    private final String pathInServlet;
    private final Map<String, String[]> parameters = new HashMap<>();

    private Respelled(HttpServletRequest request, Dispatch dispatch, String path) {
        super(request, dispatch.prefix() + path);
        this.pathInServlet = UriUtils.decode(path, StandardCharsets.UTF_8);
    }

    /** The path is raw, and follows the dispatch's prefix. */
    static Respelled of(HttpServletRequest request, Dispatch dispatch, String path, Map<String, List<String>> values) {
        Respelled respelled = new Respelled(request, dispatch, path);
        values.forEach((key, texts) -> respelled.parameters.put(key, texts.toArray(String[]::new)));
        if (WebUtils.isIncludeRequest(request)) {
            respelled.setAttribute(RequestDispatcher.INCLUDE_REQUEST_URI, respelled.getRequestURI());
        }
        ServletRequestPathUtils.parseAndCache(respelled);
        return respelled;
    }

    @Override
    public String getServletPath() {
        return super.getPathInfo() == null ? pathInServlet : super.getServletPath();
    }

    @Override
    public @Nullable String getPathInfo() {
        return super.getPathInfo() == null ? null : pathInServlet;
    }

    @Override
    public StringBuffer getRequestURL() {
        return new StringBuffer(
                ServletUriComponentsBuilder.fromRequestUri(this).build().toUriString());
    }

    @Override
    public @Nullable String getQueryString() {
        String sent = super.getQueryString();
        if (sent == null || parameters.isEmpty()) {
            return sent;
        }
        Map<String, Iterator<String>> next = new HashMap<>();
        parameters.forEach((key, values) -> next.put(key, List.of(values).iterator()));
        StringJoiner query = new StringJoiner("&");
        for (QueryPairs.Pair pair : QueryPairs.parse(sent).pairs()) {
            Iterator<String> values = next.getOrDefault(pair.key(), Collections.emptyIterator());
            query.add(
                    (values.hasNext() ? new QueryPairs.Pair(pair.key(), Optional.of(values.next())) : pair).toString());
        }
        return query.toString();
    }

    @Override
    public @Nullable String getParameter(String key) {
        String[] values = parameters.get(key);
        return values == null ? super.getParameter(key) : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String key) {
        return parameters.containsKey(key) ? parameters.get(key) : super.getParameterValues(key);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        Map<String, String[]> all = new LinkedHashMap<>(super.getParameterMap());
        all.putAll(parameters);
        return all;
    }
}
