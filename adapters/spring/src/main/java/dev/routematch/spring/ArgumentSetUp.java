package dev.routematch.spring;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Puts {@link RouteArguments} before Spring's own resolvers, the last of which would bind a route as a form. A
 * {@code WebMvcConfigurer} cannot, since a configuration that extends {@code WebMvcConfigurationSupport} calls none.
 */
final class ArgumentSetUp implements BeanPostProcessor {
    private final SingletonSupplier<RouteArguments> routes;

    ArgumentSetUp(ApplicationContext context) {
        this.routes = SingletonSupplier.of(() -> new RouteArguments(context));
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            adapter.setArgumentResolvers(before(adapter.getArgumentResolvers()));
            adapter.setInitBinderArgumentResolvers(before(adapter.getInitBinderArgumentResolvers()));
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
            composite.getExceptionResolvers().forEach(resolver -> postProcessAfterInitialization(resolver, name));
        } else if (bean instanceof ExceptionHandlerExceptionResolver handlers
                && handlers.getArgumentResolvers() != null) {
            handlers.setArgumentResolvers(before(handlers.getArgumentResolvers().getResolvers()));
        }
        return bean;
    }

    private List<HandlerMethodArgumentResolver> before(@Nullable List<HandlerMethodArgumentResolver> others) {
        return Stream.concat(
                        Stream.of(routes.obtain()), Stream.ofNullable(others).flatMap(List::stream))
                .toList();
    }
}
