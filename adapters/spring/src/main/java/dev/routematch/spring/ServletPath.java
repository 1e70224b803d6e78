package dev.routematch.spring;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Finds the dispatcher servlet's path. Boot's bean for it has another package in Boot 4, so it is found by name. */
final class ServletPath {
    private static final List<String> TYPES = List.of(
            "org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath",
            "org.springframework.boot.autoconfigure.web.servlet.DispatcherServletPath");

    private ServletPath() {}

    /** {@code DispatcherServletPath.getPrefix}, if Boot's support for Spring MVC is on the class path. */
    static Optional<Method> prefixMethod(@Nullable ClassLoader loader) {
        return TYPES.stream()
                .filter(name -> ClassUtils.isPresent(name, loader))
                .map(name -> ClassUtils.getMethod(ClassUtils.resolveClassName(name, loader), "getPrefix"))
                .findFirst();
    }

    /** The path as configured: not escaped, and without a trailing slash. With no web server, the property gives it. */
    static String of(ApplicationContext context) {
        return prefixMethod(context.getClassLoader())
                .flatMap(method -> Optional.ofNullable(context.getBeanProvider(method.getDeclaringClass())
                                .getIfUnique())
                        .map(bean -> (String) ReflectionUtils.invokeMethod(method, bean)))
                .orElseGet(() -> configured(context.getEnvironment(), "spring.mvc.servlet.path"));
    }

    /** A property that holds a path, without a trailing slash. */
    static String configured(Environment environment, String property) {
        String path = Binder.get(environment).bind(property, String.class).orElse("");
        return StringUtils.trimTrailingCharacter(path.strip(), '/');
    }
}
