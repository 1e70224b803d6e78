package dev.routematch.check.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One handler of a generated application. It answers with its number.
 *
 * @param path its segments. Each is a word, or the name of the type of its one variable
 * @param parameters by their keys
 * @param produces it has no such condition if there are none
 * @param oldPath one that redirects to it, if not empty
 */
record Handler(
        int number,
        String method,
        List<String> path,
        SortedMap<String, Parameter> parameters,
        List<String> produces,
        List<String> oldPath,
        boolean moved) {
    record Parameter(String type, boolean required) {}

    /** A request, with its headers as names and values in turn. */
    record Sent(String method, String target, List<String> headers) {}

    /** Valid values of each type. They are chosen here, and are not those that the product tries. */
    static final Map<String, List<String>> VALUES = new TreeMap<>(Map.of(
            "Short", List.of("7", "-30000"),
            "Integer", List.of("42", "2000000000", "-5"),
            "Long", List.of("42", "9000000000", "-5"),
            "String", List.of("tea", "42", "two%20words"),
            "UUID", List.of("123e4567-e89b-12d3-a456-426614174000"),
            "LocalDate", List.of("2024-02-29"),
            "Size", List.of("SMALL", "LARGE"),
            "Sizes", List.of("SMALL", "LARGE", "HUGE")));

    /** Types that differ by the least. */
    private static final Map<String, String> NEIGHBOURS =
            Map.of("Short", "Integer", "Integer", "Short", "Long", "Integer", "Size", "Sizes", "Sizes", "Size");

    private static final List<String> TYPES = List.copyOf(VALUES.keySet());
    private static final List<String> WORDS = List.of("owners", "pets", "vets", "visits", "new", "edit");
    private static final List<String> METHODS = List.of("GET", "GET", "POST", "DELETE");
    private static final List<String> MEDIA_TYPES = List.of("text/plain", "text/csv");

    static Handler random(int number, Random random) {
        List<String> path =
                new ArrayList<>(List.of(pick(WORDS, random), pick(random.nextBoolean() ? TYPES : WORDS, random)));
        if (random.nextBoolean()) {
            path.add(pick(WORDS, random));
        }
        Handler handler = new Handler(
                number,
                pick(METHODS, random),
                path,
                new TreeMap<>(),
                produces(random),
                List.of(),
                random.nextInt(4) == 0);
        for (int i = random.nextInt(3); i > 0; i--) {
            handler.parameters.put(pick(List.of("a", "b", "c"), random), parameter(random));
        }
        return handler;
    }

    /** The same with one change, which may be none. */
    Handler changed(Random random) {
        List<String> other = new ArrayList<>(path);
        SortedMap<String, Parameter> keys = new TreeMap<>(parameters);
        int change = random.nextInt(12);
        switch (change) {
            case 0, 1 -> other.set(0, pick(WORDS, random));
            case 2 -> other.set(1, pick(TYPES, random));
            case 3 -> keys.put(pick(List.of("a", "b", "c"), random), parameter(random));
            case 4 -> keys.remove("a");
            case 9, 10, 11 -> {
                other.set(1, NEIGHBOURS.getOrDefault(path.get(1), path.get(1)));
                keys.replaceAll((key, old) -> new Parameter(NEIGHBOURS.getOrDefault(old.type, old.type), old.required));
            }
            default -> {}
        }
        return new Handler(
                number,
                change == 5 ? pick(METHODS, random) : method,
                other,
                keys,
                change == 6 ? produces(random) : produces,
                change == 1 && !other.equals(path) && (moved || method.equals("GET")) ? path : List.of(),
                moved ^ (change == 7 || change == 8));
    }

    /** A route's links have a constant in lower case, which Spring refuses. */
    private List<String> valuesOf(String type) {
        return VALUES.getOrDefault(type, List.of("")).stream()
                .map(value -> moved ? value.toLowerCase(Locale.ROOT) : value)
                .toList();
    }

    private static Parameter parameter(Random random) {
        return new Parameter(pick(TYPES, random), random.nextBoolean());
    }

    private static List<String> produces(Random random) {
        return MEDIA_TYPES.subList(0, random.nextInt(3));
    }

    private static String pick(List<String> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    /** Its method with each of its paths. No two handlers may share one. */
    List<String> places() {
        return Stream.of(path, oldPath)
                .filter(one -> !one.isEmpty())
                .map(one -> method + " " + fill(one, "{v}"))
                .toList();
    }

    private static String fill(List<String> path, String variable) {
        return path.stream()
                .map(segment -> "/" + (VALUES.containsKey(segment) ? variable : segment))
                .collect(Collectors.joining());
    }

    /** Each valid value of each type, and each media type, with all else as plain as it can be. */
    List<Sent> requests() {
        List<String> inPath = valuesOf(path.get(1));
        List<Sent> requests = new ArrayList<>();
        inPath.forEach(value -> requests.add(request(value, Map.of(), List.of())));
        parameters.forEach((key, parameter) -> valuesOf(parameter.type)
                .forEach(value -> requests.add(request(inPath.get(0), Map.of(key, value), List.of()))));
        produces.forEach(type -> requests.add(request(inPath.get(0), Map.of(), List.of("Accept", type))));
        return requests;
    }

    private Sent request(String variable, Map<String, String> given, List<String> headers) {
        Map<String, String> query = new TreeMap<>(given);
        parameters.forEach((key, parameter) -> {
            if (parameter.required) {
                query.putIfAbsent(key, valuesOf(parameter.type).get(0));
            }
        });
        String pairs = query.entrySet().stream().map(Object::toString).collect(Collectors.joining("&"));
        return new Sent(method, fill(path, variable) + (pairs.isEmpty() ? "" : "?" + pairs), headers);
    }

    static String source(List<Handler> handlers, boolean catchAll) {
        StringBuilder routes = new StringBuilder("@Route(\"/\") record Home() implements R {}\n");
        StringBuilder methods =
                new StringBuilder(catchAll ? "@GetMapping(\"/**\") String any() { return \"any\"; }\n" : "");
        StringBuilder views = new StringBuilder();
        handlers.forEach(handler -> handler.write(routes, methods, views));
        return """
                enum Size { SMALL, LARGE }
                enum Sizes { SMALL, LARGE, HUGE }
                @Routes sealed interface R { %s }
                @RestController class All implements WebMvcConfigurer {
                  %s
                  public void addViewControllers(ViewControllerRegistry views) { %s }
                }
                """.formatted(routes, methods, views);
    }

    private void write(StringBuilder routes, StringBuilder methods, StringBuilder views) {
        StringJoiner values = new StringJoiner(", ");
        if (VALUES.containsKey(path.get(1))) {
            values.add((moved ? "" : "@PathVariable ") + path.get(1) + " v");
        }
        parameters.forEach((key, parameter) -> values.add((moved ? "@Param " : "@RequestParam ")
                + (parameter.required ? parameter.type : "Optional<" + parameter.type + ">") + " " + key));
        String types =
                produces.stream().map(type -> '"' + type + '"').collect(Collectors.joining(", ", "produces = {", "}"));
        String pattern = fill(path, "{v}");
        if (moved) {
            String from = oldPath.isEmpty() ? "" : ", redirectFrom = \"" + fill(oldPath, "{v}") + '"';
            routes.append("@Route(value = \"%s %s\"%s) record R%d(%s) implements R {}\n"
                    .formatted(method, pattern, from, number, values));
            methods.append("@RouteMapping(%s) String m%d(R.R%2$d route)".formatted(types, number));
        } else {
            methods.append("@RequestMapping(method = RequestMethod.%s, path = \"%s\", %s) String m%d(%s)"
                    .formatted(method, pattern, types, number, values));
            if (!oldPath.isEmpty()) {
                views.append("views.addRedirectViewController(\"%s\", \"%s\").setKeepQueryParams(true);\n"
                        .formatted(fill(oldPath, "{v}"), pattern));
            }
        }
        methods.append(" { return \"%d\"; }\n".formatted(number));
    }
}
