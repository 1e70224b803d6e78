package dev.routematch.thymeleaf;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.server.PathContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.resource.DefaultServletHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.pattern.PathPatternParser;

/** What Spring MVC's handler mappings serve: controllers, view controllers, functional routes, actuator and the like. */
final class Mappings implements Destination {
    private final List<Endpoint> endpoints = new ArrayList<>();

    /** Mappings that list no paths or perhaps not all, and have to be asked about each link. */
    private final List<Destination> others = new ArrayList<>();

    /** The endpoints that could take a path, by its first segment. Many links share one. */
    private final Map<String, List<Endpoint>> byFirstSegment = new HashMap<>();

    private boolean ignoresTrailingSlash;
    private boolean ignoresCase;

    Mappings(ApplicationContext context) {
        for (HandlerMapping mapping : Beans.of(context, HandlerMapping.class)) {
            String type = mapping.getClass().getName();
            // The Spring adapter's mapping serves the routes, which the routers describe better.
            if (type.startsWith("dev.routematch.spring.")) {
                continue;
            }
            boolean listed = list(context, mapping);
            if (!listed || !type.startsWith("org.springframework.")) {
                others.add(request -> ask(mapping, listed, request));
            }
        }
    }

    /** Takes note of a mapping's paths, and says whether it is of a kind that lists them. */
    private boolean list(ApplicationContext context, HandlerMapping mapping) {
        if (mapping instanceof RequestMappingInfoHandlerMapping controllers) {
            for (RequestMappingInfo info : controllers.getHandlerMethods().keySet()) {
                List<String> methods = info.getMethodsCondition().getMethods().stream()
                        .map(Enum::name)
                        .toList();
                info.getPatternValues().forEach(pattern -> endpoints.add(Endpoint.ofSpring(methods, pattern)));
            }
            PathPatternParser parser = controllers.getPatternParser();
            if (parser != null) {
                // The settings themselves have no getter that both Spring 6 and 7 have.
                ignoresTrailingSlash |= parser.parse("/a").matches(PathContainer.parsePath("/a/"));
                ignoresCase |= parser.parse("/a").matches(PathContainer.parsePath("/A"));
            }
            return true;
        }
        if (mapping instanceof AbstractUrlHandlerMapping urls) {
            urls.getHandlerMap().forEach((pattern, handler) -> add(context, pattern, handler));
            add(context, "/", urls.getRootHandler());
            add(context, "/**", urls.getDefaultHandler());
            return true;
        }
        return mapping instanceof RouterFunctionMapping functions
                && FunctionalRoutes.list(functions.getRouterFunction(), endpoints);
    }

    private void add(ApplicationContext context, String pattern, @Nullable Object handler) {
        if (handler instanceof ResourceHttpRequestHandler files) {
            others.add(new StaticFiles(context, pattern, files));
        } else if (handler instanceof DefaultServletHttpRequestHandler) {
            others.add(request -> Verdict.unchecked("The container's default servlet may serve it."));
        } else if (handler != null) {
            endpoints.add(Endpoint.ofSpring(List.of(), pattern));
        }
    }

    boolean ignoresTrailingSlash() {
        return ignoresTrailingSlash;
    }

    @Override
    public Verdict answer(Request request) {
        Verdict best = Verdict.NOT_FOUND;
        for (Endpoint endpoint : candidates(request.path())) {
            best = best.or(endpoint.answer(request));
        }
        if (ignoresCase && best.isFault()) {
            Request lower = request.withPath(request.path().toLowerCase(Locale.ROOT));
            for (Endpoint endpoint : endpoints) {
                best = best.or(
                        Endpoint.ofSpring(endpoint.methods(), endpoint.pattern().toLowerCase(Locale.ROOT))
                                .answer(lower));
            }
        }
        for (int i = 0; i < others.size() && best.kind() != Verdict.Kind.GOOD; i++) {
            best = best.or(others.get(i).answer(request));
        }
        return best;
    }

    private List<Endpoint> candidates(String path) {
        int end = path.indexOf('/', 1);
        return byFirstSegment.computeIfAbsent(
                end < 0 ? path : path.substring(0, end),
                start -> endpoints.stream()
                        .filter(endpoint -> endpoint.shape().mayStartWith(start))
                        .toList());
    }

    @Override
    public Stream<Endpoint> suggestions(Request request) {
        return Stream.concat(endpoints.stream(), others.stream().flatMap(other -> other.suggestions(request)));
    }

    /** Asks for the handler, and does not call it. */
    private static Verdict ask(HandlerMapping mapping, boolean listed, Request request) {
        boolean unsure = request.isDynamic();
        for (String method : request.methodsToTry()) {
            try {
                HttpServletRequest probe = ProbeRequest.of(method, request.samplePath());
                ServletRequestPathUtils.parseAndCache(probe);
                if (mapping.getHandler(probe) != null) {
                    return Verdict.GOOD;
                }
            } catch (Exception e) {
                unsure = true;
            }
        }
        return unsure && !listed
                ? Verdict.unchecked(mapping.getClass().getSimpleName() + " may serve it.")
                : Verdict.NOT_FOUND;
    }
}
