package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.ui.ModelMap;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.service.annotation.HttpExchange;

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
                && !parameter.hasMethodAnnotation(HttpExchange.class)
                && (!routers.routesOf(type).isEmpty() || (type.isSealed() && routers.hasRoutesOf(type)));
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
            route = claim.result().isRight() || parameter.hasMethodAnnotation(ExceptionHandler.class)
                    ? claim.result().toOptional()
                    : Optional.of(claim.result().orElseThrow(RouteMatchException::new));
        }
        if (route.isPresent() && binders != null && container != null) {
            validate(route.get(), parameter, request, binders, container.getModel());
        }
        return isOptional(parameter)
                ? route
                : route.orElseThrow(() -> new IllegalStateException(parameter.getExecutable() + " takes a "
                        + typeOf(parameter).getSimpleName() + ", and this request has none. Take it as an Optional."));
    }

    /**
     * Honours {@code @Valid} and {@code @Validated}, as Spring does for a form: the errors go to a {@code BindingResult}
     * that follows the route, and are thrown if there is none.
     */
    private static void validate(
            Object route,
            MethodParameter parameter,
            NativeWebRequest request,
            WebDataBinderFactory binders,
            ModelMap model)
            throws Exception {
        Object[] hints = null;
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            hints = hints != null ? hints : ValidationAnnotationUtils.determineValidationHints(annotation);
        }
        boolean takesErrors = isFollowedByErrors(parameter);
        if (hints == null && !takesErrors) {
            return;
        }
        String name = Conventions.getVariableName(route);
        // Given the parameter, the binder leaves the constraints to method validation where that will run.
        WebDataBinder binder = binders.createBinder(request, route, name, ResolvableType.forMethodParameter(parameter));
        if (hints != null) {
            binder.validate(hints);
        }
        if (takesErrors) {
            // A form's page finds its object by this name. Spring takes the model's last entry for the errors.
            model.putIfAbsent(name, route);
            model.remove(BindingResult.MODEL_KEY_PREFIX + name);
            model.put(BindingResult.MODEL_KEY_PREFIX + name, binder.getBindingResult());
        } else if (binder.getBindingResult().hasErrors()) {
            throw new MethodArgumentNotValidException(parameter, binder.getBindingResult());
        }
    }

    private static boolean isFollowedByErrors(MethodParameter parameter) {
        int next = parameter.getParameterIndex() + 1;
        return next < parameter.getExecutable().getParameterCount()
                && Errors.class.isAssignableFrom(parameter.getExecutable().getParameterTypes()[next]);
    }

    private static boolean isOptional(MethodParameter parameter) {
        return parameter.getParameterType() == Optional.class;
    }

    private static Class<?> typeOf(MethodParameter parameter) {
        return isOptional(parameter)
                ? ResolvableType.forMethodParameter(parameter).getGeneric().toClass()
                : parameter.getParameterType();
    }
}
