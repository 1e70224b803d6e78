package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import org.jspecify.annotations.Nullable;

/** A type, or a component or constant of it. It is held by name, since a compiler's elements last one round. */
public record Origin(ClassName type, @Nullable String member) {
    public static Origin of(ClassName type) {
        return new Origin(type, null);
    }

    /** How messages name it, as {@code Blog.Search.page}. Some compilers give no line, so every message has this. */
    @Override
    public String toString() {
        return String.join(".", type.simpleNames()) + (member == null ? "" : "." + member);
    }
}
