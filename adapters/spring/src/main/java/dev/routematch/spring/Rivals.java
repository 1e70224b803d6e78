package dev.routematch.spring;

import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.handler.HandlerMethodMappingNamingStrategy;
import org.springframework.web.servlet.mvc.condition.ParamsRequestCondition;
import org.springframework.web.servlet.mvc.condition.RequestMethodsRequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Knows, for each form of each route, which of Spring's own mappings could take the same path. Most have none, and
 * their requests then look at no mapping of Spring's. An application may register and remove mappings while it runs,
 * and the index is then built anew.
 */
final class Rivals {
    /**
     * One of Spring's mappings.
     *
     * @param namesakes Spring's list of the methods with its name, which Spring replaces when one is removed
     */
    private record Rival(
            RequestMappingInfo info,
            List<List<String>> patterns,
            String name,
            @Nullable List<HandlerMethod> namesakes) {}

    /** A form, the pattern that it ranks by, and the mappings that it may have to beat. */
    private record Contest(FormPattern form, String pattern, List<Rival> rivals) {}

    /** The contests are filled in as their forms are first asked for. */
    private record Index(int changes, List<Rival> all, Map<RouteInfo.Form, Contest> contests) {}

    private final RequestMappingHandlerMapping spring;
    private final HandlerMethodMappingNamingStrategy<RequestMappingInfo> naming;
    private final AtomicInteger changes = new AtomicInteger();
    private volatile Index index;

    Rivals(RequestMappingHandlerMapping spring) {
        this.spring = spring;
        this.naming = Objects.requireNonNull(spring.getNamingStrategy());
        // Spring announces no new mapping, but it does ask for the name of each.
        spring.setHandlerMethodMappingNamingStrategy((method, info) -> {
            changes.incrementAndGet();
            return naming.getName(method, info);
        });
        this.index = index();
    }

    private Index index() {
        int seen = changes.get();
        List<Rival> all = new ArrayList<>();
        spring.getHandlerMethods().forEach((info, method) -> {
            String name = naming.getName(method, info);
            List<List<String>> patterns = info.getPatternValues().stream()
                    .map(FormPattern::segmentsOf)
                    .toList();
            all.add(new Rival(info, patterns, name, spring.getHandlerMethodsForMappingName(name)));
        });
        return new Index(seen, all, new ConcurrentHashMap<>());
    }

    private Contest contestOf(RouteInfo.Form wanted) {
        Index current = index;
        if (current.changes() != changes.get()) {
            current = index();
            index = current;
        }
        List<Rival> all = current.all();
        return current.contests().computeIfAbsent(wanted, form -> {
            FormPattern pattern = FormPattern.of(form.template());
            // A PathMatcher is the application's own code, which may match anything.
            List<Rival> rivals = all.stream()
                    .filter(rival -> !spring.usesPathPatterns()
                            || rival.patterns().stream().anyMatch(pattern::mayOverlap))
                    .toList();
            return new Contest(pattern, pattern.ranked(), rivals);
        });
    }

    boolean hasAny(RouteInfo.Form form) {
        return !contestOf(form).rivals().isEmpty();
    }

    /**
     * Whether Spring would give the request to a mapping of its own, were the route a {@code @RequestMapping}. The
     * route wins a tie.
     *
     * @param accepted the conditions that a method of the route has met, or null if each of its methods refuses the
     *     request. Any mapping that takes the request then wins, unless the form is a redirect, which needs no method
     */
    boolean beat(Claim claim, @Nullable RequestMappingInfo accepted, String lookupPath, HttpServletRequest request) {
        Contest contest = contestOf(claim.form());
        RequestMappingInfo contender = null;
        for (Rival rival : contest.rivals()) {
            RequestMappingInfo match = match(rival.info(), request);
            if (match == null) {
                continue;
            }
            if (accepted != null || claim.isRedirect()) {
                contender = contender == null ? contender(claim, contest, accepted) : contender;
                if (compare(contender, match, lookupPath, request) <= 0) {
                    continue;
                }
            }
            if (isRegistered(rival)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The mapping that would take a link from its route. A link has no headers, so media types and versions decide
     * nothing, and a mapping that asks for a header of its own does not count.
     */
    Optional<RequestMappingInfo> takerOfLink(Claim claim, String lookupPath, HttpServletRequest link) {
        Contest contest = contestOf(claim.form());
        for (Rival rival : contest.rivals()) {
            RequestMappingInfo info = rival.info();
            ParamsRequestCondition params = info.getParamsCondition().getMatchingCondition(link);
            RequestMethodsRequestCondition methods = info.getMethodsCondition().getMatchingCondition(link);
            if (params == null
                    || methods == null
                    || !info.getHeadersCondition().isEmpty()
                    || info.getCustomCondition() != null) {
                continue;
            }
            RequestMappingInfo route = contender(claim, contest, null);
            int order = comparePaths(route, info, lookupPath, link);
            order = order != 0 ? order : route.getParamsCondition().compareTo(params, link);
            order = order != 0 ? order : route.getMethodsCondition().compareTo(methods, link);
            if (order > 0 && isRegistered(rival)) {
                return Optional.of(info);
            }
        }
        return Optional.empty();
    }

    /** Whether a mapping takes the request by a more specific path than the route's, such as {@code /cats/new}. */
    boolean hasCloserPath(Claim claim, String lookupPath, HttpServletRequest request) {
        Contest contest = contestOf(claim.form());
        return contest.rivals().stream()
                .anyMatch(rival -> match(rival.info(), request) != null
                        && comparePaths(contender(claim, contest, null), rival.info(), lookupPath, request) > 0
                        && isRegistered(rival));
    }

    /** Whether the mapping that gets the request has the very shape of one of a route's forms, whatever its values are. */
    boolean standsIn(RouteInfo route, String lookupPath, HttpServletRequest request) {
        for (RouteInfo.Form form : route.forms()) {
            Contest contest = contestOf(form);
            if (contest.rivals().isEmpty()) {
                continue;
            }
            RequestMappingInfo own = contest.form()
                    .addTo(noConditions(), contest.form().listed())
                    .methods(Listings.namedMethods(route))
                    .build();
            if (match(own, request) != null
                    && contest.rivals().stream()
                            .filter(rival -> match(rival.info(), request) != null && isRegistered(rival))
                            .mapToInt(rival -> comparePaths(own, rival.info(), lookupPath, request))
                            .max()
                            .equals(OptionalInt.of(0))) {
                return true;
            }
        }
        return false;
    }

    private RequestMappingInfo noConditions() {
        return RequestMappingInfo.paths()
                .options(spring.getBuilderConfiguration())
                .build();
    }

    /** Negative too if the rival's path does not match. */
    private static int comparePaths(
            RequestMappingInfo route, RequestMappingInfo rival, String lookupPath, HttpServletRequest request) {
        Object matched = rival.getActivePatternsCondition().getMatchingCondition(request);
        if (matched == null) {
            return -1;
        }
        int direct = compareDirect(route, rival, lookupPath);
        return direct != 0 ? direct : route.getActivePatternsCondition().compareTo(matched, request);
    }

    /** The path is tested before the parameters, since a condition on those makes the container read a form's body. */
    private static @Nullable RequestMappingInfo match(RequestMappingInfo info, HttpServletRequest request) {
        return info.getMethodsCondition().getMatchingCondition(request) == null
                        || info.getActivePatternsCondition().getMatchingCondition(request) == null
                ? null
                : info.getMatchingCondition(request);
    }

    /** The route as a mapping that has matched: its form and HTTP method, added to the conditions that it has met. */
    private RequestMappingInfo contender(Claim claim, Contest contest, @Nullable RequestMappingInfo accepted) {
        return contest.form()
                .addTo(accepted != null ? accepted : noConditions(), contest.pattern())
                .methods(Stream.ofNullable(claim.declaredMethod()).toArray(RequestMethod[]::new))
                .build();
    }

    private static int compare(
            RequestMappingInfo route, RequestMappingInfo rival, String lookupPath, HttpServletRequest request) {
        int direct = compareDirect(route, rival, lookupPath);
        return direct != 0 ? direct : route.compareTo(rival, request);
    }

    /** Spring looks at the mappings without pattern syntax first, and at the others only if none of those matches. */
    private static int compareDirect(RequestMappingInfo route, RequestMappingInfo rival, String lookupPath) {
        return Boolean.compare(
                rival.getDirectPaths().contains(lookupPath),
                route.getDirectPaths().contains(lookupPath));
    }

    @SuppressWarnings("ReferenceEquality") // The same list shows that no mapping of that name has been removed.
    private boolean isRegistered(Rival rival) {
        List<HandlerMethod> namesakes = spring.getHandlerMethodsForMappingName(rival.name());
        if (namesakes != rival.namesakes()) {
            changes.incrementAndGet();
        } else if (namesakes != null) {
            return true;
        }
        return spring.getHandlerMethods().containsKey(rival.info());
    }
}
