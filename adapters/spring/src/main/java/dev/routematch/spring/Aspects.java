package dev.routematch.spring;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;
import org.springframework.aop.aspectj.annotation.BeanFactoryAspectJAdvisorsBuilder;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aop.framework.autoproxy.ProxyCreationContext;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Finds an aspect that could have applied to the plain method, and does not apply to the moved one: its pointcut goes by
 * the arguments, or by an annotation such as {@code @GetMapping}.
 */
final class Aspects {
    /** Spring answers {@code bean(...)} only for the bean that it is told of, and keeps that method to itself. */
    static final Method SET_BEAN_NAME =
            Hidden.method(ProxyCreationContext.class, "setCurrentProxiedBeanName", String.class);

    private final SingletonSupplier<List<AspectJExpressionPointcut>> pointcuts;

    Aspects(ApplicationContext context) {
        this.pointcuts = SingletonSupplier.of(() -> pointcutsOf(context));
    }

    private static List<AspectJExpressionPointcut> pointcutsOf(ApplicationContext context) {
        if (!context.containsBean(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME)) {
            return List.of();
        }
        ListableBeanFactory beans = (ListableBeanFactory) context.getAutowireCapableBeanFactory();
        return Stream.concat(
                        new BeanFactoryAspectJAdvisorsBuilder(beans).buildAspectJAdvisors().stream(),
                        beans.getBeanProvider(Advisor.class).stream())
                .flatMap(advisor -> advisor instanceof PointcutAdvisor narrow
                                && narrow.getPointcut() instanceof AspectJExpressionPointcut pointcut
                        ? Stream.of(pointcut)
                        : Stream.empty())
                .toList();
    }

    void check(MovedMethod moved) {
        for (AspectJExpressionPointcut pointcut : pointcuts.obtain()) {
            String outer = ProxyCreationContext.getCurrentProxiedBeanName();
            ReflectionUtils.invokeMethod(
                    SET_BEAN_NAME, null, moved.handler().getBean().toString());
            try {
                // Spring passes over an aspect for AspectJ's own compiler here, whose pointcut it cannot parse.
                if (pointcut.matches(moved.controller()) && new PointcutTrial(pointcut, moved).isLost()) {
                    throw moved.refusal("is no longer reached by the aspect on \"" + pointcut.getExpression()
                            + "\", which goes by a method's arguments or by Spring's mapping annotation. Make the"
                            + " pointcut take this method too, or keep the argument beside the record as a @PathVariable"
                            + " or @RequestParam. If it is not meant for moved methods, add \"&& !@annotation("
                            + RouteMapping.class.getName() + ")\" to it.");
                }
            } finally {
                ReflectionUtils.invokeMethod(SET_BEAN_NAME, null, outer);
            }
        }
    }
}
