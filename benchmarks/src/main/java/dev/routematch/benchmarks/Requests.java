package dev.routematch.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the requests of a workload from a table's rows. */
final class Requests {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    private Requests() {}

    /** Requests for every row in turn, shuffled. The seed is fixed, so every contender gets the same ones. */
    static List<Request> hits(List<Row> rows) {
        List<Pattern> patterns = rows.stream().map(Requests::pattern).toList();
        List<List<Pattern>> rivals = rows.stream()
                .map(row -> rows.stream()
                        .filter(other -> other.method.equals(row.method)
                                && other.literalLength > row.literalLength
                                && other.depth == row.depth)
                        .map(other -> patterns.get(other.index))
                        .toList())
                .toList();
        Random random = new Random(1);
        List<Request> requests = new ArrayList<>();
        for (int i = 0; requests.size() < Request.COUNT; i++) {
            Row row = rows.get(rows.size() <= Request.COUNT ? i % rows.size() : random.nextInt(rows.size()));
            Request request = hit(row, random);
            // A random value may spell another route's literal text, and then that route would win.
            for (int tries = 0; tries < 20 && spells(request, rivals.get(row.index)); tries++) {
                request = hit(row, random);
            }
            if (!spells(request, rivals.get(row.index))) {
                requests.add(request);
            }
        }
        Collections.shuffle(requests, random);
        return requests;
    }

    /** Takes any text for a capture, and the path with or without a trailing slash. */
    private static Pattern pattern(Row row) {
        return Pattern.compile(
                "\\Q" + row.template.replaceAll("/$", "").replaceAll("\\{c\\d+}", "\\\\E[^/]+\\\\Q") + "\\E/?");
    }

    private static boolean spells(Request request, List<Pattern> templates) {
        String path = request.target().split("\\?", 2)[0];
        return templates.stream()
                .anyMatch(template -> template.matcher(path).matches()
                        || template.matcher(Decoding.path(path)).matches());
    }

    private static Request hit(Row row, Random random) {
        String path = row.template;
        StringBuilder query = new StringBuilder();
        List<Object> expected = new ArrayList<>(List.of(row));
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < row.captures.length; i++) {
            String text = row.captures[i].sample(random);
            // In a mixed segment, a value that holds the literal text could split either way.
            text = row.hasMixedSegment() && row.captures[i].type == Slot.Type.STRING
                    ? text.replaceAll("[-._]", "")
                    : text;
            path = path.replace("{c" + i + "}", Decoding.encode(text));
            expected.add(row.captures[i].read(text));
            texts.add(text);
        }
        for (int i = 0; i < row.parameters.length; i++) {
            String text = row.parameters[i].sample(random);
            query.append(i == 0 ? '?' : '&').append(row.rawKeys[i]).append('=').append(Decoding.encode(text));
            expected.add(row.parameters[i].readParameter(text));
            texts.add(text);
        }
        return new Request(row.method, path + query, Request.describe(expected), row.index, texts);
    }

    /**
     * Half are 404s, with a wrong or an extra segment, and half are 405s. Each is tried on every template as a regex,
     * with and without a trailing slash, so its status does not depend on any router or on the captures' types.
     */
    static List<Request> misses(List<Row> rows) {
        List<Pattern> patterns = rows.stream().map(Requests::pattern).toList();
        Random random = new Random(2);
        List<Request> requests = new ArrayList<>();
        for (int tries = 0; requests.size() < Request.COUNT; tries++) {
            Row row = rows.get(random.nextInt(rows.size()));
            String path = hit(row, random).target();
            boolean notFound = requests.size() % 2 == 0 || tries > 20 * Request.COUNT;
            String method = notFound ? row.method : METHODS.get(random.nextInt(METHODS.size()));
            if (notFound) {
                List<String> segments = new ArrayList<>(List.of(path.split("/", -1)));
                int at = 1 + random.nextInt(segments.size());
                segments.add(at, "no" + random.nextInt(1000));
                if (at + 1 < segments.size()) {
                    segments.remove(at + 1);
                }
                path = String.join("/", segments);
            }
            String target = path;
            Set<String> allowed = rows.stream()
                    .filter(other -> patterns.get(other.index).matcher(target).matches())
                    .map(other -> other.method)
                    .collect(Collectors.toSet());
            if (notFound ? allowed.isEmpty() : !allowed.contains(method)) {
                requests.add(
                        new Request(method, target, Request.describe(List.of(notFound ? 404 : 405)), -1, List.of()));
            }
        }
        Collections.shuffle(requests, random);
        return requests;
    }
}
