package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Program;
import dev.routematch.internal.matcher.Source;
import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Template;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A route, alias or redirect as it was declared. The trie needs only its plain data. Its template is parsed when a
 * request first comes near it, and its {@link Program} is made when it is first tried.
 */
public final class Declaration {
    public final int index;

    /** Whether it is an old template, a match of which leads to its route's link. */
    public final boolean redirects;

    public final Options options;

    /** The class's binary name without its package. It tells which route to load for a value, and is only a hint. */
    public final String typeName;

    /** The template as it was written; and for each capture, the rank of its type and whether it is optional. */
    final String text;

    final int[] typeRanks;
    final boolean[] optional;
    private final IntFunction<? extends Source> sources;

    // Two threads may both fill these. They get equal values, so neither has to wait.
    private volatile @Nullable Template template;
    private volatile @Nullable Source source;
    private volatile @Nullable Program program;

    /** A declaration whose source is asked for by its index, on first use. */
    public Declaration(
            String text,
            boolean redirects,
            Options options,
            String typeName,
            int[] typeRanks,
            boolean[] optional,
            IntFunction<? extends Source> sources,
            int index) {
        this.text = text;
        this.redirects = redirects;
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
    public static Declaration of(String text, boolean redirects, Options options, Source source) {
        try {
            Program program = new Program(Template.parse(text), source, options);
            Declaration declaration = new Declaration(
                    text, redirects, options, nameOf(source.type), program.typeRanks, program.optional, i -> source, 0);
            declaration.program = program;
            return declaration;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Bad route " + text + ": " + e.getMessage(), e);
        }
    }

    public static String nameOf(Class<?> type) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1);
    }

    public Template template() {
        Template parsed = template;
        if (parsed == null) {
            parsed = Template.parseStored(text);
            template = parsed;
        }
        return parsed;
    }

    public Source source() {
        Source defined = source;
        if (defined == null) {
            defined = sources.apply(index);
            source = defined;
        }
        return defined;
    }

    public Program program() {
        Program loaded = program;
        if (loaded == null) {
            loaded = new Program(template(), source(), options);
            program = loaded;
        }
        return loaded;
    }

    /** The name by which messages call the class, such as {@code Blog.Search}. */
    public String label() {
        return typeName.replace('$', '.');
    }
}
