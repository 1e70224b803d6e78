package dev.routematch.internal.matcher;

import dev.routematch.Unit;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Query;
import org.jspecify.annotations.Nullable;

/** A query literal. */
public final class RequiredPair extends Node {
    final QueryLiteral literal;

    public RequiredPair(String key, @Nullable String value) {
        this.literal = new QueryLiteral(key, value, 0);
    }

    @Override
    Object run(Run run) {
        Query query = run.target.query();
        if (literal.isIn(query)) {
            return Unit.INSTANCE;
        }
        int pair = query.indexOf(literal.key(), 0);
        String expected = literal.value() == null ? "this key" : Echo.quoted(literal.value());
        return pair < 0
                ? Fault.missing(literal.key(), expected, false)
                : Fault.of(literal.key(), Refusal.expected(expected), query.lossyValue(pair), query.valueStart(pair))
                        .asAbsent();
    }

    @Override
    Node assemble(Assembler assembler) {
        RequiredPair assembled = new RequiredPair(assembler.key(literal.key()), literal.value());
        assembler.queryLiteral(assembled.literal);
        return assembler.routed && assembler.isAtTop() ? Constant.UNIT : assembled;
    }

    @Override
    public String toString() {
        return shape("paramLit", literal.printed());
    }
}
