package dev.routematch.processor;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.model.BuiltInType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded routes in small clusters that share a prefix, with few literals, so that many take each other's links. */
final class RandomRoutes {
    private static final int CLUSTER = 8;

    /** Texts that {@link AwkwardValues} often gives. */
    private static final List<String> LITERALS = List.of("a", "me", "7");

    private static final List<String> TYPES = List.of("String", "String", "String", "int", "Slug", "char");

    private static final Pattern INFIX = Pattern.compile("[+.:T]");

    private final Random random;

    RandomRoutes(Random random) {
        this.random = random;
    }

    /** The source of an interface {@code Api}. */
    String source(int clusters) {
        return accepted(IntStream.range(0, clusters * CLUSTER)
                .mapToObj(i -> route("R" + i, "/c" + i / CLUSTER))
                .toList());
    }

    /**
     * The same, with each built-in type before an optional capture, as in <code>{a}:{b}</code>. The text between them is
     * one that the type prints too, so a link without {@code b} may look like one with it.
     */
    String mixedSegments() throws ReflectiveOperationException {
        List<String> routes = new ArrayList<>();
        AwkwardValues values = new AwkwardValues(random);
        for (BuiltIn type : BuiltIn.values()) {
            Class<?> javaType = BuiltInType.of(type).javaType();
            Set<String> infixes = new TreeSet<>(List.of("-", pick(List.of("0", "1", "a", "E"))));
            for (int i = 0; i < 20; i++) {
                INFIX.matcher(values.of(javaType).toString()).results().forEach(each -> infixes.add(each.group()));
            }
            String route = "@Route(\"/m%d/{a}%s{b}\") record R%1$d(%s a, %s b) implements Api {}";
            for (String infix : infixes) {
                for (String last : List.of(OPTIONALS.get(0), pick(OPTIONALS.subList(1, OPTIONALS.size())))) {
                    routes.add(route.formatted(routes.size(), infix, javaType.getName(), last));
                }
            }
            String list = "@Param(separator = \",\") List<" + javaType.getName() + ">";
            routes.add(route.formatted(routes.size(), "-", list, OPTIONALS.get(0)));
        }
        return accepted(routes);
    }

    /** Leaves out the routes that the processor refuses, such as ambiguous ones. */
    private static String accepted(List<String> routes) {
        List<String> lines = new ArrayList<>(List.of(Compiled.IMPORTS + "@Routes public sealed interface Api {"));
        lines.addAll(routes);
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
        String query = pick(QUERIES);
        if (random.nextBoolean() && !query.contains("=")) {
            components.add(pick(READERS) + " q");
        }
        String alias = random.nextInt(4) == 0 ? '"' + path.toString() + pick(QUERIES) + '"' : "";
        return "@Route(value = \"%s%s%s\", aliases = {%s}) record %s(%s) implements Api {}"
                .formatted(pick(METHODS), path, query, alias, name, components);
    }

    private static final List<String> QUERIES = List.of("", "", "", "", "/", "?q", "?q=a", "?r", "?r&q", "?acl");

    /** What may read the keys of those literals. */
    private static final List<String> READERS = List.of(
            "@Param Optional<Slug>",
            "@Param Optional<Integer>",
            "@Param(aliases = \"r\") String",
            "@Param(aliases = \"r\") Optional<Boolean>",
            "@Param(aliases = \"r\") List<Integer>",
            "@Params QueryPairs");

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
