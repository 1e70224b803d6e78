package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.internal.syntax.LocaleLimit;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.ValueMap;
import dev.routematch.internal.text.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads every pair whose key fits a pattern and is no other part's, into a map. */
public final class MapParameter extends Leaf {
    public final KeyPattern pattern;
    public final Scalar keys;

    /** Reads the pairs of each entry. Its own key means nothing. */
    public final Parameter values;

    public MapParameter(KeyPattern pattern, Scalar keys, Parameter values) {
        this.pattern = pattern;
        this.keys = keys;
        this.values = values;
    }

    /** The key of an entry of lists, if a pair's key is that with {@code []} or a number after it. Otherwise null. */
    private @Nullable String listKeyOf(String key) {
        String listKey = values.kind == Parameter.Kind.ONE ? null : PairList.listKeyOf(key);
        return listKey != null && pattern.innerOf(listKey) != null ? listKey : null;
    }

    /** The text of the map's key in a pair's key, or null if that does not fit. */
    @Nullable
    String innerOf(String key) {
        String listKey = listKeyOf(key);
        return pattern.innerOf(listKey != null ? listKey : key);
    }

    /** The pairs of one entry, and the key that its faults are reported under. */
    private record Named(String name, PairList pairs) {}

    @Override
    Object run(Run run) {
        Query query = run.target.query();
        Claims claims = run.claims(this);
        Map<Object, Named> entries = new ValueMap<>(keys);
        Scalar keyReader = LocaleLimit.around(keys);
        Scalar valueReader = LocaleLimit.around(values.scalar);
        List<Fault> faults = new ArrayList<>();
        for (int pair = 0; pair < query.size(); pair++) {
            String key = query.lossyKey(pair);
            String inner = innerOf(key);
            if (inner == null
                    || values.drops(query, pair)
                    || !(claims.readerOf(key) instanceof MapParameter reader && reader.pattern.equals(pattern))) {
                continue;
            }
            run.note(this, pair);
            Object read = query.hasReadableKey(pair) ? keyReader.read(inner) : Parameter.NOT_UTF8;
            if (read instanceof Refusal refusal) {
                Refusal ofKey =
                        refusal.quoted() ? refusal : Refusal.expected(refusal.text() + " in the key " + pattern);
                faults.add(Fault.of(key, ofKey, inner, query.start(pair)));
                continue;
            }
            String listKey = listKeyOf(key);
            Named entry =
                    entries.computeIfAbsent(read, unused -> new Named(listKey != null ? listKey : key, new PairList()));
            if (listKey == null) {
                entry.pairs().add(pair);
            } else {
                entry.pairs().addBracketed(pair, key);
            }
        }
        run.note(this, -1);
        Map<Object, Object> map = new ValueMap<>(keys);
        for (Map.Entry<Object, Named> entry : entries.entrySet()) {
            Object value = read(run, valueReader, entry.getValue());
            if (value instanceof Fault fault) {
                faults.add(fault);
            } else if (value != null && !(values.kind != Parameter.Kind.ONE && ((Collection<?>) value).isEmpty())) {
                map.put(entry.getKey(), value);
            }
        }
        faults.sort(Comparator.comparingInt(Fault::offset));
        Fault all = null;
        for (int i = 0; !run.lenient && i < Math.min(faults.size(), Fault.MAX_LISTED); i++) {
            all = Fault.join(all, faults.get(i));
        }
        return all != null ? all : Collections.unmodifiableMap(map);
    }

    private @Nullable Object read(Run run, Scalar reader, Named entry) {
        int[] pairs = entry.pairs().inOrder();
        if (values.kind != Parameter.Kind.ONE) {
            return values.readAll(run, reader, entry.name(), pairs);
        }
        Object value = null;
        for (int i = 0; i < pairs.length && !(value instanceof Fault); i++) {
            value = values.readOne(run, reader, entry.name(), pairs[i], value);
        }
        return value;
    }

    @Override
    Fault refuse(Run run, int pair, Refusal refusal) {
        Query query = run.target.query();
        return pair < 0
                ? Fault.of(pattern.toString(), refusal, null, Fault.AT_END)
                : Fault.of(query.lossyKey(pair), refusal, query.lossyValue(pair), query.valueStart(pair));
    }

    @Override
    Node assemble(Assembler assembler) {
        MapParameter assembled = new MapParameter(KeyPattern.parse(assembler.key(pattern.toString())), keys, values);
        assembler.variable(assembled, assembled.pattern.toString(), values.scalar);
        return assembled;
    }

    @Override
    public String toString() {
        return shape(
                values.kind == Parameter.Kind.ONE ? "paramMap" : "paramMultimap",
                pattern.toString(),
                keys,
                values.scalar);
    }
}
