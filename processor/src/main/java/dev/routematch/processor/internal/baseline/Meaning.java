package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.baseline.ModelRouter.Hit;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that an old request meant, and that its route's heir should keep: that a key is read, which values a key or
 * a capture gives, or that a value which is left out has a certain default.
 *
 * @param subject what it is about, so that a route has one warning for each
 * @param query a query that depends on it
 * @param change says how it has changed, as a clause with its fix
 */
record Meaning(String subject, List<UrlPart> query, BreakJudge.Complaint change) {
    /** What a path of a shape means, whatever the query. */
    static Meaning ofPath(PathShape own, TrialPaths.Path path, List<UrlPart> query) {
        return new Meaning("captures", query, (before, now) -> {
            List<String> swaps = path.shapesOf(now.route()).stream()
                    .map(shape -> swap(own, shape.entry))
                    .toList();
            return swaps.isEmpty() || swaps.contains("") ? otherCapture(own, before, now) : swaps.get(0);
        });
    }

    /** All that the queries on such a path mean. */
    static List<Meaning> ofQueries(PathShape own, TrialPaths.Path path, TrialQueries queries) {
        List<Meaning> meanings = new ArrayList<>();
        queries.byKey()
                .forEach((key, query) -> meanings.add(new Meaning(
                        "key " + key,
                        query,
                        (before, now) -> reads(now.route(), key, path) ? null : unread(own.entry, key))));
        for (TrialQueries.Given given : queries.given()) {
            meanings.add(new Meaning(
                    "value " + given.field().label(),
                    given.query(),
                    (before, now) -> now.route()
                            .readerOf(given.key())
                            .filter(reader -> reader.place() != Field.Place.OTHER_PAIRS)
                            .map(reader -> otherValue(
                                    given.key(), FieldValues.of(given.field(), before), FieldValues.of(reader, now)))
                            .orElse(null)));
        }
        for (Field field : own.entry.fields()) {
            if (isLeftOut(field, own)) {
                meanings.add(new Meaning(
                        "default " + field.label(),
                        queries.plain(),
                        (before, now) -> otherDefault(own.entry, field, now.route())));
            }
        }
        return meanings;
    }

    /** The order of the names that both have tells a swap from a rename, even where the values are alike. "" if none. */
    private static String swap(PathShape own, Entry entry) {
        List<String> after = new ArrayList<>(names(entry));
        List<String> before =
                own.captures().stream().map(Field::key).filter(after::contains).toList();
        after.retainAll(before);
        return before.equals(after)
                ? ""
                : "its captures {" + String.join("}, {", before) + "} changed places, to {" + String.join("}, {", after)
                        + "}. Restore their order, or give the new order a path of its own.";
    }

    private static List<String> names(Entry entry) {
        return entry.captures().stream().map(Field::key).toList();
    }

    private static @Nullable String otherCapture(PathShape own, Hit before, Hit now) {
        for (Field field : own.captures()) {
            Field heir = successor(own.entry, field, now.route());
            if (heir != null) {
                // A route may rename its captures and put them in another order behind a redirect.
                List<FieldValues> read = Stream.concat(
                                Stream.of(heir),
                                keepsNames(own.entry, now.route()) ? Stream.empty() : now.route().captures().stream())
                        .flatMap(capture -> FieldValues.of(capture, now).stream())
                        .toList();
                String change =
                        otherValue(field.key(), FieldValues.of(before.route().field(field.path()), before), read);
                if (change != null) {
                    return change;
                }
            }
        }
        return null;
    }

    /** Each of the old values has to be among the new ones. */
    private static @Nullable String otherValue(String key, List<FieldValues> before, List<FieldValues> now) {
        return before.stream()
                .filter(old -> now.stream().noneMatch(old::equalTo))
                .findFirst()
                .map(old -> Echo.quoted(key) + " was read as " + old.shown() + " and is read as "
                        + (now.isEmpty() ? "nothing" : now.get(0).shown())
                        + " now. Read it as before, if old links rely on it.")
                .orElse(null);
    }

    /** A key that selects one of the route's templates counts as read. */
    private static boolean reads(Entry route, String key, TrialPaths.Path path) {
        return route.readerOf(key).isPresent()
                || path.shapesOf(route).stream()
                        .flatMap(shape -> shape.entry.template().literals().stream())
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
                ? !shape.captures().contains(field)
                : field.place() == Field.Place.PARAMETER
                        && shape.entry.literalsReadBy(field).isEmpty();
    }

    private static @Nullable String otherDefault(Entry old, Field before, Entry route) {
        Field now = successor(old, before, route);
        if (now == null || now.isRequired() || values(now, before).equals(values(now, now))) {
            return null;
        }
        return "the default of " + Echo.quoted(before.key()) + " was " + shown(before) + " and is " + shown(now)
                + " now. Restore it, if old links rely on it.";
    }

    /** The field that reads the same key. Where captures are renamed, each is known by its place among them. */
    private static @Nullable Field successor(Entry old, Field before, Entry route) {
        if (before.place() != Field.Place.CAPTURE) {
            return route.readerOf(before.key())
                    .filter(reader -> reader.place() != Field.Place.OTHER_PAIRS)
                    .orElse(null);
        }
        int place = keepsNames(old, route)
                        || old.captures().size() != route.captures().size()
                ? names(route).indexOf(before.key())
                : old.captures().indexOf(before);
        return place < 0 ? null : route.captures().get(place);
    }

    /** Whether captures are only added or only removed, so that a name means what it did. */
    private static boolean keepsNames(Entry old, Entry route) {
        return names(route).containsAll(names(old)) || names(old).containsAll(names(route));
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
