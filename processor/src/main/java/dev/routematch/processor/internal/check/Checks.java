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

    /** The entries are all of the router's only if there are no findings. */
    public record Result(List<Entry> entries, List<Finding> findings) {}

    private Checks() {}

    public static Result run(RouterModel router) {
        List<Finding> findings = new ArrayList<>(sizes(router));
        Scalars scalars = new Scalars();
        Templates templates = new Templates(findings);
        ComponentChecks components = new ComponentChecks(scalars, findings);
        List<Entry> entries = new ArrayList<>();
        for (RouteModel route : router.routes()) {
            components.checkTypes(route.record());
            List<Entry> bound = new Binder(route, templates, findings).bind();
            if (!bound.isEmpty()) {
                components.checkOthers(bound);
            }
            bound.stream().filter(components::checkCaptures).forEach(entries::add);
        }
        findings.addAll(new Ambiguities(scalars, templates).among(entries));
        return new Result(entries, findings);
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
