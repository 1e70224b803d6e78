package dev.routematch.processor.internal.baseline;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.baseline.ModelRouter.Hit;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends a request to the old router and the new ones. Nothing else decides that a URL is broken. */
final class BreakJudge {
    private static final int MAX_URLS = 50_000;
    private static final int MAX_SHOWN = 4096;

    /** Says what is wrong with what the new router makes of a URL, or gives null if nothing is known to be. */
    interface Complaint {
        @Nullable
        String of(Hit before, Hit now);
    }

    private final ModelRouter old;
    private final List<ModelRouter> current;
    private final UserCode userCode;

    /** The first of the current routers is the old one's successor. */
    BreakJudge(ModelRouter old, List<ModelRouter> current, UserCode userCode) {
        this.old = old;
        this.current = current;
        this.userCode = userCode;
    }

    /** Whether the old router gave any of the request's URLs to the route. */
    boolean worked(Entry route, TrialRequest request) {
        long count = request.count(MAX_URLS);
        for (long number = 0; number < count; number++) {
            if (oldHit(route, request.method(), request.url(number, false)) != null) {
                return true;
            }
        }
        return false;
    }

    /** What the old router made of a URL, if the user's code may have let the route take it. */
    private @Nullable Hit oldHit(Entry route, String method, String url) {
        List<Hit> hits = new ArrayList<>();
        boolean unused = userCode.mayPass(
                Set.of(),
                () -> old.answer(method, url)
                        .fold(error -> false, hit -> hit.route().equals(route) && hits.add(hit)));
        return hits.isEmpty() ? null : hits.get(0);
    }

    /** A break if each of the request's URLs that the route took is refused or lost now, whatever the user's code does. */
    @Nullable
    Break broken(Entry route, TrialRequest request, Complaint lost) {
        return judge(route, request, BreakJudge::describe, lost);
    }

    /** The same for URLs that still answer, but have lost a meaning. */
    @Nullable
    Break changed(Entry route, TrialRequest request, Complaint change) {
        return judge(route, request, error -> null, change);
    }

    private @Nullable Break judge(
            Entry route, TrialRequest request, Function<MatchError, @Nullable String> refusal, Complaint complaint) {
        Set<String> code = request.parts().stream()
                .map(UrlPart::code)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        long count = request.count(MAX_URLS);
        Break first = null;
        for (long number = 0; number < count && count < MAX_URLS; number++) {
            String url = request.url(number, false);
            Hit before = oldHit(route, request.method(), url);
            if (before != null) {
                String fault = mayBeFine(
                                request.method(),
                                url,
                                userCode.acceptedBy(code),
                                now -> complaint.of(before, now) == null)
                        ? null
                        : answer(request.method(), url).fold(refusal, now -> complaint.of(before, now));
                if (fault == null) {
                    return null;
                } else if (first == null) {
                    String shown = request.method() + " " + Echo.line(request.url(number, true), MAX_SHOWN);
                    first = new Break(route.route(), shown, fault, proviso(code));
                }
            }
        }
        return first;
    }

    private boolean mayBeFine(String method, String url, Set<UserCode.Question> accepted, Predicate<Hit> isFine) {
        return current.stream()
                .anyMatch(router -> userCode.mayPass(
                        accepted, () -> router.answer(method, url).fold(error -> false, isFine::test)));
    }

    /** The answer of a router that takes the request if the user's code accepts all, or else the successor's error. */
    private Either<MatchError, Hit> answer(String method, String url) {
        userCode.forget();
        List<Either<MatchError, Hit>> answers =
                current.stream().map(router -> router.answer(method, url)).toList();
        return answers.stream().filter(Either::isRight).findFirst().orElse(answers.get(0));
    }

    /** Null for a redirect that was not followed to its end. */
    private static @Nullable String describe(MatchError error) {
        return error.location().isPresent()
                ? null
                : "gets a " + error.status() + (error.status() == 400 ? " (" + error.message() + ")" : "");
    }

    private static String proviso(Set<String> code) {
        return code.isEmpty()
                ? ""
                : "\n    The URL stands for any with a value that " + String.join(" or ", code) + " accepts.";
    }
}
