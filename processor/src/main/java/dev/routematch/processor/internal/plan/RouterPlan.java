package dev.routematch.processor.internal.plan;

import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouterModel;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A checked router. {@link MatchPlan} gives the {@code Match} of each entry.
 *
 * @param entries each route's main entry, then its aliases and its redirects. A router with errors has none
 */
public record RouterPlan(RouterModel model, List<Entry> entries) {
    /** The entries of each route, the main one first. */
    public Collection<List<Entry>> routes() {
        return entries.stream()
                .collect(Collectors.groupingBy(Entry::main, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The main entry of each route. */
    public List<Entry> mains() {
        return entries.stream()
                .filter(entry -> entry.role() == Entry.Role.ROUTE)
                .toList();
    }

    /** The places among an entry's captures of those that a path may leave out. */
    public static IntStream optionalCaptures(Entry entry) {
        boolean[] optional = entry.optionalCaptures();
        return IntStream.range(0, optional.length).filter(capture -> optional[capture]);
    }
}
