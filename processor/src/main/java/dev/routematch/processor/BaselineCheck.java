package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.routematch.processor.internal.baseline.Break;
import dev.routematch.processor.internal.baseline.Comparison;
import dev.routematch.processor.internal.baseline.Manifests;
import dev.routematch.processor.internal.check.Checks;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.Roots;
import dev.routematch.processor.internal.read.RouterReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Works out which router answers for each manifest of the baseline, and reports the URLs that it broke or changed. */
final class BaselineCheck {
    /** A router of this compilation, and where its manifest was written. */
    private record Written(RouterPlan plan, URI file) {
        ClassName root() {
            return plan.model().root();
        }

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

    void add(RouterPlan plan, URI file) {
        written.put(plan.model().root().canonicalName(), new Written(plan, file));
    }

    void report(Reporter reporter, boolean sound) {
        for (String name : folder.names()) {
            Written router = written.get(name);
            boolean unchanged = router != null && folder.holds(name, ManifestWriter.write(router.plan()));
            RouterPlan old = unchanged ? null : folder.manifest(name);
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
    private @Nullable Written renamed(String name, RouterPlan old) {
        Written best = null;
        long most = Math.max(0, old.model().routes().size() - 1) / 2;
        for (Written router : written.values()) {
            ClassName type = router.root();
            boolean related = name.endsWith("." + type.simpleName())
                    || name.equals(type.simpleName())
                    || outer(name).equals(outer(type.canonicalName()));
            long shared = related && !folder.names().contains(type.canonicalName()) ? shared(old, router.plan()) : 0;
            if (shared > most) {
                best = router;
                most = shared;
            }
        }
        return best;
    }

    private static long shared(RouterPlan old, RouterPlan current) {
        Set<String> marks = new TreeSet<>();
        current.routes().forEach(route -> marks(route).forEach(marks::add));
        return old.routes().stream()
                .filter(route -> marks(route).anyMatch(marks::contains))
                .count();
    }

    /** What tells a route: its record's simple name, and its templates. */
    private static Stream<String> marks(List<Entry> route) {
        String name = route.get(0).route().record().type().canonicalName();
        return Stream.concat(
                Stream.of(name.substring(name.lastIndexOf('.') + 1)),
                route.stream().map(entry -> entry.templateWithMainNames().toString()));
    }

    private void compare(Reporter reporter, String name, RouterPlan old, @Nullable Written router) {
        RouterPlan current = router == null ? new RouterPlan(old.model(), List.of()) : asStored(router.plan());
        Comparison.Result found = Comparison.of(old, current, List.of(), this::takesEveryValue);
        List<RouterPlan> elsewhere =
                found.breaks().isEmpty() && found.changes().isEmpty() ? List.of() : newRoutesBeside(router);
        if (!elsewhere.isEmpty()) {
            found = Comparison.of(old, current, elsewhere, this::takesEveryValue);
        }
        Map<String, Origin> records = new HashMap<>();
        if (router != null) {
            RouterModel model = router.plan().model();
            model.routes().forEach(route -> records.put(model.nameOf(route), route.origin()));
        }
        Function<Break, @Nullable Origin> places = broken -> router == null
                ? null
                : records.getOrDefault(old.model().nameOf(broken.route()), Origin.of(router.root()));
        for (Break broken : found.breaks()) {
            List<Object> arguments = arguments(name, old, broken);
            if (router != null) {
                arguments.add(Objects.requireNonNullElse(router.path(), router.file()));
            }
            reporter.print(router == null ? Message.ROUTER_REMOVED : Message.REMOVED, arguments, places.apply(broken));
        }
        for (Break changed : found.changes()) {
            reporter.print(Message.CHANGED, arguments(name, old, changed), places.apply(changed));
        }
    }

    private List<Object> arguments(String name, RouterPlan old, Break found) {
        String line = folder.file(name) + ":" + found.route().line();
        return new ArrayList<>(
                List.of(old.model().nameOf(found.route()), found.request(), found.answer(), found.proviso(), line));
    }

    /** In the form that the old side has, so that equal routes compare equal. */
    private static RouterPlan asStored(RouterPlan manifest) {
        return Manifests.load(ManifestWriter.write(manifest).getBytes(UTF_8));
    }

    /**
     * Where a route may have moved: of each other router in sight, the routes that its own baseline lacks. An
     * incremental build finds the routers that it does not compile by the manifests that it wrote earlier.
     */
    private List<RouterPlan> newRoutesBeside(@Nullable Written own) {
        Set<String> names = new TreeSet<>(folder.names());
        names.addAll(written.keySet());
        written.values().stream()
                .map(Written::path)
                .map(path -> path == null ? null : path.getParent())
                .distinct()
                .forEach(output -> names.addAll(BaselineFolder.namesIn(output)));
        List<RouterPlan> found = new ArrayList<>();
        for (String name : names) {
            Written router = written.get(name);
            RouterPlan now = router == null ? readRouter(name) : router.plan();
            if (now != null && (own == null || !name.equals(own.root().canonicalName()))) {
                RouterPlan before = folder.manifest(name);
                RouterPlan added = before == null ? asStored(now) : Manifests.without(asStored(now), before);
                if (!added.entries().isEmpty()) {
                    found.add(added);
                }
            }
        }
        return found;
    }

    private @Nullable RouterPlan readRouter(String name) {
        TypeElement root = rootNamed(name);
        if (root == null) {
            return null;
        }
        RouterReader.Result read = RouterReader.read(environment, root, List.of());
        Checks.Result checked = Checks.run(read.router());
        boolean sound = read.findings().stream().noneMatch(Finding::isError) && checked.isSound();
        return sound ? new RouterPlan(read.router(), checked.entries()) : null;
    }

    /** Whether a wrapper is known to have no constructor that could refuse. A class file does not tell. */
    private boolean takesEveryValue(String wrapper) {
        TypeElement type = elements.getTypeElement(wrapper);
        return type != null && !Roots.hasOwnConstructor(elements, type);
    }
}
