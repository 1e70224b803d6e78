package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.routematch.processor.internal.baseline.Manifests;
import dev.routematch.processor.internal.check.Checks;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.Roots;
import dev.routematch.processor.internal.read.RouterReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the routers that answer for the manifests of a baseline, among the sources and on the class path. */
final class BaselineRouters {
    /** The routers to check, by the names of their roots. */
    final Map<String, RouterPlan> own;

    private final ProcessingEnvironment environment;
    private final BaselineFolder folder;
    private final ClassOutput output;

    BaselineRouters(ProcessingEnvironment environment, BaselineFolder folder, Map<String, RouterPlan> compiled) {
        this.environment = environment;
        this.folder = folder;
        this.own = new TreeMap<>(compiled);
        this.output = ClassOutput.of(environment.getFiler());
    }

    /** Adds the routers of these sources that an incremental build does not compile this time. */
    void addUncompiled() {
        output.routers().forEach(name -> own.computeIfAbsent(name, this::read));
    }

    /**
     * Whether the folder was meant for other sources, as when Maven gives the tests the options of the main sources.
     * It shows in the folder's routers being on the class path, but not in this compilation's output.
     */
    boolean isGuest() {
        return output.isOfTests()
                || folder.names().stream()
                        .anyMatch(name ->
                                !own.containsKey(name) && !output.routers().contains(name) && exists(name));
    }

    boolean exists(String name) {
        return rootNamed(name) != null;
    }

    private @Nullable TypeElement rootNamed(String name) {
        TypeElement type = environment.getElementUtils().getTypeElement(name);
        return type != null && Roots.isRoot(type) ? type : null;
    }

    /** Whether the type, or one around it, is in sight. If so, its router cannot be another module's. */
    boolean wasHere(String name) {
        return !name.isEmpty() && (environment.getElementUtils().getTypeElement(name) != null || wasHere(outer(name)));
    }

    private static String outer(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /**
     * The router that has most of the old one's routes, if it has half. It is one without a manifest, and has kept
     * either the old one's package or its name.
     */
    @Nullable
    RouterPlan renamed(String name, RouterPlan old) {
        RouterPlan best = null;
        long most = Math.max(0, old.model().routes().size() - 1) / 2;
        for (RouterPlan router : own.values()) {
            ClassName type = router.model().root();
            boolean related = name.endsWith("." + type.simpleName())
                    || name.equals(type.simpleName())
                    || outer(name).equals(outer(type.canonicalName()));
            long shared = related && !folder.names().contains(type.canonicalName()) ? shared(old, router) : 0;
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

    /** In the form that the old side has, so that equal routes compare equal. */
    static RouterPlan asStored(RouterPlan manifest) {
        return Manifests.load(ManifestWriter.write(manifest).getBytes(UTF_8));
    }

    /** Where a route may have moved: of each other router in sight, the routes that its own baseline lacks. */
    List<RouterPlan> newRoutesBeside(@Nullable RouterPlan router) {
        Set<String> names = new TreeSet<>(folder.names());
        names.addAll(own.keySet());
        names.addAll(output.routers());
        List<RouterPlan> found = new ArrayList<>();
        for (String name : names) {
            RouterPlan now = own.containsKey(name) ? own.get(name) : read(name);
            if (now != null
                    && (router == null
                            || !now.model().root().equals(router.model().root()))) {
                RouterPlan before = folder.manifest(name);
                RouterPlan added = before == null ? asStored(now) : Manifests.without(asStored(now), before);
                if (!added.entries().isEmpty()) {
                    found.add(added);
                }
            }
        }
        return found;
    }

    private @Nullable RouterPlan read(String name) {
        TypeElement root = rootNamed(name);
        if (root == null) {
            return null;
        }
        RouterReader.Result read = RouterReader.read(environment, root, List.of());
        Checks.Result checked = Checks.run(read.router());
        boolean sound = read.findings().stream().noneMatch(Finding::isError) && checked.isSound();
        return sound ? new RouterPlan(read.router(), checked.entries()) : null;
    }
}
