package dev.routematch.check.server;

import dev.routematch.QueryPairs;
import dev.routematch.check.link.Beans;
import dev.routematch.check.link.Literals;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.web.bind.MissingRequestValueException;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.multipart.support.MultipartResolutionDelegate;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;

/** Has Spring's own resolvers read a method's {@code @PathVariable}, {@code @RequestParam} and {@code @RequestHeader} arguments. */
final class Arguments {
    private static final Map<Class<?>, Input.Source> RESOLVERS = Map.of(
            PathVariableMethodArgumentResolver.class, Input.Source.PATH,
            RequestParamMethodArgumentResolver.class, Input.Source.QUERY,
            RequestHeaderMethodArgumentResolver.class, Input.Source.HEADER);

    private record Argument(Input input, HandlerMethodArgumentResolver resolver) {}

    private final ApplicationContext context;
    private final Optional<RequestMappingHandlerAdapter> adapter;
    private final Map<List<Object>, List<Argument>> byMethod = new HashMap<>();
    private final Map<Class<?>, WebDataBinderFactory> binders = new HashMap<>();

    Arguments(ApplicationContext context) {
        this.context = context;
        this.adapter =
                Beans.of(context, RequestMappingHandlerAdapter.class).stream().findFirst();
    }

    List<Input> inputsOf(HandlerMethod method) {
        return argumentsOf(method).stream().map(Argument::input).toList();
    }

    List<Answer.Refusal> refusals(HandlerMethod method, HttpServletRequest request, boolean ofHeaders)
            throws Exception {
        Set<Answer.Refusal> refusals = new LinkedHashSet<>();
        for (Argument argument : argumentsOf(method)) {
            if (ofHeaders || argument.input.source() != Input.Source.HEADER) {
                refusal(method, argument, request).ifPresent(refusals::add);
            }
        }
        return List.copyOf(refusals);
    }

    /** Whether one of a method's inputs reads this text. It is empty if that cannot be told. */
    Optional<Boolean> takes(HandlerMethod method, Input input, String text) {
        Map<String, String> only = Map.of(input.name(), text);
        QueryPairs query = QueryPairs.EMPTY.with(input.name(), text);
        HttpServletRequest probe = ProbeRequest.of(new Request("GET", "/", query, QueryPairs.EMPTY, only), null, null);
        probe.setAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, only);
        try {
            Argument argument = argumentsOf(method).get(inputsOf(method).indexOf(input));
            return Optional.of(ProbeRequest.asCurrent(probe, () -> refusal(method, argument, probe))
                    .isEmpty());
        } catch (Exception e) {
            // The application's own binder needs a real request.
            return Optional.empty();
        }
    }

    private Optional<Answer.Refusal> refusal(HandlerMethod method, Argument argument, HttpServletRequest request)
            throws Exception {
        Input input = argument.input;
        // Without a binder, a resolver only finds the text.
        WebDataBinderFactory binder = Literals.areConvertedTo(input.element()) ? bindersOf(method) : null;
        try {
            argument.resolver.resolveArgument(input.parameter(), null, new ServletWebRequest(request), binder);
            return Optional.empty();
        } catch (MissingRequestValueException e) {
            return Optional.of(
                    e.isMissingAfterConversion() ? refused(input, "") : Answer.Refusal.missing(input.name()));
        } catch (MethodArgumentTypeMismatchException e) {
            Object value = e.getValue();
            return Optional.of(
                    value == null
                            ? Answer.Refusal.missing(input.name())
                            : refused(input, value instanceof String[] all ? String.join(",", all) : value.toString()));
        } catch (IllegalStateException e) {
            if (input.source() == Input.Source.QUERY
                    && input.required()
                    && request.getParameter(input.name()) == null) {
                // Spring throws this for a primitive that is declared optional.
                return Optional.of(Answer.Refusal.missing(input.name()));
            }
            throw e;
        }
    }

    private static Answer.Refusal refused(Input input, String value) {
        Class<?> type = input.element();
        String expected = type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .map(constant -> ((Enum<?>) constant).name())
                        .collect(Collectors.joining(", ", "one of ", ""))
                : "a value of type " + type.getSimpleName();
        return new Answer.Refusal(
                input.source() == Input.Source.PATH ? Answer.Cause.VARIABLE : Answer.Cause.VALUE,
                value,
                input.name() + " is \"" + value + "\": expected " + expected);
    }

    private List<Argument> argumentsOf(HandlerMethod method) {
        return byMethod.computeIfAbsent(
                List.of(method.getBeanType(), method.getMethod()), key -> findArguments(method));
    }

    /** Those of the controller's {@code @ModelAttribute} methods too, which run first unless a session has their value. */
    private List<Argument> findArguments(HandlerMethod method) {
        Class<?> controller = method.getBeanType();
        List<MethodParameter> parameters = new ArrayList<>(List.of(method.getMethodParameters()));
        if (!AnnotatedElementUtils.hasAnnotation(controller, SessionAttributes.class)) {
            for (Method first : MethodIntrospector.selectMethods(
                    controller, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS)) {
                Collections.addAll(parameters, parametersOf(first, controller));
            }
        }
        List<Argument> arguments = new ArrayList<>();
        for (MethodParameter parameter : parameters) {
            parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
            if (!MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional())) {
                adapter.map(RequestMappingHandlerAdapter::getArgumentResolvers).orElse(List.of()).stream()
                        .filter(resolver -> resolver.supportsParameter(parameter))
                        .findFirst()
                        .ifPresent(resolver -> {
                            Input.Source source = RESOLVERS.get(resolver.getClass());
                            if (source != null) {
                                arguments.add(
                                        new Argument(Input.of(source, parameter, context.getEnvironment()), resolver));
                            }
                        });
            }
        }
        return arguments;
    }

    /** With inherited annotations and resolved generics. A listed method has only the name of its bean. */
    private static MethodParameter[] parametersOf(Method method, Class<?> controller) {
        return new AnnotatedMethod(method) {
            @Override
            protected Class<?> getContainingClass() {
                return controller;
            }
        }.getMethodParameters();
    }

    /** An {@code @InitBinder} method may register an editor that takes more than Spring's converters do. */
    private WebDataBinderFactory bindersOf(HandlerMethod method) {
        return binders.computeIfAbsent(method.getBeanType(), controller -> {
            RequestMappingHandlerAdapter spring = adapter.orElseThrow();
            List<InvocableHandlerMethod> methods = new ArrayList<>();
            for (ControllerAdviceBean advice : ControllerAdviceBean.findAnnotatedBeans(context)) {
                if (advice.getBeanType() != null && advice.isApplicableToBeanType(controller)) {
                    methods.addAll(binderMethods(advice.getBeanType(), advice::resolveBean));
                }
            }
            methods.addAll(binderMethods(
                    controller, () -> method.createWithResolvedBean().getBean()));
            HandlerMethodArgumentResolverComposite resolvers =
                    new HandlerMethodArgumentResolverComposite().addResolvers(spring.getInitBinderArgumentResolvers());
            methods.forEach(binder -> binder.setHandlerMethodArgumentResolvers(resolvers));
            return new ServletRequestDataBinderFactory(methods, spring.getWebBindingInitializer());
        });
    }

    private static List<InvocableHandlerMethod> binderMethods(Class<?> type, Supplier<Object> bean) {
        return MethodIntrospector.selectMethods(type, RequestMappingHandlerAdapter.INIT_BINDER_METHODS).stream()
                .map(method -> new InvocableHandlerMethod(bean.get(), method))
                .toList();
    }
}
