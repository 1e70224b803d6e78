package dev.routematch.processor.internal.baseline;

import dev.routematch.Either;
import dev.routematch.Match;
import dev.routematch.MatchError;
import dev.routematch.Router;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.plan.MatchPlan;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.spi.Definition;
import dev.routematch.spi.RouteTable;
import java.util.List;
import java.util.Optional;

/** The runtime's own router over a plan. As in generated code, a route is loaded when a request first needs it. */
final class ModelRouter {
    private static final int MAX_REDIRECTS = 4;
    /** Stands for a route's record: the route, and the value that {@link Evaluator} makes of the record. */
    record Hit(Entry route, Object record) {}

    private final List<Entry> entries;
    private final Evaluator evaluator;
    private final Router<Hit> router;

    ModelRouter(RouterPlan plan, UserCode userCode) {
        this.entries = plan.entries();
        this.evaluator = new Evaluator(userCode);
        RouterModel.Reading reading = plan.model().reading();
        RouteTable.Builder table = RouteTable.builder2(this::define);
        table.semicolons(reading.semicolons());
        table.limits(reading.maxLength(), reading.maxSegments(), reading.maxQueryPairs());
        for (Entry entry : entries) {
            table.trailingSlash(entry.route().scope().trailingSlash());
            table.strictQuery(entry.route().scope().strictQuery());
            String template = entry.template().toString();
            int[] captures = entry.captures().stream().mapToInt(Field::rank).toArray();
            switch (entry.role()) {
                case ROUTE -> table.route(plan.model().nameOf(entry.route()), template, captures);
                case ALIAS -> table.alias(template, captures);
                case REDIRECT -> table.redirectFrom(template, captures);
            }
            RouterPlan.optionalCaptures(entry).forEach(table::optional);
        }
        this.router = table.<Hit>build().router();
    }

    /** The answer that a client ends up with. It follows redirects, and keeps its fragment as it does. */
    Either<MatchError, Hit> answer(String method, String url) {
        String fragment = url.contains("#") ? url.substring(url.indexOf('#')) : "";
        Either<MatchError, Hit> answer = router.match(method, url);
        for (int hop = 0; hop < MAX_REDIRECTS; hop++) {
            Optional<String> location = answer.fold(MatchError::location, hit -> Optional.empty());
            if (location.isEmpty()) {
                break;
            }
            answer = router.match(method, location.get() + (location.get().contains("#") ? "" : fragment));
        }
        return answer;
    }

    private Definition define(int index) {
        Entry entry = entries.get(index);
        Match<Hit> match = ((Match<?>) evaluator.evaluate(MatchPlan.of(entry), false))
                .map(record -> new Hit(entry.main(), record));
        return entry.role() == Entry.Role.ROUTE
                ? Definition.of(
                        Hit.class,
                        match,
                        hit -> entry.fields().stream()
                                .map(field -> Evaluator.valueOf(field, hit.record()))
                                .toArray())
                : Definition.of(Hit.class, match);
    }
}
