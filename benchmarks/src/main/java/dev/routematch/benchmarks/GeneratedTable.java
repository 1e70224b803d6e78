package dev.routematch.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A seeded table that looks like a REST API, for when there is no real one. */
final class GeneratedTable {
    private static final List<String> NOUNS = List.of(
            "accounts",
            "alerts",
            "branches",
            "builds",
            "comments",
            "deployments",
            "events",
            "files",
            "hooks",
            "invoices",
            "keys",
            "labels",
            "members",
            "notifications",
            "orders",
            "permissions",
            "projects",
            "releases",
            "secrets",
            "teams");
    private static final List<String> METHODS = List.of("GET", "GET", "GET", "POST", "PUT", "PATCH", "DELETE");
    private static final List<String> QUERIES =
            List.of("", "", "page:int? per_page:int?", "state:enum(open|closed|all)? q:string? since:instant?");

    private GeneratedTable() {}

    static List<String> lines(int count) {
        Random random = new Random(count);
        Map<String, String> lines = new LinkedHashMap<>();
        while (lines.size() < count) {
            StringBuilder route = new StringBuilder(METHODS.get(random.nextInt(METHODS.size()))).append('\t');
            StringBuilder captures = new StringBuilder();
            for (int depth = 0, last = random.nextInt(4); depth <= last; depth++) {
                int noun = random.nextInt(NOUNS.size());
                route.append('/').append(NOUNS.get(noun));
                if (random.nextInt(4) < (depth < last ? 3 : 2)) {
                    route.append("/{id").append(depth).append('}');
                    captures.append(" id").append(depth).append(noun % 4 == 0 ? ":int" : ":string");
                }
            }
            lines.putIfAbsent(
                    route.toString(),
                    route + "\t" + captures.toString().strip() + "\t" + QUERIES.get(random.nextInt(QUERIES.size())));
        }
        return List.copyOf(lines.values());
    }
}
