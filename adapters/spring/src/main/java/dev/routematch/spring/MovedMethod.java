package dev.routematch.spring;

import dev.routematch.RouteInfo;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * A {@code @RouteMapping} method.
 *
 * @param parameter the one that takes the route
 * @param paths where it answers, starting with its route's own template
 */
record MovedMethod(HandlerMethod handler, MethodParameter parameter, List<Path> paths) {
    /** A form of a route or of its alias. An old template only redirects, and has none. */
    record Path(RouteInfo route, String template, FormPattern pattern) {}

    /** The routes are those of the parameter's record: several if its router is mounted twice. */
    static MovedMethod of(HandlerMethod handler, MethodParameter parameter, List<RouteInfo> routes) {
        List<Path> paths = new ArrayList<>();
        for (RouteInfo route : routes) {
            for (RouteInfo.Form form : route.forms()) {
                if (form.kind() != RouteInfo.Kind.REDIRECT) {
                    paths.add(new Path(route, form.template(), FormPattern.of(form.template())));
                }
            }
        }
        return new MovedMethod(handler, parameter, paths);
    }

    Method method() {
        return handler.getMethod();
    }

    Class<?> controller() {
        return handler.getBeanType();
    }

    RouteInfo route() {
        return paths.get(0).route();
    }

    /** The route's parameter, by the name that an expression has for it. */
    String variable() {
        return "#" + parameterNames().get(parameter.getParameterIndex());
    }

    /** Each is {@code p0}, {@code p1} and so on if the class was compiled without names. */
    List<String> parameterNames() {
        return Stream.of(method().getParameters())
                .map(one -> one.isNamePresent() ? one.getName() : one.getName().replace("arg", "p"))
                .toList();
    }

    /**
     * What the plain method took in place of the record: its components, and those of the records in it. Each is under
     * the calls that lead to it, such as {@code .paging().size()}.
     */
    Map<String, RecordComponent> components() {
        Map<String, RecordComponent> all = new LinkedHashMap<>();
        addComponents("", parameter.getParameterType(), all);
        return all;
    }

    private static void addComponents(String path, Class<?> record, Map<String, RecordComponent> all) {
        for (RecordComponent component : record.isRecord() ? record.getRecordComponents() : new RecordComponent[0]) {
            // A record with a codec of its own may hold its own kind.
            if (all.values().stream().noneMatch(seen -> seen.getAccessor().equals(component.getAccessor()))) {
                String calls = path + "." + component.getName() + "()";
                all.put(calls, component);
                addComponents(calls, component.getType(), all);
            }
        }
    }

    /** The exception that stops start-up. */
    IllegalStateException refusal(String faultAndFix) {
        return new IllegalStateException("@RouteMapping " + name(method()) + " " + faultAndFix);
    }

    static String name(Method method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", ClassUtils.getQualifiedMethodName(method) + "(", ")"));
    }
}
