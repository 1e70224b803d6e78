package dev.routematch.processor;

import dev.routematch.processor.internal.baseline.Break;
import dev.routematch.processor.internal.baseline.Comparison;
import dev.routematch.processor.internal.baseline.Manifests;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.Roots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reports the URLs of the baseline that broke or changed. If none broke, it accepts what is new, or says how to. */
final class BaselineCheck {
    private static final int MAX_NAMED = 10;

    /** A changed URL, which is told as a warning or, once it is accepted, as a note. */
    private record Change(List<Object> arguments, @Nullable Origin origin) {}

    private final Elements elements;
    private final Reporter reporter;
    private final Settings settings;
    private final BaselineFolder folder;
    private final BaselineRouters routers;
    private final List<Change> changes = new ArrayList<>();

    /** The manifests whose routers are gone, and which have been checked against the routers that are left. */
    private final List<String> outdated = new ArrayList<>();

    private boolean failed;

    BaselineCheck(
            ProcessingEnvironment environment,
            Settings settings,
            BaselineFolder folder,
            Map<String, RouterPlan> compiled) {
        this.elements = environment.getElementUtils();
        this.reporter = new Reporter(environment);
        this.settings = settings;
        this.folder = folder;
        this.routers = new BaselineRouters(environment, folder, compiled);
    }

    /** Routes are compared only if all are sound, since a URL may have moved to one that is not. */
    void run(boolean sound) {
        if (settings.accept) {
            routers.addUncompiled();
        }
        boolean guest = settings.exclusive && routers.isGuest();
        Map<String, RouterPlan> differing = new TreeMap<>(routers.own);
        differing.entrySet().removeIf(own -> folder.holds(own.getKey(), ManifestWriter.write(own.getValue())));
        for (String name : folder.names()) {
            boolean matters = routers.own.containsKey(name) ? differing.containsKey(name) : !guest;
            RouterPlan old = matters ? folder.manifest(name) : null;
            if (old != null && sound) {
                check(name, old);
            }
        }
        boolean passed = sound && !failed && folder.errors().isEmpty();
        if (passed) {
            for (String name : List.copyOf(differing.keySet())) {
                // The folder's own sources could not see such a router, and would report it as gone.
                if (guest && !folder.names().contains(name)) {
                    differing.remove(name);
                    noteLeftOut(name);
                }
            }
            if (settings.accept) {
                folder.accept(differing, outdated).forEach(reporter::note);
            } else {
                differing.forEach(this::noteLacking);
            }
        }
        Message told = passed && settings.accept && folder.errors().isEmpty() ? Message.ACCEPTED : Message.CHANGED;
        changes.forEach(change -> reporter.print(told, change.arguments, change.origin));
        folder.errors().forEach(error -> reporter.error(error, null));
    }

    private void check(String name, RouterPlan old) {
        RouterPlan router = routers.own.get(name);
        if (router == null) {
            if (routers.exists(name)) {
                return;
            }
            router = routers.renamed(name, old);
            if (router == null && !settings.exclusive && !routers.wasHere(name)) {
                reporter.note("routematch did not check " + folder.file(name)
                        + ", as its router is not in sight and the folder is shared.");
                return;
            }
            outdated.add(name);
        }
        try {
            compare(name, old, router);
        } catch (RuntimeException e) {
            failed = true;
            reporter.error(Message.INTERNAL.text(List.of(folder.file(name), Reporter.trace(e))), null);
        }
    }

    private void compare(String name, RouterPlan old, @Nullable RouterPlan router) {
        RouterPlan current = router == null ? new RouterPlan(old.model(), List.of()) : BaselineRouters.asStored(router);
        Comparison.Result found = Comparison.of(old, current, List.of(), this::takesEveryValue);
        List<RouterPlan> elsewhere =
                found.breaks().isEmpty() && found.changes().isEmpty() ? List.of() : routers.newRoutesBeside(router);
        if (!elsewhere.isEmpty()) {
            found = Comparison.of(old, current, elsewhere, this::takesEveryValue);
        }
        Map<String, Origin> records = new HashMap<>();
        Origin root = router == null ? null : Origin.of(router.model().root());
        if (router != null) {
            RouterModel model = router.model();
            model.routes().forEach(route -> records.put(model.nameOf(route), route.origin()));
        }
        for (Break broken : found.breaks()) {
            failed = true;
            reporter.print(
                    router == null ? Message.ROUTER_REMOVED : Message.REMOVED,
                    arguments(name, old, broken),
                    records.getOrDefault(old.model().nameOf(broken.route()), root));
        }
        for (Break changed : found.changes()) {
            changes.add(new Change(
                    arguments(name, old, changed),
                    records.getOrDefault(old.model().nameOf(changed.route()), root)));
        }
    }

    private List<Object> arguments(String name, RouterPlan old, Break found) {
        String line = folder.file(name) + ":" + found.route().line();
        return List.of(old.model().nameOf(found.route()), found.request(), found.answer(), found.proviso(), line);
    }

    /** Whether a wrapper is known to have no constructor that could refuse. A class file does not tell. */
    private boolean takesEveryValue(String wrapper) {
        TypeElement type = elements.getTypeElement(wrapper);
        return type != null && !Roots.hasOwnConstructor(elements, type);
    }

    private void noteLacking(String name, RouterPlan router) {
        RouterPlan old = folder.manifest(name);
        List<String> routes = Manifests.lacking(router, old == null ? new RouterPlan(router.model(), List.of()) : old);
        if (!routes.isEmpty()) {
            reporter.note("routematch does not yet guard what is new in "
                    + String.join(", ", routes.subList(0, Math.min(MAX_NAMED, routes.size())))
                    + (routes.size() > MAX_NAMED ? " and " + (routes.size() - MAX_NAMED) + " more" : "")
                    + (old == null ? ", as there is no " : ", as that is not in ") + folder.file(name)
                    + ". To accept it, "
                    + Message.HOW_TO_ACCEPT);
        }
    }

    private void noteLeftOut(String name) {
        if (settings.accept) {
            reporter.note("routematch leaves " + name + " out of the baseline, which is for other sources. To share"
                    + " the folder, set -A" + Settings.EXCLUSIVE + "=false.");
        }
    }
}
