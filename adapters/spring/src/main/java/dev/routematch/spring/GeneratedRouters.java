package dev.routematch.spring;

import dev.routematch.Router;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the router that the processor wrote for a type, by its name: {@code Blog.Article} is in {@code BlogRouter}. */
final class GeneratedRouters {
    private static final ClassValue<List<Method>> FACTORIES = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            // Only the outermost @Routes interface has a router, or else the record itself.
            List<Method> above = Stream.of(type.getInterfaces())
                    .flatMap(parent -> get(parent).stream())
                    .distinct()
                    .toList();
            return !above.isEmpty() || !(type.isRecord() || (type.isInterface() && type.isSealed()))
                    ? above
                    : ownFactory(type).stream().toList();
        }
    };

    private GeneratedRouters() {}

    /** The static {@code router()} of each generated class that has this record, or the routes of this interface. */
    static List<Method> factoriesOf(Class<?> type) {
        return FACTORIES.get(type);
    }

    /** The router of a route's record or of a {@code @Routes} interface, or null for any other type. */
    static @Nullable Router<?> of(Class<?> type) {
        List<Method> factories = factoriesOf(type);
        if (factories.size() > 1) {
            throw new IllegalStateException(type.getName() + " is in several routers: "
                    + factories.stream()
                            .map(Method::getDeclaringClass)
                            .map(Class::getName)
                            .toList()
                    + ". Declare the one to use as a Router bean.");
        }
        return factories.isEmpty() ? null : (Router<?>) ReflectionUtils.invokeMethod(factories.get(0), null);
    }

    private static Optional<Method> ownFactory(Class<?> type) {
        String name = flatName(type) + "Router";
        if (!ClassUtils.isPresent(name, type.getClassLoader())) {
            return Optional.empty();
        }
        Method factory = ReflectionUtils.findMethod(ClassUtils.resolveClassName(name, type.getClassLoader()), "router");
        if (factory == null || !Modifier.isStatic(factory.getModifiers()) || factory.getReturnType() != Router.class) {
            return Optional.empty();
        }
        ReflectionUtils.makeAccessible(factory);
        return Optional.of(factory);
    }

    private static String flatName(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        return outer == null ? type.getName() : flatName(outer) + "_" + type.getSimpleName();
    }
}
