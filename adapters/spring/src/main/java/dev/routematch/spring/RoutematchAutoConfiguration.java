package dev.routematch.spring;

import dev.routematch.RouteLinks;
import jakarta.servlet.Filter;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Sets the adapter up. Without a {@code @RouteMapping} method it takes no request. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration",
            "org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration"
        })
@ImportRuntimeHints(AdapterHints.class)
final class RoutematchAutoConfiguration {
    static final String MAPPING = "routematchHandlerMapping";
    static final String LINKS = "routematchLinks";

    private static final String SPRING_MAPPING = "requestMappingHandlerMapping";

    @Bean
    Routers routematchRouters(ListableBeanFactory beans) {
        return new Routers(beans);
    }

    /** It is there without a web server too, so that the beans that use it start in any test. */
    @Bean(LINKS)
    Links routematchLinks(Routers routers, ApplicationContext context) {
        return new Links(routers, new LinkStart(context));
    }

    @Bean
    @Lazy(false)
    RunningLinks routematchRunningLinks(Links links, ObjectProvider<RouteHandlerMapping> mapping) {
        return new RunningLinks(links, mapping);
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
                ApplicationContext context,
                Routers routers,
                @Qualifier(SPRING_MAPPING) RequestMappingHandlerMapping spring) {
            return new RouteHandlerMapping(context, routers, spring);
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
        static ArgumentSetUp routematchArguments(ApplicationContext context) {
            return new ArgumentSetUp(context);
        }

        @Bean
        @ConditionalOnClass(name = Libraries.SECURITY_CLASS)
        FilterRegistrationBean<Filter> routematchSightings() {
            return Sightings.perDispatch();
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

        @Bean
        SpringdocPaths routematchSpringdocPaths(
                RouteHandlerMapping routes, @Qualifier(SPRING_MAPPING) RequestMappingHandlerMapping spring) {
            return new SpringdocPaths(routes, spring);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.thymeleaf.TemplateEngine")
    @ConditionalOnBean(RouteLinks.class)
    static final class Thymeleaf {
        @Bean
        static TemplateLinks routematchTemplateLinks(ApplicationContext context) {
            return new TemplateLinks(context);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = Libraries.HATEOAS)
    @ConditionalOnBean(name = SPRING_MAPPING)
    static final class Hateoas {
        @Bean
        @Lazy(false)
        HateoasLinks routematchHateoas() {
            return HateoasLinks.install();
        }
    }
}
