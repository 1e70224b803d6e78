package dev.routematch.processor.internal.check;

import dev.routematch.internal.text.Spelling;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Warns of a method that no client is likely to send, as nothing would reach its route. */
final class Methods {
    /** Those of IANA's registry, and PURGE, which caches use. The common ones are first, to win a tie in spelling. */
    private static final List<String> KNOWN = List.of("""
            GET POST PUT DELETE PATCH HEAD OPTIONS QUERY TRACE CONNECT PURGE * ACL BASELINE-CONTROL BIND CHECKIN CHECKOUT
            COPY LABEL LINK LOCK MERGE MKACTIVITY MKCALENDAR MKCOL MKREDIRECTREF MKWORKSPACE MOVE ORDERPATCH PRI PROPFIND
            PROPPATCH REBIND REPORT SEARCH UNBIND UNCHECKOUT UNLINK UNLOCK UPDATE UPDATEREDIRECTREF VERSION-CONTROL
            """.strip().split("\\s+", -1));

    private Methods() {}

    static List<Finding> unknownIn(Entry entry) {
        return entry.template().methods().stream()
                .filter(method -> entry.role() == Entry.Role.ROUTE && !KNOWN.contains(method))
                .map(method -> Message.UNKNOWN_METHOD.at(
                        entry.route().origin(), method, nearest(method.toUpperCase(Locale.ROOT))))
                .toList();
    }

    private static String nearest(String method) {
        if (method.equals("ANY") || method.equals("ALL")) {
            return "*, which is any method";
        }
        // Letters that changed places, as in GTE, are the likeliest slip.
        Comparator<String> closeness = Comparator.<String, Boolean>comparing(
                        known -> !letters(known).equals(letters(method)))
                .thenComparingDouble(known -> Spelling.distance(method, known));
        return Collections.min(KNOWN, closeness);
    }

    private static List<Integer> letters(String word) {
        return word.chars().sorted().boxed().toList();
    }
}
