package dev.routematch.internal.matcher;

import dev.routematch.Unit;
import dev.routematch.internal.syntax.Refusal;

/** Reads nothing, and gives a value or, for a {@link Refusal}, fails. */
public final class Constant extends Node {
    static final Constant UNIT = new Constant(Unit.INSTANCE);

    final Object value;

    public Constant(Object value) {
        this.value = value;
    }

    @Override
    Object run(Run run) {
        return value instanceof Refusal refusal ? run.pathFault("", refusal, null, run.position) : value;
    }

    @Override
    public String toString() {
        return value instanceof Refusal refusal ? shape("fail", refusal.text()) : shape("pure", value);
    }
}
