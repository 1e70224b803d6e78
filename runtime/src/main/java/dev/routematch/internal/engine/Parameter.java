package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the values of one key of the query. */
public final class Parameter extends Leaf {
    /** How many values a parameter holds. */
    public enum Kind {
        ONE,
        LIST,
        SET
    }

    static final Refusal NOT_UTF8 = Refusal.expected("text in UTF-8");

    public final String key;
    public final Kind kind;
    final Scalar scalar;
    final @Nullable String separator;
    private final boolean flag;
    private final Fault missing;

    public Parameter(String key, Scalar scalar, Kind kind, @Nullable String separator) {
        this.key = key;
        this.scalar = scalar;
        this.kind = kind;
        this.separator = separator;
        this.flag = scalar.base() == BuiltIn.FLAG;
        this.missing = Fault.missing(key, scalar.expected(), false);
    }

    @Override
    Object run(Run run) {
        Query query = run.query();
        int first = query.indexOf(key, 0);
        if (kind != Kind.ONE) {
            run.note(this, first);
            return first < 0 && kind == Kind.LIST ? List.of() : readAll(run, query, first);
        }
        Object value = null;
        int source = -1;
        for (int pair = first; pair >= 0; pair = query.indexOf(key, pair + 1)) {
            if (query.valueStart(pair) == query.end(pair)
                    && scalar != BuiltIn.STRING
                    && !(flag && query.isBare(pair))) {
                continue;
            }
            Object read = read(run, query, pair);
            if (read instanceof Refusal refusal) {
                if (!run.lenient) {
                    return refuse(run, pair, refusal);
                }
            } else if (value == null || (flag && scalar.unwrap(read).equals(true))) {
                value = read;
                source = pair;
            } else if (!flag && !value.equals(read)) {
                return refuse(run, pair, Refusal.expected("one value, but the key came twice"));
            }
        }
        run.note(this, source);
        return value == null ? missing : value;
    }

    private Object read(Run run, Query query, int pair) {
        if (!flag && query.isPlain(pair)) {
            return scalar.read(run.raw, query.valueStart(pair), query.end(pair));
        }
        String text = text(query, pair);
        return text == null ? NOT_UTF8 : scalar.read(text);
    }

    private @Nullable String text(Query query, int pair) {
        return flag && query.isBare(pair) ? "true" : query.value(pair);
    }

    private Object readAll(Run run, Query query, int first) {
        List<Object> values = new ArrayList<>();
        Fault faults = null;
        int count = 0;
        for (int pair = first; pair >= 0 && count < Fault.MAX_LISTED; pair = query.indexOf(key, pair + 1)) {
            String text = text(query, pair);
            if (text == null && !run.lenient) {
                faults = Fault.join(faults, refuse(run, pair, NOT_UTF8));
                count++;
            }
            for (int from = 0; text != null && from < text.length() && count < Fault.MAX_LISTED; ) {
                int found = separator == null ? -1 : text.indexOf(separator, from);
                int to = found < 0 ? text.length() : found;
                Object read = from == to ? null : scalar.read(text, from, to);
                if (read instanceof Refusal refusal && !run.lenient) {
                    int offset = Percent.rawOffset(run.raw, query.valueStart(pair), from);
                    faults = Fault.join(faults, Fault.of(key, refusal, text.substring(from, to), offset));
                    count++;
                } else if (read != null && !(read instanceof Refusal)) {
                    values.add(read);
                }
                from = to + (separator == null ? 0 : separator.length());
            }
        }
        if (faults != null) {
            return faults;
        }
        return kind == Kind.LIST ? List.copyOf(values) : Collections.unmodifiableSet(new LinkedHashSet<>(values));
    }

    @Override
    Fault refuse(Run run, int pair, Refusal refusal) {
        if (pair < 0) {
            return Fault.of(key, refusal, null, Fault.AT_END);
        }
        Query query = run.query();
        String text = query.value(pair);
        String found = text == null ? run.raw.substring(query.valueStart(pair), query.end(pair)) : text;
        return Fault.of(key, refusal, found, query.valueStart(pair));
    }

    @Override
    Node link(Linker linker) {
        linker.field(this, key, scalar);
        return this;
    }

    @Override
    public String toString() {
        return shape(kind == Kind.ONE ? "param" : kind == Kind.LIST ? "paramList" : "paramSet", key, scalar, separator);
    }
}
