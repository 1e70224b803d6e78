package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.routematch.processor.internal.baseline.Break;
import dev.routematch.processor.internal.baseline.Comparison;
import dev.routematch.processor.internal.check.Checks;
import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.manifest.ManifestReader;
import dev.routematch.processor.internal.manifest.ManifestWriter;
import dev.routematch.processor.internal.manifest.Manifests;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.read.Roots;
import dev.routematch.processor.internal.read.RouterReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Works out which router answers for each manifest of the baseline, and reports the URLs that it broke. */
final class BaselineCheck {
    /** A router of this compilation, and where its manifest was written. */
    private record Written(Origin root, Manifest manifest, URI file) {
        @Nullable
        Path path() {
            return "file".equals(file.getScheme()) ? Path.of(file).normalize() : null;
        }
    }

    private final ProcessingEnvironment environment;
    private final Elements elements;
    private final BaselineFolder folder;
    private final boolean exclusive;
    private final Map<String, Written> written = new TreeMap<>();

    BaselineCheck(ProcessingEnvironment environment, Path folder, boolean exclusive) {
        this.environment = environment;
        this.elements = environment.getElementUtils();
        this.folder = new BaselineFolder(folder);
        this.exclusive = exclusive;
    }

    void add(Origin root, Manifest manifest, URI file) {
        written.put(root.type().canonicalName(), new Written(root, manifest, file));
    }

    void report(Reporter reporter, boolean sound) {
        for (String name : folder.names()) {
            Written router = written.get(name);
            boolean unchanged = router != null && folder.holds(name, ManifestWriter.write(router.manifest()));
            Manifest old = unchanged ? null : folder.manifest(name);
            if (old == null || !sound || (router == null && rootNamed(name) != null)) {
                continue;
            }
            router = router != null ? router : renamed(name, old);
            if (router != null || exclusive || isGone(name)) {
                try {
                    compare(reporter, name, old, router);
                } catch (RuntimeException e) {
                    reporter.error(Message.INTERNAL.text(List.of(folder.file(name), Reporter.trace(e))), null);
                }
            } else {
                reporter.note("routematch did not check " + folder.file(name) + ", as its router is not in sight. If "
                        + "the folder is for these sources alone, -A" + Settings.EXCLUSIVE
                        + "=true makes that an error.");
            }
        }
        folder.errors().forEach(error -> reporter.error(error, null));
    }

    private @Nullable TypeElement rootNamed(String name) {
        TypeElement type = elements.getTypeElement(name);
        return type != null && Roots.isRoot(type) ? type : null;
    }

    /** Whether the type, or one around it, is in sight. If so, its router cannot be another module's. */
    private boolean isGone(String name) {
        return !name.isEmpty() && (elements.getTypeElement(name) != null || isGone(outer(name)));
    }

    private static String outer(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /**
     * The router that has most of the old one's routes, if it has half. It is one without a manifest, and has kept
     * either the old one's package or its name.
     */
    private @Nullable Written renamed(String name, Manifest old) {
        Written best = null;
        long most = Math.max(0, old.routes().size() - 1) / 2;
        for (Written router : written.values()) {
            ClassName type = router.root().type();
            boolean related = name.endsWith("." + type.simpleName())
                    || name.equals(type.simpleName())
                    || outer(name).equals(outer(type.canonicalName()));
            long shared =
                    related && !folder.names().contains(type.canonicalName()) ? shared(old, router.manifest()) : 0;
            if (shared > most) {
                best = router;
                most = shared;
            }
        }
        return best;
    }

    private static long shared(Manifest old, Manifest current) {
        Set<String> marks = new TreeSet<>();
        current.routes().forEach(route -> marks(route).forEach(marks::add));
        return old.routes().stream()
                .filter(route -> marks(route).anyMatch(marks::contains))
                .count();
    }

    private static Stream<String> marks(Manifest.Route route) {
        return Stream.concat(Stream.of(route.simpleName()), route.templates().map(Object::toString));
    }

    private void compare(Reporter reporter, String name, Manifest old, @Nullable Written router) {
        Manifest current = router == null ? new Manifest(old.reading(), List.of()) : asStored(router.manifest());
        List<Break> breaks = Comparison.breaks(old, current, List.of(), this::takesEveryValue);
        List<Manifest> elsewhere = breaks.isEmpty() ? List.of() : newRoutesBeside(router);
        if (!elsewhere.isEmpty()) {
            breaks = Comparison.breaks(old, current, elsewhere, this::takesEveryValue);
        }
        Map<String, Origin> records = new HashMap<>();
        if (router != null) {
            router.manifest().routes().forEach(route -> records.put(route.name(), route.origin()));
        }
        for (Break broken : breaks) {
            String record = broken.route().name();
            String line = folder.file(name) + ":" + broken.route().line();
            List<Object> arguments =
                    new ArrayList<>(List.of(record, broken.request(), broken.answer(), broken.proviso(), line));
            if (router == null) {
                reporter.error(Message.ROUTER_REMOVED.text(arguments), null);
            } else {
                Path path = router.path();
                arguments.add(path == null ? router.file() : path);
                reporter.error(Message.REMOVED.text(arguments), records.getOrDefault(record, router.root()));
            }
        }
    }

    /** In the form that the old side has, so that equal routes compare equal. */
    private static Manifest asStored(Manifest manifest) {
        return ManifestReader.read(ManifestWriter.write(manifest).getBytes(UTF_8));
    }

    /**
     * Where a route may have moved: of each other router in sight, the routes that its own baseline lacks. An
     * incremental build finds the routers that it does not compile by the manifests that it wrote earlier.
     */
    private List<Manifest> newRoutesBeside(@Nullable Written own) {
        Set<String> names = new TreeSet<>(folder.names());
        names.addAll(written.keySet());
        written.values().stream()
                .map(Written::path)
                .map(path -> path == null ? null : path.getParent())
                .distinct()
                .forEach(output -> names.addAll(BaselineFolder.namesIn(output)));
        List<Manifest> found = new ArrayList<>();
        for (String name : names) {
            Written router = written.get(name);
            Manifest now = router == null ? readRouter(name) : router.manifest();
            if (now != null && (own == null || !name.equals(own.root().type().canonicalName()))) {
                Manifest before = folder.manifest(name);
                Manifest added = before == null ? asStored(now) : asStored(now).without(before);
                if (!added.routes().isEmpty()) {
                    found.add(added);
                }
            }
        }
        return found;
    }

    private @Nullable Manifest readRouter(String name) {
        TypeElement root = rootNamed(name);
        if (root == null) {
            return null;
        }
        RouterReader.Result read = RouterReader.read(environment, root, List.of());
        Checks.Result checked = Checks.run(read.router());
        boolean sound = read.findings().isEmpty() && checked.findings().isEmpty();
        return sound ? Manifests.of(read.router(), checked.entries()) : null;
    }

    /** Whether a wrapper is known to have no constructor that could refuse. A class file does not tell. */
    private boolean takesEveryValue(String wrapper) {
        TypeElement type = elements.getTypeElement(wrapper);
        return type != null
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(constructor -> elements.getOrigin(constructor) == Elements.Origin.MANDATED);
    }
}
