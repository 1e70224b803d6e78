package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that an old request meant, and that the route which takes it now should keep: that a key is read, or that
 * a value which is left out has a certain default.
 *
 * @param subject what it is about, so that a route has one warning for each
 * @param query a query that depends on it
 * @param change says how the main entry of a route changes it, as a clause with its fix. It gives null if it does not
 */
record Meaning(String subject, List<UrlPart> query, Function<Entry, @Nullable String> change) {
    /** All that the requests of a shape mean. The rivals are the shapes that may take them. */
    static List<Meaning> of(PathShape own, List<PathShape> rivals, TrialQueries queries) {
        List<Meaning> meanings = new ArrayList<>();
        queries.byKey()
                .forEach((key, query) -> meanings.add(new Meaning(
                        "key " + key, query, now -> reads(now, key, rivals) ? null : unread(own.entry, key))));
        for (Field field : own.entry.fields()) {
            if (isLeftOut(field, own)) {
                meanings.add(new Meaning(
                        "default " + field.label(), queries.plain(), now -> otherDefault(own.entry, field, now)));
            }
        }
        return meanings;
    }

    /** A key that selects one of the route's templates counts as read. */
    private static boolean reads(Entry route, String key, List<PathShape> rivals) {
        return route.others().stream().anyMatch(field -> field.place() == Field.Place.OTHER_PAIRS || field.reads(key))
                || rivals.stream()
                        .filter(rival -> rival.entry.main().equals(route))
                        .flatMap(rival -> rival.entry.template().literals().stream())
                        .anyMatch(literal -> literal.key().equals(key));
    }

    private static String unread(Entry old, String key) {
        boolean wasParameter =
                old.others().stream().anyMatch(field -> field.keys().contains(key));
        return "its key " + Echo.quoted(key) + " is no longer read. "
                + (wasParameter
                        ? "If it was renamed, write @Param(aliases = " + Echo.quoted(key) + ")."
                        : "Read it again, if clients still send it.");
    }

    private static boolean isLeftOut(Field field, PathShape shape) {
        if (field.isRequired()) {
            return false;
        }
        return field.place() == Field.Place.CAPTURE
                ? shape.segments.stream()
                        .flatMap(segment -> segment.captures().stream())
                        .noneMatch(capture -> capture.name().equals(field.key()))
                : field.place() == Field.Place.PARAMETER
                        && !shape.entry.template().hasBareLiteral(field.key());
    }

    private static @Nullable String otherDefault(Entry old, Field before, Entry route) {
        Field now = successor(old, before, route);
        if (now == null || now.isRequired() || values(now, before).equals(values(now, now))) {
            return null;
        }
        return "the default of " + Echo.quoted(before.key()) + " was " + shown(before) + " and is " + shown(now)
                + " now. Restore it, if old links rely on it.";
    }

    /** The field with the same key. A renamed capture is known by its place among the captures. */
    private static @Nullable Field successor(Entry old, Field before, Entry route) {
        Optional<Field> named = route.fields().stream()
                .filter(field -> field.place() == before.place() && field.key().equals(before.key()))
                .findFirst()
                .or(() -> route.others().stream()
                        .filter(field -> field.reads(before.key()))
                        .findFirst());
        boolean byPlace = before.place() == Field.Place.CAPTURE
                && old.captures().size() == route.captures().size();
        return named.orElse(byPlace ? route.captures().get(old.captures().indexOf(before)) : null);
    }

    /** A field's default as the new field reads it, so that {@code 01} equals {@code 1}. A false flag is as none. */
    private static Object values(Field reader, Field field) {
        Stream<Object> values = field.defaultValues().stream()
                .filter(text -> !Boolean.FALSE.equals(field.scalar().read(text)))
                .map(reader.scalar()::read);
        return reader.count() == Field.Count.SET ? values.collect(Collectors.toSet()) : values.toList();
    }

    private static String shown(Field field) {
        String text = field.defaultValue();
        return text == null ? "none" : Echo.quoted(text);
    }
}
