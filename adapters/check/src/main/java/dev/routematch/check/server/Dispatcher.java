package dev.routematch.check.server;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.QueryPairs;
import dev.routematch.RouteInfo;
import dev.routematch.check.link.Beans;
import dev.routematch.check.link.Captures;
import dev.routematch.spi.ServedRoutes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.UnsatisfiedServletRequestParameterException;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.support.WebContentGenerator;
import org.springframework.web.util.ServletRequestPathUtils;

/** Asks the handler mappings who would take a request, as the dispatcher servlet does, and stops before the handler. */
final class Dispatcher {
    final List<HandlerMapping> mappings;

    /** The mapping of {@code routematch-spring}, if the application has that. */
    final @Nullable ServedRoutes<HttpServletRequest> routes;

    final Arguments arguments;

    /** What stands before its paths. */
    final String prefix;

    private final WebApplicationContext context;

    @SuppressWarnings("unchecked") // A handler mapping takes no other kind of request.
    Dispatcher(WebApplicationContext context, String prefix) {
        this.prefix = prefix;
        this.context = context;
        this.arguments = new Arguments(context);
        this.mappings = new ArrayList<>(Beans.of(context, HandlerMapping.class));
        AnnotationAwareOrderComparator.sort(mappings);
        this.routes = mappings.stream()
                .filter(ServedRoutes.class::isInstance)
                .map(mapping -> (ServedRoutes<HttpServletRequest>) mapping)
                .findFirst()
                .orElse(null);
    }

    /** A link does not say how its body is encoded, so the request has a type that the mapping asks for. */
    Answer answer(Request request) throws Exception {
        if (request.headers().containsKey(HttpHeaders.CONTENT_TYPE)) {
            return answer(request, request.headers().get(HttpHeaders.CONTENT_TYPE));
        }
        try {
            return answer(request, request.method().equals("GET") ? null : MediaType.APPLICATION_FORM_URLENCODED_VALUE);
        } catch (HttpMediaTypeNotSupportedException e) {
            List<MediaType> types = e.getSupportedMediaTypes();
            return answer(
                    request,
                    (types.contains(MediaType.MULTIPART_FORM_DATA) ? MediaType.MULTIPART_FORM_DATA : types.get(0))
                            .toString());
        }
    }

    private Answer answer(Request request, @Nullable String contentType) throws Exception {
        HttpServletRequest probe = ProbeRequest.of(request, contentType, context.getServletContext());
        ServletRequestPathUtils.parseAndCache(probe);
        return ProbeRequest.asCurrent(probe, () -> answer(request, probe));
    }

    private Answer answer(Request request, HttpServletRequest probe) throws Exception {
        Answer answer;
        try {
            answer = firstAnswer(request, probe);
        } catch (HttpRequestMethodNotSupportedException e) {
            answer = Answer.NOTHING;
        } catch (UnsatisfiedServletRequestParameterException e) {
            String needs = e.getParamConditionGroups().stream()
                    .map(group -> String.join(" and ", group))
                    .sorted()
                    .collect(Collectors.joining(", or ", "its parameters have to meet ", ""));
            return new Answer(
                    Answer.Kind.TAKEN,
                    "Its mapping",
                    List.of(Answer.Refusal.ofAll(Answer.Cause.KEYS, needs)),
                    List.of(),
                    null);
        }
        if (answer.kind() != Answer.Kind.NOTHING || routes == null) {
            return answer;
        }
        // The adapter answers a miss with a 308 if the path lacks a trailing slash, or has one too many.
        Optional<String> location =
                routes.answer(probe).flatMap(miss -> miss.fold(MatchError::location, route -> Optional.empty()));
        return location.isPresent()
                ? answer(request.withPath(location.get().split("\\?", 2)[0]), probe.getContentType())
                : answer;
    }

    private Answer firstAnswer(Request request, HttpServletRequest probe) throws Exception {
        for (HandlerMapping mapping : mappings) {
            Object handler = handlerOf(mapping, probe);
            if (handler == null) {
                continue;
            }
            if (handler instanceof ResourceHttpRequestHandler files) {
                return request.method().equals("GET") ? StaticFiles.answer(files, probe) : Answer.NOTHING;
            }
            if (handler instanceof WebContentGenerator page
                    && page.getSupportedMethods() != null
                    && !List.of(page.getSupportedMethods()).contains(request.method())) {
                return Answer.NOTHING;
            }
            return answerOf(mapping, handler, request, probe);
        }
        return Answer.NOTHING;
    }

    private Answer answerOf(HandlerMapping mapping, Object handler, Request request, HttpServletRequest probe)
            throws Exception {
        String pattern = (String) probe.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
        // A mapping with patterns sets none for its default handler, or for a function with no path.
        boolean catchAll = pattern == null
                ? mapping instanceof AbstractHandlerMapping listing
                        && (handler.equals(listing.getDefaultHandler()) || mapping instanceof RouterFunctionMapping)
                : Shape.takesAnyPath(pattern);
        List<String> patterns = List.of(Objects.requireNonNullElse(pattern, catchAll ? "/**" : request.path()));
        List<Answer.Refusal> refusals = new ArrayList<>();
        List<String> unread = List.of();
        if (routes != null && mapping.equals(routes)) {
            Either<MatchError, RouteInfo> read = routes.answer(probe).orElseThrow();
            RouteInfo route = read.fold(error -> error.route().orElseThrow(), taker -> taker);
            pattern = route.forms().get(0).template();
            patterns = route.forms().stream()
                    .map(form -> form.template().substring(0, Captures.endOfPath(form.template())))
                    .toList();
            unread = request.query().pairs().stream()
                    .map(QueryPairs.Pair::key)
                    .filter(key -> !route.takesKey(key))
                    .distinct()
                    .toList();
            for (MatchError.Problem problem : read.fold(MatchError::problems, taker -> List.<MatchError.Problem>of())) {
                refusals.add(refusalOf(problem, unread));
            }
        }
        Answer.Taker taker = new Answer.Taker(
                handler,
                patterns.stream().map(own -> prefix + Shape.rooted(own)).toList(),
                probe.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                        ? variables
                        : Map.of());
        try {
            if (handler instanceof HandlerMethod method) {
                refusals.addAll(
                        arguments.refusals(method, probe, !request.headers().isEmpty()));
            }
        } catch (Exception e) {
            // The application's own binders run here, and outside any real request.
            return Answer.threw(e).by(taker);
        }
        return new Answer(
                catchAll ? Answer.Kind.CATCH_ALL : Answer.Kind.TAKEN,
                request.method() + " " + Objects.requireNonNullElse(pattern, request.path()),
                refusals,
                unread,
                taker);
    }

    private static @Nullable Object handlerOf(HandlerMapping mapping, HttpServletRequest probe) throws Exception {
        try {
            HandlerExecutionChain chain = mapping.getHandler(probe);
            if (chain == null) {
                return null;
            }
            // A mapping of URLs leaves it to interceptors of its own to say what has matched. No other one is run.
            for (HandlerInterceptor own : chain.getInterceptorList()) {
                if (own.getClass().getEnclosingClass() == AbstractUrlHandlerMapping.class) {
                    own.preHandle(probe, ProbeRequest.blank(HttpServletResponse.class), chain.getHandler());
                }
            }
            return chain.getHandler();
        } catch (BeanCreationException e) {
            // The mapping has chosen a method, whose controller can be made only in a real request or a session.
            return Objects.requireNonNull(probe.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
        }
    }

    private static Answer.Refusal refusalOf(MatchError.Problem problem, List<String> unread) {
        if (unread.contains(problem.name())) {
            return Answer.Refusal.ofAll(Answer.Cause.KEYS, problem.name() + " is unknown");
        }
        if (problem.name().isEmpty()) {
            return Answer.Refusal.ofAll(Answer.Cause.COMBINATION, problem.toString());
        }
        return problem.found()
                .map(value -> new Answer.Refusal(Answer.Cause.VALUE, value, problem.toString()))
                .orElseGet(() -> Answer.Refusal.missing(problem.name()));
    }
}
