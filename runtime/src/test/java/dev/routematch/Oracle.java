package dev.routematch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Which route wins, by brute force: every route is tried on the request, and all that match are sorted. It shares no
 * code with the router, and knows only requests whose segments need no decoding.
 */
final class Oracle {
    /**
     * A piece of a template.
     *
     * @param rank the greater wins; a literal's is 100, and a rest's 0
     */
    record Piece(String text, int rank, Predicate<String> takes, Match<?> match, boolean optional) {}

    record Route(String method, List<Piece> pieces, boolean slash, List<String> literals) {
        String template() {
            StringBuilder path = new StringBuilder();
            for (int i = 0; i < pieces.size(); i++) {
                path.append('/').append(pieces.get(i).text().replace("#", String.valueOf(i)));
            }
            return method + " " + path + (slash || pieces.isEmpty() ? "/" : "")
                    + (literals.isEmpty() ? "" : "?" + String.join("&", literals));
        }
    }

    record Request(String method, List<String> segments, boolean slash, List<String> pairs) {
        static Request parse(String line) {
            String[] parts = line.split("[ ?]", -1);
            List<String> segments = new ArrayList<>(List.of(parts[1].split("/", -1)));
            segments.removeIf(String::isEmpty);
            return new Request(
                    parts[0],
                    segments,
                    !segments.isEmpty() && parts[1].endsWith("/"),
                    parts.length > 2 ? List.of(parts[2].split("&", -1)) : List.of());
        }

        String target() {
            return "/" + String.join("/", segments) + (slash ? "/" : "")
                    + (pairs.isEmpty() ? "" : "?" + String.join("&", pairs));
        }
    }

    /** A route that matches, and the numbers by which it is compared, most important first. */
    private record Candidate(Route route, List<Integer> score) {}

    private static final Comparator<Candidate> BEST_FIRST = (a, b) -> {
        for (int i = 0; i < a.score().size(); i++) {
            if (!a.score().get(i).equals(b.score().get(i))) {
                return b.score().get(i) - a.score().get(i);
            }
        }
        return 0;
    };

    private Oracle() {}

    /** The winner's template, or a status as {@link Answers} gives it, but with no problems. */
    static String answer(List<Route> routes, Request request) {
        List<Route> best = best(routes, request);
        if (!best.isEmpty()) {
            return best.size() == 1 ? best.get(0).template() : "400";
        }
        Request toggled = new Request(request.method(), request.segments(), !request.slash(), request.pairs());
        if (!request.segments().isEmpty() && best(routes, toggled).size() == 1) {
            return "308 " + toggled.target();
        }
        TreeSet<String> allowed = new TreeSet<>();
        routes.stream()
                .filter(route -> score(route, request).isPresent())
                .forEach(route -> allowed.add(route.method()));
        if (allowed.contains("GET")) {
            allowed.add("HEAD");
        }
        return allowed.isEmpty() ? "404" : "405 " + String.join(" ", allowed);
    }

    /** The routes that no other beats. */
    static List<Route> best(List<Route> routes, Request request) {
        List<Candidate> candidates = new ArrayList<>();
        for (Route route : routes) {
            if (route.method().equals(request.method())
                    || (route.method().equals("GET") && request.method().equals("HEAD"))) {
                score(route, request).ifPresent(score -> candidates.add(new Candidate(route, score)));
            }
        }
        candidates.sort(BEST_FIRST);
        return candidates.stream()
                .filter(other -> BEST_FIRST.compare(candidates.get(0), other) == 0)
                .map(Candidate::route)
                .toList();
    }

    private static Optional<List<Integer>> score(Route route, Request request) {
        List<Integer> score = new ArrayList<>();
        List<String> left = new ArrayList<>(request.segments());
        int fullness = 2;
        for (int i = 0; i < route.pieces().size(); i++) {
            Piece piece = route.pieces().get(i);
            int count = piece.rank() == 0
                    ? left.size() - (route.pieces().size() - i - 1)
                    : piece.optional() && left.isEmpty() ? 0 : 1;
            if (count < 0 || count > left.size()) {
                return Optional.empty();
            }
            fullness = count > 0 ? fullness : piece.optional() ? 1 : 0;
            for (int j = 0; j < count; j++) {
                if (!piece.takes().test(left.remove(0))) {
                    return Optional.empty();
                }
                score.add(piece.rank());
            }
        }
        boolean literals = route.literals().stream()
                .allMatch(literal -> request.pairs().stream()
                        .anyMatch(pair -> pair.equals(literal) || pair.startsWith(literal + "=")));
        if (!left.isEmpty() || route.slash() != request.slash() || !literals) {
            return Optional.empty();
        }
        int valued = (int) route.literals().stream()
                .filter(literal -> literal.contains("="))
                .count();
        score.addAll(List.of(
                fullness, route.literals().size(), valued, route.method().equals("HEAD") ? 1 : 0));
        return Optional.of(score);
    }
}
