package dev.routematch.spring;

import dev.routematch.RouteLinks;
import java.util.List;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.IEngineContextFactory;
import org.thymeleaf.context.ILazyContextVariable;

/**
 * Gives each {@link RouteLinks} bean to every template of a Thymeleaf engine. That reaches the templates that
 * {@link ViewLinks} never sees: a mail, or a fragment that is sent as a server-sent event.
 */
final class TemplateLinks implements BeanPostProcessor {
    private final ApplicationContext context;
    private final SingletonSupplier<List<String>> names;

    TemplateLinks(ApplicationContext context) {
        this.context = context;
        this.names = SingletonSupplier.of(() -> ViewLinks.beanNames(context));
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        if (bean instanceof TemplateEngine engine && !engine.isInitialized()) {
            IEngineContextFactory own = engine.getEngineContextFactory();
            engine.setEngineContextFactory((configuration, template, attributes, given) ->
                    withLinks(own.createEngineContext(configuration, template, attributes, given)));
        }
        return bean;
    }

    /** What the caller has put under the same name stays. */
    private IEngineContext withLinks(IEngineContext variables) {
        for (String name : names.obtain()) {
            if (!variables.containsVariable(name)) {
                variables.setVariable(name, (ILazyContextVariable<Object>) () -> context.getBean(name));
            }
        }
        return variables;
    }
}
