package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Gives a method the request's route, as it is or in an {@code Optional}, and throws the route's 400. */
final class RouteArguments implements HandlerMethodArgumentResolver {
    private final Routers routers;

    RouteArguments(Routers routers) {
        this.routers = routers;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        Class<?> type = typeOf(parameter);
        if (isOptional(parameter)) {
            // Optional<Object> and the like are for other resolvers.
            return !type.getName().startsWith("java.") && routers.hasRoutesOf(type);
        }
        // A method that Spring maps may bind the same record from a form.
        return !parameter.hasMethodAnnotation(RequestMapping.class)
                && (routers.byType().containsKey(type) || (type.isSealed() && routers.hasRoutesOf(type)));
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        Claim claim = Claim.of(Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
        Optional<Object> route = Optional.empty();
        if (claim != null && typeOf(parameter).isAssignableFrom(claim.route().type())) {
            route = parameter.hasMethodAnnotation(ExceptionHandler.class)
                    ? claim.result().toOptional()
                    : Optional.of(claim.result().orElseThrow(RouteMatchException::new));
        }
        if (route.isPresent() && binders != null) {
            validate(route.get(), parameter, request, binders);
        }
        return isOptional(parameter)
                ? route
                : route.orElseThrow(() -> new IllegalStateException(parameter.getExecutable() + " takes a "
                        + typeOf(parameter).getSimpleName() + ", and this request has none. Take it as an Optional."));
    }

    /** Honours {@code @Valid} and {@code @Validated}, as Spring does for a form. */
    private static void validate(
            Object route, MethodParameter parameter, NativeWebRequest request, WebDataBinderFactory binders)
            throws Exception {
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            Object[] hints = ValidationAnnotationUtils.determineValidationHints(annotation);
            if (hints != null) {
                WebDataBinder binder = binders.createBinder(request, route, Conventions.getVariableName(route));
                binder.validate(hints);
                if (binder.getBindingResult().hasErrors()) {
                    throw new MethodArgumentNotValidException(parameter, binder.getBindingResult());
                }
            }
        }
    }

    private static boolean isOptional(MethodParameter parameter) {
        return parameter.getParameterType() == Optional.class;
    }

    private static Class<?> typeOf(MethodParameter parameter) {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        return (isOptional(parameter) ? type.getGeneric() : type).toClass();
    }
}
