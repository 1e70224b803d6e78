package dev.routematch.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.util.StringUtils;

/** Holds a route to the prefixes that Spring would have put before its method's path: the class's, and any added one. */
final class Prefixes {
    private Prefixes() {}

    /** The route's path after its prefix. A path outside it would also be outside the rules that guard that prefix. */
    static String pathUnder(Set<String> prefixes, MovedMethod moved) {
        List<String> paths = new ArrayList<>();
        for (MovedMethod.Path path : moved.paths()) {
            paths.add(after(prefixes, path, moved));
        }
        return paths.get(0);
    }

    private static String after(Set<String> prefixes, MovedMethod.Path path, MovedMethod moved) {
        for (String prefix : prefixes) {
            String rest = path.pattern().after(FormPattern.segmentsOf(prefix));
            if (rest != null) {
                return rest;
            }
        }
        throw outside(prefixes, path, moved);
    }

    private static IllegalStateException outside(Set<String> prefixes, MovedMethod.Path path, MovedMethod moved) {
        List<String> sorted = prefixes.stream()
                .map(prefix -> StringUtils.trimTrailingCharacter(prefix, '/'))
                .distinct()
                .sorted()
                .toList();
        return moved.refusal(
                "answers at " + path.template() + ", which is not under its controller's prefix "
                        + String.join(" or ", sorted)
                        + ". A route gives the whole path: start it with that prefix, as in @Routes(\""
                        + sorted.get(0)
                        + "\"), or mount its router there. For a URL outside the prefix, use redirectFrom or another controller.");
    }
}
