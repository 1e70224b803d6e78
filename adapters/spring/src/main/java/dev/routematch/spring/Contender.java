package dev.routematch.spring;

import dev.routematch.RouteInfo;
import dev.routematch.Router;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.util.UriUtils;

/**
 * Writes a route as the {@code @RequestMapping} that it competes as.
 *
 * <p>Spring cannot read every template, and the declared one has no mount and may not be the alias that matched. But
 * Spring ranks a pattern only by its length, its number of captures and whether it has a rest. So the pattern is
 * filler, as long as what the captures leave of the request's path. It is compared, and never matched.
 */
final class Contender {
    /** A capture: its star, its name, and its regex with the colon. */
    private static final Pattern CAPTURE =
            Pattern.compile("\\{(\\*?)([^:{}]++)(:(?:\\\\.|[^{}\\\\]++|\\{[^{}]*+})*+)?}");

    private static final Pattern SESSION_ID = Pattern.compile(";jsessionid=[^/;]*");
    private static final Pattern WILDCARD = Pattern.compile("[{}*?]");

    private Contender() {}

    /** The route's path, query literals and method, added to the conditions that its controller method has met. */
    static RequestMappingInfo of(Router<?> router, RouteInfo route, Dispatch dispatch, RequestMappingInfo conditions) {
        String path = UriUtils.decode(SESSION_ID.matcher(dispatch.path()).replaceFirst(""), StandardCharsets.UTF_8);
        Stream<String> params = Stream.concat(
                queryLiterals(router, route, dispatch),
                conditions.getParamsCondition().getExpressions().stream().map(Object::toString));
        Map<String, String> captures = router.captures(dispatch.method(), dispatch.target());
        String rest = conditions.getPathPatternsCondition() == null ? "/**" : "/{*rest}";
        return conditions
                .mutate()
                .paths(pattern(route.template(), path, captures, rest))
                .params(params.toArray(String[]::new))
                .methods(
                        Stream.ofNullable(RequestMethod.resolve(route.method())).toArray(RequestMethod[]::new))
                .build();
    }

    private static String pattern(String template, String path, Map<String, String> captures, String anyRest) {
        if (captures.isEmpty()) {
            return WILDCARD.matcher(path).replaceAll("_");
        }
        int literal = path.length() - String.join("", captures.values()).length();
        int single = captures.size();
        String rest = "";
        for (Matcher capture = CAPTURE.matcher(template); capture.find(); ) {
            String text = captures.get(capture.group(2));
            if (text != null && !capture.group(1).isEmpty()) {
                rest = anyRest;
                single--;
                // The slash before a rest is a part of it.
                literal -= text.isEmpty() && !path.equals("/") ? 0 : 1;
            } else if (capture.group(3) != null && isMixed(template, capture)) {
                // There, and only there, Spring counts a regex towards the length.
                literal += capture.group(3).length();
            }
        }
        StringBuilder pattern = new StringBuilder(literal > 0 ? "/" + "_".repeat(literal - 1) : "");
        for (int i = 0; i < single; i++) {
            pattern.append("{c").append(i).append('}');
        }
        return pattern + rest;
    }

    private static boolean isMixed(String template, Matcher capture) {
        return template.charAt(capture.start() - 1) != '/'
                || (capture.end() < template.length() && "/?".indexOf(template.charAt(capture.end())) < 0);
    }

    /** Only their number counts, and how many have a value. Those of an alias are not known, and count as one. */
    private static Stream<String> queryLiterals(Router<?> router, RouteInfo route, Dispatch dispatch) {
        if (router.find(dispatch.method(), dispatch.path()).equals(Optional.of(route))) {
            return Stream.empty();
        }
        String template = route.template();
        int query = template.indexOf('?', template.lastIndexOf('}') + 1);
        return query < 0
                ? Stream.of("key=value")
                : Stream.of(template.substring(query + 1).split("&", -1));
    }
}
