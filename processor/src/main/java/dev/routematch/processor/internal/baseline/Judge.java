package dev.routematch.processor.internal.baseline;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Entry;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends a request to the old router and the new ones. Nothing else decides that a URL is broken. */
final class Judge {
    private static final int MAX_URLS = 50_000;
    private static final int MAX_SHOWN = 4096;

    private final ModelRouter old;
    private final List<ModelRouter> current;
    private final UserCode userCode;

    /** The first of the current routers is the old one's successor. */
    Judge(ModelRouter old, List<ModelRouter> current, UserCode userCode) {
        this.old = old;
        this.current = current;
        this.userCode = userCode;
    }

    /** Whether the old router gave any of the request's URLs to the route. */
    boolean worked(Entry route, TrialRequest request) {
        long count = request.count(MAX_URLS);
        for (long number = 0; number < count; number++) {
            if (worked(route, request.method(), request.url(number, false))) {
                return true;
            }
        }
        return false;
    }

    private boolean worked(Entry route, String method, String url) {
        return userCode.mayPass(
                Set.of(),
                () -> old.answer(method, url)
                        .fold(error -> false, hit -> hit.route().equals(route)));
    }

    /** A break if each of the request's URLs that the route took is refused now, whatever the user's code does. */
    @Nullable
    Break broken(Entry route, TrialRequest request) {
        return judge(route, request, entry -> true, answer -> answer.fold(Judge::describe, hit -> null));
    }

    /** The same for URLs that still answer, but have lost a meaning. */
    @Nullable
    Break changed(Entry route, TrialRequest request, Meaning meaning) {
        return judge(
                route,
                request,
                entry -> meaning.change().apply(entry) == null,
                answer -> answer.fold(error -> null, hit -> meaning.change().apply(hit.route())));
    }

    /**
     * Judges a request.
     *
     * @param isFine whether all is well if this route takes it
     * @param complaint what is wrong with an answer, or null if nothing is known to be
     */
    private @Nullable Break judge(
            Entry route,
            TrialRequest request,
            Predicate<Entry> isFine,
            Function<Either<MatchError, ModelRouter.Hit>, @Nullable String> complaint) {
        Set<String> code = request.parts().stream()
                .map(UrlPart::code)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        long count = request.count(MAX_URLS);
        Break first = null;
        for (long number = 0; number < count && count < MAX_URLS; number++) {
            String url = request.url(number, false);
            if (worked(route, request.method(), url)) {
                String fault = mayBeFine(request.method(), url, userCode.acceptedBy(code), isFine)
                        ? null
                        : complaint.apply(answer(request.method(), url));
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

    private boolean mayBeFine(String method, String url, Set<UserCode.Question> accepted, Predicate<Entry> isFine) {
        return current.stream()
                .anyMatch(router -> userCode.mayPass(
                        accepted,
                        () -> router.answer(method, url).fold(error -> false, hit -> isFine.test(hit.route()))));
    }

    /** The answer of a router that takes the request if the user's code accepts all, or else the successor's error. */
    private Either<MatchError, ModelRouter.Hit> answer(String method, String url) {
        userCode.forget();
        List<Either<MatchError, ModelRouter.Hit>> answers =
                current.stream().map(router -> router.answer(method, url)).toList();
        return answers.stream().filter(Either::isRight).findFirst().orElse(answers.get(0));
    }

    /** Null for a redirect that was not followed to its end. */
    private static @Nullable String describe(MatchError error) {
        return error.location().isPresent()
                ? null
                : error.status() + (error.status() == 400 ? " (" + error.message() + ")" : "");
    }

    private static String proviso(Set<String> code) {
        return code.isEmpty()
                ? ""
                : "\n    The URL stands for any with a value that " + String.join(" or ", code) + " accepts.";
    }
}
