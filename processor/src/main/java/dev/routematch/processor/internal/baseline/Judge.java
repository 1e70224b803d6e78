package dev.routematch.processor.internal.baseline;

import dev.routematch.MatchError;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.manifest.Manifest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends a request to the old router and the new ones. Nothing else decides that a URL is broken. */
final class Judge {
    private static final int MAX_URLS = 50_000;
    private static final int MAX_SHOWN = 4096;

    private final Engine old;
    private final List<Engine> current;
    private final UserCode userCode;

    /** The first of the current routers is the old one's successor. */
    Judge(Engine old, List<Engine> current, UserCode userCode) {
        this.old = old;
        this.current = current;
        this.userCode = userCode;
    }

    /** Whether the old router gave any of the probe's URLs to the route. */
    boolean worked(Manifest.Route route, Probe probe) {
        long count = probe.count(MAX_URLS);
        for (long number = 0; number < count; number++) {
            if (worked(route, probe.method(), probe.url(number, false))) {
                return true;
            }
        }
        return false;
    }

    private boolean worked(Manifest.Route route, String method, String url) {
        return userCode.mayPass(
                Set.of(), () -> old.answer(method, url).fold(error -> false, hit -> hit.line() == route.line()));
    }

    /** A break if each of the probe's URLs that the route took is refused now, whatever the user's code does. */
    @Nullable
    Break judge(Manifest.Route route, Probe probe) {
        Set<String> code = probe.parts().stream()
                .map(Part::code)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        long count = probe.count(MAX_URLS);
        Break first = null;
        for (long number = 0; number < count && count < MAX_URLS; number++) {
            String url = probe.url(number, false);
            if (worked(route, probe.method(), url)) {
                MatchError error = refusal(probe.method(), url, userCode.acceptedBy(code));
                if (error == null) {
                    return null;
                } else if (first == null) {
                    String request = probe.method() + " " + Echo.line(probe.url(number, true), MAX_SHOWN);
                    first = new Break(route, request, describe(error), proviso(code));
                }
            }
        }
        return first;
    }

    /** The successor's error, or null if any router may take the request. */
    private @Nullable MatchError refusal(String method, String url, Set<UserCode.Question> accepted) {
        for (Engine engine : current) {
            if (userCode.mayPass(accepted, () -> engine.answer(method, url).isRight())) {
                return null;
            }
        }
        userCode.forget();
        return current.get(0)
                .answer(method, url)
                .fold(Optional::of, hit -> Optional.<MatchError>empty())
                .filter(error -> error.location().isEmpty())
                .orElse(null);
    }

    private static String describe(MatchError error) {
        return error.status() + (error.status() == 400 ? " (" + error.message() + ")" : "");
    }

    private static String proviso(Set<String> code) {
        return code.isEmpty()
                ? ""
                : "\n    The URL stands for any with a value that " + String.join(" or ", code) + " accepts.";
    }
}
