package dev.routematch.spring.site;

import dev.routematch.Router;
import dev.routematch.spring.Links;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** A half-moved application. Its security rules go by path, behind a lenient firewall. */
@SpringBootApplication
class SiteApplication implements WebMvcConfigurer {
    /** Shows that a class with a router bean can use the links. */
    @Autowired
    Links links;

    @Bean
    Router<Site> site() {
        return SiteRouter.router();
    }

    @Bean
    Router<Api> api() {
        return ApiRouter.router().mountedAt("/v1");
    }

    @Bean
    GroupedOpenApi itemsApi() {
        return GroupedOpenApi.builder().group("items").pathsToMatch("/items/**").build();
    }

    @Bean
    @Lazy
    Views.Urls urls() {
        return new Views.Urls(links.href(new Site.Home()));
    }

    @Bean
    static WebMvcRegistrations registrations() {
        return new WebMvcRegistrations() {
            @Override
            public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
                return new Conditions.NeedsMapping();
            }
        };
    }

    @Bean
    RouterFunction<ServerResponse> function() {
        return RouterFunctions.route()
                .GET("/views/function", request -> ServerResponse.ok().render("linking"))
                .build();
    }

    @Bean
    SecurityFilterChain rules(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.requestMatchers("/admin", "/items/13")
                        .denyAll()
                        .anyRequest()
                        .permitAll())
                .csrf(csrf -> csrf.disable())
                .sessionManagement(sessions -> sessions.enableSessionUrlRewriting(true))
                .build();
    }

    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowSemicolon(true);
        firewall.setAllowUrlEncodedDoubleSlash(true);
        firewall.setUnsafeAllowAnyHttpMethod(true);
        return firewall;
    }

    @Bean
    ErrorPageRegistrar errorPages() {
        return registry -> registry.addErrorPages(new ErrorPage(HttpStatus.GONE, "/mvc/gone"));
    }

    @Bean
    MappedInterceptor mappedInterceptor() {
        return new MappedInterceptor(new String[] {"/cats/**"}, marking("bean"));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(marking("registered")).addPathPatterns("/cats/**");
    }

    @Override
    public void addCorsMappings(CorsRegistry registry) {
        registry.addMapping("/cats/**").allowedOrigins("https://global.example");
        registry.addMapping("/docs/{lang}").allowedOrigins("https://exact.example");
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController("/views/registered").setViewName("linking");
    }

    private static HandlerInterceptor marking(String name) {
        return new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                response.addHeader("Seen", name);
                return true;
            }
        };
    }
}
