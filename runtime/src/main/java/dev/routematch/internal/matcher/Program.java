package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.syntax.Template.Segment;
import dev.routematch.internal.syntax.ValuePattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A route's {@code Match}, assembled and checked against its template. */
public final class Program {
    public final Source source;
    public final List<Variable> variables;

    /** One for each segment of the template. */
    public final Group[] groups;

    private final Template template;

    /** Made on first use, as few routes need it. Threads may each make one. */
    private volatile @Nullable Claims claims;

    /** The rank of each capture's type, and whether it is optional. */
    public final int[] typeRanks;

    public final boolean[] optional;

    private final Node root;

    /** @throws IllegalArgumentException if the source cannot be a route, or is not this template's */
    public Program(Template template, Source source, Options options) {
        this.source = source;
        Assembler assembler = new Assembler(true);
        Node tree = options.strictQuery() ? OtherPairs.refusedBeside(source.tree) : source.tree;
        Node assembled = tree.assemble(assembler);
        assembler.close();
        this.root = assembled instanceof Constant constant && !(constant.value instanceof Refusal)
                ? FixedValue.of(constant)
                : assembled;
        this.variables = List.copyOf(assembler.variables);
        this.groups = assembler.groups.toArray(new Group[0]);
        this.typeRanks = new int[assembler.captures];
        this.optional = new boolean[assembler.captures];
        this.template = template;

        agree(groups.length == template.segments().size(), "the number of segments");
        for (Group group : groups) {
            adopt(template, template.segments().get(group.index), group);
        }
        template.checkOptionals(optional);
        List<String> declared = new ArrayList<>();
        for (QueryLiteral literal : template.literals()) {
            declared.add(literal.printed());
        }
        for (QueryLiteral literal : assembler.literals) {
            agree(declared.contains(literal.printed()), "the query literal " + literal.printed());
        }
        for (Variable variable : variables) {
            if (!variable.scalar.canPrint()) {
                throw new IllegalArgumentException("The parameter " + variable.name()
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
            Template.Placeholder capture = segment.captures().get(part);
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
            optional[group.slot + part] = group.optional && part == group.values.size() - 1;
        }
    }

    /** The second step of a route that has won: reads the query and calls the functions. Returns the value, or a fault. */
    public Object run(Target target, Form<?> form, Object[] captures) {
        return root.run(new Run(target, this, form, captures));
    }

    /** The function that makes the value, if it takes the captures first and as they are. */
    public @Nullable Apply functionOfCaptures() {
        return root instanceof Apply apply && apply.startsWith(typeRanks.length) ? apply : null;
    }

    /** The function that makes the value from the variables as they are, each perhaps optional or with a default. */
    public @Nullable Apply functionOfVariables() {
        if (!(root instanceof Apply apply) || apply.parts.length != variables.size()) {
            return null;
        }
        for (int i = 0; i < apply.parts.length; i++) {
            Node part = apply.parts[i] instanceof Fallback fallback ? fallback.inner : apply.parts[i];
            if (part != variables.get(i).leaf) {
                return null;
            }
        }
        return apply;
    }

    /** The decoded text of each capture of a path that a form has taken. */
    public Map<String, String> captures(Target target, Form<?> form) {
        Run run = new Run(target, this, form, new Object[0]);
        Map<String, String> captures = new LinkedHashMap<>();
        for (Variable variable : variables) {
            String text =
                    variable.leaf instanceof CaptureNode capture ? capture.text(run, capture.position(run)) : null;
            if (text != null) {
                captures.put(variable.name(), text);
            }
        }
        return Collections.unmodifiableMap(captures);
    }

    /** A fault at the text that a request, which a form has taken, has for the variable of a name. */
    public Fault faultAt(String name, Refusal refusal, Target target, Form<?> form) {
        Run run = new Run(target, this, form, new Object[0]);
        for (Variable variable : variables) {
            if (variable.leaf instanceof CaptureNode capture
                    && variable.name().equals(name)
                    && capture.position(run) >= 0) {
                return capture.refuse(run, -1, refusal);
            }
        }
        for (int pair = 0; !name.isEmpty() && pair < target.query().size(); pair++) {
            Variable reader = readerOf(target.query().lossyKey(pair));
            if (reader != null && reader.name().equals(name)) {
                return ((Leaf) reader.leaf).refuse(run, pair, refusal);
            }
        }
        return Fault.of(name, refusal, null, target.start).unlocated();
    }

    /** Why a piece of a form does not take a range of the path, or null if it does. */
    public @Nullable Fault mismatch(Form<?> form, int piece, Target target, int from, int to) {
        Group group = groups[form.segments[piece]];
        Run run = new Run(target, null, null, new Object[typeRanks.length]);
        if (group.span != Group.Span.ONE) {
            return group.readRest(target, from, to + 1) instanceof Fault refused ? refused : null;
        }
        return group.read(target, from, to, form.shortened[piece], run.values)
                ? null
                : group.explain(run, from, to, form.shortened[piece]);
    }

    Claims claims() {
        Claims made = claims;
        if (made == null) {
            made = Claims.of(root, null);
            for (QueryLiteral literal : template.literals()) {
                made.literals.add(literal.key());
            }
            claims = made;
        }
        return made;
    }

    /** The variable that reads the values of a decoded key, or null. */
    public @Nullable Variable readerOf(String key) {
        Node reader = claims().readerOf(key);
        for (Variable variable : variables) {
            if (variable.leaf == reader) {
                return variable;
            }
        }
        return null;
    }

    public boolean takesKey(String key) {
        return claims().readerOf(key) != null || claims().literals.contains(key);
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
