package dev.routematch.check.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/**
 * The API versions of Spring 7. Spring 6 has none of its classes, and the strategy does not show its settings, so all
 * is read from fields.
 */
public final class ApiVersions {
    /**
     * Where a request has its version.
     *
     * @param name that of the header or the parameter, or the index of the path's segment
     * @param mediaType if not null, the name is that of a parameter of this type in {@code Accept}
     */
    public record Carrier(
            Input.Source source, String name, @Nullable String mediaType) {}

    private ApiVersions() {}

    /** A mapping's version, such as {@code 1.2} or {@code 1.2+}, if it has one. */
    static List<String> of(RequestMappingInfo info) {
        return field(info, "versionCondition")
                .flatMap(condition -> elements(condition, "content"))
                .map(Object::toString)
                .toList();
    }

    /** A resolver that the application has written is not among them. */
    public static List<Carrier> carriersOf(HandlerMapping mapping) {
        List<Carrier> carriers = new ArrayList<>();
        for (Object resolver : strategyOf(mapping)
                .flatMap(strategy -> elements(strategy, "versionResolvers"))
                .toList()) {
            text(resolver, "headerName").forEach(name -> carriers.add(new Carrier(Input.Source.HEADER, name, null)));
            text(resolver, "queryParamName").forEach(name -> carriers.add(new Carrier(Input.Source.QUERY, name, null)));
            text(resolver, "pathSegmentIndex")
                    .forEach(index -> carriers.add(new Carrier(Input.Source.PATH, index, null)));
            text(resolver, "compatibleMediaType")
                    .forEach(type -> text(resolver, "parameterName")
                            .forEach(name -> carriers.add(new Carrier(Input.Source.HEADER, name, type))));
        }
        return carriers;
    }

    /** The versions that are supported whether a mapping names them or not. */
    public static List<String> configuredIn(HandlerMapping mapping) {
        return strategyOf(mapping)
                .flatMap(strategy -> elements(strategy, "supportedVersions"))
                .map(Object::toString)
                .toList();
    }

    private static Stream<Object> strategyOf(HandlerMapping mapping) {
        return field(mapping, "versionStrategy");
    }

    private static Stream<String> text(Object owner, String name) {
        return field(owner, name).map(Object::toString);
    }

    private static Stream<Object> elements(Object owner, String name) {
        return field(owner, name).flatMap(value -> value instanceof Collection<?> all ? all.stream() : Stream.empty());
    }

    private static Stream<Object> field(Object owner, String name) {
        DirectFieldAccessor fields = new DirectFieldAccessor(owner);
        return fields.isReadableProperty(name) ? Stream.ofNullable(fields.getPropertyValue(name)) : Stream.empty();
    }
}
