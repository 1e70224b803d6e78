package dev.routematch.spring.twin;

import static dev.routematch.spring.twin.Users.READER;

import dev.routematch.Route;
import dev.routematch.spring.RouteMapping;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.junit.jupiter.api.Test;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Expressions, caches and aspects, once they are written as start-up asks. {@code MoveChecksTest} has its refusals. */
class MethodGuardsTest {
    @Route("/owners/{owner}/bills")
    record Bills(String owner) {}

    @Configuration(proxyBeanMethods = false)
    @EnableMethodSecurity
    @EnableCaching
    static class Guards {
        @Bean
        CacheManager caches() {
            return new ConcurrentMapCacheManager();
        }

        @Bean
        SecurityFilterChain rules(HttpSecurity http) throws Exception {
            return Users.basic(http).build();
        }
    }

    @Aspect
    static class Audit {
        @Before("within(dev.routematch.spring.twin.MethodGuardsTest.*) && args(owner,..)")
        void check(String owner) {
            if (owner.equals("audited")) {
                throw new ResponseStatusException(HttpStatus.FORBIDDEN);
            }
        }
    }

    @RestController
    static class Plain {
        @GetMapping("/owners/{owner}/bills")
        @PreAuthorize("#owner != 'root'")
        @Cacheable(cacheNames = "bills", key = "'bills:' + #owner")
        String bills(@PathVariable String owner) {
            return owner;
        }
    }

    @RestController
    static class Moved {
        @RouteMapping
        @PreAuthorize("#route.owner() != 'root'")
        @Cacheable(cacheNames = "bills", key = "'bills:' + #route.owner")
        String bills(@PathVariable String owner, Bills route) {
            return route.owner();
        }
    }

    @Test
    void theTwinsAgree() {
        try (Twins twins =
                Twins.of(Plain.class, Moved.class, Guards.class, Audit.class, Users.class, "with=security")) {
            twins.agree("200 ann", "GET /owners/ann/bills", READER);
            twins.agree("200 bob", "GET /owners/bob/bills", READER);
            twins.agree("403", "GET /owners/root/bills", READER);
            twins.agree("403", "GET /owners/audited/bills", READER);
        }
    }
}
