package dev.routematch.spring;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * One form of a route's template, such as {@code /docs/{lang}} or {@code /docs}, in the terms of Spring's patterns.
 *
 * @param segments those of the path, with decoded literal text. A trailing slash leaves an empty one
 * @param params the query literals, as {@code @RequestMapping} takes them
 */
record FormPattern(List<String> segments, List<String> params) {
    /** A capture's regex, up to the first closing brace that is not quoted, escaped, in a class or paired. */
    private static final String REGEX =
            "(?:\\\\Q.*?\\\\E|\\\\.|\\[\\^?]?(?:\\\\.|[^]\\\\])*+]|\\{[^{}]*+}|[^{}\\\\])*+";

    /** A capture (its star, its name and its regex), some literal text, or a separator. */
    private static final Pattern TOKEN = Pattern.compile("\\{(\\*?)([^:{}]++)(:" + REGEX + ")?}|[^{/?]++|.");

    private static final Pattern WILDCARD = Pattern.compile("[{}*?/]");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("^[\\d-]|[^\\p{javaJavaIdentifierPart}-]");

    static FormPattern of(String template) {
        List<String> segments = new ArrayList<>();
        List<String> params = List.of();
        for (Matcher token = TOKEN.matcher(template); token.find(); ) {
            if (token.group().equals("?")) {
                params = Stream.of(template.substring(token.end()).split("&", -1))
                        .map(FormPattern::decoded)
                        .toList();
                break;
            } else if (token.group().equals("/")) {
                segments.add("");
            } else {
                int last = segments.size() - 1;
                segments.set(last, segments.get(last) + spelled(token));
            }
        }
        return new FormPattern(List.copyOf(segments), params);
    }

    /** Spring cannot escape its wildcards, so they become other text that ranks the same. */
    private static String spelled(Matcher token) {
        if (token.group(2) == null) {
            return WILDCARD.matcher(decoded(token.group())).replaceAll("_");
        }
        String regex = token.group(3);
        boolean withRegex = regex != null && token.group(1).isEmpty() && springReads(regex);
        return "{" + token.group(1) + variableName(token.group(2)) + (withRegex ? regex : "") + "}";
    }

    /** Spring refuses a regex with a slash, or with a brace in a class. It reads one in a mixed segment another way. */
    private static boolean springReads(String regex) {
        try {
            PathPatternParser.defaultInstance.parse("/{a" + regex + "}/_{b" + regex + "}");
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** A capture's name, without the characters that Spring refuses there. */
    static String variableName(String capture) {
        return NOT_IN_A_NAME.matcher(capture).replaceAll("_");
    }

    private static String decoded(String text) {
        return UriUtils.decode(text, StandardCharsets.UTF_8);
    }

    /** The pattern that tools show. Spring has a rest only at the end, so one in the middle looks like a capture. */
    String listed() {
        return listedFrom(0);
    }

    private String listedFrom(int first) {
        StringBuilder pattern = new StringBuilder();
        for (int i = first; i < segments.size(); i++) {
            String segment = segments.get(i);
            pattern.append('/')
                    .append(isRest(segment) && i < segments.size() - 1 ? "{" + segment.substring(2) : segment);
        }
        return pattern.toString();
    }

    /**
     * The pattern that is compared with Spring's own, and never matched. A rest in the middle moves to the end, since
     * Spring ranks by length and by the number of captures, wherever they stand.
     */
    String ranked() {
        if (segments.stream().noneMatch(FormPattern::isRest)) {
            return listed();
        }
        return segments.stream()
                        .filter(segment -> !isRest(segment))
                        .map(segment -> "/" + segment)
                        .collect(Collectors.joining())
                + "/**";
    }

    /** Gives a method's conditions with a pattern of this form, and with its query literals added. */
    RequestMappingInfo.Builder addTo(RequestMappingInfo conditions, String pattern) {
        List<String> all = new ArrayList<>(params);
        conditions.getParamsCondition().getExpressions().forEach(given -> all.add(given.toString()));
        return conditions.mutate().paths(pattern).params(all.toArray(String[]::new));
    }

    /** The segments of one of Spring's patterns, for {@link #mayOverlap} and {@link #after}. */
    static List<String> segmentsOf(String pattern) {
        return List.of(StringUtils.tokenizeToStringArray(pattern, "/", false, true));
    }

    /** False only if no path can match both this form and one of Spring's patterns. */
    boolean mayOverlap(List<String> pattern) {
        List<String> own =
                segments.get(segments.size() - 1).isEmpty() ? segments.subList(0, segments.size() - 1) : segments;
        for (int i = 0; i < Math.max(own.size(), pattern.size()); i++) {
            String mine = i < own.size() ? own.get(i) : "";
            String theirs = i < pattern.size() ? pattern.get(i) : "";
            if (isRest(mine) || takesSeveral(theirs)) {
                return true;
            }
            // Spring's last * may take the nothing after a trailing slash.
            boolean fits = (mine.isEmpty() || theirs.isEmpty())
                    ? theirs.equals("*")
                    : !isLiteral(theirs) || !isLiteral(mine) || mayBeSameText(mine, theirs);
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    /**
     * What a method's own mapping would say under a controller's prefix, or null if this form is not under it. A
     * variable of the prefix has to keep its name and its regex, since interceptors read the one and rely on the other.
     */
    @Nullable
    String after(List<String> prefix) {
        int i = 0;
        for (; i < prefix.size(); i++) {
            String theirs = prefix.get(i);
            if (takesSeveral(theirs) || (theirs.equals("*") && i == prefix.size() - 1)) {
                break;
            }
            if (i == segments.size() || isRest(segments.get(i)) || !fills(segments.get(i), theirs)) {
                return null;
            }
        }
        return listedFrom(i);
    }

    private static boolean fills(String mine, String theirs) {
        boolean narrows = theirs.matches("\\{[^:{}]+}")
                && mine.startsWith(theirs.replace('}', ':'))
                && TOKEN.matcher(mine).matches();
        return mine.equals(theirs)
                || narrows
                || theirs.equals("*")
                || (isLiteral(mine) && !mine.isEmpty() && new AntPathMatcher().match(theirs, mine));
    }

    /** The raw path that a form's template gives for these decoded captures. */
    static String fill(String template, Map<String, String> captures) {
        StringBuilder path = new StringBuilder();
        for (Matcher token = TOKEN.matcher(template);
                token.find() && !token.group().equals("?"); ) {
            String value = token.group(2) == null ? null : captures.getOrDefault(token.group(2), "");
            if (value == null) {
                path.append(token.group());
            } else if (value.isEmpty()) {
                // An empty rest takes its slash with it.
                path.setLength(path.length() - 1);
            } else {
                String escaped = UriUtils.encode(value, StandardCharsets.UTF_8);
                path.append(token.group(1).isEmpty() ? escaped : escaped.replace("%2F", "/"));
            }
        }
        return path.toString();
    }

    /** The keys of the query literals. */
    List<String> literalKeys() {
        return params.stream().map(literal -> literal.split("=", 2)[0]).toList();
    }

    /** Spring's parser can be set to ignore case. */
    private static boolean mayBeSameText(String mine, String theirs) {
        return mine.equalsIgnoreCase(theirs);
    }

    private static boolean isRest(String segment) {
        return segment.startsWith("{*");
    }

    /** A segment that ends in a backslash is a regex that was cut at an escaped slash, so what follows is unknown. */
    private static boolean takesSeveral(String segment) {
        return isRest(segment) || segment.equals("**") || segment.endsWith("\\");
    }

    private static boolean isLiteral(String segment) {
        return segment.indexOf('{') < 0 && segment.indexOf('*') < 0 && segment.indexOf('?') < 0;
    }
}
