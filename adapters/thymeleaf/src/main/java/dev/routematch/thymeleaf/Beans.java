package dev.routematch.thymeleaf;

import java.util.Collection;
import java.util.Map;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;

/** Finds beans as the dispatcher servlet does, in parent contexts too. */
final class Beans {
    private Beans() {}

    static <T> Map<String, T> byName(ApplicationContext context, Class<T> type) {
        return BeanFactoryUtils.beansOfTypeIncludingAncestors(context, type, false, true);
    }

    static <T> Collection<T> of(ApplicationContext context, Class<T> type) {
        return byName(context, type).values();
    }
}
