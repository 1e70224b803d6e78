package dev.routematch.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.context.ApplicationContext;

/** Stops start-up where something that went by a plain method's arguments would miss the moved one without a word. */
final class MoveChecks {
    private final List<Consumer<MovedMethod>> checks = new ArrayList<>();

    MoveChecks(ApplicationContext context) {
        checks.add(new Expressions(context)::check);
        checks.add(new CacheKeys(context)::check);
        if (Libraries.ASPECTJ) {
            checks.add(new Aspects(context)::check);
        }
        if (Libraries.VALIDATION) {
            checks.add(new ConstraintChecks(context)::check);
        }
    }

    void check(MovedMethod moved) {
        checks.forEach(check -> check.accept(moved));
    }
}
