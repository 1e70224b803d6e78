package dev.routematch.processor.internal.emit.openapi;

import static dev.routematch.processor.internal.emit.openapi.Json.object;

import com.palantir.javapoet.ClassName;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.emit.OutputFile;
import dev.routematch.processor.internal.model.Deprecation;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Javadoc;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes the document of one router. OpenAPI allows one path of each shape and one operation for each of its methods,
 * so routes that differ only in names, types or query literals share these.
 */
public final class OpenApi {
    /** It names no media type, as a Spring app sends its own error page. */
    private static final Map<String, Object> BAD_REQUEST = object(
            "description",
            "The target is malformed, or a parameter is missing or invalid. The application chooses the body. Where that is problem details, they have the schema Problem.");

    private final OperationParameters parameters = new OperationParameters();
    private final Map<Variant, String> ids = new HashMap<>();

    private OpenApi() {}

    public static OutputFile write(RouterPlan plan) {
        return OutputFile.resource(plan.model(), ".openapi.json", Json.write(new OpenApi().document(plan)));
    }

    private Map<String, Object> document(RouterPlan plan) {
        // The first ones get the plain names, and speak for an operation that several share.
        List<Variant> variants = plan.entries().stream()
                .flatMap(entry -> Variant.of(entry).stream())
                .sorted(Comparator.comparing(Variant::takesAnyMethod)
                        .thenComparing(variant -> !variant.isMain())
                        .thenComparing(variant -> !variant.hasFirstMethod()))
                .toList();
        Map<String, List<Variant>> byShape = new LinkedHashMap<>();
        List<String> omitted = new ArrayList<>();
        OperationIds unusedIds = new OperationIds(plan.mains());
        for (Variant variant : variants) {
            if (Variant.METHODS.contains(variant.method())) {
                byShape.computeIfAbsent(variant.shape(), shape -> new ArrayList<>())
                        .add(variant);
                ids.put(variant, unusedIds.next(variant));
            } else if (variant.isMain()) {
                omitted.add(variant.method() + " " + variant.template().withoutMethod());
            }
        }
        List<Map<String, Object>> tags =
                tags(ids.keySet()).stream().map(tag -> object("name", tag)).toList();
        Map<String, Object> paths = new TreeMap<>();
        for (List<Variant> alike : byShape.values()) {
            List<String> names = names(alike.get(0));
            paths.put(alike.get(0).path(names), pathItem(alike, names));
        }
        String description = text(plan.model().doc().paragraphs());
        return object(
                "openapi",
                "3.1.0",
                "info",
                object(
                        "title",
                        Origin.of(plan.model().root()).toString(),
                        "description",
                        description,
                        "version",
                        "unspecified"),
                "tags",
                tags.isEmpty() ? null : tags,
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
        for (Template.Placeholder capture : variant.captures()) {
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
        for (String method : Variant.METHODS) {
            List<Variant> variants = alike.stream()
                    .filter(variant -> variant.method().equals(method))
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
        if (variants.stream().map(Variant::entry).distinct().count() > 1) {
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
                .allMatch(
                        variant -> redirects(variant) || variant.entry().route().deprecation() != null);
        if (deprecated) {
            variants.forEach(
                    variant -> description.addAll(note(variant.entry().route().deprecation())));
        }
        List<Map<String, Object>> all = parameters.of(variants, names);
        List<String> tags = tags(variants);
        return object(
                "operationId",
                ids.get(variants.get(0)),
                "summary",
                first.isEmpty() ? null : first.get(0),
                "description",
                text(description.stream().distinct().toList()),
                "tags",
                tags.isEmpty() ? null : tags,
                "deprecated",
                deprecated ? true : null,
                "parameters",
                all.isEmpty() ? null : all,
                "responses",
                responses(variants));
    }

    /** A paragraph with what the mark {@code deprecated} cannot say, or none. */
    static List<String> note(@Nullable Deprecation deprecation) {
        return deprecation == null || deprecation.text().isEmpty()
                ? List.of()
                : List.of("Deprecated: " + deprecation.text());
    }

    /** A group is a tag, and one inside another is named as {@code Admin.Users}. */
    private static List<String> tags(Collection<Variant> variants) {
        return variants.stream()
                .map(variant -> variant.entry().route().groups().stream()
                        .map(ClassName::simpleName)
                        .collect(Collectors.joining(".")))
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .sorted()
                .toList();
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
        return variant.entry().role() == Entry.Role.REDIRECT;
    }

    private static @Nullable String text(List<String> paragraphs) {
        return paragraphs.isEmpty() ? null : String.join("\n\n", paragraphs);
    }

    private static Javadoc javadoc(Variant variant) {
        return variant.entry().route().record().doc();
    }
}
