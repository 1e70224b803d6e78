package dev.routematch.check.server;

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
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.multipart.support.MultipartResolutionDelegate;
import org.springframework.web.servlet.mvc.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;

/** Has Spring's own resolvers read a method's {@code @PathVariable} and {@code @RequestParam} arguments. */
final class Arguments {
    private static final Set<Class<?>> RESOLVERS =
            Set.of(PathVariableMethodArgumentResolver.class, RequestParamMethodArgumentResolver.class);

    /**
     * An argument that comes from the URL or a form.
     *
     * @param element its type, or that of the values in it
     */
    private record Argument(MethodParameter parameter, HandlerMethodArgumentResolver resolver, Class<?> element) {}

    private final ApplicationContext context;
    private final Optional<RequestMappingHandlerAdapter> adapter;
    private final Map<List<Object>, List<Argument>> byMethod = new HashMap<>();
    private final Map<Class<?>, WebDataBinderFactory> binders = new HashMap<>();

    Arguments(ApplicationContext context) {
        this.context = context;
        this.adapter =
                Beans.of(context, RequestMappingHandlerAdapter.class).stream().findFirst();
    }

    List<Answer.Refusal> refusals(HandlerMethod method, HttpServletRequest request) throws Exception {
        Set<Answer.Refusal> refusals = new LinkedHashSet<>();
        for (Argument argument : byMethod.computeIfAbsent(
                List.of(method.getBeanType(), method.getMethod()), key -> argumentsOf(method))) {
            // Without a binder, a resolver only finds the text.
            WebDataBinderFactory binder = Literals.areConvertedTo(argument.element) ? bindersOf(method) : null;
            try {
                argument.resolver.resolveArgument(argument.parameter, null, new ServletWebRequest(request), binder);
            } catch (MissingServletRequestParameterException e) {
                refusals.add(
                        e.isMissingAfterConversion()
                                ? refused(e.getParameterName(), "", argument)
                                : Answer.Refusal.missing(e.getParameterName()));
            } catch (MethodArgumentTypeMismatchException e) {
                Object value = e.getValue();
                refusals.add(
                        value == null
                                ? Answer.Refusal.missing(e.getName())
                                : refused(
                                        e.getName(),
                                        value instanceof String[] all ? String.join(",", all) : value.toString(),
                                        argument));
            }
        }
        return List.copyOf(refusals);
    }

    private static Answer.Refusal refused(String name, String value, Argument argument) {
        Class<?> type = argument.element;
        String expected = type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .map(constant -> ((Enum<?>) constant).name())
                        .collect(Collectors.joining(", ", "one of ", ""))
                : "a value of type " + type.getSimpleName();
        boolean inPath = argument.resolver instanceof PathVariableMethodArgumentResolver;
        return new Answer.Refusal(
                inPath ? Answer.Cause.VARIABLE : Answer.Cause.VALUE,
                value,
                name + " is \"" + value + "\": expected " + expected);
    }

    /** Those of the controller's {@code @ModelAttribute} methods too, which run first unless a session has their value. */
    private List<Argument> argumentsOf(HandlerMethod method) {
        Class<?> controller = method.getBeanType();
        List<MethodParameter> parameters = new ArrayList<>(List.of(method.getMethodParameters()));
        if (!AnnotatedElementUtils.hasAnnotation(controller, SessionAttributes.class)) {
            for (Method first : MethodIntrospector.selectMethods(
                    controller, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS)) {
                Collections.addAll(parameters, new HandlerMethod(method.getBean(), first).getMethodParameters());
            }
        }
        List<Argument> arguments = new ArrayList<>();
        for (MethodParameter parameter : parameters) {
            parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
            if (!MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional())) {
                adapter.map(RequestMappingHandlerAdapter::getArgumentResolvers).orElse(List.of()).stream()
                        .filter(resolver -> resolver.supportsParameter(parameter))
                        .findFirst()
                        .filter(resolver -> RESOLVERS.contains(resolver.getClass()))
                        .ifPresent(resolver -> arguments.add(new Argument(
                                parameter, resolver, elementOf(ResolvableType.forMethodParameter(parameter)))));
            }
        }
        return arguments;
    }

    private static Class<?> elementOf(ResolvableType type) {
        if (type.isArray()) {
            return elementOf(type.getComponentType());
        }
        boolean holder =
                type.toClass() == Optional.class || type.toClass() == List.class || type.toClass() == Set.class;
        return holder ? elementOf(type.getGeneric()) : type.toClass();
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
            methods.addAll(binderMethods(controller, method::getBean));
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
