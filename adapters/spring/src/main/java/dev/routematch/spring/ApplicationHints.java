package dev.routematch.spring;

import dev.routematch.RouteLink;
import dev.routematch.RouteLinks;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Declares the classes of an application that the adapter or a template reaches by reflection, for a native image. */
final class ApplicationHints implements BeanFactoryInitializationAotProcessor {
    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            Set<Class<?>> seen = new HashSet<>();
            Routers.takenRecords(beans).forEach(record -> register(record, hints, seen));
            for (String name : beans.getBeanNamesForType(RouteLinks.class, true, false)) {
                register(Objects.requireNonNull(beans.getType(name)), hints, seen);
            }
        };
    }

    /** A template goes from the links object to its links, and from those to their records. */
    private static void register(Class<?> type, RuntimeHints hints, Set<Class<?>> seen) {
        boolean reached =
                type.isRecord() || RouteLinks.class.isAssignableFrom(type) || RouteLink.class.isAssignableFrom(type);
        if (!reached || !seen.add(type)) {
            return;
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass() != Object.class) {
                hints.reflection().registerMethod(method, ExecutableMode.INVOKE);
                register(method.getReturnType(), hints, seen);
            }
        }
        if (type.isRecord()) {
            Stream.of(type.getDeclaredFields()).forEach(hints.reflection()::registerField);
            GeneratedRouters.factoriesOf(type)
                    .forEach(factory -> hints.reflection().registerMethod(factory, ExecutableMode.INVOKE));
        }
    }
}
