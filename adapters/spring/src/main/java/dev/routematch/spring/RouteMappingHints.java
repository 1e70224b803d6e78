package dev.routematch.spring;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.annotation.Reflective;
import org.springframework.aot.hint.annotation.ReflectiveProcessor;
import org.springframework.beans.BeanUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/** Gives a {@code @RouteMapping} method the reflection hints that Spring writes for a {@code @RequestMapping} method. */
final class RouteMappingHints implements ReflectiveProcessor {
    /** Spring's processors are not public, but its annotation names them. */
    private final List<ReflectiveProcessor> springs = Stream.of(
                    RequestMapping.class.getAnnotation(Reflective.class).value())
            .<ReflectiveProcessor>map(BeanUtils::instantiateClass)
            .toList();

    @Override
    public void registerReflectionHints(ReflectionHints hints, AnnotatedElement element) {
        springs.forEach(processor -> processor.registerReflectionHints(hints, element));
    }
}
