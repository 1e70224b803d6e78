package dev.routematch.processor.internal.plan;

import dev.routematch.internal.syntax.Rank;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.spi.Capture;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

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

    /** What a {@code RouteTable} has to know of each of an entry's captures. */
    public static List<Capture> captureKinds(Entry entry) {
        boolean[] optional = entry.optionalCaptures();
        List<Capture> kinds = new ArrayList<>();
        for (Field field : entry.captures()) {
            boolean mayBeAbsent = optional[kinds.size()];
            kinds.add(
                    switch (field.rank()) {
                        case Rank.TEXT -> mayBeAbsent ? Capture.OPTIONAL_TEXT : Capture.TEXT;
                        case Rank.SLUG -> mayBeAbsent ? Capture.OPTIONAL_SLUG : Capture.SLUG;
                        default -> mayBeAbsent ? Capture.OPTIONAL_TYPED : Capture.TYPED;
                    });
        }
        return kinds;
    }
}
