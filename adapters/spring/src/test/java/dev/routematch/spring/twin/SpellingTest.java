package dev.routematch.spring.twin;

import static dev.routematch.spring.twin.Users.ADMIN;
import static dev.routematch.spring.twin.Users.NOBODY;
import static dev.routematch.spring.twin.Users.READER;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.RouteMapping;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Currency;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Spring reads an enum constant only by its name, so that is all that a guard had to cover. */
class SpellingTest {
    enum Kind {
        PUBLIC,
        SECRET,
        TOP_SECRET,
        CHAINED,
        INTERCEPTED,
        FILTERED,
        NAMED,
        PRINTED
    }

    @Routes
    sealed interface Site {
        @Route("/reports/{kind}/{id}")
        record Report(Kind kind, int id) implements Site {}

        @Route("/closed/{kind}")
        record Closed(Kind kind) implements Site {}

        @Route("/search")
        record Search(@Param Kind kind) implements Site {}

        @Route("/prices/{currency}")
        record Prices(Currency currency) implements Site {}
    }

    @Configuration(proxyBeanMethods = false)
    static class Guards implements WebMvcConfigurer {
        @Bean
        @Order(1)
        SecurityFilterChain ownChain(HttpSecurity http) throws Exception {
            return Users.basic(http)
                    .securityMatcher("/reports/CHAINED/**")
                    .authorizeHttpRequests(rules -> rules.anyRequest().authenticated())
                    .build();
        }

        @Bean
        @Order(2)
        SecurityFilterChain rules(HttpSecurity http) throws Exception {
            return Users.basic(http)
                    .authorizeHttpRequests(rules -> rules.requestMatchers(
                                    "/reports/SECRET/**",
                                    "/reports/TOP_SECRET/**",
                                    "/reports/printed/**",
                                    "/prices/CHF")
                            .hasRole("ADMIN")
                            .requestMatchers(request -> "SECRET".equals(request.getParameter("kind")))
                            .hasRole("ADMIN")
                            .requestMatchers("/closed/PUBLIC", "/closed/named")
                            .permitAll()
                            .requestMatchers("/closed/**")
                            .denyAll()
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        @Bean
        FilterRegistrationBean<Filter> filter() {
            FilterRegistrationBean<Filter> bean = new FilterRegistrationBean<>(
                    (request, response, chain) -> ((HttpServletResponse) response).setStatus(403));
            bean.addUrlPatterns("/reports/FILTERED/*");
            return bean;
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(refusing(request -> true)).addPathPatterns("/reports/INTERCEPTED/**");
            registry.addInterceptor(refusing(request ->
                    request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                            && variables.containsKey("id")
                            && "NAMED".equals(variables.get("kind"))));
        }

        private static HandlerInterceptor refusing(Predicate<HttpServletRequest> refused) {
            return new HandlerInterceptor() {
                @Override
                public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                    if (refused.test(request)) {
                        response.setStatus(403);
                    }
                    return !refused.test(request);
                }
            };
        }
    }

    @RestController
    static class Plain {
        @GetMapping({"/reports/{kind}/{id}", "/closed/{kind}"})
        String report(@PathVariable Kind kind) {
            return kind.name();
        }

        @GetMapping("/search")
        String search(@RequestParam Kind kind) {
            return kind.name();
        }

        @GetMapping("/prices/{currency}")
        String prices(@PathVariable Currency currency) {
            return currency.toString();
        }
    }

    @RestController
    static class Moved {
        @RouteMapping
        String report(Site.Report route) {
            return route.kind().name();
        }

        @RouteMapping
        String closed(Site.Closed route) {
            return route.kind().name();
        }

        @RouteMapping
        String search(Site.Search route) {
            return route.kind().name();
        }

        @RouteMapping
        String prices(Site.Prices route) {
            return route.currency().toString();
        }
    }

    @AutoClose
    static final Twins TWINS = Twins.of(Plain.class, Moved.class, Guards.class, Users.class, "with=security");

    @ParameterizedTest(name = "{4}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            /reports/SECRET/1      | reader | 403        | 403        | the rule's own spelling
            /reports/secret/1      | reader | 400        | 403        | the printed one
            /reports/SECREt/1      | reader | 400        | 403        | any other
            /reports/secret/1      | nobody | 400        | 401        | a stranger is asked to log in
            /reports/secret/1      | admin  | 400        | 200 SECRET | the link works for those who may
            /reports/top-secret/1  | reader | 400        | 403        | a hyphen
            /reports/public/1      | nobody | 400        | 200 PUBLIC | a constant with no rule
            /reports/PRINTED/1     | reader | 200 PRINTED | 403       | a rule on the printed spelling
            /reports/chained/1     | nobody | 400        | 401        | a chain of its own
            /reports/CHAINED/1     | reader | 200 CHAINED | 200 CHAINED | which still lets its users in
            /reports/intercepted/1 | admin  | 400        | 403        | an interceptor's path
            /reports/filtered/1    | admin  | 400        | 403        | a filter's path
            /reports/named/1       | admin  | 400        | 403        | an interceptor that reads the variable
            /closed/PUBLIC         | nobody | 200 PUBLIC | 200 PUBLIC | an exception to a general rule stands
            /closed/named          | nobody | 400        | 200 NAMED  | in either spelling
            /search?kind=secret    | reader | 400        | 403        | a rule on a parameter
            /search?kind=public    | reader | 400        | 200 PUBLIC | and another value
            /prices/chf            | reader | 400        | 403        | a currency
            /prices/eur            | reader | 400        | 200 EUR    | and another one
            """)
    void aGuardOnOneSpellingCoversTheOthers(String target, String user, String plain, String moved, String why) {
        TWINS.answer(
                plain,
                moved,
                "GET " + target,
                Map.of("admin", ADMIN, "reader", READER, "nobody", NOBODY).get(user));
    }
}
