package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.check.Checks;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.manifest.ManifestException;
import dev.routematch.processor.internal.read.manifest.ManifestReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Routers as their manifests have them. The baseline compares only these, so that equal routes are equal values. */
public final class Manifests {
    private Manifests() {}

    /**
     * Reads a manifest, and checks each route as one from source is checked. It allows routes that tie.
     *
     * @throws ManifestException if a line is damaged, or the format is a later one
     */
    public static RouterPlan load(byte[] bytes) {
        RouterModel model = ManifestReader.read(bytes);
        Checks checks = Checks.ofStored();
        List<Entry> entries = new ArrayList<>();
        for (RouteModel route : model.routes()) {
            Checks.Result checked = checks.run(route);
            if (!checked.findings().isEmpty()) {
                throw ManifestException.damaged(
                        route.line(), Echo.line(checked.findings().get(0).fault(), 300));
            }
            entries.addAll(checked.entries());
        }
        return new RouterPlan(model, entries);
    }

    /** The routes of one manifest that another does not have, even under another name. */
    public static RouterPlan without(RouterPlan one, RouterPlan other) {
        Set<Object> known = other.entries().stream().map(Manifests::behaviour).collect(Collectors.toSet());
        return new RouterPlan(
                one.model(),
                one.entries().stream()
                        .filter(entry -> !known.contains(behaviour(entry)))
                        .toList());
    }

    /** The names of the routes that a manifest has no line for. Other names of a record or a capture do not count. */
    public static List<String> lacking(RouterPlan router, RouterPlan manifest) {
        Set<String> known = manifest.routes().stream()
                .map(route -> nameless(manifest, route))
                .collect(Collectors.toSet());
        return router.routes().stream()
                .filter(route -> !known.contains(nameless(router, route)))
                .map(route -> router.model().nameOf(route.get(0).route()))
                .toList();
    }

    private static String nameless(RouterPlan plan, List<Entry> route) {
        Entry main = route.get(0);
        String text = ManifestWriter.write(new RouterPlan(plan.model(), route))
                .replace(" -> " + plan.model().nameOf(main.route()) + "(", "(");
        for (int i = 0; i < main.captures().size(); i++) {
            text = text.replaceAll(
                    "(\\{\\*?)" + Pattern.quote(main.captures().get(i).key()) + "(?=[}:])", "$1#" + i);
        }
        return text;
    }

    /** Equal for routes that read the same URLs in the same way. */
    static Object behaviour(Entry entry) {
        RouteModel route = entry.route();
        return List.of(
                route.template(),
                route.aliases(),
                route.redirects(),
                route.scope(),
                route.record().components());
    }
}
