package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.LocaleLimit;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.ValueMap;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the values of one key of the query, and of its aliases. */
public final class Parameter extends Leaf {
    /** How many values a parameter holds. */
    public enum Kind {
        ONE,
        LIST,
        SET
    }

    static final Refusal NOT_UTF8 = Refusal.expected("text in UTF-8");

    public final String key;
    public final List<String> aliases;
    public final Kind kind;
    public final @Nullable String separator;
    final Scalar scalar;

    /** Whether a collection without its key is absent, so that a default can stand in. Otherwise it is empty. */
    private final boolean mayBeAbsent;

    private final boolean hasAliases;
    private final boolean flag;
    private final boolean locale;
    private final boolean keepsEmpty;
    private final Fault missing;

    public Parameter(String key, Scalar scalar, Kind kind, @Nullable String separator) {
        this(key, List.of(), scalar, kind, separator, false);
    }

    private Parameter(
            String key,
            List<String> aliases,
            Scalar scalar,
            Kind kind,
            @Nullable String separator,
            boolean mayBeAbsent) {
        this.key = key;
        this.aliases = aliases;
        this.scalar = scalar;
        this.kind = kind;
        this.separator = separator;
        this.mayBeAbsent = mayBeAbsent;
        this.hasAliases = !aliases.isEmpty();
        this.flag = scalar.base() == BuiltIn.FLAG;
        this.locale = scalar.base() == BuiltIn.LOCALE;
        this.keepsEmpty = scalar.keepsEmpty();
        this.missing = Fault.missing(key, scalar.expected(), false);
    }

    @Override
    public Node withAliases(List<String> others) {
        List<String> all = new ArrayList<>(aliases);
        all.addAll(others);
        return new Parameter(key, List.copyOf(all), scalar, kind, separator, mayBeAbsent);
    }

    @Override
    Node beforeDefault() {
        return new Parameter(key, aliases, scalar, kind, separator, true);
    }

    @Override
    Object signature() {
        return holdsOneBuiltIn() ? List.of(key, aliases, scalar) : this;
    }

    boolean holdsOneBuiltIn() {
        return kind == Kind.ONE && scalar instanceof BuiltIn;
    }

    @Override
    Object run(Run run) {
        Query query = run.target.query();
        Scalar reader = locale ? LocaleLimit.around(scalar) : scalar;
        if (kind != Kind.ONE) {
            int[] pairs = pairs(run, query);
            run.note(this, pairs.length == 0 ? -1 : pairs[0]);
            return pairs.length == 0 && mayBeAbsent ? missing : readAll(run, reader, key, pairs);
        }
        Object value = null;
        int source = -1;
        for (int pair = 0; pair < query.size(); pair++) {
            Object next = hasKey(query, pair) ? readOne(run, reader, key, pair, value) : value;
            if (next instanceof Fault) {
                return next;
            }
            source = next == value ? source : pair;
            value = next;
        }
        run.note(this, source);
        return value == null ? missing : value;
    }

    private boolean hasKey(Query query, int pair) {
        boolean found = query.hasKey(pair, key);
        for (int i = 0; hasAliases && !found && i < aliases.size(); i++) {
            found = query.hasKey(pair, aliases.get(i));
        }
        return found;
    }

    private int[] pairs(Run run, Query query) {
        PairList pairs = new PairList();
        Claims claims = null;
        for (int pair = 0; pair < query.size(); pair++) {
            if (hasKey(query, pair)) {
                pairs.add(pair);
            } else if (query.hasBracketKey(pair)) {
                claims = claims != null ? claims : run.claims(this);
                String other = query.lossyKey(pair);
                if (claims.readerOf(other) instanceof Parameter reader
                        && reader.key.equals(key)
                        && query.hasReadableKey(pair)) {
                    pairs.addBracketed(pair, other);
                }
            }
        }
        return pairs.inOrder();
    }

    /** Whether a pair counts as not there: its value is empty, as a form sends it, and the type has no empty value. */
    boolean drops(Query query, int pair) {
        return query.valueStart(pair) == query.end(pair)
                && !(keepsEmpty && kind == Kind.ONE)
                && !(flag && query.isBare(pair));
    }

    /** The single value after one more pair, given the value so far. It is null while there is none, or a fault. */
    @Nullable
    Object readOne(Run run, Scalar reader, String name, int pair, @Nullable Object soFar) {
        Query query = run.target.query();
        if (drops(query, pair)) {
            return soFar;
        }
        Object read;
        if (query.isPlain(pair) && !query.isBare(pair)) {
            read = Scalar.readWith(reader, run.target.raw, query.valueStart(pair), query.end(pair));
        } else {
            String text = text(query, pair);
            read = text == null ? NOT_UTF8 : reader.read(text);
        }
        if (read instanceof Refusal refusal) {
            return run.lenient ? soFar : faultAt(run, name, pair, refusal);
        } else if (soFar == null || (flag && scalar.unwrap(read).equals(true))) {
            return read;
        }
        return flag || soFar.equals(read)
                ? soFar
                : faultAt(run, name, pair, Refusal.expected("one value, but the key came twice"));
    }

    private @Nullable String text(Query query, int pair) {
        return flag && query.isBare(pair) ? "true" : query.value(pair);
    }

    /** The collection of the values of some pairs, or the faults among them. */
    Object readAll(Run run, Scalar reader, String name, int[] pairs) {
        Query query = run.target.query();
        List<Object> values = new ArrayList<>(pairs.length);
        Fault faults = null;
        int count = 0;
        for (int i = 0; i < pairs.length && count < Fault.MAX_LISTED; i++) {
            String text = text(query, pairs[i]);
            if (text == null && !run.lenient) {
                faults = Fault.join(faults, faultAt(run, name, pairs[i], NOT_UTF8));
                count++;
            }
            for (int from = 0; text != null && from < text.length() && count < Fault.MAX_LISTED; ) {
                int found = separator == null ? -1 : text.indexOf(separator, from);
                int to = found < 0 ? text.length() : found;
                Object read = from == to ? null : reader.read(text, from, to);
                if (read instanceof Refusal refusal && !run.lenient) {
                    int offset = Percent.rawOffset(run.target.raw, query.valueStart(pairs[i]), from);
                    faults = Fault.join(faults, Fault.of(name, refusal, text.substring(from, to), offset));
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
        return kind == Kind.LIST ? List.copyOf(values) : ValueMap.setOf(scalar, values);
    }

    @Override
    Fault refuse(Run run, int pair, Refusal refusal) {
        return pair < 0 ? Fault.of(key, refusal, null, Fault.AT_END) : faultAt(run, key, pair, refusal);
    }

    private static Fault faultAt(Run run, String name, int pair, Refusal refusal) {
        Query query = run.target.query();
        String text = query.value(pair);
        String found = text == null ? run.target.raw.substring(query.valueStart(pair), query.end(pair)) : text;
        return Fault.of(name, refusal, found, query.valueStart(pair));
    }

    @Override
    Node assemble(Assembler assembler) {
        Parameter assembled = this;
        if (!assembler.keyPatterns.isEmpty()) {
            List<String> others = aliases.stream().map(assembler::key).toList();
            assembled = new Parameter(assembler.key(key), others, scalar, kind, separator, mayBeAbsent);
        }
        assembler.variable(assembled, assembled.key, scalar);
        return assembled;
    }

    @Override
    public String toString() {
        return shape(kind == Kind.ONE ? "param" : kind == Kind.LIST ? "paramList" : "paramSet", key, scalar, separator)
                + (aliases.isEmpty() ? "" : shape(".aliases", aliases.toArray()));
    }
}
