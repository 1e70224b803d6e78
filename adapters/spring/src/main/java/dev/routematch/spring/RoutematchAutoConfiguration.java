package dev.routematch.spring;

import dev.routematch.RouteLinks;
import dev.routematch.Router;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Sets the adapter up. Without a {@code Router} bean it takes no request. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration",
            "org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration"
        })
@ImportRuntimeHints(AdapterHints.class)
final class RoutematchAutoConfiguration {
    static final String MAPPING = "routematchHandlerMapping";

    private static final String SPRING_MAPPING = "requestMappingHandlerMapping";

    @Bean
    Routers routematchRouters(ObjectProvider<Router<?>> beans) {
        return new Routers(beans);
    }

    /** It is there without a web server too, so that the beans that use it start in any test. */
    @Bean
    Links routematchLinks(Routers routers, ApplicationContext context) {
        String contextPath = ServletPath.configured(context.getEnvironment(), "server.servlet.context-path");
        return new Links(
                routers,
                BaseUrl.origin(context.getEnvironment(), contextPath),
                contextPath,
                SingletonSupplier.of(() -> ServletPath.of(context)));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnBean(name = SPRING_MAPPING)
    static final class Mvc {
        /**
         * Never lazy, since it makes the checks of start-up. As a fallback, it leaves Spring's own mapping to whoever
         * injects a {@code RequestMappingHandlerMapping}.
         */
        @Bean(MAPPING)
        @Lazy(false)
        @Fallback
        RouteHandlerMapping routematchHandlerMapping(
                Environment environment,
                Routers routers,
                @Qualifier(SPRING_MAPPING) RequestMappingHandlerMapping spring) {
            RouteMethods.Unmapped unmapped = Binder.get(environment)
                    .bind("routematch.unmapped", RouteMethods.Unmapped.class)
                    .orElse(RouteMethods.Unmapped.FAIL);
            return new RouteHandlerMapping(routers, unmapped, spring);
        }

        @Bean
        OptionsMapping routematchOptionsMapping(
                RouteHandlerMapping routes, @Qualifier(SPRING_MAPPING) RequestMappingHandlerMapping spring) {
            return new OptionsMapping(routes, spring);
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

        @Bean
        @ConditionalOnBean(RouteLinks.class)
        ViewLinks routematchViewLinks(ApplicationContext context) {
            return new ViewLinks(context);
        }

        /** Every one of Spring's handler mappings picks up a bean of this type. */
        @Bean
        @ConditionalOnBean(RouteLinks.class)
        MappedInterceptor routematchViewLinksInterceptor(ViewLinks links) {
            return new MappedInterceptor(null, links);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springdoc.core.customizers.GlobalOperationCustomizer")
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnBean(name = SPRING_MAPPING)
    static final class Springdoc {
        @Bean
        SpringdocRoutes routematchSpringdoc(RouteHandlerMapping mapping) {
            return new SpringdocRoutes(mapping);
        }
    }
}
