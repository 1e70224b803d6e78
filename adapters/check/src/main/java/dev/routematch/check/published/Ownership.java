package dev.routematch.check.published;

import dev.routematch.check.link.Beans;
import dev.routematch.check.link.OwnCode;
import dev.routematch.check.server.Mapping;
import java.util.Set;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.servlet.mvc.ParameterizableViewController;

/** Tells the application's own mappings from those that its frameworks add. */
final class Ownership {
    private final OwnCode own;

    /** A view controller is Spring's class whoever has registered it, so the frameworks are asked for theirs again. */
    private final Set<String> foreignViews;

    Ownership(ApplicationContext context) {
        this.own = new OwnCode(context);
        Views views = new Views(context);
        Beans.of(context, WebMvcConfigurer.class).stream()
                .filter(configurer -> !own.contains(ClassUtils.getUserClass(configurer)))
                .forEach(configurer -> configurer.addViewControllers(views));
        this.foreignViews = views.patterns();
    }

    boolean isOwn(Mapping mapping) {
        if (mapping.handler() instanceof ParameterizableViewController
                && mapping.source() instanceof SimpleUrlHandlerMapping urls) {
            return foreignViews.stream()
                    .noneMatch(
                            pattern -> mapping.handler().equals(urls.getUrlMap().get(pattern)));
        }
        return own.contains(classOf(mapping));
    }

    static Class<?> classOf(Mapping mapping) {
        return mapping.handler() instanceof HandlerMethod method
                ? method.getBeanType()
                : mapping.handler().getClass();
    }

    private static final class Views extends ViewControllerRegistry {
        Views(ApplicationContext context) {
            super(context);
        }

        Set<String> patterns() {
            SimpleUrlHandlerMapping mapping = buildHandlerMapping();
            return mapping == null ? Set.of() : mapping.getUrlMap().keySet();
        }
    }
}
