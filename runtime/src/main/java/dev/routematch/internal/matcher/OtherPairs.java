package dev.routematch.internal.matcher;

import dev.routematch.Unit;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Query;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Takes, or refuses, the pairs whose keys no other part of the matcher claims. */
public final class OtherPairs extends Leaf {
    /** Reads the raw text of those pairs. Null if there may be none. */
    private final @Nullable Scalar scalar;

    public OtherPairs(@Nullable Scalar scalar) {
        this.scalar = scalar;
    }

    /** A tree that takes only the pairs that it claims. */
    static Node refusedBeside(Node tree) {
        return new Sequence(tree, new OtherPairs(null), true);
    }

    @Override
    Object run(Run run) {
        Query query = run.target.query();
        Claims claims = run.claims(this);
        StringJoiner others = new StringJoiner("&");
        Set<String> refused = new HashSet<>();
        Fault faults = null;
        for (int pair = 0; pair < query.size() && refused.size() < Fault.MAX_LISTED; pair++) {
            String key = query.lossyKey(pair);
            Node reader = claims.readerOf(key);
            if (claims.literals.contains(key) || (reader != null && !(reader instanceof OtherPairs))) {
                continue;
            }
            if (scalar != null) {
                run.note(this, pair);
                others.add(run.target.raw.substring(query.start(pair), query.end(pair)));
            } else if (reader == null && refused.add(key)) {
                faults = Fault.join(faults, refuse(run, pair, Refusal.expected("no such parameter")));
            }
        }
        if (scalar != null) {
            run.note(this, -1);
            return scalar.read(others.toString());
        }
        return faults == null ? Unit.INSTANCE : faults;
    }

    @Override
    Fault refuse(Run run, int pair, Refusal refusal) {
        Query query = run.target.query();
        return pair < 0
                ? Fault.of("", refusal, null, Fault.AT_END)
                : Fault.of(query.lossyKey(pair), refusal, query.lossyValue(pair), query.valueStart(pair));
    }

    boolean takes() {
        return scalar != null;
    }

    @Override
    Node assemble(Assembler assembler) {
        if (scalar == null) {
            assembler.queryParts++;
        } else {
            assembler.variable(this, "", scalar);
        }
        return this;
    }

    @Override
    public String toString() {
        return takes() ? "params()" : "noOtherParams()";
    }
}
