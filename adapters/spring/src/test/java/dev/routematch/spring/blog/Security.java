package dev.routematch.spring.blog;

import static org.springframework.web.servlet.function.RouterFunctions.route;

import dev.routematch.spring.RouteRequestMatcher;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.expression.WebExpressionAuthorizationManager;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerResponse;

@Configuration(proxyBeanMethods = false)
class Security {
    @Bean
    SecurityFilterChain rules(HttpSecurity http) throws Exception {
        http.authorizeHttpRequests(rules -> {
            rules.requestMatchers(RouteRequestMatcher.of(Account.Bills.class))
                    .access(new WebExpressionAuthorizationManager("isAuthenticated() and #owner != 'root'"));
            rules.requestMatchers(RouteRequestMatcher.of(Account.Settings.class))
                    .hasRole("ADMIN");
            rules.requestMatchers(RouteRequestMatcher.of(Account.Secret.class, Account.ShowProfile.class))
                    .hasRole("ADMIN");
        });
        http.authorizeHttpRequests(rules -> {
            rules.requestMatchers(RouteRequestMatcher.of(Blog.Admin.class)).hasRole("ADMIN");
            rules.requestMatchers(RouteRequestMatcher.of(Blog.Article.class)).permitAll();
            rules.requestMatchers("/", "/error", "/public/**").permitAll();
            rules.anyRequest().authenticated();
        });
        return http.httpBasic(Customizer.withDefaults())
                .formLogin(Customizer.withDefaults())
                .exceptionHandling(errors -> errors.authenticationEntryPoint(
                        (request, response, refusal) -> response.sendError(HttpServletResponse.SC_UNAUTHORIZED)))
                .csrf(csrf -> csrf.disable())
                .build();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(
                User.withUsername("admin").password("{noop}x").roles("ADMIN").build(),
                User.withUsername("reader").password("{noop}x").roles().build());
    }

    /** Keeps the passwords as they are, where the default would rehash them and slow every request. */
    @Bean
    PasswordEncoder passwords() {
        return new PasswordEncoder() {
            @Override
            public String encode(CharSequence raw) {
                return "{noop}" + raw;
            }

            @Override
            public boolean matches(CharSequence raw, String encoded) {
                return encode(raw).equals(encoded);
            }
        };
    }

    @Bean
    RouterFunction<ServerResponse> function() {
        return route().GET("/articles/function", request -> ServerResponse.ok().body("function"))
                .build();
    }

    @Bean
    ServletRegistrationBean<HttpServlet> servlet() {
        return new ServletRegistrationBean<>(new OtherServlet(), "/other/*", "/articles/servlet");
    }

    @Bean
    ServletRegistrationBean<HttpServlet> dispatchingServlet() {
        return new ServletRegistrationBean<>(new DispatchingServlet(), "/public/servlet");
    }

    @Bean
    ErrorPageRegistrar errorPages() {
        return registry -> DispatchingServlet.ERROR_PAGES.forEach(
                (path, status) -> registry.addErrorPages(new ErrorPage(HttpStatus.valueOf(status), path)));
    }

    static final class OtherServlet extends HttpServlet {
        private static final long serialVersionUID = 1;

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter().print("servlet");
        }
    }
}
