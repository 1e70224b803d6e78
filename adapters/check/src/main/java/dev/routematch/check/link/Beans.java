package dev.routematch.check.link;

import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** Finds beans as the dispatcher servlet does, in parent contexts too. */
public final class Beans {
    private Beans() {}

    public static <T> Map<String, T> byName(ApplicationContext context, Class<T> type) {
        return BeanFactoryUtils.beansOfTypeIncludingAncestors(context, type, false, true);
    }

    public static <T> Collection<T> of(ApplicationContext context, Class<T> type) {
        return byName(context, type).values();
    }

    /** The classes of the beans with an annotation, as they were written. No bean is made for this. */
    public static List<Class<?>> annotated(ApplicationContext context, Class<? extends Annotation> annotation) {
        return Stream.of(BeanFactoryUtils.beanNamesForAnnotationIncludingAncestors(context, annotation))
                .flatMap(name -> Stream.ofNullable(context.getType(name)))
                .<Class<?>>map(ClassUtils::getUserClass)
                .distinct()
                .toList();
    }
}
