package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Template;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A route, alias or redirect as it was declared. The trie needs only its plain data; the rest loads on first use. */
public final class Declaration {
    /** What a match of the template leads to. */
    public enum Role {
        ROUTE,
        ALIAS,
        REDIRECT
    }

    public final Template template;
    public final int index;
    final Role role;
    final Options options;

    /** The route that this is an alias or redirect of, or this. */
    final Declaration main;

    /** The class's binary name without its package. It tells which route to load for a value, and is only a hint. */
    final String typeName;

    final int[] typeRanks;
    final boolean[] optional;

    private final IntFunction<Source> sources;
    private volatile @Nullable Program program;

    /** A declaration whose source is asked for by its index, on first use. */
    public Declaration(
            Template template,
            Role role,
            @Nullable Declaration main,
            Options options,
            String typeName,
            int[] typeRanks,
            boolean[] optional,
            IntFunction<Source> sources,
            int index) {
        this.template = template;
        this.role = role;
        this.main = main == null ? this : main;
        this.options = options;
        this.typeName = typeName;
        this.typeRanks = typeRanks;
        this.optional = optional;
        this.sources = sources;
        this.index = index;
    }

    /**
     * A declaration that is checked at once.
     *
     * @throws IllegalArgumentException if the template and the source make no route
     */
    public static Declaration of(String text, Role role, @Nullable Declaration main, Options options, Source source) {
        try {
            Template template = Template.parse(text);
            Program program = new Program(template, source, options);
            Declaration declaration = new Declaration(
                    template,
                    role,
                    main,
                    options,
                    nameOf(source.type()),
                    program.typeRanks,
                    program.optional,
                    i -> source,
                    0);
            declaration.program = program;
            return declaration;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Bad route " + text + ": " + e.getMessage(), e);
        }
    }

    static String nameOf(Class<?> type) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1);
    }

    /** Two threads may both load it. They get equal programs, so neither has to wait. */
    public Program program() {
        Program loaded = program;
        if (loaded == null) {
            loaded = new Program(template, sources.apply(index), options);
            program = loaded;
        }
        return loaded;
    }

    /** The name by which messages call the class, such as {@code Blog.Search}. */
    String label() {
        return typeName.replace('$', '.');
    }
}
