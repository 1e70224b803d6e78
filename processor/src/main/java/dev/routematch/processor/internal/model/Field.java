package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.internal.syntax.ListScalar;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.processor.internal.model.Component.Binding;
import dev.routematch.processor.internal.model.Component.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a route reads from one place of a target: a component of its record, or of a {@code @Params} record in it.
 *
 * @param path the components that lead to it from the route's record, itself last
 * @param key a capture's name or a parameter's key under the patterns on its path, a map's pattern, and otherwise ""
 * @param isRest whether it is a capture of any number of segments
 */
public record Field(List<Component> path, Place place, String key, boolean isRest) {
    private Field(List<Component> path, Place place, String key) {
        this(path, place, key, false);
    }

    /** Where a value stands. */
    public enum Place {
        CAPTURE,
        PARAMETER,
        /** The pairs whose keys fit a pattern. The count and the value are those of one key. */
        MAP,
        FRAGMENT,
        OTHER_PAIRS
    }

    /** How many values a target has for it. */
    public enum Count {
        ONE,
        OPTIONAL,
        LIST,
        SET
    }

    /** The fields of a record in declared order, as they are where no template captures any of them. */
    public static List<Field> of(RecordModel record) {
        List<Field> fields = new ArrayList<>();
        record.components().forEach(component -> add(fields, List.of(component)));
        return fields;
    }

    private static void add(List<Field> fields, List<Component> path) {
        Component component = path.get(path.size() - 1);
        if (component.value() instanceof TypeModel.Flattened flattened) {
            flattened.record().components().forEach(inner -> add(fields, append(path, inner)));
        } else {
            fields.add(at(path));
        }
    }

    /** The field of the last of these components, by its annotation. */
    public static Field at(List<Component> path) {
        Component component = path.get(path.size() - 1);
        return switch (component.binding()) {
            case NONE -> new Field(path, Place.CAPTURE, component.key());
            case PARAM -> new Field(path, Place.PARAMETER, underPatterns(path, component.key()));
            case FRAGMENT -> new Field(path, Place.FRAGMENT, "");
            case PARAMS ->
                component.mapKey() == null
                        ? new Field(path, Place.OTHER_PAIRS, "")
                        : new Field(path, Place.MAP, underPatterns(path, String.valueOf(component.keyPattern())));
        };
    }

    /** A key of the last component, in the place of the {@code *} of each record around it, from the inside out. */
    private static String underPatterns(List<Component> path, String key) {
        String whole = key;
        for (int i = path.size() - 2; i >= 0; i--) {
            String pattern = path.get(i).keyPattern();
            whole = pattern == null ? whole : KeyPattern.parse(pattern).apply(whole);
        }
        return whole;
    }

    /** Whether a text can be the value of {@code @Params}. */
    public static boolean isPattern(String text) {
        try {
            KeyPattern unused = KeyPattern.parse(text);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    public static List<Component> append(List<Component> path, Component next) {
        return Stream.concat(path.stream(), Stream.of(next)).toList();
    }

    public Component component() {
        return path.get(path.size() - 1);
    }

    /** The names on its path, such as {@code paging.page}. No two fields of a route have the same. */
    public String label() {
        return path.size() == 1
                ? component().name()
                : path.stream().map(Component::name).collect(Collectors.joining("."));
    }

    public @Nullable Deprecation deprecation() {
        return Component.deprecationOf(path);
    }

    /** The type of one value. */
    public TypeModel value() {
        return component().value();
    }

    public @Nullable String separator() {
        return component().separator();
    }

    /** What holds for each value, and so for each segment of a rest. That leaves out a {@link #restRegex}. */
    public ValueOptions constraints() {
        ValueOptions written = component().constraints();
        return restRegex() == null ? written : written.only(option -> option != ParamOption.REGEX);
    }

    /** For a rest that is one {@code String}: the regex of its whole text, slashes included. Otherwise null. */
    public @Nullable String restRegex() {
        return isRest && !isCollection() ? component().constraints().regex() : null;
    }

    /** A map's keys as a field of their own, which reads the part of a query key that stands for the {@code *}. */
    public Field mapKeys() {
        Component map = component();
        return at(List.of(new Component(
                map.origin(),
                map.name(),
                "",
                ClassName.OBJECT,
                Binding.FRAGMENT,
                Container.NONE,
                Objects.requireNonNull(map.mapKey()),
                null,
                null,
                Map.of(),
                null,
                null,
                null,
                null)));
    }

    /** What is written for an option. Keys stand under the patterns on its path. */
    public List<String> texts(ParamOption option) {
        List<String> written = component().texts(option);
        return option.form == ParamOption.Form.KEYS
                ? written.stream().map(other -> underPatterns(path, other)).toList()
                : written;
    }

    /** A parameter's other keys. */
    public List<String> aliases() {
        return texts(ParamOption.ALIASES);
    }

    /** A parameter's key and then its aliases. Any other field has none. */
    public List<String> keys() {
        return place == Place.PARAMETER
                ? Stream.concat(Stream.of(key), aliases().stream()).toList()
                : List.of();
    }

    /** Whether it is a parameter with this query key, or a map whose pattern the key fits. */
    public boolean reads(String queryKey) {
        return place == Place.MAP ? KeyPattern.parse(key).innerOf(queryKey) != null : keys().contains(queryKey);
    }

    public Count count() {
        return switch (component().container()) {
            case NONE ->
                place == Place.OTHER_PAIRS || (isFalseWhenAbsent() && !readsFalse()) ? Count.OPTIONAL : Count.ONE;
            case OPTIONAL, PRIMITIVE_OPTIONAL -> Count.OPTIONAL;
            case LIST -> Count.LIST;
            case SET -> Count.SET;
        };
    }

    /** Whether it is a parameter of the type {@code boolean} with no default of its own. */
    public boolean isFalseWhenAbsent() {
        return place == Place.PARAMETER
                && component().defaultValue() == null
                && component().type().equals(TypeName.BOOLEAN);
    }

    /** With the user's codec or a regex, no text may stand for false, so such a flag counts as optional. */
    private boolean readsFalse() {
        return !value().isUserCode() && constraints().isEmpty();
    }

    /** The text that stands in when it is absent, which is "false" for a plain {@code boolean} parameter. */
    public @Nullable String defaultValue() {
        return isFalseWhenAbsent() && readsFalse() ? "false" : component().defaultValue();
    }

    /** The text of each value of the default: one, or for a collection any number. It is empty with no default. */
    public List<String> defaultValues() {
        String text = defaultValue();
        if (text == null || !isCollection()) {
            return Stream.ofNullable(text).toList();
        }
        String separator = separator();
        return (separator == null ? Stream.of(text) : Stream.of(text.split(Pattern.quote(separator), -1)))
                .filter(one -> !one.isEmpty())
                .toList();
    }

    /** Whether a request must have it. */
    public boolean isRequired() {
        return defaultValue() == null && (isSeparatedCapture() || (count() == Count.ONE && place != Place.MAP));
    }

    /** Whether it is a collection in one segment. */
    public boolean isSeparatedCapture() {
        return place == Place.CAPTURE && isCollection() && separator() != null;
    }

    /** The rank of a segment that is this capture alone, if the template gives it no regex. */
    public int rank() {
        return constraints().regex() != null ? Rank.TYPED : value().rank();
    }

    public boolean isCollection() {
        return component().isCollection();
    }

    /** The grammar of its type in this place. A user's own code stands as any text that is not empty. */
    public Scalar typeScalar() {
        Scalar scalar = value().scalar();
        return isInQuery() && scalar instanceof BuiltIn grammar ? TypeModel.inQuery(grammar) : scalar;
    }

    public boolean isInQuery() {
        return place == Place.PARAMETER || place == Place.MAP;
    }

    /** The grammar of one value: that of its type, under its constraints. */
    public Scalar scalar() {
        return constraints().narrow(typeScalar());
    }

    /** The grammar of a capture's whole text, given that of one value. */
    public Scalar wholeCapture(Scalar one) {
        String separator = separator();
        return separator == null || !isSeparatedCapture() ? one : new ListScalar(one, separator, count() == Count.SET);
    }
}
