package dev.routematch.internal.matcher;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a route is made of, beside its template. */
public class Source {
    public final Class<?> type;
    final Node tree;

    /** Gives one value for each {@link Variable}. It is null for an alias or a redirect. */
    public final @Nullable Function<Object, Object[]> printer;

    /** Whether the printer gives a record's own fields, so that two records are equal if their values are. */
    public final boolean printsFields;

    /** The record's names for those values, or none if they are the captures' names and the keys. */
    public final List<String> components;

    public Source(
            Class<?> type,
            Node tree,
            @Nullable Function<Object, Object[]> printer,
            boolean printsFields,
            String... components) {
        this.type = type;
        this.tree = tree;
        this.printer = printer;
        this.printsFields = printsFields;
        this.components = List.of(components);
    }
}
