package dev.routematch.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Match;
import dev.routematch.Router;
import dev.routematch.check.link.LinkSource;
import dev.routematch.servlet.RouteFilter;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/** The check with no Thymeleaf. A whole application under test is in the Thymeleaf module's {@code GettingStartedTest}. */
@ExtendWith(OutputCaptureExtension.class)
class LinkCheckTest {
    private static final String FAIL = "--routematch.templates.check=fail";

    @Controller
    static class Broken {
        @GetMapping("/home")
        String home() {
            return "redirect:/hmoe";
        }
    }

    private static ConfigurableApplicationContext start(Class<?> extra, String... arguments) {
        return new SpringApplicationBuilder(TestApplication.class, extra).run(arguments);
    }

    private static String failureOf(Class<?> extra) {
        return assertThrows(BrokenLinksException.class, () -> start(extra, FAIL))
                .getMessage();
    }

    @Test
    void anyStartButATestsOnlyWarns(CapturedOutput output) {
        start(Broken.class).close();
        assertTrue(output.getAll().contains("Nothing takes GET /hmoe. The nearest is GET /home."));
        assertTrue(failureOf(Broken.class).contains("\"redirect:/hmoe\""));
    }

    @ParameterizedTest
    @CsvSource({
        "target/test-classes/,       target/classes/com,              true",
        "build/classes/kotlin/test/, build/classes/kotlin/main/com/,  true",
        "out/test/classes/,          out/production/classes/com,      true",
        "target/classes/,            target/test-classes/com,         false",
        "target/test-classes/,       target/test-classes/com,         false",
        "bin/test/shop/target/classes/, bin/test/shop/target/classes/com, false"
    })
    void anApplicationClassAmongTheTestsIsATestsOwn(String location, String other, boolean expected) {
        assertEquals(expected, Mode.isAmongTests("file:/shop/" + location, Stream.of("file:/shop/" + other)));
    }

    static class FailingSource {
        @Bean
        LinkSource source() {
            return into -> {
                throw new NoSuchMethodError("parse");
            };
        }
    }

    @Test
    void aFailureOfTheCheckIsAFaultAndStopsNoOtherStart(CapturedOutput output) {
        String fault = "The check itself failed, so some links are not checked: java.lang.NoSuchMethodError: parse";
        start(FailingSource.class).close();
        assertTrue(output.getAll().contains(fault));
        assertEquals("The link check found 1 fault:\n\n" + fault, failureOf(FailingSource.class));
    }

    @Import(Broken.class)
    static class FailingMapping {
        @Bean
        HandlerMapping tenants() {
            AbstractHandlerMapping mapping = new AbstractHandlerMapping() {
                @Override
                protected Object getHandlerInternal(HttpServletRequest request) {
                    return request.getHeader("Tenant").isEmpty() ? this : null;
                }
            };
            mapping.setOrder(-2);
            return mapping;
        }
    }

    @Test
    void soIsAServerThatCannotBeAskedAtAll() {
        assertTrue(failureOf(FailingMapping.class).contains("The handler mappings cannot be asked outside a request"));
    }

    @Controller
    @Scope("session")
    static class Basket {
        @GetMapping("/basket/{id}")
        String show(@PathVariable int id) {
            return id == 0 ? "redirect:/basket/1" : "redirect:/basket/one";
        }
    }

    @Test
    void aControllerOfASessionIsJudgedWithoutOne() {
        String report = failureOf(Basket.class);
        assertTrue(report.startsWith("The link check found 1 fault") && report.contains("id is \"one\""), report);
    }

    @Controller
    static class Filtered {
        record Feed() {}

        @GetMapping("/admin/{way}")
        String admin(@PathVariable int way) {
            return way == 0 ? "redirect:/feed" : way == 1 ? "redirect:/captcha/new" : "redirect:/admin/1/users";
        }

        @Bean
        static Router<Feed> router() {
            return Router.<Feed>builder()
                    .route(Feed.class, "/feed", Match.lit("feed").map(none -> new Feed()), feed -> List.of())
                    .build();
        }

        @Bean
        static RouteFilter<Feed> routes(Router<Feed> router) {
            return RouteFilter.of(router, (feed, request, response) -> {});
        }

        @Bean
        static FilterRegistrationBean<Filter> guard() {
            FilterRegistrationBean<Filter> guard = new FilterRegistrationBean<>((request, response, chain) -> {});
            guard.addUrlPatterns("/admin/*", "/captcha/*");
            return guard;
        }
    }

    @Test
    void aFilterMayServeItsOwnPathsAndOnlyGuardsThoseOfControllers(CapturedOutput output) {
        String report = assertThrows(
                        BrokenLinksException.class, () -> start(Filtered.class, FAIL, "--routematch.unmapped=ignore"))
                .getMessage();
        assertTrue(report.startsWith("The link check found 1 fault") && report.contains("GET /admin/1/users"), report);
        assertTrue(output.getAll().contains("Checked 1 of 3 local links in 1 class. 2 could not be judged"));
    }
}
