package dev.routematch.spring.site;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.RouteMapping;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.servlet.mvc.condition.HeadersRequestCondition;
import org.springframework.web.servlet.mvc.condition.RequestCondition;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Controllers whose classes carry conditions, and methods that use more of Spring than a path. */
final class Conditions {
    private Conditions() {}

    @Routes
    sealed interface Paths {
        @Route("POST /exchange")
        record Exchange() implements Paths {}

        @Route("/beta")
        record Beta() implements Paths {}

        @Route("/staff")
        record Staff() implements Paths {}

        @Route("/filter")
        record Filter(@Param @Max(9) int size) implements Paths {}

        @Route("/limited")
        record Limited(@Param @Max(9) int size) implements Paths {}

        @Route("/heads/all")
        record AllHeads() implements Paths {}

        @Route("HEAD /tails/{name}")
        record Tail(String name) implements Paths {}

        @Route("/shared/{id}")
        record Shared(int id) implements Paths {}
    }

    /** Asks for a header of this name. The application's own handler mapping turns it into a condition. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Needs {
        String value();
    }

    static final class NeedsMapping extends RequestMappingHandlerMapping {
        @Override
        protected @Nullable RequestCondition<?> getCustomTypeCondition(Class<?> controller) {
            return conditionOf(controller);
        }

        @Override
        protected @Nullable RequestCondition<?> getCustomMethodCondition(Method method) {
            return conditionOf(method);
        }

        private static @Nullable RequestCondition<?> conditionOf(AnnotatedElement element) {
            Needs needs = element.getAnnotation(Needs.class);
            return needs == null ? null : new HeadersRequestCondition(needs.value());
        }
    }

    @RestController
    @HttpExchange(contentType = "application/json", accept = "text/plain")
    static class Exchanges {
        @RouteMapping
        String exchange(Paths.Exchange route) {
            return "exchanged";
        }
    }

    @RestController
    @RequestMapping
    @Needs("Beta")
    static class Betas {
        @RouteMapping
        String beta(Paths.Beta route) {
            return "beta";
        }

        @RouteMapping
        @Needs("Staff")
        String staff(Paths.Staff route) {
            return "staff";
        }
    }

    @RestController
    static class Others {
        @RouteMapping
        String filter(@Valid Paths.Filter route, BindingResult result, Model model) {
            return model.getAttribute("filter") + " " + result.getFieldErrorCount("size");
        }

        /** The constraint on a parameter turns on Spring's method validation. */
        @RouteMapping
        String limited(@Valid Paths.Limited route, Errors errors, @RequestHeader("Host") @Size(min = 1) String host) {
            return "errors " + errors.getErrorCount();
        }

        @RouteMapping
        void allHeads(Paths.AllHeads route, HttpServletResponse response) {
            response.setHeader("By", "route");
        }

        @RequestMapping(path = "/heads/{x}", method = RequestMethod.HEAD)
        void anyHead(HttpServletResponse response) {
            response.setHeader("By", "spring");
        }

        @RouteMapping
        void tail(Paths.Tail route, HttpServletResponse response) {
            response.setHeader("By", "route");
        }

        @GetMapping({"/tails/all", "/tails/all-{x}"})
        void allTails(HttpServletResponse response) {
            response.setHeader("By", "spring");
        }

        @RouteMapping
        @CrossOrigin("https://method.example")
        String shared(Paths.Shared route) {
            return "shared";
        }
    }
}
