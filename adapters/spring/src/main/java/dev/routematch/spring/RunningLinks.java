package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Finds the {@link Links} bean for a static call. An application has one of these, which lists its bean while it runs. */
final class RunningLinks implements SmartInitializingSingleton, DisposableBean {
    /** Only tests run several applications, and the one that started last comes first. */
    private static final Deque<Links> RUNNING = new ConcurrentLinkedDeque<>();

    private final Links links;
    private final ObjectProvider<RouteHandlerMapping> mapping;

    RunningLinks(Links links, ObjectProvider<RouteHandlerMapping> mapping) {
        this.links = links;
        this.mapping = mapping;
    }

    @Override
    public void afterSingletonsInstantiated() {
        links.checkAgainst(mapping.getIfAvailable());
        RUNNING.addFirst(links);
    }

    @Override
    public void destroy() {
        RUNNING.remove(links);
    }

    /** That of the current request's application. A thread that completes a {@code DeferredResult} has no request. */
    static Optional<Links> current() {
        HttpServletRequest request = currentRequest();
        if (request == null) {
            return Optional.ofNullable(RUNNING.peekFirst());
        }
        // MockMvc's standaloneSetup has a context with no such bean.
        return Optional.ofNullable(RequestContextUtils.findWebApplicationContext(request, request.getServletContext()))
                .filter(context -> context.containsBean(RoutematchAutoConfiguration.LINKS))
                .map(context -> context.getBean(RoutematchAutoConfiguration.LINKS, Links.class));
    }

    static @Nullable HttpServletRequest currentRequest() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                ? attributes.getRequest()
                : null;
    }
}
