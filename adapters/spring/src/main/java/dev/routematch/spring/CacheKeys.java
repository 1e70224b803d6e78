package dev.routematch.spring;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.cache.interceptor.CacheEvictOperation;
import org.springframework.cache.interceptor.CacheOperation;
import org.springframework.cache.interceptor.CacheOperationSource;
import org.springframework.cache.interceptor.CacheableOperation;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Checks the cache operations of a moved method that name no key. The key is then made of the arguments, so it is now
 * the record, and another method that evicts or replaces the entry by its old key no longer finds it.
 */
final class CacheKeys {
    /** An operation on single entries. */
    private record Use(Method method, CacheOperation operation) {}

    private final ApplicationContext context;
    private final SingletonSupplier<List<CacheOperationSource>> sources;

    CacheKeys(ApplicationContext context) {
        this.context = context;
        this.sources = SingletonSupplier.of(() ->
                context.getBeanProvider(CacheOperationSource.class).stream().toList());
    }

    void check(MovedMethod moved) {
        if (sources.obtain().isEmpty()) {
            return;
        }
        for (Use own : usesOf(moved.method(), moved.controller()).toList()) {
            if (own.operation().getKey().isEmpty()
                    && own.operation().getKeyGenerator().isEmpty()) {
                allUses()
                        .filter(other -> dependsOn(own, other, moved.route().type()))
                        .findFirst()
                        .ifPresent(other -> {
                            throw moved.refusal("uses the cache "
                                    + own.operation().getCacheNames()
                                    + " with no key, so its key is now the record, which is not the key of "
                                    + MovedMethod.name(other.method()) + ". Give both the same key, such as key = \""
                                    + moved.variable()
                                    + moved.components().keySet().stream()
                                            .findFirst()
                                            .orElse("") + "\".");
                        });
            }
        }
    }

    private static boolean dependsOn(Use own, Use other, Class<?> record) {
        return !Collections.disjoint(
                        own.operation().getCacheNames(), other.operation().getCacheNames())
                && !(own.operation() instanceof CacheableOperation && other.operation() instanceof CacheableOperation)
                && !List.of(other.method().getParameterTypes()).contains(record);
    }

    private Stream<Use> allUses() {
        return Stream.of(context.getBeanDefinitionNames())
                .flatMap(name -> Stream.ofNullable(context.getType(name, false)))
                .map(ClassUtils::getUserClass)
                .filter(type -> !type.getName().startsWith("org.springframework."))
                .flatMap(type -> Stream.of(
                                type.isInterface() ? type.getMethods() : ReflectionUtils.getUniqueDeclaredMethods(type))
                        .flatMap(method -> usesOf(method, type)));
    }

    private Stream<Use> usesOf(Method method, Class<?> type) {
        return sources.obtain().stream()
                .flatMap(source -> Stream.ofNullable(source.getCacheOperations(method, type)))
                .flatMap(Collection::stream)
                .filter(operation -> !(operation instanceof CacheEvictOperation eviction && eviction.isCacheWide()))
                .map(operation -> new Use(method, operation));
    }
}
