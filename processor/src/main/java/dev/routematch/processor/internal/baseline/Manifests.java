package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.check.Checks;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.manifest.ManifestException;
import dev.routematch.processor.internal.read.manifest.ManifestReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
        Checks checks = new Checks();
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
