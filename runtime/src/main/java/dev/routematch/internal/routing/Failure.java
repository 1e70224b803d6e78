package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.syntax.Form;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts of an answer that is no value. Nothing here is worded until someone asks. */
public final class Failure {
    public final int status;
    public final String target;
    public final @Nullable Fault faults;
    public final @Nullable MountedEntry route;
    public @Nullable String location;

    /** For a refusal to print: the record and the component, such as {@code Search.tags}. */
    public @Nullable String unprintable;

    /** For a router's 404 or 405: where to look for the closest route or the other methods, and the request's method. */
    @Nullable
    Table table;

    String method = "";

    /** The form that would have won but for the trailing slash or a tie, and the form that it ties with. */
    public @Nullable Winner nearly;

    public @Nullable Form<MountedEntry> rival;

    public Failure(int status, String target, @Nullable Fault faults, @Nullable MountedEntry route) {
        this.status = status;
        this.target = target;
        this.faults = faults;
        this.route = route;
    }

    public static Failure redirect(String target, MountedEntry route, String location) {
        Failure failure = new Failure(308, target, null, route);
        failure.location = location;
        return failure;
    }

    public Set<String> allowed() {
        return table == null || status != 405 ? Set.of() : table.allowedMethods(target);
    }

    public @Nullable NearMiss closest() {
        return table == null || status != 404 ? null : NearMiss.closest(table, method, target);
    }
}
