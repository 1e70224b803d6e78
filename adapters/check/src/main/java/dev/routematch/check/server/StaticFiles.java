package dev.routematch.check.server;

import dev.routematch.check.link.Folders;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.support.ServletContextResource;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.springframework.web.servlet.resource.ResourceHandlerUtils;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;

/** The files of one resource handler, such as Boot's for {@code /**} or for {@code /webjars/**}. */
final class StaticFiles {
    private final ApplicationContext context;
    private final String pattern;
    private final ResourceHttpRequestHandler handler;

    /** The pattern up to the segment of its first wildcard: {@code /webjars/}, or just {@code /}. */
    private final String base;

    /** Its folders on disk, which can get files while the application runs. They are never listed, as they can be vast. */
    private final List<Resource> onDisk;

    /** Never made for one folder alone, as a jar need not list its folders. */
    private final SingletonSupplier<List<String>> paths;

    StaticFiles(ApplicationContext context, String pattern, ResourceHttpRequestHandler handler) {
        this.context = context;
        this.pattern = pattern;
        this.handler = handler;
        this.base = pattern.replaceFirst("[^/]*([*?{].*)?$", "");
        this.onDisk = handler.getLocations().stream()
                .filter(location ->
                        !(location instanceof ClassPathResource || location instanceof ServletContextResource))
                .toList();
        this.paths = SingletonSupplier.of(() -> handler.getLocations().stream()
                .flatMap(this::list)
                .map(base::concat)
                .toList());
    }

    /** Asks the handler's own resolvers, which know versioned names and webjars without their version. */
    static Answer answer(ResourceHttpRequestHandler handler, HttpServletRequest request) {
        String path = ResourceHandlerUtils.normalizeInputPath(
                String.valueOf(request.getAttribute(HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE)));
        Chain resolvers = new Chain(handler.getResourceResolvers());
        Resource file = ResourceHandlerUtils.shouldIgnoreInputPath(path)
                ? null
                : resolvers.resolveResource(request, path, handler.getLocations());
        if (file == null) {
            return Answer.NOTHING;
        }
        // The resolver of a single-page application gives its page for any path.
        boolean fallback = hasOwnResolver(handler)
                && file.equals(
                        resolvers.resolveResource(request, "no-such-folder/no-such-page", handler.getLocations()));
        return Answer.of(
                fallback ? Answer.Kind.CATCH_ALL : Answer.Kind.TAKEN,
                "GET " + request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    }

    private static boolean hasOwnResolver(ResourceHttpRequestHandler handler) {
        return handler.getResourceResolvers().stream()
                .anyMatch(resolver -> resolver.getClass().getPackage() != PathResourceResolver.class.getPackage());
    }

    Stream<String> paths(String start) {
        return pattern.equals(base + "**") && (start.startsWith(base) || base.startsWith(start))
                ? paths.obtain().stream().filter(path -> path.startsWith(start))
                : Stream.empty();
    }

    boolean covers(String folder) {
        return folder.startsWith(base);
    }

    boolean hasFolder(String folder) {
        // Webjars do not show that the root has any files of its own.
        return ((covers(folder) || !folder.equals("/"))
                        && paths(folder).findAny().isPresent())
                || (covers(folder)
                        && onDisk.stream().anyMatch(location -> has(location, folder.substring(base.length()))));
    }

    private static boolean has(Resource location, String folder) {
        try {
            return location.isFile() && location.createRelative(folder).exists();
        } catch (IOException e) {
            return false;
        }
    }

    /** A folder on disk with a path of its own is for files that come later. */
    Stream<Endpoint> uploads(String dispatcherPath) {
        return onDisk.isEmpty() || pattern.equals(dispatcherPath + "/**") ? Stream.empty() : Stream.of(doubt(pattern));
    }

    /** Where it may have files that {@link #paths} lacks. */
    Stream<Endpoint> unlisted() {
        if (!pattern.equals(base + "**")
                || hasOwnResolver(handler)
                || !onDisk.stream().allMatch(location -> has(location, ""))) {
            return Stream.of(doubt(pattern));
        }
        return onDisk.stream().flatMap(StaticFiles::children).map(name -> doubt(base + name + "/**"));
    }

    private static Stream<String> children(Resource folder) {
        try {
            return Stream.ofNullable(folder.getFile().list()).flatMap(Stream::of);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Endpoint doubt(String where) {
        return Endpoint.of(List.of("GET"), where).withDoubt("The files of " + pattern + " are not all known.");
    }

    private Stream<String> list(Resource location) {
        try {
            if (location instanceof ClassPathResource onClassPath) {
                Set<String> files = Folders.list(context, "classpath:" + onClassPath.getPath())
                        .keySet();
                return onClassPath.getPath().endsWith("/webjars/") && findsWebjarVersions()
                        ? Stream.concat(files.stream(), files.stream().map(StaticFiles::withoutVersion))
                        : files.stream();
            }
            return location instanceof ServletContextResource inWebapp
                    ? Folders.list(context, inWebapp.getPath()).keySet().stream()
                    : Stream.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Spring has two such resolvers, and adds one if the application has a webjars locator. */
    private boolean findsWebjarVersions() {
        return handler.getResourceResolvers().stream()
                .anyMatch(resolver -> resolver.getClass().getName().endsWith("WebJarsResourceResolver"));
    }

    /** {@code htmx.org/2.0.4/dist/htmx.js} is served as {@code htmx.org/dist/htmx.js} too. */
    private static String withoutVersion(String file) {
        return file.replaceFirst("/[^/]+/", "/");
    }

    /** Spring's own chain is not public. */
    private record Chain(List<ResourceResolver> resolvers) implements ResourceResolverChain {
        @Override
        public @Nullable Resource resolveResource(
                @Nullable HttpServletRequest request, String path, List<? extends Resource> locations) {
            return resolvers.isEmpty() ? null : resolvers.get(0).resolveResource(request, path, locations, rest());
        }

        @Override
        public @Nullable String resolveUrlPath(String path, List<? extends Resource> locations) {
            return resolvers.isEmpty() ? null : resolvers.get(0).resolveUrlPath(path, locations, rest());
        }

        private Chain rest() {
            return new Chain(resolvers.subList(1, resolvers.size()));
        }
    }
}
