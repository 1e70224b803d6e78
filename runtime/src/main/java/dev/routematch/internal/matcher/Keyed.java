package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.KeyPattern;

/** Puts every query key under it in the place of a pattern's {@code *}. Assembling does that, and leaves no trace of it. */
public final class Keyed extends Node {
    private final Node inner;
    private final KeyPattern pattern;

    public Keyed(Node inner, KeyPattern pattern) {
        this.inner = inner;
        this.pattern = pattern;
    }

    @Override
    Object run(Run run) {
        throw new IllegalStateException("The keys of " + pattern + " were not assembled");
    }

    @Override
    Node assemble(Assembler assembler) {
        assembler.keyPatterns.add(0, pattern);
        Node assembled = inner.assemble(assembler);
        assembler.keyPatterns.remove(0);
        return assembled;
    }

    @Override
    public String toString() {
        return inner + shape(".keyed", pattern.toString());
    }
}
