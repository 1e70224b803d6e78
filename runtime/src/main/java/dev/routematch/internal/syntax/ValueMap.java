package dev.routematch.internal.syntax;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map, in order of insertion, whose keys a client chose. A {@code HashMap} takes quadratic time on keys whose hashes
 * collide, unless they are {@code Comparable}, and a record is not. So each key here is ordered by its printed text.
 * That text is asked for only among many keys of one hash. There, two keys that print differently count as different.
 */
public final class ValueMap<V> extends AbstractMap<Object, V> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Scalar keys;
    private final transient Map<Key, Entry<Object, V>> entries = new LinkedHashMap<>();

    /** An empty map, to be filled with {@link #put}. */
    public ValueMap(Scalar keys) {
        this.keys = keys;
    }

    /** An unmodifiable set of values that the scalar has read, in their order. */
    public static Set<Object> setOf(Scalar scalar, Collection<?> values) {
        Set<Object> set = Collections.newSetFromMap(new ValueMap<>(scalar));
        set.addAll(values);
        return Collections.unmodifiableSet(set);
    }

    @Override
    public @Nullable V put(Object key, V value) {
        Entry<Object, V> known = entries.putIfAbsent(new Key(keys, key), new SimpleEntry<>(key, value));
        return known == null ? null : known.setValue(value);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        Entry<Object, V> entry = key == null ? null : entries.get(new Key(keys, key));
        return entry == null ? null : entry.getValue();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key != null && entries.containsKey(new Key(keys, key));
    }

    @Override
    public Set<Entry<Object, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<Object, V>> iterator() {
                return entries.values().iterator();
            }

            @Override
            public int size() {
                return entries.size();
            }
        };
    }

    /** A route may be kept in a session. It is then stored with a plain map. */
    private Object writeReplace() {
        return new LinkedHashMap<>(this);
    }

    private static final class Key implements Comparable<Key> {
        private final Scalar scalar;
        private final Object value;
        private @Nullable String text;

        Key(Scalar scalar, Object value) {
            this.scalar = scalar;
            this.value = value;
        }

        private String text() {
            String known = text;
            if (known == null) {
                try {
                    known = scalar.print(value);
                } catch (RuntimeException unprintable) {
                    // A caller may look for a value of any type. Keys of one text are told apart by equals.
                    known = "";
                }
                text = known;
            }
            return known;
        }

        @Override
        public int compareTo(Key other) {
            return text().compareTo(other.text());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }
}
