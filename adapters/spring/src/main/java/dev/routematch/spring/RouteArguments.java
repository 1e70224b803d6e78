package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.ui.ModelMap;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.service.annotation.HttpExchange;

/** Gives a method the request's route, as it is or in an {@code Optional}, and throws the route's 400. */
final class RouteArguments implements HandlerMethodArgumentResolver {
    private final Routers routers;
    private final SingletonSupplier<Readings> readings;
    private final Constraints constraints;

    RouteArguments(ApplicationContext context) {
        this.routers = context.getBean(Routers.class);
        this.readings = SingletonSupplier.of(() -> context.getBean(RouteHandlerMapping.class).readings);
        this.constraints = new Constraints(context);
    }

    /** Whether an annotation such as {@code @RequestBody} or {@code @ModelAttribute} says where the value comes from. */
    static boolean isBoundBySpring(MethodParameter parameter) {
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            if (annotation.annotationType().getPackageName().equals(ModelAttribute.class.getPackageName())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        Class<?> type = typeOf(parameter);
        if (isBoundBySpring(parameter)) {
            return false;
        }
        if (isOptional(parameter)) {
            // Optional<Object> and the like are for other resolvers.
            return !type.getName().startsWith("java.") && routers.knows(type);
        }
        // A method that Spring maps may bind the same record from a form.
        return !parameter.hasMethodAnnotation(RequestMapping.class)
                && !parameter.hasMethodAnnotation(HttpExchange.class)
                && (!routers.routesOf(type).isEmpty() || (type.isSealed() && routers.knows(type)));
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        HttpServletRequest servletRequest = Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        Claim claim = Claim.of(servletRequest);
        Optional<Object> route = Optional.empty();
        if (claim != null && typeOf(parameter).isAssignableFrom(claim.route().type())) {
            if (parameter.hasMethodAnnotation(ExceptionHandler.class)) {
                route = readings.obtain().tryToRead(claim, servletRequest);
            } else {
                route = Optional.of(readings.obtain()
                        .read(claim, servletRequest, editorOf(binders, request))
                        .orElseThrow(RouteMatchException::new));
            }
        }
        if (route.isPresent() && binders != null && container != null) {
            validate(route.get(), parameter, request, binders, container.getModel());
        }
        return isOptional(parameter)
                ? route
                : route.orElseThrow(() -> new IllegalStateException(parameter.getExecutable() + " takes a "
                        + typeOf(parameter).getSimpleName() + ", and this request has none. Take it as an Optional."));
    }

    /** Spring passes a {@code String} argument through the binder too, whose editor may trim it or escape it. */
    private static Parameters.Editor editorOf(@Nullable WebDataBinderFactory binders, NativeWebRequest request) {
        return binders == null
                ? Parameters.Editor.NONE
                : (name, text) -> binders.createBinder(request, null, name).convertIfNecessary(text, String.class);
    }

    /**
     * Honours {@code @Valid} and {@code @Validated}, as Spring does for a form, and the constraints that Spring would
     * have enforced without them. The errors go to a {@code BindingResult} that follows the route, or else are thrown.
     */
    private void validate(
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
        boolean constrained =
                Constraints.mayHaveAny(route.getClass()) && parameter.hasMethodAnnotation(RouteMapping.class);
        if (hints == null && !takesErrors && !constrained) {
            return;
        }
        String name = Conventions.getVariableName(route);
        BindingResult errors;
        if (hints != null || takesErrors) {
            // Given the parameter, the binder leaves the constraints to method validation where that will run.
            WebDataBinder binder =
                    binders.createBinder(request, route, name, ResolvableType.forMethodParameter(parameter));
            if (hints != null) {
                binder.validate(hints);
            }
            errors = binder.getBindingResult();
        } else {
            // The plain method had no binder with a target, which an @InitBinder's validator may refuse.
            errors = new DirectFieldBindingResult(route, name);
        }
        if (constrained) {
            constraints.check(route, parameter, hints, errors);
        }
        if (takesErrors) {
            // A form's page finds its object by this name. Spring takes the model's last entry for the errors.
            model.putIfAbsent(name, route);
            model.remove(BindingResult.MODEL_KEY_PREFIX + name);
            model.put(BindingResult.MODEL_KEY_PREFIX + name, errors);
        } else if (errors.hasErrors()) {
            throw new MethodArgumentNotValidException(parameter, errors);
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
