package dev.routematch.spring;

import java.util.stream.Stream;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** What to do about a route without a method: the values of {@code routematch.unmapped}. */
enum Unmapped {
    FAIL,
    IGNORE;

    /** Boot sets this for a {@code @SpringBootTest}. */
    private static final String IN_A_TEST = "org.springframework.boot.test.context.SpringBootTestContextBootstrapper";

    static Unmapped of(ApplicationContext context) {
        return Binder.get(context.getEnvironment())
                .bind("routematch.unmapped", Unmapped.class)
                .orElseGet(() -> isPartOfAnApplication(context) ? IGNORE : FAIL);
    }

    /** True for a test slice, and for a test that lists its beans or has an application class nested in it. */
    private static boolean isPartOfAnApplication(ApplicationContext context) {
        Environment environment = context.getEnvironment();
        if (!environment.getProperty(EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY, Boolean.class, true)) {
            return true;
        }
        return environment.containsProperty(IN_A_TEST)
                && Stream.of(context.getBeanNamesForAnnotation(SpringBootConfiguration.class))
                        .flatMap(name -> Stream.ofNullable(context.getType(name)))
                        .map(ClassUtils::getUserClass)
                        .allMatch(Class::isMemberClass);
    }
}
