package dev.routematch.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Seeded routes in small clusters that share a prefix, with few literals, so that many take each other's links. */
final class RandomRoutes {
    private static final int CLUSTER = 8;

    /** Texts that {@link AwkwardValues} often gives. */
    private static final List<String> LITERALS = List.of("a", "me", "7");

    private static final List<String> TYPES = List.of("String", "String", "String", "int", "Slug", "char");

    private final Random random;

    RandomRoutes(Random random) {
        this.random = random;
    }

    /** The source of an interface {@code Api}, without the routes that the processor refuses, such as ambiguous ones. */
    String source(int clusters) {
        List<String> lines = new ArrayList<>(List.of(Compiled.IMPORTS + "@Routes public sealed interface Api {"));
        for (int i = 0; i < clusters * CLUSTER; i++) {
            lines.add(route("R" + i, "/c" + i / CLUSTER));
        }
        lines.add("}");
        while (true) {
            String source = String.join("\n", lines);
            Set<Long> refused = Compiled.of(Map.of("Api", source)).compilation.errors().stream()
                    .map(error -> error.getLineNumber() - 1)
                    .collect(Collectors.toSet());
            if (refused.isEmpty()) {
                return source;
            }
            for (long line : refused) {
                if (line < 1 || lines.set((int) line, "").isEmpty()) {
                    throw new AssertionError("An error is on no route's line:\n" + source);
                }
            }
        }
    }

    private String route(String name, String prefix) {
        StringBuilder path = new StringBuilder(prefix);
        StringJoiner components = new StringJoiner(", ");
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            path.append('/').append(segment("c" + i, components));
        }
        String query = pick(List.of("", "", "", "", "/", "?q", "?q=a", "?r"));
        if (random.nextInt(3) == 0 && !query.contains("=")) {
            components.add("@Param Optional<" + pick(List.of("Slug", "Integer")) + "> q");
        }
        String method = pick(METHODS);
        return "@Route(\"%s%s%s\") record %s(%s) implements Api {}".formatted(method, path, query, name, components);
    }

    private static final List<String> METHODS = List.of("", "", "", "", "HEAD ", "POST|GET ", "* ");

    private String segment(String name, StringJoiner components) {
        int kind = random.nextInt(14);
        if (kind < 3) {
            return pick(LITERALS);
        }
        components.add(switch (kind) {
                    case 3, 4, 5 -> pick(List.of("List<String>", "List<String>", "List<Integer>", "String"));
                    case 6, 7 -> pick(OPTIONALS);
                    default -> pick(TYPES);
                }
                + " " + name);
        return switch (kind) {
            case 3, 4, 5 -> "{*" + name + "}";
            case 8 -> "{" + name + ":[a7]+}";
            case 9 -> "a{" + name + "}";
            case 10 -> {
                components.add(pick(random.nextBoolean() ? TYPES : OPTIONALS) + " " + name + "b");
                yield "{" + name + "}" + pick(LITERALS) + "{" + name + "b}";
            }
            default -> "{" + name + "}";
        };
    }

    private static final List<String> OPTIONALS =
            List.of("Optional<String>", "OptionalInt", "@Param(defaultValue = \"a\") String");

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
