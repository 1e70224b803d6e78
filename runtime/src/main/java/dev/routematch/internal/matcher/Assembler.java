package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.syntax.ValuePattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees the leaves of a tree in order, and works out the shape that they have together. */
final class Assembler {
    /** A point in a matcher, and how many segments the pieces after it need. */
    static final class Mark {
        int segmentsAfter;
    }

    /** A part of a matcher that may be skipped or repeated, and what the assembler had seen before it. */
    static final class Scope {
        final @Nullable Scope outer;
        final int groups;
        final int variables;
        final int conversions;

        /** Whether it is skipped only when what it holds is absent. */
        boolean optional;

        /** How many segments the scope needs so far, and the marks that its further segments come after. */
        int required;

        final List<Mark> marks = new ArrayList<>();

        Scope(@Nullable Scope outer, int groups, int variables, int conversions) {
            this.outer = outer;
            this.groups = groups;
            this.variables = variables;
            this.conversions = conversions;
        }

        void require(int segments) {
            required += segments;
            for (Mark mark : marks) {
                mark.segmentsAfter += segments;
            }
        }
    }

    /** Whether the tree is a route's, whose path the router reads. */
    final boolean routed;

    final List<Group> groups = new ArrayList<>();
    final List<Variable> variables = new ArrayList<>();
    final List<QueryLiteral> literals = new ArrayList<>();
    int captures;

    /** The patterns that keys are under, innermost first. */
    final List<KeyPattern> keyPatterns = new ArrayList<>();

    /** Counters, by which a node learns what lies under it. */
    int queryParts;

    int conversions;

    private Scope scope = new Scope(null, 0, 0, 0);

    /** The last group, while it may still grow. It has one text more than values if a capture must come next. */
    private @Nullable Group open;

    private boolean ended;

    Assembler(boolean routed) {
        this.routed = routed;
    }

    /** Assembles a matcher that reads the path itself, and is followed by pieces that need so many segments. */
    static Node assembleBare(Node tree, int segmentsAfter) {
        Assembler assembler = new Assembler(false);
        Node assembled = tree.assemble(assembler);
        assembler.close();
        assembler.scope.require(segmentsAfter);
        return assembled;
    }

    void piece(PathPiece.Kind kind, String text) {
        if (kind == PathPiece.Kind.INFIX || kind == PathPiece.Kind.SUFFIX) {
            Group group = open;
            if (group == null || group.scope != scope || awaitsCapture(group)) {
                throw new IllegalArgumentException("The text \"" + text + "\" does not follow a capture. "
                        + "Keep the pieces of a segment together, inside any optional, oneOf, list or lazy.");
            }
            group.texts.add(text);
            open = kind == PathPiece.Kind.INFIX ? group : null;
        } else if (kind == PathPiece.Kind.END) {
            close();
            ended = true;
        } else {
            Group group = newGroup(text, 1);
            open = kind == PathPiece.Kind.PREFIX ? group : null;
        }
    }

    Node capture(ValuePattern value, Group.Span span) {
        Group group = open;
        if (span != Group.Span.ONE || group == null || !awaitsCapture(group) || !mayJoin(group)) {
            group = newGroup("", span == Group.Span.ONE ? 1 : 0);
        } else if (group.optional) {
            throw new IllegalArgumentException("Only the last capture of a segment can be optional.");
        } else if (group.scope != scope) {
            group.optional = true;
        }
        group.values.add(value);
        open = group;
        if (span != Group.Span.ONE) {
            group.span = span;
            group.mark = mark();
        }
        captures++;
        CaptureNode capture = new CaptureNode(group, group.values.size() - 1, routed);
        variables.add(new Variable(capture, value.name(), value.scalar()));
        return capture;
    }

    /** A capture joins the text before it in that text's own scope, or as all that an optional inside that scope holds. */
    private boolean mayJoin(Group group) {
        Scope inner = scope;
        while (inner != group.scope && inner.optional && inner.variables == variables.size() && inner.outer != null) {
            inner = inner.outer;
        }
        return inner == group.scope;
    }

    /** A key as the patterns around it spell it. */
    String key(String inner) {
        String key = inner;
        for (KeyPattern pattern : keyPatterns) {
            key = pattern.apply(key);
        }
        return key;
    }

    private Group newGroup(String text, int required) {
        close();
        if (ended && routed) {
            throw new IllegalArgumentException("Its Match has a segment after end().");
        }
        Group group = new Group(scope, groups.size(), routed ? captures : 0, text);
        groups.add(group);
        scope.require(required);
        return group;
    }

    private static boolean awaitsCapture(Group group) {
        return group.texts.size() > group.values.size();
    }

    /** Ends the open segment. */
    void close() {
        Group group = open;
        if (group != null && awaitsCapture(group)) {
            throw new IllegalArgumentException(
                    "No capture follows the text \"" + group.texts.get(group.values.size())
                            + "\". Use lit or suffix, and keep the pieces of a segment inside any optional, oneOf, list or lazy.");
        }
        if (group != null) {
            group.texts.add("");
        }
        open = null;
    }

    Mark mark() {
        close();
        Mark mark = new Mark();
        scope.marks.add(mark);
        return mark;
    }

    void variable(Node leaf, String name, Scalar scalar) {
        queryParts++;
        variables.add(new Variable(leaf, name, scalar));
    }

    void queryLiteral(QueryLiteral literal) {
        queryParts++;
        if (isAtTop()) {
            literals.add(literal);
        }
    }

    boolean isAtTop() {
        return scope.outer == null;
    }

    Scope enter() {
        scope = new Scope(scope, groups.size(), variables.size(), conversions);
        return scope;
    }

    void leaveOptional(Scope inner, @Nullable Object fallback) {
        if (variables.size() == inner.variables + 1 && conversions == inner.conversions) {
            Variable variable = variables.get(inner.variables);
            variable.fallback = variable.omittable ? variable.fallback : fallback;
        }
        leave(inner);
        if (routed && groups.size() > inner.groups) {
            Group group = groups.get(inner.groups);
            if (groups.size() > inner.groups + 1 || !group.isOneCapture()) {
                unfixed("an optional that is more than one capture");
            }
            group.optional = true;
        }
    }

    void leaveUnfixed(Scope inner, String combinator) {
        leave(inner);
        if (groups.size() > inner.groups) {
            unfixed(combinator);
        }
    }

    private void leave(Scope inner) {
        if (groups.size() > inner.groups) {
            close();
        }
        for (Variable variable : variables.subList(inner.variables, variables.size())) {
            variable.omittable = true;
        }
        scope = inner.outer == null ? inner : inner.outer;
        scope.marks.addAll(inner.marks);
    }

    /** After a choice: counts the segments of its shortest alternative for the marks before it. */
    void requireFewest(List<Scope> alternatives) {
        int fewest = alternatives.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (Scope alternative : alternatives) {
            fewest = Math.min(fewest, alternative.required);
        }
        scope.require(fewest);
        for (Scope alternative : alternatives) {
            for (Mark inside : alternative.marks) {
                inside.segmentsAfter -= fewest;
            }
        }
    }

    void unfixed(String cause) {
        if (routed) {
            throw new IllegalArgumentException("Its path has no fixed shape, as its Match uses " + cause
                    + ". Declare a route or an alias for each shape.");
        }
    }
}
