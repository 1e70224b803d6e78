package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.ValuePattern;

/** A capture or rest as it was written. What it takes depends on its neighbours, so it runs only once assembled. */
public final class WrittenCapture extends Node {
    private final ValuePattern value;
    private final Group.Span span;

    private WrittenCapture(ValuePattern value, Group.Span span) {
        this.value = value;
        this.span = span;
    }

    public static Node capture(ValuePattern value) {
        return new WrittenCapture(value, Group.Span.ONE);
    }

    public static Node rest(ValuePattern element, boolean joined) {
        return new WrittenCapture(element, joined ? Group.Span.JOINED : Group.Span.LIST);
    }

    @Override
    Object run(Run run) {
        throw new IllegalStateException("The capture " + value.name() + " was not assembled");
    }

    @Override
    Node assemble(Assembler assembler) {
        return assembler.capture(value, span);
    }

    @Override
    public String toString() {
        String single = value.regex() == null ? "segment" : "regex";
        return shape(
                span == Group.Span.ONE ? single : span == Group.Span.LIST ? "rest" : "restText",
                value.name(),
                value.regex(),
                value.scalar());
    }
}
