package dev.routematch.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.Route;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.security.Principal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.Advisor;
import org.springframework.aop.MethodBeforeAdvice;
import org.springframework.aop.aspectj.AspectJExpressionPointcutAdvisor;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.Caching;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.parameters.P;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.HandlerMethod;

/** What went by a plain method's arguments, and would miss the moved one. */
class MoveChecksTest {
    record Paging(@Param(defaultValue = "1") int size) {}

    @Route("/owners/{owner}")
    record Bills(
            String owner,
            @Param Optional<Long> year,
            @Params Paging paging) {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Limited {
        String value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @PreAuthorize("#owner == authentication.name")
    @interface IsOwner {}

    interface Api {
        @PreAuthorize("#owner != 'root'")
        void inherited(Bills route);
    }

    /** Each method is checked as if it were moved. */
    @Limited("all")
    static class Methods implements Api {
        @PreAuthorize("#owner != 'root'")
        void component(Bills route) {}

        @PostAuthorize("#size < 100")
        void nested(Bills route) {}

        @PreAuthorize("#who != 'root'")
        void renamed(Bills route) {}

        @PreAuthorize("#owner != 'root'")
        void recordHasTheName(Bills owner) {}

        @PreAuthorize("!#p0.equals('root')")
        void position(Bills route) {}

        @Cacheable(key = "#root.args[1]")
        void shifted(Bills route, Model model) {}

        @Caching(evict = @CacheEvict(key = "'bills:' + #owner"))
        void inside(Bills route) {}

        @IsOwner
        void composed(Bills route) {}

        @Override
        public void inherited(Bills route) {}

        @Limited("bills:#{#owner}")
        void anotherLibrarys(Bills route) {}

        @PreAuthorize("#route.owner() != '#owner' and #p0.year.isEmpty() and #user.name == #root.authentication.name")
        @Cacheable(key = "#route", unless = "#result == null")
        @Limited("see #owner in the manual")
        void rewritten(Bills route, @P("user") Principal principal) {}

        @PreAuthorize("#owner != 'root'")
        @Limited("#ownVariable")
        void keptBeside(Bills route, @PathVariable String owner) {}

        void bills(Bills route, Model model) {}
    }

    @PreAuthorize("#owner != 'root'")
    static class Guarded {
        void bills(Bills route) {}
    }

    private static MovedMethod moved(Class<?> controller, String name) {
        Method method = Stream.of(controller.getDeclaredMethods())
                .filter(one -> one.getName().equals(name))
                .findFirst()
                .orElseThrow();
        StaticListableBeanFactory beans =
                new StaticListableBeanFactory(Map.of("billsController", BeanUtils.instantiateClass(controller)));
        HandlerMethod handler = new HandlerMethod("billsController", beans, method);
        return MovedMethod.of(
                handler,
                handler.getMethodParameters()[0],
                MoveChecksTest_BillsRouter.router().routes());
    }

    /** An empty fault means that the method passes. */
    private static void check(ApplicationContextRunner application, MovedMethod moved, String fault) {
        application.run(context -> {
            MoveChecks checks = new MoveChecks(context.getSourceApplicationContext());
            if (fault.isEmpty()) {
                Assertions.assertDoesNotThrow(() -> checks.check(moved));
            } else {
                assertThatThrownBy(() -> checks.check(moved)).hasMessageContaining(fault);
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            component        | where #owner is no parameter, and would be null. Write #route.owner().
            nested           | Write #route.paging().size().
            renamed          | where #who is no parameter
            recordHasTheName | where #owner is now the whole record. Write #owner.owner().
            position         | where #p0 is now the whole record
            shifted          | where args[1] may have changed its place
            inside           | has @Caching with
            composed         | has @IsOwner with
            inherited        | Write #route.owner().
            anotherLibrarys  | has @Limited with
            rewritten        | ''
            keptBeside       | ''
            """)
    void anExpressionMustNotReadAnArgumentThatIsGone(String method, String fault) {
        check(new ApplicationContextRunner(), moved(Methods.class, method), fault);
    }

    @Test
    void norMustThatOfTheClass() {
        check(new ApplicationContextRunner(), moved(Guarded.class, "bills"), "Write #route.owner().");
    }

    @Configuration(proxyBeanMethods = false)
    @EnableCaching
    static class Caches {
        @Bean
        CacheManager caches() {
            return new ConcurrentMapCacheManager();
        }
    }

    static class Cached {
        @Cacheable("bills")
        void evictedByKey(Bills route) {}

        @Cacheable("pages")
        void evictedWhole(Bills route) {}
    }

    static class Evicting {
        @CacheEvict("bills")
        public void pay(String owner) {}

        @CacheEvict(cacheNames = "pages", allEntries = true)
        public void clear() {}
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evictedByKey | Evicting.pay(String). Give both the same key, such as key = "#route.owner()".
            evictedWhole | ''
            """)
    void aCacheKeyThatOthersEvictMustBeWritten(String method, String fault) {
        check(
                new ApplicationContextRunner().withUserConfiguration(Caches.class, Evicting.class),
                moved(Cached.class, method),
                fault);
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAspectJAutoProxy
    static class Proxies {}

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            HERE && args(String,..)                                   ; true
            HERE && args(..,long)                                     ; true
            HERE && args(Integer,..)                                  ; true
            HERE && args(*,*,*,*)                                     ; true
            execution(* bills(String,..))                             ; true
            execution(* bills(.., @WEB.PathVariable (*), ..))         ; true
            HERE && @annotation(WEB.GetMapping)                       ; true
            execution(@WEB.RequestMapping * bills(..))                ; true
            execution(* dev.routematch.spring.MoveChecksTest.Methods.*(..)) && args(String,..) ; true
            @within(dev.routematch.spring.MoveChecksTest.Limited) && args(String,..) ; true
            target(dev.routematch.spring.MoveChecksTest.Api) && args(String,..) ; true
            bean(bills*) && args(String,..)                           ; true
            HERE && args(java.time.LocalDate,..)                      ; false
            HERE && args(..,org.springframework.ui.Model)             ; false
            HERE && @annotation(WEB.PostMapping)                      ; false
            HERE && args(String,..) && !execution(* bills(..))        ; false
            HERE && (args(String,..) || execution(* bills(..)))       ; false
            execution(* other(String,..))                             ; false
            bean(*Service) && args(String,..)                         ; false
            target(java.lang.Runnable) && args(String,..)             ; false
            @within(org.springframework.stereotype.Service) && args(String,..) ; false
            HERE                                                      ; false
            """)
    void anAspectMustNotBeLost(String pointcut, boolean lost) {
        AspectJExpressionPointcutAdvisor advisor = new AspectJExpressionPointcutAdvisor();
        advisor.setExpression(pointcut.replace("HERE", "within(*..MoveChecksTest.Methods)")
                .replace("WEB", GetMapping.class.getPackageName()));
        advisor.setAdvice((MethodBeforeAdvice) (method, arguments, target) -> {});
        check(
                new ApplicationContextRunner()
                        .withUserConfiguration(Proxies.class)
                        .withBean(Advisor.class, () -> advisor),
                moved(Methods.class, "bills"),
                lost ? "is no longer reached by the aspect" : "");
    }

    @Aspect
    static class Owners {
        @Pointcut(
                value = "@within(org.springframework.web.bind.annotation.RestController) && args(owner,..)",
                argNames = "owner")
        void ofOwner(String owner) {}

        @Before("ofOwner(owner)")
        void check(String owner) {}
    }

    @RestController
    static class BillsController {
        @RouteMapping
        void bills(Bills route) {}
    }

    @Test
    void aRefusalStopsStartUp() {
        new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(WebMvcAutoConfiguration.class, RoutematchAutoConfiguration.class))
                .withUserConfiguration(Proxies.class, Owners.class, BillsController.class)
                .run(
                        context -> assertThat(context)
                                .getFailure()
                                .hasStackTraceContaining(
                                        "BillsController.bills(Bills) is no longer reached by the aspect on \"ofOwner(owner)\""));
    }
}
