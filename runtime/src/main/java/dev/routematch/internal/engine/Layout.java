package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import dev.routematch.internal.text.Query;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What all links of a route have in common, worked out once and kept close together. */
final class Layout {
    /** The place of one {@link Field} in a link. */
    static final class Slot {
        /** The escaped literals since the last capture, or the key and its {@code =}. */
        final String before;

        final boolean inPath;

        /** Whether it prints as one text after {@link #before}, unless it is left out. */
        final boolean single;

        final boolean omittable;
        final @Nullable Object fallback;
        final Scalar scalar;
        private final @Nullable ValuePattern regex;

        private Slot(Field field, String before, boolean single) {
            this.before = before.intern();
            this.inPath = field.leaf instanceof Capture;
            this.single = single;
            this.omittable = field.omittable;
            this.fallback = field.fallback;
            this.scalar = field.scalar;
            this.regex =
                    field.leaf instanceof Capture capture && capture.value().regex() != null ? capture.value() : null;
        }

        String print(Object value) {
            return regex == null ? scalar.print(value) : regex.print(value);
        }
    }

    final Route route;
    final Program program;
    final Function<Object, Object[]> printer;
    final Slot[] slots;

    /** The escaped mount, and the escaped literals after the last capture. */
    final String head;

    final String tail;
    final boolean trailingSlash;
    final boolean hasQueryLiterals;

    /**
     * The route's function, if its arguments are the printer's values, each of which is one whole segment or the one
     * value of a key of its own. Such a link comes back if each value does, and need not be read again.
     */
    final @Nullable Object function;

    final int arity;

    /** Whether no other route can take a link of it, whatever the values are. */
    final boolean uncontested;

    /** The next route of the same class, to be tried if this one has no link for a value. */
    final @Nullable Layout next;

    Layout(Table table, Route route, @Nullable Layout next) {
        Template template = route.declaration.template;
        this.route = route;
        this.next = next;
        this.program = route.declaration.program();
        this.printer = Objects.requireNonNull(program.source.printer());
        this.trailingSlash = template.trailingSlash();
        this.hasQueryLiterals = !template.literals().isEmpty();
        this.slots = new Slot[program.fields.size()];
        StringBuilder text = new StringBuilder();
        for (String segment : route.mount) {
            Percent.escape(text.append('/'), segment, Keep.PATH_LITERAL);
        }
        this.head = text.toString().intern();
        text.setLength(0);

        int segment = 0;
        int keys = 0;
        Apply apply = program.root instanceof Apply root && root.parts.length == slots.length ? root : null;
        boolean plain = apply != null || program.root instanceof Constant;
        for (int i = 0; i < slots.length; i++) {
            Field field = program.fields.get(i);
            Node part = apply == null ? null : apply.parts[i];
            if (field.leaf instanceof Capture capture) {
                Group group = capture.group;
                boolean single = group.span == Group.Span.ONE;
                appendLiterals(text, segment, group.index + (single && capture.part == 0 ? 1 : 0));
                segment = group.index + 1;
                slots[i] = new Slot(field, text.toString(), single);
                text.setLength(0);
                Percent.escape(text, group.texts.get(capture.part + 1), Keep.PATH_LITERAL);
                plain &= part == capture && group.plainScalar() != null;
            } else {
                boolean single = field.isParameter() && !field.isCollection() && !template.hasBareLiteral(field.name);
                slots[i] = new Slot(
                        field, Query.print(new StringBuilder(), field.name, "").toString(), single);
                plain &= single && (part instanceof Fallback fallback ? fallback.inner : part) == field.leaf;
                keys++;
            }
        }
        appendLiterals(text, segment, program.groups.length);
        this.tail = text.toString().intern();

        // The root of a mount has two spellings, and each may have its own rivals.
        plain &= keys == program.claims.keys.size()
                && !hasQueryLiterals
                && (program.groups.length > 0 || head.isEmpty());
        this.function = !plain ? null : program.function();
        this.arity = program.arity();
        this.uncontested = table.trie.isUncontested(route.forms().get(0));
    }

    /** Appends a slash and the first text of each segment from one index up to another. */
    private void appendLiterals(StringBuilder text, int from, int to) {
        for (int index = from; index < to; index++) {
            Percent.escape(text.append('/'), program.groups[index].texts.get(0), Keep.PATH_LITERAL);
        }
    }
}
