package dev.routematch.spring.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.Links;
import dev.routematch.spring.RouteMapping;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.hateoas.server.mvc.WebMvcLinkBuilder;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

/** A link in each place where an application writes one. */
class LinkOutputTest {
    @Routes(value = "/pets", links = true)
    public sealed interface Pets {
        @Route("/cats/{name}")
        record Cat(String name, @Param(defaultValue = "1") int page) implements Pets {}

        @Route("POST /cats/{name}")
        record Feed(String name) implements Pets {}
    }

    @Controller
    @RequestMapping("/pets")
    static class Plain {
        @GetMapping("/cats/{name}")
        ResponseEntity<String> cat(@PathVariable String name, @RequestParam(defaultValue = "1") int page) {
            return ResponseEntity.ok(WebMvcLinkBuilder.linkTo(
                            WebMvcLinkBuilder.methodOn(Plain.class).cat("é &", 2))
                    .withSelfRel()
                    .getHref());
        }
    }

    @Controller
    @RequestMapping("/pets")
    static class Moved {
        @Autowired
        ObjectProvider<LinkOutputTest_PetsLinks> links;

        @Bean
        static LinkOutputTest_PetsLinks pets(Links spring) {
            return new LinkOutputTest_PetsLinks(spring::href);
        }

        @Bean
        static RouterFunction<ServerResponse> function() {
            return RouterFunctions.route()
                    .GET("/pets/cats/function", request -> ServerResponse.ok().build())
                    .build();
        }

        @RouteMapping
        ResponseEntity<String> cat(Pets.Cat route) {
            return ResponseEntity.ok(WebMvcLinkBuilder.linkTo(
                            WebMvcLinkBuilder.methodOn(Moved.class).cat(new Pets.Cat("é &", 2)))
                    .withSelfRel()
                    .getHref());
        }

        @RouteMapping(consumes = "application/json")
        void feed(Pets.Feed route) {}

        @GetMapping(
                path = {"/cats/new", "/cats/{x}.json"},
                produces = "text/html")
        void springs() {}

        @GetMapping(path = "/cats/{x}", params = "page=13")
        void unlucky() {}

        @GetMapping(path = "/cats/previewed", headers = "Preview")
        void preview() {}

        @PostMapping("/**")
        void everything() {}

        @GetMapping("/json")
        @ResponseBody
        Map<String, Object> json() {
            return Map.of("next", links.getObject().cat("tom").withPage(2));
        }

        @GetMapping("/script")
        String script() {
            return "script";
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter events = new SseEmitter();
            events.send(new ModelAndView("script"));
            events.complete();
            return events;
        }
    }

    @AutoClose
    static final Twins TWINS = Twins.of(Plain.class, Moved.class, "server.servlet.context-path=/app");

    private static final String SCRIPT = "<script>next = \"\\/app\\/pets\\/cats\\/tom\";</script>";

    @Test
    void hateoasLinksToAMovedMethod() {
        TWINS.agree("200 http://localhost/app/pets/cats/%C3%A9%20%26?page=2", "GET /app/pets/cats/tom");
    }

    @Test
    void aLinkIsItsHrefInJsonAndInAScript() {
        assertThat(TWINS.moved().send("GET /app/pets/json").body())
                .isEqualTo("{\"next\":\"/app/pets/cats/tom?page=2\"}");
        assertThat(TWINS.moved().send("GET /app/pets/script").body()).contains(SCRIPT);
    }

    @Test
    void aServerSentFragmentAndAMailHaveTheLinksObject() {
        assertThat(TWINS.moved().send("GET /app/pets/events").body()).contains("event:script", SCRIPT);
        RequestContextHolder.resetRequestAttributes();
        assertThat(TWINS.moved().context.getBean(TemplateEngine.class).process("script", new Context()))
                .contains(SCRIPT);
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            new       | 1  | true  | a literal of Spring's
            a.json    | 1  | true  | a closer pattern
            tom       | 13 | true  | a condition on the link's query
            function  | 1  | true  | a functional route
            tom       | 2  | false | no rival
            previewed | 1  | false | a rival that needs a header
            """)
    void aLinkThatSpringWouldTakeIsRefused(String name, int page, boolean refused, String why) {
        Links links = TWINS.moved().context.getBean(Links.class);
        Pets.Cat cat = new Pets.Cat(name, page);
        if (refused) {
            assertThatThrownBy(() -> links.href(cat))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("Spring would give /pets/cats/" + name);
        } else {
            assertThat(links.href(cat)).contains("/pets/cats/" + name);
        }
    }

    @Test
    void aRivalForAnotherMethodAndACatchAllTakeNoLink() {
        assertThat(TWINS.moved().context.getBean(Links.class).href(new Pets.Feed("new")))
                .endsWith("/pets/cats/new");
    }

    @Route("/{owner}/{name}")
    record Repository(String owner, String name) {}

    @Controller
    static class Repositories {
        @RouteMapping
        void repository(Repository route) {}
    }

    @Test
    void aLinkThatActuatorWouldTakeIsRefused() {
        try (App app = new App(Repositories.class, "with=actuat", "with=health", "with=micrometer")) {
            Links links = app.context.getBean(Links.class);
            assertThat(links.href(new Repository("ann", "health"))).isEqualTo("/ann/health");
            assertThatThrownBy(() -> links.href(new Repository("actuator", "health")))
                    .hasMessageContaining("Spring would give /actuator/health");
        }
    }
}
