package dev.routematch.thymeleaf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Router;
import dev.routematch.spring.RouteMapping;
import dev.routematch.thymeleaf.shop.OwnerController;
import dev.routematch.thymeleaf.shop.Shop;
import dev.routematch.thymeleaf.shop.ShopRouter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.filter.UrlHandlerFilter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.spring6.templateresolver.SpringResourceTemplateResolver;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** Applications with no route, and with the set-ups that change what a link means. */
class OtherSetUpsTest {
    @TempDir
    Path folder;

    @EnableAutoConfiguration
    @Import(OwnerController.class)
    static class NoRoutes {}

    private static Running start(Class<?> extra, String... properties) {
        return Running.start(
                new SpringApplicationBuilder(NoRoutes.class, extra).properties("routematch.templates.check=off"),
                properties);
    }

    @Test
    void anApplicationWithNoRouteIsCheckedAgainstItsMappings() throws IOException {
        try (Running app = start(NoRoutes.class)) {
            assertEquals("good", app.verdictOn(folder, "<a href=/owners/7></a> <a href=/logout></a>"));
            assertEquals(
                    "Nothing takes GET /owner. The nearest is GET /owners.", app.verdictOn(folder, "<a href=/owner>"));
        }
    }

    static class Catching {
        @Bean
        Router<Shop> router() {
            return ShopRouter.router();
        }

        @Controller
        static class Fallback {
            @GetMapping({"/**", "/articles/drafts"})
            String any() {
                return "about";
            }

            @RouteMapping
            String search(Shop.Search route) {
                return "about";
            }

            @RouteMapping
            String article(Shop.Article route) {
                return "about";
            }
        }
    }

    @Test
    void aRoutesRefusalStandsUnlessSpringsMappingIsMoreExact() throws IOException {
        try (Running app = Running.start(
                new SpringApplicationBuilder(NoRoutes.class, Catching.class, Catching.Fallback.class),
                "routematch.templates.check=off")) {
            assertEquals("GET /search refuses it: q is missing.", app.verdictOn(folder, "<a href=/search>"));
            assertEquals("good", app.verdictOn(folder, "<a href='/articles/drafts?page=all'>"));
            assertEquals("unjudged: Only a catch-all takes it: GET /**.", app.verdictOn(folder, "<a href=/anything>"));
            assertEquals("good", app.verdictOn(folder, "<a th:href='@{|/owners/${id}|}'>"));
        }
    }

    static class OwnMapping {
        @Bean
        HandlerMapping pages() {
            AbstractHandlerMapping pages = new AbstractHandlerMapping() {
                @Override
                protected Object getHandlerInternal(HttpServletRequest request) {
                    return request.getRequestURI().equals("/pages/terms") ? this : null;
                }
            };
            pages.setOrder(1);
            return pages;
        }

        @Bean
        UrlHandlerFilter slashes() {
            return UrlHandlerFilter.trailingSlashHandler("/**").wrapRequest().build();
        }
    }

    @Test
    void anUnknownHandlerMappingIsAskedAndATrailingSlashFilterCounts() throws IOException {
        try (Running app = start(OwnMapping.class)) {
            assertEquals("good", app.verdictOn(folder, "<a href=/pages/terms></a> <a href=/owners/></a>"));
            assertTrue(app.verdictOn(folder, "<a href=/pages/trems>").startsWith("Nothing takes GET /pages/trems."));
            assertTrue(
                    app.verdictOn(folder, "<a th:href='@{|/pages/${name}|}'>").startsWith("unjudged:"));
        }
    }

    static class SinglePage implements WebMvcConfigurer {
        @Override
        public void addResourceHandlers(ResourceHandlerRegistry files) {
            files.addResourceHandler("/app/**")
                    .addResourceLocations("classpath:/guide-files/")
                    .resourceChain(false)
                    .addResolver(new PathResourceResolver() {
                        @Override
                        protected Resource getResource(String path, Resource location) throws IOException {
                            return location.createRelative("brewing.txt");
                        }
                    });
        }
    }

    @Test
    void aResolverOfTheApplicationsOwnIsAsked() throws IOException {
        try (Running app = start(SinglePage.class)) {
            assertEquals(
                    "unjudged: Only a catch-all takes it: GET /app/**.",
                    app.verdictOn(folder, "<a href=/app/any/view>"));
        }
    }

    static class SingleSignOn {
        @Bean
        @ConditionalOnProperty("sso")
        SecurityFilterChain sso(HttpSecurity http) throws Exception {
            return http.build();
        }
    }

    @Test
    void aSecurityChainThatIsSwitchedOffMayHaveTheUsualPages() throws IOException {
        try (Running app = start(SingleSignOn.class)) {
            assertEquals(
                    "unjudged: A security chain that is switched off in this run may serve it.",
                    app.verdictOn(folder, "<a href=/oauth2/authorization/work>"));
        }
    }

    static class Mails {
        /** It is no candidate for injection, so that the views keep Boot's engine. */
        @Bean(defaultCandidate = false)
        ITemplateEngine mails(Environment environment) {
            FileTemplateResolver files = new FileTemplateResolver();
            files.setPrefix(environment.getProperty("mails") + "/");
            files.setSuffix(".mail");
            files.setTemplateMode(TemplateMode.TEXT);
            TemplateEngine engine = new TemplateEngine();
            engine.setTemplateResolver(files);
            return engine;
        }
    }

    @Test
    void anEngineThatNoViewUsesIsReadToo(@TempDir Path mails) throws IOException {
        Files.writeString(mails.resolve("welcome.mail"), "/*[- A comment\r\n-]*/\r\nSee [(@{/owner/7})]\r\n");
        Files.writeString(folder.resolve("notes.txt"), "[# no template");
        try (Running app = start(Mails.class, "mails=" + mails)) {
            assertEquals(
                    List.of(
                            mails
                                    + "/welcome.mail:3: @{/owner/7}\n    Nothing takes GET /owner/7. The nearest is GET /owners/{id:\\d+}."),
                    app.check(folder).faults());
        }
    }

    @Test
    void aPathFromAVariableNamesBothPlaces() throws IOException {
        Files.writeString(folder.resolve("page.html"), "<p th:with=\"url='/owner'\">\n<a th:href=\"@{${url}}\">");
        try (Running app = start(NoRoutes.class)) {
            assertEquals(
                    folder + "/page.html:2: th:href=\"@{${url}}\", with url from " + folder + "/page.html:1",
                    app.check(folder).faults().get(0).lines().findFirst().orElseThrow());
        }
    }

    @Test
    void decoupledLogicReplacesAPrototype() throws IOException {
        try (Running app = start(NoRoutes.class)) {
            app.context().getBean(SpringResourceTemplateResolver.class).setUseDecoupledLogic(true);
            Files.writeString(
                    folder.resolve("page.th.xml"), "<thlogic><attr sel=\"#list\" th:href=\"@{/owners}\"/></thlogic>");
            assertEquals("good", app.verdictOn(folder, "<a id=list href=/owners.html></a>"));
        }
    }

    @Test
    void aLinkBuilderOfTheApplicationsOwnLeavesItsLinksUnchecked() throws IOException {
        try (Running app = start(NoRoutes.class)) {
            app.context().getBean(TemplateEngine.class).setLinkBuilder(new StandardLinkBuilder() {});
            assertEquals(
                    "unjudged: The application's own link builder writes it.",
                    app.verdictOn(folder, "<img th:src='@{/on/a/cdn.png}'>"));
        }
    }
}
