package dev.routematch.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routematch.Codec;
import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Router;
import dev.routematch.Routes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Constraint;
import jakarta.validation.constraints.Max;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DefaultMessageCodesResolver;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class StartUpTest {
    @Routes
    sealed interface Pets {
        @Route("/cats/{name}")
        record Cat(String name) implements Pets {}

        @Route("/dogs/{*path}")
        record Dog(String path) implements Pets {}
    }

    @RestController
    static class Cats {
        @RouteMapping(produces = {"text/plain", "text/csv"})
        String cat(Pets.Cat route) {
            return route.name();
        }
    }

    @RestController
    static class Dogs {
        @RouteMapping
        String dog(Pets.Dog route) {
            return route.path();
        }
    }

    @RestController
    static class SameCats {
        @RouteMapping(produces = {"text/csv", "text/plain"})
        String again(Pets.Cat route) {
            return route.name();
        }
    }

    @RestController
    static class Both {
        @RouteMapping
        String both(Pets.Cat cat, Pets.Dog dog) {
            return "";
        }
    }

    @RestController
    static class Twice {
        @RouteMapping
        @GetMapping("/cats/{name}")
        String twice(Pets.Cat route) {
            return "";
        }
    }

    @RestController
    static class FromBody {
        @RouteMapping
        String body(@RequestBody Pets.Cat route) {
            return "";
        }
    }

    @RestController
    static class Plain {
        @GetMapping({"/dogs/new", "/cats/{x}", "/dogs/**"})
        String plain() {
            return "spring";
        }
    }

    @RestController
    @RequestMapping({"/pets", "/{any}/{name}"})
    static class UnderItsPrefix {
        @RouteMapping
        String cat(Pets.Cat route) {
            return route.name();
        }
    }

    @RestController
    @RequestMapping("/dog")
    static class OutsideItsPrefix {
        @RouteMapping
        String dog(Pets.Dog route) {
            return route.path();
        }
    }

    @Routes
    sealed interface Twins {
        @Route("/twins/{id}")
        record ByNumber(int id) implements Twins {}

        @Route("/twins/{id}")
        record ByName(String id) implements Twins {}
    }

    @RestController
    static class TwinController {
        @RouteMapping
        String byNumber(Twins.ByNumber route) {
            return "number";
        }

        @RouteMapping
        String byName(Twins.ByName route) {
            return "name";
        }
    }

    private final WebApplicationContextRunner bare = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(WebMvcAutoConfiguration.class, RoutematchAutoConfiguration.class));
    private final WebApplicationContextRunner app = bare.withBean("pets", Router.class, StartUpTest_PetsRouter::router);

    private static void fails(WebApplicationContextRunner runner, String... words) {
        runner.run(context -> assertThat(context)
                .getFailure()
                .hasStackTraceContaining(words[0])
                .hasStackTraceContaining(words[words.length - 1]));
    }

    private static void answers(ApplicationContext context, String target, String body) {
        assertThat(MockMvcTester.from((WebApplicationContext) context).get().uri(target))
                .hasStatusOk()
                .hasBodyTextEqualTo(body);
    }

    @Test
    void aRouteWithoutAMethodFailsEvenIfBeansAreLazy() {
        fails(
                app.withBean(Cats.class)
                        .withInitializer(context ->
                                context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor())),
                "GET /dogs/{*path}  dev.routematch.spring.StartUpTest.Pets.Dog",
                "routematch.unmapped=ignore");
    }

    @Test
    void twoMethodsWithEqualConditionsFail() {
        fails(
                app.withBean(Cats.class).withBean(SameCats.class).withPropertyValues("routematch.unmapped=ignore"),
                "Cats.cat(Cat) and",
                "SameCats.again(Cat)");
    }

    @Test
    void aMethodNeedsOneRouteAndOneMapping() {
        fails(app.withBean(Both.class), "Both.both(Cat, Dog) takes several routes");
        fails(app.withBean(Twice.class), "Twice.twice(Cat) has both");
        fails(app.withBean(FromBody.class), "FromBody.body(Cat) takes no route");
    }

    @Test
    void ambiguousRoutersFail() {
        fails(app.withBean("again", Router.class, StartUpTest_PetsRouter::router), "cannot be combined", "both match");
    }

    @Test
    void aMisspeltPropertyFails() {
        fails(app.withPropertyValues("routematch.unmapped=ignroe"), "routematch.unmapped", "ignroe");
    }

    @Test
    void anApplicationWithoutARouterIsUnharmed() {
        bare.withBean(Plain.class).run(context -> answers(context, "/cats/tom", "spring"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("removal") // Applications still have AntPathMatcher.
    void routesCompeteUnderEitherKindOfPattern(boolean ant) {
        WebMvcConfigurer patterns = new WebMvcConfigurer() {
            @Override
            public void configurePathMatch(PathMatchConfigurer paths) {
                if (ant) {
                    paths.setPatternParser(null);
                }
            }
        };
        app.withBean(Dogs.class)
                .withBean(Plain.class)
                .withBean(WebMvcConfigurer.class, () -> patterns)
                .withPropertyValues("routematch.unmapped=ignore")
                .run(context -> {
                    assertThat(context.getBean(RequestMappingHandlerMapping.class)
                                    .usesPathPatterns())
                            .isEqualTo(!ant);
                    answers(context, "/dogs/a/b", "a/b");
                    answers(context, "/dogs/new", "spring");
                    answers(context, "/cats/unmapped", "spring");
                    Links links = context.getBean(Links.class);
                    assertThat(links.href(new Pets.Dog("a/b"))).isEqualTo("/dogs/a/b");
                    assertThatThrownBy(() -> links.href(new Pets.Dog("new"))).hasMessageContaining("Spring would give");
                });
    }

    @Test
    void missesAreAmendedWithoutStaticFiles() {
        app.withBean(Cats.class)
                .withPropertyValues("routematch.unmapped=ignore", "spring.web.resources.add-mappings=false")
                .run(context -> {
                    MockMvcTester mvc = MockMvcTester.from(context);
                    assertThat(mvc.get().uri("/cats/tom/")).hasStatus(308).hasRedirectedUrl("/cats/tom");
                    assertThat(mvc.put().uri("/cats/tom")).hasStatus(405).hasHeader("Allow", "GET, HEAD");
                    assertThat(mvc.options().uri("/cats/tom")).hasStatusOk().hasHeader("Allow", "GET,HEAD,OPTIONS");
                });
    }

    @Test
    void linksWorkWithoutAWebApplication() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(RoutematchAutoConfiguration.class))
                .withBean(Router.class, StartUpTest_PetsRouter::router)
                .withPropertyValues("server.servlet.context-path=/my app/", "spring.mvc.servlet.path=/mvc/")
                .run(context -> assertThat(context.getBean(Links.class).href(new Pets.Cat("tom")))
                        .isEqualTo("/my%20app/mvc/cats/tom"));
    }

    /** Counts how often the router reads a capture. */
    static final class Counting implements Codec<String> {
        static final AtomicInteger PARSED = new AtomicInteger();

        @Override
        public Either<MatchError, String> parse(String text) {
            PARSED.incrementAndGet();
            return Either.right(text);
        }

        @Override
        public String print(String value) {
            return value;
        }
    }

    @Route("/dogs/{name}")
    record Counted(@Param(with = Counting.class) String name) {}

    @RestController
    static class CountedDogs {
        @RouteMapping
        String dog(Counted route, @PathVariable String name) {
            return route.name() + name;
        }
    }

    @ParameterizedTest
    @CsvSource({"/dogs/a, aa", "/dogs/new, spring"})
    void aRequestIsRoutedOnce(String target, String body) {
        bare.withBean(Router.class, StartUpTest_CountedRouter::router)
                .withBean(CountedDogs.class)
                .withBean(Plain.class)
                .run(context -> {
                    Counting.PARSED.set(0);
                    answers(context, target, body);
                    assertThat(Counting.PARSED).hasValue(1);
                });
    }

    @Route("/limits")
    record Limits(@Param @Max(100) Optional<Integer> size) {}

    @Constraint(validatedBy = {})
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @interface Iban {}

    @Route("/accounts/{number}")
    record Account(@Iban String number) {}

    @RestController
    static class WithLimits {
        @RouteMapping
        void limits(Limits route) {}
    }

    @RestController
    static class WithAccounts {
        @RouteMapping
        void account(Account route) {}
    }

    @Test
    void aConstraintThatCannotBeEnforcedFails() {
        fails(bare.withBean(WithLimits.class), "Limits.size, which has a constraint", "Optional<@Max(100) Integer>");
        fails(bare.withBean(WithAccounts.class), "Account.number, whose @Iban", "ElementType.FIELD");
    }

    @RestController
    static class RejectingDogs {
        @InitBinder
        void codes(WebDataBinder binder) {
            DefaultMessageCodesResolver codes = new DefaultMessageCodesResolver();
            codes.setPrefix("own.");
            binder.setMessageCodesResolver(codes);
        }

        @RouteMapping
        String dog(Pets.Dog route, BindingResult result) {
            result.reject("unknown");
            return result.getAllErrors().get(0).getCode();
        }
    }

    @Test
    void aBindingResultIsTheBindersEvenWithoutValid() {
        bare.withBean(RejectingDogs.class)
                .withPropertyValues("routematch.unmapped=ignore")
                .run(context -> answers(context, "/dogs/rex", "own.unknown"));
    }

    @RestController
    @RequestMapping(consumes = "text/plain")
    static class WithBodies {
        @RouteMapping
        String cat(Pets.Cat route, @RequestBody(required = false) Optional<String> body) {
            return body.orElse("none");
        }

        @RouteMapping
        String dog(Pets.Dog route, @RequestBody String body) {
            return body;
        }
    }

    @Test
    void aClassesConsumesSparesOnlyTheMethodWhoseBodyIsOptional() {
        bare.withBean(WithBodies.class).run(context -> {
            answers(context, "/cats/tom", "none");
            assertThat(MockMvcTester.from(context).get().uri("/dogs/rex")).hasStatus(415);
        });
    }

    @Test
    void whatAClassAsksIsWorkedOutOnceForAllItsMethods() {
        AtomicInteger asked = new AtomicInteger();
        WebMvcConfigurer prefix = new WebMvcConfigurer() {
            @Override
            public void configurePathMatch(PathMatchConfigurer paths) {
                paths.addPathPrefix("/twins", type -> type == TwinController.class && asked.incrementAndGet() > 0);
            }
        };
        bare.withBean(TwinController.class)
                .withBean(WebMvcConfigurer.class, () -> prefix)
                .run(context -> {
                    answers(context, "/twins/7", "number");
                    assertThat(asked).hasValue(1);
                });
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource({
        "/cats/tom, cat, /cats/{name}, a method with conditions",
        "/dogs/rex, dog, /dogs/{*path}, a method without any"
    })
    void aRequestGetsSpringsAttributes(String target, String method, String pattern, String why) {
        app.withBean(Cats.class).withBean(Dogs.class).run(context -> {
            HttpServletRequest request =
                    MockMvcTester.from(context).get().uri(target).exchange().getRequest();
            assertThat(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE))
                    .as(why)
                    .hasFieldOrPropertyWithValue("method.name", method);
            assertThat(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE))
                    .isEqualTo(pattern);
            assertThat(request.getAttribute(HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE))
                    .isEqualTo(target);
            assertThat(request.getAttribute(HandlerMapping.MATRIX_VARIABLES_ATTRIBUTE))
                    .isEqualTo(Map.of());
        });
    }

    record Injected(RequestMappingHandlerMapping any) {}

    @Test
    void springsOwnMappingIsStillInjectedByType() {
        app.withBean(Cats.class)
                .withBean(Dogs.class)
                .withBean(Injected.class)
                .run(context -> assertThat(context.getBean(Injected.class).any())
                        .isSameAs(context.getBean("requestMappingHandlerMapping")));
    }

    @Test
    void routesThatDifferOnlyInACapturesTypeAreNoConflict() {
        bare.withBean(Router.class, StartUpTest_TwinsRouter::router)
                .withBean(TwinController.class)
                .run(context -> {
                    answers(context, "/twins/7", "number");
                    answers(context, "/twins/ann", "name");
                });
    }

    @Test
    void aRouterIsFoundFromTheRecordThatAMethodTakes() {
        bare.withBean(Cats.class).withBean(Dogs.class).run(context -> answers(context, "/dogs/rex", "rex"));
        fails(bare.withBean(Cats.class), "GET /dogs/{*path}");
    }

    @Test
    void aRouterBeanTakesThePlaceOfTheGeneratedOne() {
        bare.withBean(Router.class, () -> StartUpTest_PetsRouter.router().mountedAt("/v1"))
                .withBean(Cats.class)
                .withBean(Dogs.class)
                .run(context -> {
                    answers(context, "/v1/dogs/rex", "rex");
                    assertThat(MockMvcTester.from(context).get().uri("/dogs/rex"))
                            .hasStatus(404);
                    assertThat(Links.redirect(new Pets.Dog("rex"))).isEqualTo("redirect:/v1/dogs/rex");
                });
    }

    @Test
    void aPrefixThatTheRouteIsNotUnderFails() {
        app.withBean(UnderItsPrefix.class).withBean(Dogs.class).run(context -> answers(context, "/cats/tom", "tom"));
        fails(
                app.withBean(Cats.class).withBean(OutsideItsPrefix.class),
                "OutsideItsPrefix.dog(Dog) answers at /dogs/{*path}, which is not under its controller's prefix /dog.",
                "@Routes(\"/dog\")");
    }

    @Test
    void addPathPrefixFailsUnlessTheRouterIsMountedThere() {
        WebMvcConfigurer prefix = new WebMvcConfigurer() {
            @Override
            public void configurePathMatch(PathMatchConfigurer paths) {
                paths.addPathPrefix("/api", type -> true);
            }
        };
        WebApplicationContextRunner prefixed =
                bare.withBean(Cats.class).withBean(Dogs.class).withBean(WebMvcConfigurer.class, () -> prefix);
        fails(prefixed, "is not under its controller's prefix /api.");
        prefixed.withBean(Router.class, () -> StartUpTest_PetsRouter.router().mountedAt("/api"))
                .run(context -> answers(context, "/api/dogs/rex", "rex"));
    }
}
