package dev.routematch.spring;

import dev.routematch.RouteLinks;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Puts each {@link RouteLinks} bean in the model of a view that is about to be rendered, under the bean's name. As an
 * interceptor it sees the view of any handler, the error page's too. Spring calls no interceptor for the view of an
 * exception handler, so it also stands in front of the exception resolvers.
 */
final class ViewLinks implements HandlerInterceptor, HandlerExceptionResolver, Ordered {
    /** The packages of Spring's views that write the model itself, as JSON or XML. */
    private static final Set<String> DATA_VIEWS =
            Set.of("org.springframework.web.servlet.view.json", "org.springframework.web.servlet.view.xml");

    private final ApplicationContext context;
    private final SingletonSupplier<List<String>> names;
    private final SingletonSupplier<List<ViewResolver>> viewResolvers;
    private final SingletonSupplier<List<HandlerExceptionResolver>> exceptionResolvers;

    ViewLinks(ApplicationContext context) {
        this.context = context;
        this.names = SingletonSupplier.of(() -> beanNames(context));
        this.viewResolvers = SingletonSupplier.of(() -> RouteHandlerMapping.inOrder(context, ViewResolver.class));
        this.exceptionResolvers =
                SingletonSupplier.of(() -> RouteHandlerMapping.inOrder(context, HandlerExceptionResolver.class));
    }

    static List<String> beanNames(ApplicationContext context) {
        return Stream.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, RouteLinks.class))
                .filter(name -> !ScopedProxyUtils.isScopedTarget(name))
                .toList();
    }

    /** After the resolver that amends a 404 or 405, which passes its 405 on to this one. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 1;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        if (view != null) {
            addTo(view, request);
        }
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        if (!Dispatch.isServedBy(context, request)) {
            return null;
        }
        List<HandlerExceptionResolver> all = exceptionResolvers.obtain();
        for (HandlerExceptionResolver later : all.subList(all.indexOf(this) + 1, all.size())) {
            ModelAndView view = later.resolveException(request, response, handler, exception);
            if (view != null) {
                addTo(view, request);
                return view;
            }
        }
        // The dispatcher servlet would throw it too, but only after it had run each of those resolvers a second time.
        throw ViewLinks.<RuntimeException>undeclared(exception);
    }

    @SuppressWarnings("unchecked")
    private static <X extends Exception> RuntimeException undeclared(Exception exception) throws X {
        throw (X) exception;
    }

    /** An empty one means that the response has been written. What a controller put under the same name stays. */
    private void addTo(ModelAndView answer, HttpServletRequest request) {
        if (!answer.isEmpty() && isPage(answer.isReference() ? resolve(answer, request) : answer.getView())) {
            for (String name : names.obtain()) {
                answer.getModel().computeIfAbsent(name, context::getBean);
            }
        }
    }

    /** The view that the dispatcher servlet will find. The name stays in the answer, since tests look for it there. */
    private @Nullable View resolve(ModelAndView answer, HttpServletRequest request) {
        String name = Objects.requireNonNull(answer.getViewName());
        try {
            for (ViewResolver resolver : viewResolvers.obtain()) {
                View view = resolver.resolveViewName(name, RequestContextUtils.getLocale(request));
                if (view != null) {
                    return view;
                }
            }
            return null;
        } catch (Exception e) {
            // The dispatcher servlet meets the same failure next, and reports it where Spring always does.
            return null;
        }
    }

    /** False for a redirect and for a view that writes the model as data. A view that is not known yet is a page. */
    private static boolean isPage(@Nullable View view) {
        if (view == null) {
            return true;
        }
        for (Class<?> type = view.getClass(); type != null; type = type.getSuperclass()) {
            if (DATA_VIEWS.contains(type.getPackageName())) {
                return false;
            }
        }
        String contentType = Objects.requireNonNullElse(view.getContentType(), "");
        return !contentType.contains("json") && !(view instanceof SmartView smart && smart.isRedirectView());
    }
}
