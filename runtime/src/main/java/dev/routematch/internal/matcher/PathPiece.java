package dev.routematch.internal.matcher;

import dev.routematch.Unit;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Spelling;

/** A piece of a path that gives no value: literal text, or the end. */
public final class PathPiece extends Node {
    /** Where the text stands. */
    public enum Kind {
        SEGMENT,
        PREFIX,
        INFIX,
        SUFFIX,
        END
    }

    private final Kind kind;
    private final String text;

    public PathPiece(Kind kind, String text) {
        this.kind = kind;
        this.text = text;
    }

    @Override
    Object run(Run run) {
        int from = run.position;
        if (from > run.target.end) {
            return kind == Kind.END ? Unit.INSTANCE : Fault.missing("", Echo.quoted(text), true);
        }
        int to = run.target.segmentEnd(from);
        String found = run.target.text(from, to);
        if (kind == Kind.END) {
            return Fault.inPath("", Refusal.expected("the end of the path"), found, from);
        }
        if (!found.equals(text)) {
            return Fault.inPath("", Refusal.expected(Echo.quoted(text)), found, from)
                    .asAbsent();
        }
        run.position = to + 1;
        return Unit.INSTANCE;
    }

    @Override
    Node assemble(Assembler assembler) {
        assembler.piece(kind, text);
        // A segment's first capture reads the text around it, and a router reads a route's whole path.
        return assembler.routed || (kind != Kind.SEGMENT && kind != Kind.END) ? Constant.UNIT : this;
    }

    @Override
    public String toString() {
        return shape(kind == Kind.SEGMENT ? "lit" : Spelling.fold(kind.name()), text);
    }
}
