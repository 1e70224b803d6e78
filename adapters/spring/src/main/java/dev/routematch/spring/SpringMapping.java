package dev.routematch.spring;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.mvc.condition.RequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Asks the application's own {@code RequestMappingHandlerMapping} what it would do with a method. It may be a subclass
 * with conditions of its own, and Spring keeps the methods that tell protected, so they are called by reflection.
 */
final class SpringMapping {
    static final Method MAPPING_FOR_METHOD = protectedMethod("getMappingForMethod", Method.class, Class.class);
    static final Method CUSTOM_CONDITION = protectedMethod("getCustomMethodCondition", Method.class);
    static final Method BARE_MAPPING = ClassUtils.getMethod(Bare.class, "method");

    /** Spring maps only a method that has its annotation. This one adds nothing to what a controller's class says. */
    interface Bare {
        @RequestMapping
        void method();
    }

    /** Null before Spring 7, which brought API versions. */
    static final @Nullable Method API_VERSION_STRATEGY =
            ClassUtils.getMethodIfAvailable(RequestMappingHandlerMapping.class, "getApiVersionStrategy");

    private final RequestMappingHandlerMapping spring;

    SpringMapping(RequestMappingHandlerMapping spring) {
        this.spring = spring;
    }

    private static Method protectedMethod(String name, Class<?>... parameters) {
        Method method = Objects.requireNonNull(
                ReflectionUtils.findMethod(RequestMappingHandlerMapping.class, name, parameters));
        ReflectionUtils.makeAccessible(method);
        return method;
    }

    /** Gives another mapping the same settings for paths, media types, API versions and CORS. */
    @SuppressWarnings("removal") // Applications that still match by AntPathMatcher need the same here.
    void copySettingsTo(RequestMappingHandlerMapping other) {
        other.setPatternParser(spring.getPatternParser());
        if (!spring.usesPathPatterns()) {
            other.setPathMatcher(spring.getPathMatcher());
            other.setUrlPathHelper(spring.getUrlPathHelper());
        }
        other.setContentNegotiationManager(spring.getContentNegotiationManager());
        if (API_VERSION_STRATEGY != null) {
            other.setApiVersionStrategy(spring.getApiVersionStrategy());
        }
        other.setCorsProcessor(spring.getCorsProcessor());
        if (spring.getCorsConfigurationSource() != null) {
            other.setCorsConfigurationSource(spring.getCorsConfigurationSource());
        }
    }

    List<HandlerInterceptor> interceptors() {
        HandlerInterceptor[] all = spring.getAdaptedInterceptors();
        return all == null ? List.of() : List.of(all);
    }

    /**
     * The mapping that the method would have under a {@code @RequestMapping} with these media types and no path. So its
     * paths are the prefixes of the controller.
     */
    RequestMappingInfo mappingOf(Method method, Class<?> controller, RouteMapping annotation) {
        RequestMappingInfo.Builder own = RequestMappingInfo.paths()
                .consumes(annotation.consumes())
                .produces(annotation.produces())
                .options(spring.getBuilderConfiguration());
        if (ReflectionUtils.invokeMethod(CUSTOM_CONDITION, spring, method) instanceof RequestCondition<?> custom) {
            own.customCondition(custom);
        }
        return ReflectionUtils.invokeMethod(MAPPING_FOR_METHOD, spring, BARE_MAPPING, controller)
                        instanceof RequestMappingInfo shared
                ? shared.combine(own.build())
                : own.build();
    }
}
