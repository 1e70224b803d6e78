package dev.routematch.spring.twin;

import static dev.routematch.spring.twin.Users.ADMIN;
import static dev.routematch.spring.twin.Users.READER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.Http;
import dev.routematch.spring.RouteMapping;
import dev.routematch.spring.RouteRequestMatcher;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.filter.UrlHandlerFilter;

/** A request that is another one by the time it reaches the dispatcher servlet. */
class ChangedRequestTest {
    @Routes
    sealed interface Site {
        @Route("POST /admin/users/{id}/promote")
        record Promote(long id) implements Site {}

        @Route("DELETE /staff/users/{id}")
        record Remove(long id) implements Site {}

        @Route("/staff/users")
        record Staff() implements Site {}

        @Route("DELETE /notes/{id}")
        record DeleteNote(long id) implements Site {}

        @Route("/docs/")
        record Docs() implements Site {}

        @Route("/guide/")
        record Guide() implements Site {}

        @Route("/faq/")
        record Faq() implements Site {}
    }

    abstract static class Rules {
        abstract RequestMatcher admin();

        abstract RequestMatcher staff();

        @Bean
        @Order(1)
        SecurityFilterChain adminChain(HttpSecurity http) throws Exception {
            return http.securityMatcher(admin())
                    .authorizeHttpRequests(rules -> rules.anyRequest().hasRole("ADMIN"))
                    .formLogin(Customizer.withDefaults())
                    .csrf(csrf -> csrf.disable())
                    .build();
        }

        @Bean
        @Order(2)
        SecurityFilterChain otherChain(HttpSecurity http) throws Exception {
            return Users.basic(http)
                    .authorizeHttpRequests(rules -> rules.requestMatchers(staff())
                            .hasRole("ADMIN")
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        /** Filters without an order come after Spring Security's. */
        @Bean
        Filter hiddenMethod() {
            return new HiddenHttpMethodFilter();
        }

        @Bean
        Filter slashes() {
            return UrlHandlerFilter.trailingSlashHandler("/staff/**", "/docs")
                    .wrapRequest()
                    .trailingSlashHandler("/guide")
                    .redirect(HttpStatus.PERMANENT_REDIRECT)
                    .build();
        }

        @Bean
        ServletRegistrationBean<HttpServlet> page() {
            return new ServletRegistrationBean<>(new Page(), "/page", "/header");
        }
    }

    /** Includes a part of its own, and then the staff list. */
    static final class Page extends HttpServlet {
        private static final long serialVersionUID = 1;

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response)
                throws IOException, ServletException {
            if (request.getDispatcherType() != DispatcherType.INCLUDE) {
                request.getRequestDispatcher("/header").include(request, response);
                request.getRequestDispatcher("/staff/users").include(request, response);
            }
        }
    }

    @RestController
    static class Plain extends Rules {
        @Override
        RequestMatcher admin() {
            return PathPatternRequestMatcher.withDefaults().matcher("/admin/**");
        }

        @Override
        RequestMatcher staff() {
            return PathPatternRequestMatcher.withDefaults().matcher("/staff/**");
        }

        @PostMapping("/admin/users/{id}/promote")
        String promote() {
            return "promoted";
        }

        @DeleteMapping({"/staff/users/{id}", "/notes/{id}"})
        String remove() {
            return "removed";
        }

        @GetMapping({"/staff/users", "/docs/", "/guide/", "/faq/"})
        String show() {
            return "shown";
        }
    }

    @RestController
    static class Moved extends Rules {
        @Override
        RequestMatcher admin() {
            return RouteRequestMatcher.of(Site.Promote.class);
        }

        @Override
        RequestMatcher staff() {
            return RouteRequestMatcher.of(Site.Remove.class, Site.Staff.class);
        }

        @RouteMapping
        String promote(Site.Promote route) {
            return "promoted";
        }

        @RouteMapping
        String remove(Site.Remove route) {
            return "removed";
        }

        @RouteMapping
        String note(Site.DeleteNote route) {
            return "removed";
        }

        @RouteMapping
        String staff(Site.Staff route) {
            return "shown";
        }

        @RouteMapping
        String docs(Site.Docs route) {
            return "shown";
        }

        @RouteMapping
        String guide(Site.Guide route) {
            return "shown";
        }

        @RouteMapping
        String faq(Site.Faq route) {
            return "shown";
        }
    }

    @AutoClose
    static final Twins TWINS = Twins.of(Plain.class, Moved.class, Users.class, "with=security");

    @Test
    void aSavedPostIsNotReplayedInAnOpenChain() {
        List<Integer> statuses = new ArrayList<>();
        for (App app : TWINS.both()) {
            Http.Answer sentToLogin = app.send("POST /admin/users/7/promote");
            assertThat(sentToLogin.summary()).startsWith("302 /login");
            statuses.add(app.send("GET /admin/users/7/promote?continue", App.sessionOf(sentToLogin))
                    .status());
        }
        assertThat(statuses).containsExactly(302, 403);
    }

    @Test
    void aLaterFilterCannotChangeTheMethodToAGuardedRoute() {
        TWINS.agree("403", "POST /staff/users/7", READER, App.FORM, "", "_method=DELETE");
        TWINS.agree("200 removed", "DELETE /staff/users/7", ADMIN);
    }

    @Test
    void itCanForARouteThatNoRuleSelects() {
        TWINS.agree("200 removed", "POST /notes/7", App.FORM, "", "_method=DELETE");
    }

    @Test
    void aLaterFilterCannotChangeThePathToAGuardedRoute() {
        TWINS.agree("403", "GET /staff/users/", READER);
        TWINS.agree("200 shown", "GET /staff/users", ADMIN);
    }

    @Test
    void aSlashThatAFilterTakesOffIsNotAskedForAgain() {
        TWINS.agree("404", "GET /docs/");
        TWINS.agree("308 /guide", "GET /guide/");
        TWINS.agree("404", "GET /guide");
        TWINS.answer("404", "308 /faq/", "GET /faq");
    }

    @Test
    void eachIncludeIsJudgedByItself() {
        TWINS.agree("200 shown", "GET /page", ADMIN);
        assertThat(TWINS.moved().send("GET /page", READER).body()).doesNotContain("shown");
    }

    /** Undertow does not say which servlet an include leads to, so the rule sees no route there. */
    @Test
    void anIncludeOnUndertowIsRefused() throws ClassNotFoundException {
        String undertow = "org.springframework.boot.web.embedded.undertow.UndertowServletWebServerFactory";
        Assumptions.assumeTrue(ClassUtils.isPresent(undertow, null), "Only Boot 3 has Undertow.");
        try (App app = new App(Moved.class, Users.class, Class.forName(undertow), "with=security")) {
            assertThat(app.send("GET /page", READER).body()).doesNotContain("shown");
            assertThat(app.send("GET /staff/users", ADMIN).summary()).isEqualTo("200 shown");
        }
    }

    @RestController
    static class HalfMoved {
        @Bean
        SecurityFilterChain rules(HttpSecurity http) throws Exception {
            return Users.basic(http)
                    .authorizeHttpRequests(rules -> rules.requestMatchers(RouteRequestMatcher.of(Site.Remove.class))
                            .hasRole("ADMIN")
                            .requestMatchers(RouteRequestMatcher.of(Site.DeleteNote.class, Site.Faq.class))
                            .permitAll()
                            .requestMatchers("/error")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .build();
        }

        @DeleteMapping(
                path = {"/staff/users/{id}", "/notes/{id}", "/notes/0", "/notes/all"},
                produces = "text/plain")
        String remove() {
            return "removed";
        }
    }

    @Test
    void aRuleOnARouteWithoutAMethodNeitherMissesNorOpensAPlainOne() {
        try (App app = new App(HalfMoved.class, Users.class, "with=security", "routematch.unmapped=ignore")) {
            assertThat(app.send("DELETE /staff/users/7", READER).summary()).isEqualTo("403");
            for (String id : List.of("+7", "0x7", "%207")) {
                assertThat(app.send("DELETE /staff/users/" + id, READER).summary())
                        .as("Spring reads %s as 7, and the route does not", id)
                        .isEqualTo("500");
            }
            assertThat(app.send("DELETE /notes/7").summary()).isEqualTo("403");
            assertThat(app.send("DELETE /notes/0").summary())
                    .as("not the route's URL")
                    .isEqualTo("401");
            assertThat(app.send("DELETE /notes/0", READER).summary()).isEqualTo("200 removed");
            assertThat(app.send("DELETE /notes/all", READER).summary()).isEqualTo("200 removed");
            assertThat(app.send("GET /faq/").summary()).as("nothing serves it").isEqualTo("404");
        }
    }
}
