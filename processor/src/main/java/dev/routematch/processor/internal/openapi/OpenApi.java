package dev.routematch.processor.internal.openapi;

import static dev.routematch.processor.internal.openapi.Json.object;

import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the document of one router. OpenAPI allows one path of each shape and one operation for each of its methods,
 * so routes that differ only in names, types or query literals share these.
 */
public final class OpenApi {
    private static final List<String> METHODS =
            List.of("GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE");

    private static final Map<String, Object> BAD_REQUEST = object(
            "description",
            "The target is malformed, or a parameter is missing or invalid.",
            "content",
            object("application/problem+json", object("schema", object("$ref", "#/components/schemas/Problem"))));

    private final Function<Origin, @Nullable String> comments;
    private final Map<Origin, Javadoc> javadocs = new HashMap<>();
    private final Parameters parameters = new Parameters(this::javadoc);
    private final Map<Variant, String> ids = new HashMap<>();

    private OpenApi(Function<Origin, @Nullable String> comments) {
        this.comments = comments;
    }

    /** The comments are the Javadoc of types, where the compiler has it. */
    public static String write(Origin root, Manifest manifest, Function<Origin, @Nullable String> comments) {
        return Json.write(new OpenApi(comments).document(root, manifest));
    }

    private Map<String, Object> document(Origin root, Manifest manifest) {
        // Main templates come first, so that they get the plain names.
        List<Variant> variants = manifest.routes().stream()
                .flatMap(route -> Variant.of(route).stream())
                .sorted(Comparator.comparing(variant -> !variant.isMain()))
                .toList();
        Map<String, List<Variant>> byShape = new LinkedHashMap<>();
        List<String> omitted = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Variant variant : variants) {
            if (METHODS.contains(variant.template().method())) {
                byShape.computeIfAbsent(variant.shape(), shape -> new ArrayList<>())
                        .add(variant);
                String name = variant.route().simpleName();
                int second = name.offsetByCodePoints(0, 1);
                String id = unused(name.substring(0, second).toLowerCase(Locale.ROOT) + name.substring(second), taken);
                taken.add(id);
                ids.put(variant, id);
            } else if (variant.isMain()) {
                omitted.add(variant.template().toString());
            }
        }
        Map<String, Object> paths = new TreeMap<>();
        for (List<Variant> alike : byShape.values()) {
            List<String> names = names(alike.get(0));
            paths.put(alike.get(0).path(names), pathItem(alike, names));
        }
        String description = text(javadoc(root).paragraphs());
        return object(
                "openapi",
                "3.1.0",
                "info",
                object("title", root.toString(), "description", description, "version", "unspecified"),
                "paths",
                paths,
                "components",
                object("schemas", object("Problem", Schemas.problem())),
                "x-routematch-omitted",
                omitted.isEmpty() ? null : omitted);
    }

    /** The names of its captures, without what would end a path. */
    private static List<String> names(Variant variant) {
        List<String> names = new ArrayList<>();
        for (Template.Capture capture : variant.captures()) {
            names.add(unused(capture.name().replaceAll("[?#]", "_"), names));
        }
        return names;
    }

    /** The name, with a number after it if it is taken. */
    static String unused(String name, Collection<String> taken) {
        String unused = name;
        for (int number = 2; taken.contains(unused); number++) {
            unused = name + "_" + number;
        }
        return unused;
    }

    private Map<String, Object> pathItem(List<Variant> alike, List<String> names) {
        Map<String, Object> item = new LinkedHashMap<>();
        for (String method : METHODS) {
            List<Variant> variants = alike.stream()
                    .filter(variant -> variant.template().method().equals(method))
                    .toList();
            if (!variants.isEmpty()) {
                item.put(method.toLowerCase(Locale.ROOT), operation(variants, names));
            }
        }
        return item;
    }

    private Map<String, Object> operation(List<Variant> variants, List<String> names) {
        List<String> first = javadoc(variants.get(0)).paragraphs();
        List<String> description = new ArrayList<>();
        if (variants.size() > 1) {
            description.add("Several routes share this operation.");
            for (Variant variant : variants) {
                description.add(("`" + variant.template() + "` "
                                + String.join(" ", javadoc(variant).paragraphs()))
                        .strip());
            }
        } else if (first.size() > 1) {
            description.addAll(first);
        }
        boolean deprecated = variants.stream()
                .allMatch(variant -> redirects(variant) || javadoc(variant).deprecated());
        List<Map<String, Object>> all = parameters.of(variants, names);
        return object(
                "operationId",
                ids.get(variants.get(0)),
                "summary",
                first.isEmpty() ? null : first.get(0),
                "description",
                text(description),
                "deprecated",
                deprecated ? true : null,
                "parameters",
                all.isEmpty() ? null : all,
                "responses",
                responses(variants));
    }

    private static Map<String, Object> responses(List<Variant> variants) {
        boolean moved = variants.stream().anyMatch(OpenApi::redirects);
        boolean answered = !variants.stream().allMatch(OpenApi::redirects);
        return object(
                "308", moved ? object("description", "The route has moved to the URL in Location.") : null,
                "400", BAD_REQUEST,
                "default", answered ? object("description", "The application's answer.") : null);
    }

    private static boolean redirects(Variant variant) {
        return variant.role() == Entry.Role.REDIRECT;
    }

    private static @Nullable String text(List<String> paragraphs) {
        return paragraphs.isEmpty() ? null : String.join("\n\n", paragraphs);
    }

    private Javadoc javadoc(Variant variant) {
        Origin origin = variant.route().origin();
        return origin == null ? Javadoc.of(null) : javadoc(origin);
    }

    private Javadoc javadoc(Origin type) {
        return javadocs.computeIfAbsent(type, unused -> Javadoc.of(comments.apply(type)));
    }
}
