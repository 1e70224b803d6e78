package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.RedirectView;

/**
 * A view that redirects to a route's {@link Links#href link}. As with {@code redirect:}, the status is 302 unless
 * {@code @ResponseStatus} gives another, and flash attributes are kept. Nothing of the model is added to the link.
 *
 * <pre>{@code
 * return Redirect.to(new Blog.Article(slug));
 * }</pre>
 */
public final class Redirect implements SmartView {
    private final Object route;

    private Redirect(Object route) {
        this.route = route;
    }

    /**
     * Gives the view for a route's record, or for a {@link dev.routematch.RouteLink}. If the value has no link,
     * rendering it throws as {@link dev.routematch.Router#print} does.
     */
    public static Redirect to(Object route) {
        return new Redirect(Links.valueOf(Objects.requireNonNull(route, "route")));
    }

    /** Gives the value that it leads to, for tests of a controller. */
    public Object route() {
        return route;
    }

    @Override
    public boolean isRedirectView() {
        return true;
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        WebApplicationContext context = RequestContextUtils.findWebApplicationContext(request);
        if (context == null) {
            throw new IllegalStateException(
                    this + " needs the Links bean, and the request has no application context.");
        }
        RedirectView view = new RedirectView(context.getBean(Links.class).href(route, request));
        view.setExpandUriTemplateVariables(false);
        view.render(Map.of(), request, response);
    }

    @Override
    public String toString() {
        return "Redirect to " + route;
    }
}
