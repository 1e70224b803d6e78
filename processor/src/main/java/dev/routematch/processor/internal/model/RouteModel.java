package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Route} record or a line of a manifest, with its templates as they were written.
 *
 * @param groups the groups that it is in below the root, outermost first
 * @param deprecation that of its record, or else of the nearest group or root that has one
 * @param line its line in the manifest that it was read from, or 0
 */
public record RouteModel(
        RecordModel record,
        String template,
        List<String> aliases,
        List<String> redirects,
        Scope scope,
        List<ClassName> groups,
        @Nullable Deprecation deprecation,
        int line) {
    public Origin origin() {
        return Origin.of(record.type());
    }

    /** The name of a route's method in {@code Handler}, which every output starts from. */
    public static String methodName(ClassName route) {
        return methodName(route.simpleName());
    }

    public static String methodName(String recordName) {
        String name = decapitalized(recordName);
        return SourceVersion.isKeyword(name) ? name + "_" : name;
    }

    public static String capitalized(String name) {
        int first = name.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first));
    }

    public static String decapitalized(String name) {
        int first = name.codePointAt(0);
        return Character.toString(Character.toLowerCase(first)) + name.substring(Character.charCount(first));
    }
}
