package dev.routematch.check.server;

import dev.routematch.check.link.Beans;
import dev.routematch.check.link.OwnCode;
import dev.routematch.spi.ServedRoutes;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.CachingMetadataReaderFactory;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Finds the controllers that a condition, such as {@code @Profile}, keeps out of this run. None of them is made. */
final class SwitchedOff {
    /** Where Spring Security has its pages unless it is told otherwise. */
    private static final List<String> SECURITY_PAGES = List.of("/login/**", "/logout", "/oauth2/**", "/saml2/**");

    private final ApplicationContext context;
    private final Dispatcher dispatcher;
    private final MetadataReaderFactory classFiles;

    SwitchedOff(ApplicationContext context, Dispatcher dispatcher) {
        this.context = context;
        this.dispatcher = dispatcher;
        this.classFiles = new CachingMetadataReaderFactory(context);
    }

    List<Endpoint> endpoints(String prefix) {
        List<Endpoint> endpoints = new ArrayList<>();
        Annotations annotations = new Annotations(context);
        Set<String> found = find();
        if (found.remove(Server.SECURITY)) {
            SECURITY_PAGES.forEach(page -> endpoints.add(Endpoint.of(List.of(), page)
                    .withDoubt("A security chain that is switched off in this run may serve it.")));
        }
        for (String name : found) {
            String doubt = ClassUtils.getShortName(name) + " would take it, and is switched off in this run.";
            try {
                Class<?> type = ClassUtils.forName(name, context.getClassLoader());
                if (BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, type).length == 0) {
                    for (Method method :
                            ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
                        Stream.concat(annotations.of(method, type, prefix), routesOf(method, prefix))
                                .forEach(endpoint -> endpoints.add(endpoint.withDoubt(doubt)));
                    }
                }
            } catch (ClassNotFoundException | LinkageError e) {
                // It needs a library that the application lacks, so no setting switches it on.
            }
        }
        return endpoints;
    }

    private Stream<Endpoint> routesOf(Method method, String prefix) {
        ServedRoutes<?> routes = dispatcher.routes;
        return routes == null
                        || !MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                                .isPresent("dev.routematch.spring.RouteMapping")
                ? Stream.empty()
                : Stream.of(method.getParameterTypes())
                        .filter(Class::isRecord)
                        .flatMap(type -> routes.declaredBy(type).stream())
                        .flatMap(route -> Endpoint.of(route, prefix));
    }

    /** Boot reports its own conditions wherever they are. Others, as a profile is, are found in the application's packages. */
    private Set<String> find() {
        Set<String> candidates = new TreeSet<>();
        if (context.getAutowireCapableBeanFactory() instanceof ConfigurableListableBeanFactory beans) {
            ConditionEvaluationReport.get(beans)
                    .getConditionAndOutcomesBySource()
                    .forEach((source, outcomes) -> {
                        if (!outcomes.isFullMatch() && !source.startsWith("org.springframework.boot.")) {
                            candidates.add(source.split("#", 2)[0]);
                        }
                    });
        }
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.setResourceLoader(context);
        scanner.setMetadataReaderFactory(classFiles);
        // The scanner would drop what this lets through by the very conditions that are looked for.
        scanner.addExcludeFilter((file, others) -> {
            candidates.add(file.getClassMetadata().getClassName());
            return true;
        });
        new OwnCode(context).packages().forEach(scanner::findCandidateComponents);
        Set<String> controllers = new TreeSet<>();
        candidates.forEach(name -> collect(name, false, controllers, new HashSet<>()));
        return controllers;
    }

    /** Adds the controllers under a condition: the class itself, and those that it declares as beans or imports. A security chain counts as one. */
    private void collect(String name, boolean inherited, Set<String> into, Set<String> seen) {
        AnnotationMetadata type = read(name);
        if (type == null || !seen.add(name)) {
            return;
        }
        boolean conditional = inherited || isConditional(type);
        if (conditional && type.isAnnotated(Controller.class.getName())) {
            into.add(name);
        }
        for (MethodMetadata bean : type.getAnnotatedMethods(Bean.class.getName())) {
            if (conditional || bean.isAnnotated(Conditional.class.getName())) {
                if (bean.getReturnTypeName().equals(Server.SECURITY) && !context.containsBean(bean.getMethodName())) {
                    into.add(Server.SECURITY);
                }
                collect(bean.getReturnTypeName(), true, into, seen);
            }
        }
        Map<String, @Nullable Object> imports =
                conditional ? type.getAnnotationAttributes(Import.class.getName(), true) : null;
        if (imports != null && imports.get("value") instanceof String[] imported) {
            Stream.of(imported).forEach(other -> collect(other, true, into, seen));
        }
    }

    private boolean isConditional(@Nullable AnnotationMetadata type) {
        return type != null
                && (type.isAnnotated(Conditional.class.getName())
                        || (type.getEnclosingClassName() != null && isConditional(read(type.getEnclosingClassName()))));
    }

    private @Nullable AnnotationMetadata read(String name) {
        try {
            return classFiles.getMetadataReader(name).getAnnotationMetadata();
        } catch (IOException e) {
            return null;
        }
    }

    /** Reads a method's annotations as the application's own mapping would. */
    private static final class Annotations extends RequestMappingHandlerMapping {
        Annotations(ApplicationContext context) {
            setEmbeddedValueResolver(context.getEnvironment()::resolvePlaceholders);
            Beans.of(context, RequestMappingHandlerMapping.class).stream()
                    .filter(mapping -> !mapping.getPathPrefixes().isEmpty())
                    .findFirst()
                    .ifPresent(mapping -> setPathPrefixes(mapping.getPathPrefixes()));
        }

        Stream<Endpoint> of(Method method, Class<?> type, String prefix) {
            try {
                return Stream.ofNullable(getMappingForMethod(method, type)).flatMap(info -> Endpoint.of(info, prefix));
            } catch (IllegalArgumentException | IllegalStateException e) {
                // Its path has a placeholder that only the run with that controller sets.
                return Stream.empty();
            }
        }
    }
}
