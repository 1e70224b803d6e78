package dev.routematch.processor.internal.manifest;

import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouterModel;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that decides what one router answers, short of the user's own code. */
public record Manifest(RouterModel.Reading reading, List<Route> routes) {
    public static final String FOLDER = "META-INF/routematch";
    public static final String SUFFIX = ".routes";

    /**
     * One line of a manifest.
     *
     * @param name the record's, without the router's package
     * @param aliases these and the redirects name their captures as the main template does
     * @param fields the captures in the template's order, and then the others as they were declared
     * @param line where it was read, or 0
     * @param origin its record, unless it was read from a file
     */
    public record Route(
            String name,
            Template template,
            List<Template> aliases,
            List<Template> redirects,
            TrailingSlash trailingSlash,
            boolean strictQuery,
            List<Field> fields,
            int line,
            @Nullable Origin origin) {

        /** The main template, the aliases and the redirects, in that order. */
        public Stream<Template> templates() {
            return Stream.of(List.of(template), aliases, redirects).flatMap(List::stream);
        }

        public String simpleName() {
            return name.substring(name.lastIndexOf('.') + 1);
        }

        /** The field of a capture in any of the templates. */
        public Field field(Template.Capture capture) {
            for (Field field : fields) {
                if (field.place() == Field.Place.CAPTURE && field.key().equals(capture.name())) {
                    return field;
                }
            }
            throw new IllegalArgumentException("{" + capture.name() + "} has no type");
        }

        /** The fields that are no capture. */
        public List<Field> others() {
            return fields.subList(template.captures().size(), fields.size());
        }

        /** Equal for two routes that were read from files if they differ at most in name. */
        public Object behaviour() {
            return List.of(template, aliases, redirects, trailingSlash, strictQuery, fields);
        }
    }

    /** The routes that the other manifest does not have just so. */
    public Manifest without(Manifest other) {
        Set<Object> known = other.routes.stream().map(Route::behaviour).collect(Collectors.toSet());
        return new Manifest(
                reading,
                routes.stream()
                        .filter(route -> !known.contains(route.behaviour()))
                        .toList());
    }
}
