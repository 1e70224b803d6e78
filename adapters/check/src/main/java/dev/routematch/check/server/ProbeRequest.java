package dev.routematch.check.server;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.UrlPathHelper;

/** A request to put to a handler mapping, a matcher or an argument resolver. It is never sent or handled. */
final class ProbeRequest implements InvocationHandler {
    private static final Map<Class<?>, Object> NOTHING = Map.of(
            boolean.class, false, int.class, -1, long.class, -1L, Enumeration.class, Collections.emptyEnumeration());

    private final Request request;
    private final @Nullable ServletContext container;
    private final Map<String, String[]> parameters = new LinkedHashMap<>();
    private final Map<String, String> headers = new LinkedCaseInsensitiveMap<>(Locale.ROOT);
    private final Map<Object, Object> attributes = new HashMap<>();

    private ProbeRequest(Request request, @Nullable String contentType, @Nullable ServletContext container) {
        this.request = request;
        this.container = container;
        headers.putAll(request.headers());
        headers.remove(HttpHeaders.CONTENT_TYPE);
        if (StringUtils.hasLength(contentType)) {
            headers.putAll(Map.of(HttpHeaders.CONTENT_TYPE, contentType, HttpHeaders.CONTENT_LENGTH, "1"));
        }
        Stream.concat(request.query().pairs().stream(), request.body().pairs().stream())
                .forEach(pair -> parameters.put(
                        pair.key(),
                        StringUtils.addStringToArray(
                                parameters.get(pair.key()), pair.value().orElse(""))));
    }

    static HttpServletRequest of(Request request, @Nullable String contentType, @Nullable ServletContext container) {
        return proxy(HttpServletRequest.class, new ProbeRequest(request, contentType, container));
    }

    /** The application's own conditions and binders may look for the current request. */
    static <T> T asCurrent(HttpServletRequest probe, Callable<T> question) throws Exception {
        RequestAttributes outer = RequestContextHolder.getRequestAttributes();
        ServletRequestAttributes current = new ServletRequestAttributes(probe);
        RequestContextHolder.setRequestAttributes(current);
        try {
            return question.call();
        } finally {
            RequestContextHolder.setRequestAttributes(outer);
            current.requestCompleted();
        }
    }

    /** An object whose methods do nothing, and have nothing. */
    static <T> T blank(Class<T> type) {
        return proxy(type, (self, called, arguments) -> NOTHING.get(called.getReturnType()));
    }

    static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Override
    @SuppressWarnings("JdkObsolete") // The servlet API asks for a StringBuffer.
    public @Nullable Object invoke(Object self, Method called, Object[] arguments) {
        return switch (called.getName()) {
            case "getMethod" -> request.method();
            case "getRequestURI", "toString" -> request.path();
            case "getRequestURL" -> new StringBuffer("http://localhost" + request.path());
            case "getServletPath" ->
                UrlPathHelper.defaultInstance.removeSemicolonContent(
                        UriUtils.decode(request.path(), StandardCharsets.UTF_8));
            case "getQueryString" ->
                request.query().pairs().isEmpty() ? null : request.query().toString();
            case "getParameterMap" -> parameters;
            case "getParameterNames" -> Collections.enumeration(parameters.keySet());
            case "getParameterValues" -> parameters.get(arguments[0]);
            case "getParameter" ->
                parameters.containsKey(arguments[0]) ? parameters.get(arguments[0])[0] : null;
            case "getHeader" -> headers.get(arguments[0]);
            case "getHeaders" ->
                Collections.enumeration(
                        Stream.ofNullable(headers.get(arguments[0])).toList());
            case "getHeaderNames" -> Collections.enumeration(headers.keySet());
            case "getContentType" -> headers.get(HttpHeaders.CONTENT_TYPE);
            case "getCharacterEncoding" -> "UTF-8";
            case "getContextPath" -> "";
            case "getScheme" -> "http";
            case "getServerName" -> "localhost";
            case "getServerPort" -> 80;
            case "getLocale" -> Locale.getDefault();
            case "getDispatcherType" -> DispatcherType.REQUEST;
            case "getServletContext" -> container;
            case "getHttpServletMapping" -> blank(HttpServletMapping.class);
            case "getAttribute" -> attributes.get(arguments[0]);
            case "setAttribute" -> attributes.compute(arguments[0], (name, old) -> arguments[1]);
            case "removeAttribute" -> attributes.remove(arguments[0]);
            case "getAttributeNames" -> Collections.enumeration(List.copyOf(attributes.keySet()));
            case "equals" -> self == arguments[0];
            default -> NOTHING.get(called.getReturnType());
        };
    }
}
