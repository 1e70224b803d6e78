package dev.routematch.internal;

import dev.routematch.internal.matcher.Combiner;
import dev.routematch.internal.matcher.Node;
import dev.routematch.internal.routing.Table;
import org.jspecify.annotations.Nullable;

/**
 * Lets the SPI reach some package-private members of the API, which would otherwise have to be public. {@code Match}
 * installs it as it initialises. It names the API's types as {@code Object}, so that nothing internal depends on them.
 */
public abstract class ApiAccess {
    private static volatile @Nullable ApiAccess installed;

    protected ApiAccess() {}

    public static void install(ApiAccess access) {
        installed = access;
    }

    public static @Nullable ApiAccess get() {
        return installed;
    }

    /** The tree of a {@code Match}. */
    public abstract Node node(Object match);

    /** The {@code Match} that gives the values of some others to a function. */
    public abstract Object applying(Combiner function, int index, Object[] matches);

    /** The table of a {@code Router}. */
    public abstract Table table(Object router);

    /** The {@code Router} of a table. */
    public abstract Object router(Table table);
}
