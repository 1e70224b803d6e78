package dev.routematch.benchmarks.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mock.web.MockHttpServletMapping;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletConfig;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.util.UriUtils;

/**
 * Sends mock requests to the {@code DispatcherServlet} of an application that Boot has configured. There is no server
 * and no filter. It has the interfaces of the main benchmarks' {@code Driver}, and is a module of its own so that Boot
 * and the other routers do not see each other's jars.
 */
public final class DispatcherDriver implements IntConsumer, IntSupplier, Supplier<List<String>> {
    private static final HttpServletMapping MAPPING =
            new MockHttpServletMapping("", "/", "dispatcherServlet", MappingMatch.DEFAULT);

    private record Call(String method, String path, String decodedPath, String body) {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Boot {}

    private final MockServletContext servletContext = new MockServletContext();
    private final DispatcherServlet servlet;
    private final List<Call> calls;
    private int next;

    /**
     * The arguments are the controller's class, the file of requests, and whether to set up the adapter. A line of the
     * file has a method, a path and the right body.
     */
    public DispatcherDriver(List<String> arguments) throws IOException, ClassNotFoundException, ServletException {
        LoggingSystem.get(getClass().getClassLoader()).setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.WARN);
        calls = Files.readAllLines(Path.of(arguments.get(1))).stream()
                .map(line -> line.split("\t", -1))
                .map(fields -> new Call(fields[0], fields[1], UriUtils.decode(fields[1], UTF_8), fields[2]))
                .toList();
        AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
        if (!Boolean.parseBoolean(arguments.get(2))) {
            context.getEnvironment().getPropertySources().addFirst(withoutAdapter());
        }
        context.setServletContext(servletContext);
        context.register(Class.forName(arguments.get(0)), Boot.class);
        context.refresh();
        servlet = context.getBean(DispatcherServlet.class);
        servlet.init(new MockServletConfig(servletContext, MAPPING.getServletName()));
    }

    private static MapPropertySource withoutAdapter() {
        List<String> ours = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith("dev.routematch."))
                .toList();
        return new MapPropertySource("plain", Map.of("spring.autoconfigure.exclude", String.join(",", ours)));
    }

    private MockHttpServletResponse send(Call call) {
        MockHttpServletRequest request = new MockHttpServletRequest(servletContext, call.method(), call.path());
        request.setServletPath(call.decodedPath());
        request.setHttpServletMapping(MAPPING);
        MockHttpServletResponse response = new MockHttpServletResponse();
        try {
            servlet.service(request, response);
        } catch (ServletException | IOException e) {
            throw new IllegalStateException(call.toString(), e);
        }
        return response;
    }

    /** Sends so many requests, going on from where it stopped. */
    @Override
    public void accept(int count) {
        for (int i = 0; i < count; i++) {
            send(calls.get(next));
            next = (next + 1) % calls.size();
        }
    }

    /** The number of different requests. */
    @Override
    public int getAsInt() {
        return calls.size();
    }

    /** Describes each request that gets a wrong answer. */
    @Override
    public List<String> get() {
        List<String> wrong = new ArrayList<>();
        for (Call call : calls) {
            MockHttpServletResponse response = send(call);
            String body = new String(response.getContentAsByteArray(), UTF_8);
            if (response.getStatus() != 200 || !body.equals(call.body())) {
                wrong.add(call + " gave " + response.getStatus() + " " + body);
            }
        }
        return wrong;
    }
}
