package dev.routematch.spring.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.RouteMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** An application that configures Spring MVC by subclassing. */
class OwnConfigurationTest {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Internal {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface NeedsKey {
        String value();
    }

    @Routes
    sealed interface Site {
        @Route("/api/{owner}/bills")
        record Bills(String owner) implements Site {}

        @Route("/api/annotated")
        record Annotated() implements Site {}

        @Route("/api/named")
        record Named() implements Site {}

        @Route("/api/private/x")
        record Placed() implements Site {}

        @Route("/api/registered")
        record Registered() implements Site {}

        @Route("/api/keyed")
        record Keyed() implements Site {}

        @Route("/api/failing")
        record Failing() implements Site {}

        @Route("/tools")
        record Tools() implements Site {}
    }

    static final class OwnMapping extends RequestMappingHandlerMapping {
        @Override
        protected boolean isHandler(Class<?> type) {
            return super.isHandler(type) && !type.isAnnotationPresent(Internal.class);
        }

        @Override
        protected @Nullable RequestMappingInfo getMappingForMethod(Method method, Class<?> type) {
            RequestMappingInfo info = super.getMappingForMethod(method, type);
            if (info == null
                    || method.isAnnotationPresent(Internal.class)
                    || method.getName().startsWith("debug")
                    || info.getPatternValues().contains("/api/private/x")) {
                return null;
            }
            NeedsKey key = method.getAnnotation(NeedsKey.class);
            return key == null ? info : info.mutate().headers(key.value()).build();
        }

        @Override
        protected void registerHandlerMethod(Object handler, Method method, RequestMappingInfo info) {
            if (!method.getName().equals("registered")) {
                super.registerHandlerMethod(handler, method, info);
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Support extends WebMvcConfigurationSupport {
        @Override
        protected RequestMappingHandlerMapping createRequestMappingHandlerMapping() {
            return new OwnMapping();
        }
    }

    @RestController
    @RequestMapping("/api")
    @Import(Plain.Tools.class)
    static class Plain {
        @GetMapping("/{owner}/bills")
        String bills(@PathVariable String owner) {
            return owner;
        }

        @Internal
        @GetMapping("/annotated")
        void annotated() {}

        @GetMapping("/named")
        void debugNamed() {}

        @GetMapping("/private/x")
        void placed() {}

        @GetMapping("/registered")
        void registered() {}

        @NeedsKey("Key")
        @GetMapping(path = "/keyed", produces = "text/plain")
        void keyed() {}

        @Internal
        @RestController
        static class Tools {
            @GetMapping("/tools")
            void tools() {}
        }
    }

    @RestController
    @RequestMapping("/api")
    @Import(Moved.Tools.class)
    static class Moved {
        @RouteMapping
        String bills(Site.Bills route) {
            return route.owner();
        }

        @Internal
        @RouteMapping
        void annotated(Site.Annotated route) {}

        @RouteMapping
        void debugNamed(Site.Named route) {}

        @RouteMapping
        void placed(Site.Placed route) {}

        @RouteMapping
        void registered(Site.Registered route) {}

        @NeedsKey("Key")
        @RouteMapping(produces = "text/plain")
        void keyed(Site.Keyed route) {}

        @RouteMapping
        void failing(Site.Failing route) {
            throw new UnsupportedOperationException();
        }

        @ExceptionHandler(UnsupportedOperationException.class)
        String failed(Optional<Site> route) {
            return route.toString();
        }

        @Internal
        @RestController
        static class Tools {
            @RouteMapping
            void tools(Site.Tools route) {}
        }
    }

    @AutoClose
    static final Twins TWINS = Twins.of(Plain.class, Moved.class, Support.class);

    @ParameterizedTest(name = "{3}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            /api/ann/bills?owner=bob | Other: 1         | 200 ann | the record is not bound as a form
            /api/annotated           | Other: 1         | 404     | hidden by its annotation
            /api/named               | Other: 1         | 404     | by its name
            /api/private/x           | Other: 1         | 404     | by its path
            /api/registered          | Other: 1         | 404     | when it is registered
            /tools                   | Other: 1         | 404     | with its class
            /api/keyed               | Other: 1         | 404     | a condition that is not met
            /api/keyed               | Key: 1           | 200     | and one that is
            """)
    void theSubclassesRulesApply(String target, String header, String expected, String why) {
        TWINS.agree(expected, "GET " + target, header);
    }

    @Test
    void theMethodsOwnConditionsStay() {
        TWINS.agree("406", "GET /api/keyed", "Key: 1", "Accept: text/csv");
    }

    @Test
    void anExceptionHandlerGetsTheRoute() {
        assertThat(TWINS.moved().send("GET /api/failing").summary()).isEqualTo("200 Optional[Failing[]]");
    }

    @Configuration(proxyBeanMethods = false)
    static class DecidingLate extends WebMvcConfigurationSupport {
        @Override
        protected RequestMappingHandlerMapping createRequestMappingHandlerMapping() {
            return new RequestMappingHandlerMapping() {
                @Override
                protected @Nullable HandlerMethod lookupHandlerMethod(String path, HttpServletRequest request)
                        throws Exception {
                    return request.getHeader("Key") == null ? null : super.lookupHandlerMethod(path, request);
                }
            };
        }
    }

    @Test
    void anOverrideThatCannotBeAskedStopsStartUp() {
        assertThatThrownBy(() -> new App(Moved.class, DecidingLate.class).close())
                .hasStackTraceContaining("would escape the override of lookupHandlerMethod");
    }
}
