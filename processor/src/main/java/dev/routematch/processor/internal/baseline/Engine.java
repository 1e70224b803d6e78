package dev.routematch.processor.internal.baseline;

import dev.routematch.Either;
import dev.routematch.Match;
import dev.routematch.MatchError;
import dev.routematch.Router;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.manifest.Type;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.spi.Capture;
import dev.routematch.spi.Definition;
import dev.routematch.spi.RouteTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The runtime's own router over a manifest. As in generated code, a route is linked when a request first needs it. */
final class Engine {
    private static final int MAX_REDIRECTS = 4;
    private static final Match<Boolean> NOTHING = Match.pure(true);

    /** Stands for a route's record: the route's line, and a value for each of its fields. */
    record Hit(int line, List<Object> values) {}

    private final List<Way> ways;
    private final StandIns codecs;
    private final Router<Hit> router;

    Engine(RouterModel.Reading reading, List<Way> ways, UserCode userCode) {
        this.ways = ways;
        this.codecs = new StandIns(userCode);
        RouteTable.Builder table = RouteTable.builder(this::define);
        table.semicolons(reading.semicolons());
        table.limits(reading.maxLength(), reading.maxSegments(), reading.maxQueryPairs());
        for (Way way : ways) {
            table.trailingSlash(way.route.trailingSlash());
            table.strictQuery(way.route.strictQuery());
            String template = way.template.toString();
            Capture[] captures = way.template.captures().stream()
                    .map(capture -> capture(way.route.field(capture)))
                    .toArray(Capture[]::new);
            switch (way.role) {
                case ROUTE -> table.route(way.route.name(), template, captures);
                case ALIAS -> table.alias(template, captures);
                case REDIRECT -> table.redirectFrom(template, captures);
            }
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

    private static Capture capture(Field field) {
        int rank = field.type().base() instanceof Type.Known known
                ? known.grammar().rank()
                : Rank.TYPED;
        boolean optional = field.count() == Field.Count.OPTIONAL;
        return switch (rank) {
            case Rank.TEXT -> optional ? Capture.OPTIONAL_TEXT : Capture.TEXT;
            case Rank.SLUG -> optional ? Capture.OPTIONAL_SLUG : Capture.SLUG;
            default -> optional ? Capture.OPTIONAL_TYPED : Capture.TYPED;
        };
    }

    private Definition define(int index) {
        Way way = ways.get(index);
        Manifest.Route route = way.route;
        List<Match<?>> parts = new ArrayList<>();
        int[] partOfField = new int[route.fields().size()];
        for (Template.Segment segment : way.template.segments()) {
            int count = segment.captures().size();
            for (int i = 0; i <= count; i++) {
                String text = segment.texts().get(i);
                if (!text.isEmpty()) {
                    parts.add(
                            count == 0
                                    ? Match.lit(text)
                                    : i == 0 ? Match.prefix(text) : i < count ? Match.infix(text) : Match.suffix(text));
                }
                if (i < count) {
                    Template.Capture capture = segment.captures().get(i);
                    Field field = route.field(capture);
                    partOfField[route.fields().indexOf(field)] = parts.size();
                    parts.add(codecs.capture(capture, field, segment.isMixed()));
                }
            }
        }
        // The router takes query literals from the template, and a Match needs one part at least.
        parts.add(NOTHING);
        for (int i = way.template.captures().size(); i < partOfField.length; i++) {
            partOfField[i] = parts.size();
            parts.add(codecs.other(route.fields().get(i)));
        }
        Match<Hit> match = Match.ofAll(
                values -> new Hit(
                        route.line(),
                        Arrays.stream(partOfField).<Object>mapToObj(values::get).toList()),
                parts.toArray(Match<?>[]::new));
        return way.main == way
                ? Definition.of(Hit.class, match, hit -> hit.values().toArray())
                : Definition.of(Hit.class, match);
    }
}
