package dev.routematch.internal.link;

import dev.routematch.internal.matcher.Apply;
import dev.routematch.internal.matcher.CaptureNode;
import dev.routematch.internal.matcher.Combiner;
import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.FragmentPart;
import dev.routematch.internal.matcher.Group;
import dev.routematch.internal.matcher.MapParameter;
import dev.routematch.internal.matcher.Parameter;
import dev.routematch.internal.matcher.Program;
import dev.routematch.internal.matcher.Variable;
import dev.routematch.internal.routing.Branch;
import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.routing.MountedEntry;
import dev.routematch.internal.routing.Table;
import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What all links of a route have in common, worked out once and kept close together. */
final class Layout {
    final MountedEntry entry;
    final Program program;
    final Function<Object, Object[]> printer;
    final boolean printsFields;

    /** In the order in which a link has them: the captures, then the query, then the fragment. */
    final Slot[] slots;

    final int captures;

    /** The escaped literals after the last capture, and the query literals that no parameter prints. */
    final String tail;

    final String literals;

    /** The length of the escaped mount. A link that has no more gets a slash, as does a template that ends in one. */
    final int mountLength;

    final boolean trailingSlash;

    /**
     * The route's function, if a link needs no search: the function takes the printer's values as they are, each of
     * which stands alone, and only the literals that the slots know of could take the link.
     */
    final @Nullable Combiner function;

    final int functionIndex;

    /** The next route of the same class, to be tried if this one has no link for a value. */
    final @Nullable Layout next;

    Layout(Table table, MountedEntry entry, @Nullable Layout next) {
        Template template = entry.declaration.template();
        this.entry = entry;
        this.next = next;
        this.program = entry.declaration.program();
        this.printer = Objects.requireNonNull(program.source.printer);
        this.printsFields = program.source.printsFields;
        this.trailingSlash = template.trailingSlash();
        // The root of a mount has two spellings, and each may have its own rivals.
        List<Form<MountedEntry>> forms = entry.forms();
        boolean mountRoot = !entry.mount.isEmpty() && template.segments().isEmpty();
        @Nullable Branch[] rivals = forms.isEmpty() || mountRoot ? null : table.rivalsOf(forms.get(0));

        StringBuilder text = new StringBuilder();
        for (String segment : entry.mount) {
            Percent.escape(text.append('/'), segment, Keep.PATH_LITERAL);
        }
        this.mountLength = text.length();
        List<Slot> all = new ArrayList<>();
        addPath(all, text, rivals);
        this.captures = all.size();
        this.tail = text.toString().intern();

        Set<String> keys = new HashSet<>();
        boolean alone = rivals != null;
        List<Slot> fragments = new ArrayList<>();
        for (int i = 0; i < program.variables.size(); i++) {
            Variable variable = program.variables.get(i);
            if (variable.leaf instanceof Parameter parameter) {
                all.add(new ParameterSlot(i, variable, template.bareLiteralsAmong(parameter.key, parameter.aliases)));
                alone &= keys.add(parameter.key) && parameter.aliases.isEmpty();
                keys.addAll(parameter.aliases);
            } else if (variable.leaf instanceof MapParameter) {
                all.add(new MapSlot(i, variable));
            } else if (!(variable.leaf instanceof CaptureNode)) {
                (variable.leaf instanceof FragmentPart ? fragments : all).add(new TailSlot(i, variable));
            }
        }
        all.addAll(fragments);
        this.slots = all.toArray(new Slot[0]);
        StringJoiner printed = new StringJoiner("&");
        for (QueryLiteral literal : template.literals()) {
            if (literal.value() != null || !keys.contains(literal.key())) {
                printed.add(literal.printed());
            }
        }
        this.literals = printed.toString().intern();
        for (Slot slot : slots) {
            alone &= slot.standsAlone();
        }
        Apply apply = alone ? program.functionOfVariables() : null;
        this.function = apply == null ? null : apply.function;
        this.functionIndex = apply == null ? 0 : apply.index;
    }

    /** Adds a slot for each capture. The text holds the literals since the last one. */
    private void addPath(List<Slot> all, StringBuilder text, @Nullable Branch @Nullable [] rivals) {
        int index = 0;
        int leading = entry.declaration.template().leadingSegments(program.optional);
        for (Group group : program.groups) {
            int last = group.texts.size() - 1;
            String lead = group.span == Group.Span.ONE ? "/" + escaped(group.texts.get(0)) : "";
            String left = group.literalLeft();
            if (left != null) {
                text.append('/').append(escaped(left));
                lead = escaped(group.texts.get(0).substring(left.length()));
            }
            for (int part = 0; part < last; part++, index++) {
                while (!(program.variables.get(index).leaf instanceof CaptureNode)) {
                    index++;
                }
                Branch branch = rivals == null ? null : rivals[entry.mount.size() + group.index];
                all.add(new PathSlot(
                        index, program.variables.get(index), text.toString(), lead, group.index >= leading, branch));
                text.setLength(0);
                lead = escaped(group.texts.get(part + 1));
            }
            text.append(lead);
        }
    }

    private static String escaped(String literal) {
        return Percent.escape(literal, Keep.PATH_LITERAL);
    }

    /** What a message calls a variable: the record's component, and its key if that differs. */
    String componentOf(int index) {
        List<String> components = program.source.components;
        Variable variable = program.variables.get(index);
        String key = variable.name();
        if (components.isEmpty()) {
            return !key.isEmpty() ? key : variable.leaf instanceof FragmentPart ? "fragment" : "params";
        }
        String component = components.get(index);
        return key.isEmpty() || key.equals(component) ? component : component + " (" + key + ")";
    }

    /** A refusal that names one variable, or with -1 the whole record. */
    Failure refusal(int index, String reason) {
        String key = index < 0 ? "" : program.variables.get(index).name();
        Failure failure = new Failure(
                400, "", Fault.of(key, new Refusal(reason, true), null, 0).unlocated(), entry);
        failure.unprintable = entry.declaration.label() + (index < 0 ? "" : "." + componentOf(index));
        return failure;
    }
}
