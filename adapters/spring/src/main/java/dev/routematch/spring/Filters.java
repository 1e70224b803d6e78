package dev.routematch.spring;

import java.util.stream.Stream;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.context.ApplicationContext;

/** Lists the filters that Boot gives the container, whether they are beans or have a registration of their own. */
final class Filters {
    private Filters() {}

    static Stream<AbstractFilterRegistrationBean<?>> of(ApplicationContext context) {
        return new ServletContextInitializerBeans(context)
                .stream()
                        .flatMap(bean -> bean instanceof AbstractFilterRegistrationBean<?> filter && filter.isEnabled()
                                ? Stream.of(filter)
                                : Stream.empty());
    }
}
