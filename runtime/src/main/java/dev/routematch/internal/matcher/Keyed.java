package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.KeyPattern;

/** Puts every query key under it in the place of a pattern's {@code *}. Linking does that, and leaves no trace of it. */
public final class Keyed extends Node {
    private final Node inner;
    private final KeyPattern pattern;

    public Keyed(Node inner, KeyPattern pattern) {
        this.inner = inner;
        this.pattern = pattern;
    }

    @Override
    Object run(Run run) {
        throw new IllegalStateException("The keys of " + pattern + " were not linked");
    }

    @Override
    Node link(Linker linker) {
        linker.keyPatterns.add(0, pattern);
        Node linked = inner.link(linker);
        linker.keyPatterns.remove(0);
        return linked;
    }

    @Override
    public String toString() {
        return inner + shape(".keyed", pattern.toString());
    }
}
