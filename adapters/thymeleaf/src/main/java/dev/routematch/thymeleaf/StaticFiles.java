package dev.routematch.thymeleaf;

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
import org.springframework.util.AntPathMatcher;
import org.springframework.util.StringUtils;
import org.springframework.web.context.support.ServletContextResource;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;

/** The files of one resource handler, such as Boot's for {@code /**} or for {@code /webjars/**}. */
final class StaticFiles implements Destination {
    private static final AntPathMatcher PATTERNS = new AntPathMatcher();

    private final ApplicationContext context;
    private final String pattern;
    private final PathShape shape;
    private final ResourceHttpRequestHandler handler;

    /** The pattern up to the segment of its first wildcard: {@code /webjars/}, or just {@code /}. */
    private final String base;

    /** Its folders on disk, which can get files while the application runs. */
    private final List<Resource> onDisk;

    /** Made when a link first needs it. It is never made for one folder alone, as a jar need not list its folders. */
    private @Nullable List<String> paths;

    StaticFiles(ApplicationContext context, String pattern, ResourceHttpRequestHandler handler) {
        this.context = context;
        this.pattern = pattern.startsWith("/") ? pattern : "/" + pattern;
        this.shape = PathShape.ofSpring(pattern);
        this.handler = handler;
        this.base = folderOf(this.pattern.split("[*?{]", 2)[0]);
        this.onDisk = handler.getLocations().stream()
                .filter(location ->
                        !(location instanceof ClassPathResource || location instanceof ServletContextResource))
                .toList();
    }

    @Override
    public Verdict answer(Request request) {
        if (!request.allowedBy(List.of("GET")) || !shape.fits(request.path())) {
            return Verdict.NOT_FOUND;
        }
        boolean found = request.isDynamic()
                ? filesUnder(folderOf(request.literalStart()), request)
                        .anyMatch(file -> file.shape().fits(request.path()))
                : resolves(request.path());
        if (found) {
            return Verdict.good(0);
        }
        return mayAppear(request)
                ? Verdict.unchecked("The files of " + pattern + " are not all known.")
                : Verdict.NOT_FOUND;
    }

    /** Whether a file that was not found may still be there for a request: an upload, or one that a resolver renames. */
    private boolean mayAppear(Request request) {
        boolean ownPrefix = !pattern.equals("/**") && request.literalStart().startsWith(base);
        if (!request.isDynamic()) {
            return (ownPrefix && !onDisk.isEmpty())
                    || (StringUtils.getFilenameExtension(request.path()) != null
                            && !onDisk.stream().allMatch(Resource::exists));
        }
        return !onDisk.isEmpty()
                || ownPrefix
                || handler.getResourceResolvers().stream()
                        .anyMatch(resolver -> !resolver.getClass().getName().startsWith("org.springframework."));
    }

    /** Asks the handler's own resolvers, which know versioned names and webjars without their version. */
    private boolean resolves(String path) {
        String within =
                PATTERNS.isPattern(pattern) ? PATTERNS.extractPathWithinPattern(pattern, path) : path.substring(1);
        return !within.isEmpty()
                && new Chain(handler.getResourceResolvers()).resolveResource(null, within, handler.getLocations())
                        != null;
    }

    /** For a file whose folder has none, the mistake may be in the folder's name. */
    @Override
    public Stream<Endpoint> suggestions(Request request) {
        String folder = folderOf(request.literalStart());
        boolean file = StringUtils.getFilenameExtension(request.path()) != null;
        while (file
                && folder.length() > base.length()
                && filesUnder(folder, request).findAny().isEmpty()) {
            folder = folderOf(folder.substring(0, folder.length() - 1));
        }
        return filesUnder(folder, request);
    }

    private Stream<Endpoint> filesUnder(String folder, Request request) {
        if (!pattern.equals(base + "**")
                || !(folder.startsWith(base) || (request.isDynamic() && base.startsWith(folder)))) {
            return Stream.empty();
        }
        if (paths == null) {
            paths = handler.getLocations().stream()
                    .flatMap(this::list)
                    .map(base::concat)
                    .toList();
        }
        return paths.stream()
                .filter(path -> path.startsWith(folder))
                .map(path -> new Endpoint(List.of("GET"), path, PathShape.ofLiteral(path)));
    }

    /** A folder on disk is left out: it can be vast, and what it holds now says little. */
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

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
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
