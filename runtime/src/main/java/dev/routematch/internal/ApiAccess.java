package dev.routematch.internal;

import dev.routematch.Match;
import dev.routematch.Router;
import dev.routematch.internal.engine.Node;
import dev.routematch.internal.engine.Table;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the SPI reach two package-private members of the API, which would otherwise have to be public. */
public abstract class ApiAccess {
    private static volatile @Nullable ApiAccess installed;

    protected ApiAccess() {}

    public static void install(ApiAccess access) {
        installed = access;
    }

    public static ApiAccess get() {
        if (installed == null) {
            // Router installs it as it initialises.
            Router.builder();
        }
        return Objects.requireNonNull(installed);
    }

    public abstract Node node(Match<?> match);

    public abstract <T> Router<T> router(Table table);
}
