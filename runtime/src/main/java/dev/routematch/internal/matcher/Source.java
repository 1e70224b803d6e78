package dev.routematch.internal.matcher;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a route is made of, beside its template.
 *
 * @param printer gives one value for each {@link Variable}; null for an alias or a redirect
 * @param components the record's names for those values, or none if they are the captures' names and the keys
 */
public record Source(Class<?> type, Node tree, @Nullable Function<Object, Object[]> printer, List<String> components) {
    /** Marks a printer that gives a record's own fields, so that two records are equal if their values are. */
    public interface OfFields {}
}
