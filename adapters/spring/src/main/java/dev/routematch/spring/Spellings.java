package dev.routematch.spring;

import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The other ways to write a request's enum constants and currencies. Spring reads {@code SECRET} alone, so a guard may
 * name just that, while a route also reads {@code secret}, and prints it.
 */
final class Spellings {
    /**
     * The request with its values as Spring spells them, or as the route prints them.
     *
     * @param unnamed the same in a spelling that nobody would write a rule for
     */
    record Other(HttpServletRequest request, Supplier<HttpServletRequest> unnamed) {}

    /** The texts of a request's captures, and of those of its parameters that have several spellings. */
    private record Texts(Map<String, String> captures, Map<String, List<String>> parameters) {}

    private static final int NAME = 0;
    private static final int PRINTED = 1;

    private final List<RouteInfo.Parameter> captures;
    private final Map<String, RouteInfo.Parameter> byKey = new HashMap<>();

    Spellings(RouteInfo route) {
        captures = route.captures().stream().filter(Spellings::hasSeveral).toList();
        for (RouteInfo.Parameter parameter : route.parameters()) {
            if (hasSeveral(parameter)) {
                byKey.put(parameter.name(), parameter);
            }
        }
    }

    private static boolean hasSeveral(RouteInfo.Parameter parameter) {
        return !parameter.values().isEmpty() || parameter.type() == Currency.class;
    }

    /** The captures as Spring's URI template variables, where a constant has its name unless it has a text of its own. */
    Map<String, String> variables(Claim claim) {
        return capturesOf(claim.resolution().captures(), (parameter, text) -> {
            String name = spelling(parameter, text, NAME);
            return name.equalsIgnoreCase(text.replace('-', '_')) ? name : text;
        });
    }

    /** Those of the two spellings that the request does not have already. */
    List<Other> others(Claim claim, HttpServletRequest request) {
        if (captures.isEmpty() && byKey.isEmpty()) {
            return List.of();
        }
        List<Other> others = new ArrayList<>();
        Texts sent = new Texts(claim.resolution().captures(), parametersOf(request));
        Set<Texts> seen = new HashSet<>(Set.of(sent));
        for (int kind : List.of(NAME, PRINTED)) {
            Speller speller = (parameter, text) -> spelling(parameter, text, kind);
            Texts texts = spelled(sent, speller);
            if (seen.add(texts)) {
                Speller unnamed =
                        (parameter, text) -> speller.spell(parameter, text).equals(text) ? text : odd(parameter, text);
                others.add(new Other(
                        respelled(claim, request, texts), () -> respelled(claim, request, spelled(sent, unnamed))));
            }
        }
        return others;
    }

    private interface Speller {
        String spell(RouteInfo.Parameter parameter, String text);

        /** The same for the text of a whole list or rest. */
        default String spellAll(RouteInfo.Parameter parameter, String text) {
            String separator = parameter.separator().orElse("/");
            return !parameter.repeated()
                    ? spell(parameter, text)
                    : Stream.of(text.split(Pattern.quote(separator), -1))
                            .map(element -> spell(parameter, element))
                            .collect(Collectors.joining(separator));
        }
    }

    private static String spelling(RouteInfo.Parameter parameter, String text, int kind) {
        List<String> spellings = parameter.spellings(text);
        return parameter.type() == Currency.class
                ? text.toUpperCase(Locale.ROOT)
                : spellings.isEmpty() ? text : spellings.get(kind);
    }

    /** The name with its last letter in the other case, such as {@code SECREt}. A single letter has no third case. */
    private static String odd(RouteInfo.Parameter parameter, String text) {
        char[] name = spelling(parameter, text, NAME).toCharArray();
        for (int i = name.length - 1; i > 0; i--) {
            if (Character.isLetter(name[i])) {
                name[i] = Character.isUpperCase(name[i])
                        ? Character.toLowerCase(name[i])
                        : Character.toUpperCase(name[i]);
                return new String(name);
            }
        }
        return "_";
    }

    private Map<String, String> capturesOf(Map<String, String> sent, Speller speller) {
        if (captures.isEmpty()) {
            return sent;
        }
        Map<String, String> spelled = new LinkedHashMap<>(sent);
        captures.forEach(
                capture -> spelled.computeIfPresent(capture.name(), (name, text) -> speller.spellAll(capture, text)));
        return spelled;
    }

    private Map<String, List<String>> parametersOf(HttpServletRequest request) {
        Map<String, List<String>> sent = new HashMap<>();
        if (!byKey.isEmpty() && Parameters.isReadable(request)) {
            byKey.keySet().forEach(key -> sent.put(key, Parameters.valuesOf(request, key)));
            sent.values().removeIf(List::isEmpty);
        }
        return sent;
    }

    private Texts spelled(Texts sent, Speller speller) {
        Map<String, List<String>> parameters = new HashMap<>(sent.parameters());
        byKey.forEach((key, parameter) -> parameters.computeIfPresent(
                key,
                (same, values) -> values.stream()
                        .map(text -> speller.spellAll(parameter, text))
                        .toList()));
        return new Texts(capturesOf(sent.captures(), speller), parameters);
    }

    private HttpServletRequest respelled(Claim claim, HttpServletRequest request, Texts texts) {
        String path = captures.isEmpty()
                ? claim.dispatch().path()
                : FormPattern.fill(claim.form().template(), texts.captures());
        return Respelled.of(request, claim.dispatch(), path, texts.parameters());
    }
}
