package dev.routematch.internal.matcher;

/** A {@link Constant} as a function of nothing, so that a record without components is made as any other is. */
final class FixedValue extends Combiner {
    private final Object value;

    private FixedValue(Object value) {
        this.value = value;
    }

    static Node of(Constant constant) {
        return new Apply(new Node[0], new FixedValue(constant.value), 0);
    }

    @Override
    protected Object construct(int index, Object[] values) {
        return value;
    }
}
