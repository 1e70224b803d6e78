package dev.routematch.spring;

import dev.routematch.QueryPairs;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UriUtils;

/** The request that following a link would make. It has a method, a path and a query, and nothing else. */
final class LinkRequest {
    private LinkRequest() {}

    @SuppressWarnings("JdkObsolete") // The servlet API asks for a StringBuffer.
    static HttpServletRequest of(String method, String link) {
        String[] parts = link.split("#", 2)[0].split("\\?", 2);
        Map<String, String[]> parameters = new HashMap<>();
        for (QueryPairs.Pair pair :
                QueryPairs.parse(parts.length > 1 ? parts[1] : "").pairs()) {
            parameters.put(
                    pair.key(),
                    StringUtils.addStringToArray(
                            parameters.get(pair.key()), pair.value().orElse("")));
        }
        Map<String, Function<Object[], @Nullable Object>> answers = Map.of(
                "getMethod", none -> method,
                "getRequestURI", none -> parts[0],
                "getRequestURL", none -> new StringBuffer("http://localhost" + parts[0]),
                "getContextPath", none -> "",
                "getServletPath", none -> UriUtils.decode(parts[0], StandardCharsets.UTF_8),
                "getQueryString", none -> parts.length > 1 ? parts[1] : null,
                "getHttpServletMapping", none -> blank(HttpServletMapping.class, Map.of()),
                "getParameterMap", none -> parameters,
                "getParameterValues", key -> parameters.get(key[0]),
                "getParameter",
                        key -> parameters.containsKey(key[0]) ? parameters.get(key[0])[0] : null);
        HttpServletRequest request = new Rehearsal(blank(HttpServletRequest.class, answers));
        ServletRequestPathUtils.parseAndCache(request);
        return request;
    }

    /** An object with answers for some methods, by name. Each of its other methods does nothing, and has nothing. */
    static <T> T blank(Class<T> type, Map<String, Function<Object[], @Nullable Object>> answers) {
        InvocationHandler handler = (self, method, arguments) -> {
            Function<Object[], @Nullable Object> answer = answers.get(method.getName());
            Class<?> result = method.getReturnType();
            if (answer != null) {
                return answer.apply(arguments);
            } else if (result == Enumeration.class) {
                return Collections.emptyEnumeration();
            }
            // A new array holds the zero of its type.
            return result.isPrimitive() && result != void.class ? Array.get(Array.newInstance(result, 1), 0) : null;
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
