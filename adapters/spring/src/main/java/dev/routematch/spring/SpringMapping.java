package dev.routematch.spring;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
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
    static final Method IS_HANDLER = protectedMethod("isHandler", Class.class);
    static final Method CANDIDATES = protectedMethod("getCandidateBeanNames");
    static final Method REGISTER =
            protectedMethod("registerHandlerMethod", Object.class, Method.class, RequestMappingInfo.class);
    static final Method BARE_MAPPING = ClassUtils.getMethod(Bare.class, "method");

    /** Spring maps only a method that has its annotation. This one adds nothing to what a controller's class says. */
    interface Bare {
        @RequestMapping
        void method();
    }

    /** Null before Spring 7, which brought API versions. */
    static final @Nullable Method API_VERSION_STRATEGY =
            ClassUtils.getMethodIfAvailable(RequestMappingHandlerMapping.class, "getApiVersionStrategy");

    /** The overrides that may keep a request from a method, and that run only for that mapping's own methods. */
    private static final List<String> OUT_OF_REACH = List.of(
            "initHandlerMethods",
            "processCandidateBean",
            "detectHandlerMethods",
            "createHandlerMethod",
            "initCorsConfiguration",
            "getCorsConfiguration",
            "getHandlerInternal",
            "lookupHandlerMethod",
            "getMatchingMapping",
            "handleMatch",
            "getHandlerExecutionChain");

    private static final String ANY_PATH = "/**";

    private final RequestMappingHandlerMapping spring;

    /** The names of the methods that the application's subclass has. */
    private final Set<String> overrides = new HashSet<>();

    /** What a controller's class asks of a request, for all of its methods. */
    private final Map<Class<?>, RequestMappingInfo> byController = new HashMap<>();

    SpringMapping(RequestMappingHandlerMapping spring) {
        this.spring = spring;
        for (Class<?> type = ClassUtils.getUserClass(spring);
                type != RequestMappingHandlerMapping.class;
                type = type.getSuperclass()) {
            Stream.of(type.getDeclaredMethods()).map(Method::getName).forEach(overrides::add);
        }
    }

    private static Method protectedMethod(String name, Class<?>... parameters) {
        return Hidden.method(RequestMappingHandlerMapping.class, name, parameters);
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

    String[] candidateBeanNames() {
        return (String[]) Objects.requireNonNull(ReflectionUtils.invokeMethod(CANDIDATES, spring));
    }

    boolean isHandler(Class<?> type) {
        return Objects.equals(ReflectionUtils.invokeMethod(IS_HANDLER, spring, type), true);
    }

    /** What the annotation itself asks of a request. */
    RequestMappingInfo ownMappingOf(RouteMapping annotation) {
        return RequestMappingInfo.paths()
                .consumes(annotation.consumes())
                .produces(annotation.produces())
                .options(spring.getBuilderConfiguration())
                .build();
    }

    /**
     * What Spring would ask of a request for this method, besides the path and the HTTP method. It is null if the
     * application's mapping would hide the method.
     */
    @Nullable
    RequestMappingInfo conditionsOf(MovedMethod moved, RequestMappingInfo own) {
        for (String override : OUT_OF_REACH) {
            if (overrides.contains(override)) {
                throw moved.refusal("would escape the override of " + override + " in "
                        + ClassUtils.getUserClass(spring).getName()
                        + ". Move its rule to getMappingForMethod, a custom condition or an interceptor, or keep the"
                        + " method on Spring's annotations.");
            }
        }
        RequestMappingInfo info = isHandler(moved.controller()) ? mappingOf(moved, "", own) : null;
        if (info == null) {
            return null;
        }
        // Without a path of its own, a method's paths are the prefixes of its controller.
        String path = Prefixes.pathUnder(info.getPatternValues(), moved);
        info = readsMethods() ? mappingOf(moved, path, own) : info;
        info = info != null && overrides.contains(REGISTER.getName()) ? registered(moved, info) : info;
        return info == null ? null : info.mutate().paths(ANY_PATH).methods().build();
    }

    /** What {@link #conditionsOf} gives for a method that takes any request. */
    RequestMappingInfo noConditions() {
        return RequestMappingInfo.paths(ANY_PATH)
                .options(spring.getBuilderConfiguration())
                .build();
    }

    private boolean readsMethods() {
        return overrides.contains(MAPPING_FOR_METHOD.getName()) || overrides.contains("createRequestMappingInfo");
    }

    private @Nullable RequestMappingInfo mappingOf(MovedMethod moved, String path, RequestMappingInfo own) {
        if (readsMethods()) {
            RequestMethod[] methods = Listings.namedMethods(moved.route());
            return withAllMethods(mappingFor(StandIn.of(moved, path, methods, own), moved), moved);
        }
        return sharedMappingOf(moved)
                .combine(
                        ReflectionUtils.invokeMethod(CUSTOM_CONDITION, spring, moved.method())
                                        instanceof RequestCondition<?> custom
                                ? own.mutate().customCondition(custom).build()
                                : own);
    }

    /** Spring notes in a {@code consumes} whether its method needs a body, so two methods cannot have the same one. */
    private RequestMappingInfo sharedMappingOf(MovedMethod moved) {
        RequestMappingInfo shared = byController.get(moved.controller());
        if (shared == null || !shared.getConsumesCondition().isEmpty()) {
            shared = Objects.requireNonNull(mappingFor(BARE_MAPPING, moved));
            byController.put(moved.controller(), shared);
        }
        return shared;
    }

    private @Nullable RequestMappingInfo mappingFor(Method method, MovedMethod moved) {
        return (RequestMappingInfo)
                ReflectionUtils.invokeMethod(MAPPING_FOR_METHOD, spring, method, moved.controller());
    }

    /** Lets the override register the method, and takes back whatever it registered. */
    private @Nullable RequestMappingInfo registered(MovedMethod moved, RequestMappingInfo info) {
        RequestMappingInfo offered = Listings.unlabelled(moved.paths().get(0), info);
        ReflectionUtils.invokeMethod(REGISTER, spring, moved.handler().getBean(), moved.method(), offered);
        List<RequestMappingInfo> taken = spring.getHandlerMethods().entrySet().stream()
                .filter(entry -> entry.getValue().getMethod().equals(moved.method()))
                .map(Map.Entry::getKey)
                .toList();
        taken.forEach(spring::unregisterMapping);
        if (taken.isEmpty() || taken.contains(offered)) {
            return taken.isEmpty() ? null : info;
        }
        if (!taken.get(0).getPatternValues().equals(offered.getPatternValues())) {
            throw moved.refusal("would be moved to " + taken.get(0).getPatternValues() + " by the application's"
                    + " registerHandlerMethod. Add a prefix in getMappingForMethod or with addPathPrefix instead.");
        }
        return withAllMethods(taken.get(0), moved);
    }

    /** The router matches the HTTP method, so no override can take one away. */
    private static @Nullable RequestMappingInfo withAllMethods(@Nullable RequestMappingInfo info, MovedMethod moved) {
        Set<RequestMethod> left =
                info == null ? Set.of() : info.getMethodsCondition().getMethods();
        if (!left.isEmpty()
                && !moved.route().methods().stream()
                        .map(RequestMethod::resolve)
                        .allMatch(method -> method != null && left.contains(method))) {
            throw moved.refusal(
                    "would take only " + left + " in the application's own mapping. Write that in its @Route.");
        }
        return info;
    }
}
