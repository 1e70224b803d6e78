package dev.routematch.internal.engine;

import dev.routematch.spi.RecordSwitch;
import java.util.function.Function;

/** One index of a {@link RecordSwitch}. As a function it is the printer; {@link Apply} calls the constructor itself. */
public final class Case<A, B> implements Function<A, B> {
    final RecordSwitch records;
    final int index;

    public Case(RecordSwitch records, int index) {
        this.records = records;
        this.index = index;
    }

    @Override
    @SuppressWarnings("unchecked") // A printer gives an array.
    public B apply(A route) {
        return (B) records.components(index, route);
    }
}
