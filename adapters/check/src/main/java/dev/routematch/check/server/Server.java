package dev.routematch.check.server;

import jakarta.servlet.ServletContext;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.util.UriUtils;

/** All that the application serves under its context path, asked in the order in which a request would meet it. */
public final class Server {
    static final String SECURITY = "org.springframework.security.web.SecurityFilterChain";

    /** A path that no application means to serve. */
    static final String NO_PATH = "/no-such-folder/no-such.file";

    private final String contextPath;
    private final Servlets servlets;
    private final @Nullable SecurityPages security;
    private final Dispatcher dispatcher;
    private final Catalogue catalogue;
    private final Map<Request, Answer> answers = new HashMap<>();

    public Server(WebApplicationContext context) {
        this.contextPath = contextPathOf(context);
        this.servlets = new Servlets(context);
        this.security =
                ClassUtils.isPresent(SECURITY, Server.class.getClassLoader()) ? new SecurityPages(context) : null;
        this.dispatcher = new Dispatcher(context, servlets.dispatcherPath());
        this.catalogue = new Catalogue(context, dispatcher, servlets, security);
        try {
            answer(Request.of("GET", NO_PATH));
        } catch (Exception e) {
            // Each link would count as not judged, and the check would pass without a word.
            if (!(e instanceof ErrorResponse)) {
                throw new IllegalStateException("The handler mappings cannot be asked outside a request: " + e, e);
            }
        }
    }

    /** The container's, or else the property's, since the mock container of a test has none. */
    private static String contextPathOf(WebApplicationContext context) {
        ServletContext container = context.getServletContext();
        String path = container == null || container.getContextPath().isEmpty()
                ? Binder.get(context.getEnvironment())
                        .bind("server.servlet.context-path", String.class)
                        .orElseGet(() -> "")
                : UriUtils.decode(container.getContextPath(), StandardCharsets.UTF_8);
        return StringUtils.trimTrailingCharacter(UriUtils.encodePath(path.strip(), StandardCharsets.UTF_8), '/');
    }

    /** As it is sent. It is empty for the root. */
    public String contextPath() {
        return contextPath;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** What a controller's method reads from a request's URL and headers. */
    public List<Input> inputsOf(HandlerMethod method) {
        return dispatcher.arguments.inputsOf(method);
    }

    /** Whether one of those inputs reads a decoded text, if that can be told. Only enums and the JDK's types refuse any. */
    public Optional<Boolean> takes(HandlerMethod method, Input input, String text) {
        return dispatcher.arguments.takes(method, input, text);
    }

    /** Whether a form's {@code _method} field changes the method of its request. */
    public boolean readsMethodField() {
        return !servlets.filters(HiddenHttpMethodFilter.class).isEmpty();
    }

    public Answer ask(Request request) {
        return answers.computeIfAbsent(request, this::askOnce);
    }

    private Answer askOnce(Request request) {
        try {
            return answer(request);
        } catch (Exception e) {
            // The application's own mappings and codecs run here, and outside any real request.
            return Answer.threw(e);
        }
    }

    private Answer answer(Request sent) throws Exception {
        Request request = servlets.afterFilters(sent);
        if (security != null && security.takes(request)) {
            return Answer.of(Answer.Kind.TAKEN, "Spring Security");
        }
        Answer answer = servlets.answer(request);
        String within = Request.under(servlets.dispatcherPath(), request.path());
        return answer.kind() == Answer.Kind.NOTHING && within != null
                ? dispatcher.answer(request.withPath(within))
                : answer;
    }
}
