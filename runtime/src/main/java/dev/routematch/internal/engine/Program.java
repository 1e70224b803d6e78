package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.syntax.Template.Segment;
import dev.routematch.internal.syntax.ValuePattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route's {@code Match}, linked and checked against its template. */
public final class Program {
    public final Source source;
    public final List<Field> fields;

    /** One for each segment of the template. */
    final Group[] groups;

    final Claims claims;

    /** The rank of each capture's type, and whether it is optional. */
    final int[] typeRanks;

    final boolean[] optional;

    final Node root;

    /** How long {@link Run#values} has to be. */
    final int valuesNeeded;

    /** @throws IllegalArgumentException if the source cannot be a route, or is not this template's */
    Program(Template template, Source source, Options options) {
        this.source = source;
        Linker linker = new Linker(true);
        Node tree = options.strictQuery() ? new Sequence(source.tree(), new OtherPairs(null), true) : source.tree();
        Node linked = tree.link(linker);
        linker.close();
        Apply apply = linked instanceof Apply plain ? plain.sharing(linker.captures) : null;
        this.root = apply == null ? linked : apply;
        this.valuesNeeded = apply == null ? linker.captures : apply.valuesNeeded(linker.captures);
        this.fields = List.copyOf(linker.fields);
        this.groups = linker.groups.toArray(new Group[0]);
        this.typeRanks = new int[linker.captures];
        this.optional = new boolean[linker.captures];
        this.claims = Claims.of(linked, null);

        agree(groups.length == template.segments().size(), "the number of segments");
        for (Group group : groups) {
            adopt(template, template.segments().get(group.index), group);
        }
        template.checkOptionals(optional);
        List<String> declared = new ArrayList<>();
        for (QueryLiteral literal : template.literals()) {
            declared.add(literal.printed());
            claims.keys.add(literal.key());
        }
        for (QueryLiteral literal : linker.literals) {
            agree(declared.contains(literal.printed()), "the query literal " + literal.printed());
        }
        for (Field field : fields) {
            if (!field.scalar.canPrint()) {
                throw new IllegalArgumentException("The parameter " + field.name
                        + " has no codec, so it cannot be printed. Give paramWith a Codec.");
            }
        }
    }

    /** Checks a group against its segment. A name or a regex that only one of them has holds for both. */
    private void adopt(Template template, Segment segment, Group group) {
        String where = "segment " + (group.index + 1);
        agree(segment.texts().equals(group.texts), where);
        agree(segment.isRest() == (group.span != Group.Span.ONE), where);
        for (int part = 0; part < group.values.size(); part++) {
            Template.Capture capture = segment.captures().get(part);
            ValuePattern value = group.values.get(part);
            String regex = value.regex() == null ? capture.regex() : value.regex();
            agree(
                    value.name().isEmpty() || value.name().equals(capture.name()),
                    "the name of {" + capture.name() + "}");
            agree(capture.regex() == null || capture.regex().equals(regex), "the regex of {" + capture.name() + "}");
            group.values.set(
                    part,
                    new ValuePattern(
                            capture.name(),
                            value.scalar(),
                            regex,
                            value.regex() == null ? template.compile(capture) : value.automaton()));
            typeRanks[group.slot + part] = regex == null ? value.scalar().rank() : Rank.TYPED;
            optional[group.slot + part] = group.optional;
        }
        group.seal();
    }

    /** The function at the root, for {@link Call}, if there is one. */
    @Nullable
    Object function() {
        return root instanceof Apply apply
                ? apply.function
                : root instanceof Constant constant && !(constant.value instanceof Refusal) ? constant.value : null;
    }

    int arity() {
        return root instanceof Apply apply ? apply.arity : Call.CONSTANT;
    }

    /** The segment that is a rest, if there is one. */
    @Nullable
    Group rest() {
        for (Group group : groups) {
            if (group.span != Group.Span.ONE) {
                return group;
            }
        }
        return null;
    }

    private static void agree(boolean agrees, String what) {
        if (!agrees) {
            throw new IllegalArgumentException("The template and the Match disagree on " + what + ".");
        }
    }
}
