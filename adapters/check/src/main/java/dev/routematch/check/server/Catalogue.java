package dev.routematch.check.server;

import dev.routematch.Router;
import dev.routematch.check.link.Beans;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/**
 * What the application says it serves, under its context path. It is the source of values for a link's dynamic parts,
 * of doubts and of the nearest URL. Each list is made when a link first needs it.
 */
public final class Catalogue {
    private final ApplicationContext context;
    private final Dispatcher dispatcher;
    private final Servlets servlets;
    private final @Nullable SecurityPages security;
    private final String prefix;

    private final SingletonSupplier<List<Mapping>> mappings = SingletonSupplier.of(this::listMappings);
    private final SingletonSupplier<List<Endpoint>> handlers = SingletonSupplier.of(this::listHandlers);
    private final SingletonSupplier<List<StaticFiles>> folders = SingletonSupplier.of(this::listFolders);
    private final SingletonSupplier<List<Endpoint>> unseen = SingletonSupplier.of(this::listUnseen);
    private final SingletonSupplier<List<Endpoint>> unlisted = SingletonSupplier.of(this::listUnlisted);

    Catalogue(ApplicationContext context, Dispatcher dispatcher, Servlets servlets, @Nullable SecurityPages security) {
        this.context = context;
        this.dispatcher = dispatcher;
        this.servlets = servlets;
        this.security = security;
        this.prefix = dispatcher.prefix;
    }

    /** Routes, controller methods, view controllers and functional routes. */
    public List<Mapping> mappings() {
        return mappings.obtain();
    }

    /** The paths of those, of servlets and of the pages of Spring Security. */
    public List<Endpoint> handlers() {
        return handlers.obtain();
    }

    /** The paths that a controller's method is mapped to. */
    public List<Shape> pathsOf(Method method) {
        return dispatcher.mappings.stream()
                .flatMap(mapping -> mapping instanceof RequestMappingInfoHandlerMapping methods
                        ? methods.getHandlerMethods().entrySet().stream()
                        : Stream.empty())
                .filter(mapped -> mapped.getValue().getMethod().equals(method))
                .flatMap(mapped -> mapped.getKey().getPatternValues().stream())
                .sorted()
                .map(Shape::of)
                .toList();
    }

    /** The static files whose paths start so. */
    public Stream<Endpoint> files(String start) {
        return folders.obtain().stream()
                .flatMap(files -> files.paths(start))
                .map(path -> new Endpoint(Set.of("GET"), Shape.ofLiteral(path), List.of(), null));
    }

    /** Whether a folder of static files exists. Its path ends in a slash. */
    public boolean hasFolder(String folder) {
        return folders.obtain().stream().anyMatch(files -> files.hasFolder(folder));
    }

    /** Whether some resource handler would serve files from a folder. */
    public boolean servesFilesIn(String folder) {
        return folders.obtain().stream().anyMatch(files -> files.covers(folder));
    }

    /** Where something may answer that cannot be asked, such as a filter or a controller that is switched off. */
    public List<Endpoint> unseen() {
        return unseen.obtain();
    }

    /** Where something answers that can be asked about a path, but does not list its paths. */
    public List<Endpoint> unlisted() {
        return unlisted.obtain();
    }

    private List<Endpoint> listUnlisted() {
        Stream<Endpoint> others = dispatcher.mappings.stream()
                .filter(mapping -> !Mappings.areAllOf(mapping))
                .map(mapping -> anywhere(mapping.getClass().getSimpleName() + " may serve it."));
        return Stream.concat(others, folders.obtain().stream().flatMap(StaticFiles::unlisted))
                .toList();
    }

    private List<Mapping> listMappings() {
        return dispatcher.mappings.stream()
                .flatMap(mapping -> Mappings.of(mapping, prefix))
                .toList();
    }

    private List<Endpoint> listHandlers() {
        return Stream.of(
                        mappings().stream()
                                .filter(mapping -> !(mapping.handler() instanceof RouterFunction))
                                .map(Mapping::endpoint)
                                .distinct(),
                        servlets.endpoints(),
                        Stream.ofNullable(security).flatMap(SecurityPages::endpoints))
                .flatMap(some -> some)
                .toList();
    }

    private List<StaticFiles> listFolders() {
        List<StaticFiles> all = new ArrayList<>();
        for (HandlerMapping mapping : dispatcher.mappings) {
            if (mapping instanceof AbstractUrlHandlerMapping urls) {
                urls.getHandlerMap().forEach((pattern, handler) -> {
                    if (handler instanceof ResourceHttpRequestHandler files) {
                        all.add(new StaticFiles(context, prefix + Shape.rooted(pattern), files));
                    }
                });
            }
        }
        return all;
    }

    private List<Endpoint> listUnseen() {
        List<Endpoint> all = new ArrayList<>(new SwitchedOff(context, dispatcher).endpoints(prefix));
        folders.obtain().stream().flatMap(files -> files.uploads(prefix)).forEach(all::add);
        for (AbstractFilterRegistrationBean<?> filter : servlets.filters()) {
            String doubt = "The filter " + filter.getFilterName() + " may serve it.";
            if (filter.getFilter() != null
                    && filter.getFilter().getClass().getName().equals("dev.routematch.servlet.RouteFilter")) {
                all.addAll(filteredRoutes(doubt));
            }
            filter.getUrlPatterns().stream()
                    .filter(pattern -> !isGuarded(pattern))
                    .forEach(pattern -> all.add(Endpoint.of(List.of(), Servlets.asSpringPattern(pattern))
                            .withDoubt(doubt)));
        }
        return all;
    }

    /** A filter that stands before handlers or files is there to guard them, and not to serve. */
    private boolean isGuarded(String pattern) {
        String start = pattern.replaceFirst("/?\\*.*", "");
        if (start.isEmpty()) {
            return pattern.equals("/*");
        }
        return handlers().stream()
                        .anyMatch(
                                handler -> Request.under(start, handler.shape().pattern()) != null)
                || hasFolder(start + "/");
    }

    /** The servlet adapter does not show its router, which is known only if it is a bean. */
    private List<Endpoint> filteredRoutes(String doubt) {
        List<Endpoint> routes = new ArrayList<>();
        for (Router<?> router : Beans.of(context, Router.class)) {
            router.routes().forEach(route -> Endpoint.of(route, "").forEach(form -> routes.add(form.withDoubt(doubt))));
        }
        return routes.isEmpty() ? List.of(anywhere(doubt)) : routes;
    }

    private static Endpoint anywhere(String doubt) {
        return Endpoint.of(List.of(), "/**").withDoubt(doubt);
    }
}
