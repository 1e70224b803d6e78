package dev.routematch.spring;

import dev.routematch.Router;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.EmbeddedValueResolver;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Sets the adapter up. Without a {@code Router} bean it takes no request. */
@AutoConfiguration(after = WebMvcAutoConfiguration.class)
final class RoutematchAutoConfiguration {
    static final String MAPPING = "routematchHandlerMapping";

    private static final String SPRING_MAPPING = "requestMappingHandlerMapping";

    @Bean
    Routers routematchRouters(ObjectProvider<Router<?>> beans) {
        return new Routers(beans);
    }

    /** It is there without a web server too, so that the beans that use it start in any test. */
    @Bean
    Links routematchLinks(Routers routers, Environment environment, ObjectProvider<DispatcherServletPath> servlet) {
        Binder properties = Binder.get(environment);
        Supplier<String> servletPath = SingletonSupplier.of(() -> servlet.getIfUnique(() -> () ->
                        properties.bind("spring.mvc.servlet.path", String.class).orElse("/"))
                .getPrefix());
        String contextPath =
                properties.bind("server.servlet.context-path", String.class).orElse("");
        return new Links(routers, StringUtils.trimTrailingCharacter(contextPath.strip(), '/'), servletPath);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnBean(name = SPRING_MAPPING)
    static final class Mvc {
        /** Never lazy, since it makes the checks of start-up. */
        @Bean(MAPPING)
        @Lazy(false)
        RouteHandlerMapping routematchHandlerMapping(
                ConfigurableApplicationContext context,
                Routers routers,
                @Qualifier(SPRING_MAPPING) RequestMappingHandlerMapping spring) {
            RouteMethods.Unmapped unmapped = Binder.get(context.getEnvironment())
                    .bind("routematch.unmapped", RouteMethods.Unmapped.class)
                    .orElse(RouteMethods.Unmapped.FAIL);
            RouteLookup lookup = new RouteLookup(routers, unmapped, spring);
            lookup.setEmbeddedValueResolver(new EmbeddedValueResolver(context.getBeanFactory()));
            lookup.setApplicationContext(context);
            lookup.afterPropertiesSet();
            return new RouteHandlerMapping(context, lookup);
        }

        @Bean
        MissResolver routematchMissResolver(ApplicationContext context, RouteHandlerMapping mapping) {
            return new MissResolver(context, mapping);
        }

        @Bean
        WebMvcConfigurer routematchArguments(Routers routers) {
            return new WebMvcConfigurer() {
                @Override
                public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
                    resolvers.add(0, new RouteArguments(routers));
                }
            };
        }
    }
}
