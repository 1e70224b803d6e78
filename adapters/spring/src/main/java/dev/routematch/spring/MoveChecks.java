package dev.routematch.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/** Stops start-up where something that went by a plain method's arguments would miss the moved one without a word. */
final class MoveChecks {
    private final Expressions expressions;
    private final CacheKeys cacheKeys;
    private final @Nullable Aspects aspects;

    MoveChecks(ApplicationContext context) {
        this.expressions = new Expressions(context);
        this.cacheKeys = new CacheKeys(context);
        this.aspects = Libraries.ASPECTJ ? new Aspects(context) : null;
    }

    void check(MovedMethod moved) {
        expressions.check(moved);
        cacheKeys.check(moved);
        if (aspects != null) {
            aspects.check(moved);
        }
    }
}
