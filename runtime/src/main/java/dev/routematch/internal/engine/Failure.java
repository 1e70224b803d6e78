package dev.routematch.internal.engine;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts of an answer that is no value. Nothing here is worded until someone asks. */
public final class Failure {
    public final int status;
    public final String target;
    public final @Nullable Fault faults;
    public final @Nullable Route route;

    public @Nullable String location;

    /** For a refusal to print: the record and the component, such as {@code Search.tags}. */
    public @Nullable String unprintable;

    /** For a router's 404 or 405: where to look for the closest route, or for the other methods. */
    @Nullable
    Table table;

    public Failure(int status, String target, @Nullable Fault faults, @Nullable Route route) {
        this.status = status;
        this.target = target;
        this.faults = faults;
        this.route = route;
    }

    public Set<String> allowed() {
        return table == null || status != 405 ? Set.of() : table.allowedMethods(target);
    }

    public NearMiss.@Nullable Closest closest() {
        return table == null || status != 404 ? null : NearMiss.closest(table, target);
    }
}
