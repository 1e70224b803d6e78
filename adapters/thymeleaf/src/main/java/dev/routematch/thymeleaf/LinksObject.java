package dev.routematch.thymeleaf;

import dev.routematch.RouteInfo;
import dev.routematch.RouteLink;
import dev.routematch.RouteLinks;
import dev.routematch.Router;
import dev.routematch.check.link.Captures;
import dev.routematch.check.link.Literals;
import dev.routematch.check.link.Marks;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** One generated links object, and the router that was generated with it. */
final class LinksObject {
    final RouteLinks bean;
    private final ConversionService conversions;
    private final @Nullable Router<Object> router;
    private final SingletonSupplier<String> prefix = SingletonSupplier.of(this::findPrefix);

    @SuppressWarnings("unchecked") // It is given only the records of this bean's links.
    LinksObject(RouteLinks bean, ConversionService conversions) {
        this.bean = bean;
        this.conversions = conversions;
        Class<?> type = ClassUtils.getUserClass(bean);
        String name = type.getName().replaceFirst("Links$", "Router");
        Method factory = ClassUtils.isPresent(name, type.getClassLoader())
                ? ReflectionUtils.findMethod(ClassUtils.resolveClassName(name, type.getClassLoader()), "router")
                : null;
        this.router = factory != null && factory.getReturnType() == Router.class
                ? (Router<Object>) invoke(factory, null)
                : null;
    }

    /** Throws what the method throws. */
    static @Nullable Object invoke(Method method, @Nullable Object receiver, Object... arguments) {
        ReflectionUtils.makeAccessible(method);
        return ReflectionUtils.invokeMethod(method, receiver, arguments);
    }

    /**
     * A literal as the argument of that type, or null if the check does not convert to it.
     *
     * @throws ConversionException if it is no such value
     */
    @Nullable
    Object convert(Object literal, Class<?> type) {
        boolean safe =
                type == String.class || type.getPackage() == Router.class.getPackage() || Literals.areConvertedTo(type);
        return safe ? conversions.convert(literal, type) : null;
    }

    /** The route of one of its classes of links. */
    @Nullable
    RouteInfo routeOf(Class<?> link) {
        Class<?> type =
                ResolvableType.forClass(link).as(RouteLink.class).getGeneric().toClass();
        return router == null
                ? null
                : router.routes().stream()
                        .filter(route -> route.type() == type)
                        .findFirst()
                        .orElse(null);
    }

    /**
     * The link's URL.
     *
     * @throws IllegalArgumentException if its route refuses its values
     */
    String print(RouteLink<?> link) {
        return router == null ? Marks.ANY : prefix.obtain() + router.print(link.route());
    }

    /** Any URL of a route, or any URL at all if the route is not known. */
    String anyLinkOf(@Nullable RouteInfo route) {
        String template = route == null ? "/" + Marks.ANY : route.forms().get(0).template();
        String path = template.substring(0, Captures.endOfPath(template));
        return prefix.obtain() + Captures.CAPTURE.matcher(path).replaceAll(Marks.SEGMENT) + "?" + Marks.ANY;
    }

    /** What the bean's printer puts before each link, such as the context path. One link is printed to see. */
    private String findPrefix() {
        return Stream.of(bean.getClass().getMethods())
                .filter(method -> RouteLink.class.isAssignableFrom(method.getReturnType()))
                .sorted(Comparator.comparingInt(Method::getParameterCount).thenComparing(Method::getName))
                .flatMap(method -> Stream.ofNullable(prefixOf(method)))
                .findFirst()
                .orElse(Marks.ANY + Marks.ANY);
    }

    private @Nullable String prefixOf(Method method) {
        try {
            Object[] arguments = Stream.of(method.getParameterTypes())
                    .map(type -> convert("1", type))
                    .toArray();
            RouteLink<?> link = (RouteLink<?>) Objects.requireNonNull(invoke(method, bean, arguments));
            String href = link.href();
            String bare = Objects.requireNonNull(router).print(link.route());
            return href.endsWith(bare) ? href.substring(0, href.length() - bare.length()) : null;
        } catch (RuntimeException e) {
            // The route does not take these values, or the printer needs a request.
            return null;
        }
    }
}
