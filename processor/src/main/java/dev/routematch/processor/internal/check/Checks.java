package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.Options;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.RouterModel;
import java.util.ArrayList;
import java.util.List;

/** Runs every check on one router. A mistake stops only the checks that would report it a second time. */
public final class Checks {
    /** A class file has room for about 10,900 of a {@code Handler}'s methods. */
    private static final int MAX_ROUTES_IN_GROUP = 10_500;

    /** The entries are all of the router's only if it is sound. */
    public record Result(List<Entry> entries, List<Finding> findings) {
        public boolean isSound() {
            return findings.stream().noneMatch(Finding::isError);
        }
    }

    private final List<Finding> findings = new ArrayList<>();
    private final RouteTemplates templates;
    private final ComponentChecks components;

    private Checks(boolean stored) {
        this.templates = new RouteTemplates(findings, stored);
        this.components = new ComponentChecks(findings, new ValueChecks(stored));
    }

    /** For the lines of a manifest, which may have a template or a format that is now refused in source. */
    public static Checks ofStored() {
        return new Checks(true);
    }

    public static Result run(RouterModel router) {
        Checks checks = new Checks(false);
        checks.findings.addAll(sizes(router));
        List<Entry> entries = new ArrayList<>();
        router.routes().forEach(route -> entries.addAll(checks.run(route).entries()));
        entries.forEach(entry -> checks.findings.addAll(Methods.unknownIn(entry)));
        entries.forEach(entry -> checks.findings.addAll(Wildcards.in(entry)));
        checks.findings.addAll(new Ambiguities(checks.templates).among(entries));
        return new Result(entries, checks.findings);
    }

    /** Checks one route by itself. The findings are all that this object has made so far. */
    public Result run(RouteModel route) {
        components.checkTypes(route.record());
        List<Entry> bound = new Binder(route, templates, findings).bind();
        if (!bound.isEmpty()) {
            components.checkOthers(bound);
        }
        return new Result(bound.stream().filter(components::checkCaptures).toList(), findings);
    }

    private static List<Finding> sizes(RouterModel router) {
        List<Finding> findings = new ArrayList<>();
        RouterModel.Reading reading = router.reading();
        try {
            Options unused =
                    Options.DEFAULT.withLimits(reading.maxLength(), reading.maxSegments(), reading.maxQueryPairs());
        } catch (IllegalArgumentException e) {
            findings.add(Message.BAD_LIMIT.at(Origin.of(router.root()), String.valueOf(e.getMessage())));
        }
        for (RouterModel.Group group : router.groups()) {
            if (group.routes().size() > MAX_ROUTES_IN_GROUP) {
                findings.add(Message.TOO_MANY_ROUTES.at(Origin.of(group.type()), MAX_ROUTES_IN_GROUP));
            }
        }
        return findings;
    }
}
