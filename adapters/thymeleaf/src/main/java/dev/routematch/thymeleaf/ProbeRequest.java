package dev.routematch.thymeleaf;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request with only a method and a path, to ask a handler mapping or a security matcher whether it would take it. It
 * is never sent or handled.
 */
final class ProbeRequest implements InvocationHandler {
    private final String method;
    private final String path;
    private final Map<Object, @Nullable Object> attributes = new HashMap<>();

    private ProbeRequest(String method, String path) {
        this.method = method;
        this.path = path;
    }

    static HttpServletRequest of(String method, String path) {
        Class<HttpServletRequest> type = HttpServletRequest.class;
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new ProbeRequest(method, path)));
    }

    @Override
    @SuppressWarnings("JdkObsolete") // The servlet API asks for a StringBuffer.
    public @Nullable Object invoke(Object proxy, Method called, Object[] arguments) throws Throwable {
        return switch (called.getName()) {
            case "getMethod" -> method;
            case "getRequestURI", "toString" -> path;
            case "getRequestURL" -> new StringBuffer("http://localhost" + path);
            case "getServletPath" -> Request.decode(path);
            case "getContextPath" -> "";
            case "getScheme" -> "http";
            case "getServerName" -> "localhost";
            case "getServerPort" -> 80;
            case "getLocale" -> Locale.ROOT;
            case "getDispatcherType" -> DispatcherType.REQUEST;
            case "getAttribute" -> attributes.get(arguments[0]);
            case "setAttribute" -> attributes.put(arguments[0], arguments[1]);
            case "removeAttribute" -> attributes.remove(arguments[0]);
            case "getAttributeNames" -> Collections.enumeration(List.copyOf(attributes.keySet()));
            case "equals" -> proxy == arguments[0];
            default ->
                called.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, called, arguments)
                        : nothing(called.getReturnType());
        };
    }

    private static @Nullable Object nothing(Class<?> type) {
        return Map.<Class<?>, Object>of(
                        boolean.class,
                        false,
                        int.class,
                        -1,
                        long.class,
                        -1L,
                        Map.class,
                        Map.of(),
                        Enumeration.class,
                        Collections.emptyEnumeration())
                .get(type);
    }
}
