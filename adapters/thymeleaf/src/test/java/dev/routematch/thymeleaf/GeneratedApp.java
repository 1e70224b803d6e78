package dev.routematch.thymeleaf;

import static dev.routematch.Match.lit;

import dev.routematch.Match;
import dev.routematch.Router;
import dev.routematch.TrailingSlash;
import dev.routematch.spring.RouteMapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** An application made from a seed: two routers, Spring mappings, files, and perhaps a catch-all and a context path. */
final class GeneratedApp {
    static final List<String> WORDS = List.of("owners", "pets", "new", "edit");
    static final List<String> FILES = List.of("css/site.css", "images/flag-de.svg");

    record Item(long id, int page) {}

    record Named(String name, String q) {}

    record Page() {}

    record Download(String path) {}

    record Unmapped(long id) {}

    enum Sort {
        NEWEST,
        CHEAPEST
    }

    /** Each answer says who gave it. */
    @Controller
    @ResponseBody
    static class Handlers {
        @RouteMapping
        String item(Item route) {
            return "route";
        }

        @RouteMapping
        String named(Named route) {
            return "route";
        }

        @RouteMapping
        String page(Page route) {
            return "route";
        }

        @RouteMapping
        String download(Download route) {
            return "route";
        }

        String plain() {
            return "mapping";
        }

        String paged(@RequestParam(defaultValue = "1") int page, @RequestParam Optional<Sort> sort) {
            return "mapping";
        }

        String search(@RequestParam String q) {
            return "mapping";
        }

        String byId(@PathVariable long id) {
            return "mapping";
        }

        String any() {
            return "catch-all";
        }
    }

    @EnableAutoConfiguration
    @Import(Handlers.class)
    static class Application {}

    final String contextPath;

    /** Each as a path with a star for a variable, for links to be made from. */
    final List<String> paths = new ArrayList<>();

    private final Random random;

    GeneratedApp(Random random) {
        this.random = random;
        this.contextPath = pick(List.of("", "/shop"));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Running start() {
        List<Router<Object>> routers = routers();
        Running app = Running.start(
                new SpringApplicationBuilder(Application.class).initializers((GenericApplicationContext context) -> {
                    context.registerBean("first", Router.class, () -> routers.get(0));
                    context.registerBean("second", Router.class, () -> routers.get(1));
                }),
                "routematch.templates.check=off",
                "spring.thymeleaf.cache=false",
                "logging.level.org.springframework.web=error",
                "server.servlet.context-path=" + contextPath);
        addMappings(app.context());
        FILES.forEach(file -> paths.add("/" + file));
        return app;
    }

    private List<Router<Object>> routers() {
        List<String> words = new ArrayList<>(WORDS);
        Collections.shuffle(words, random);
        String a = words.get(0);
        String b = words.get(1);
        String c = words.get(2);
        String mount = pick(List.of("/", "/" + words.get(3)));
        Router<Object> first = builder()
                .route(
                        Item.class,
                        method() + " /" + a + "/{id}",
                        Match.of(
                                Item::new,
                                lit(a).then(Match.longInt("id")),
                                Match.paramInt("page").orElse(1)),
                        item -> List.of(item.id(), item.page()))
                .route(
                        Page.class,
                        method() + " /" + b + "/" + c,
                        lit(b).then(lit(c)).map(none -> new Page()),
                        page -> List.of())
                .route(
                        Unmapped.class,
                        "GET /" + c + "/{id}",
                        lit(c).then(Match.longInt("id")).map(Unmapped::new),
                        route -> List.of(route.id()))
                .build();
        Router<Object> second = builder()
                .route(
                        Named.class,
                        method() + " /" + b + "/{name}",
                        Match.of(Named::new, lit(b).then(Match.str("name")), Match.param("q")),
                        named -> List.of(named.name(), named.q()))
                .route(
                        Download.class,
                        "GET /" + c + "/" + a + "/{*path}",
                        lit(c).then(lit(a)).then(Match.restText("path")).map(Download::new),
                        download -> List.of(download.path()))
                .build();
        String start = mount.equals("/") ? "" : mount;
        Collections.addAll(
                paths,
                "/" + a + "/*",
                "/" + b + "/" + c,
                "/" + c + "/*",
                start + "/" + b + "/*",
                start + "/" + c + "/" + a + "/*");
        return List.of(first, start.isEmpty() ? second : second.mountedAt(mount));
    }

    private Router.Builder<Object> builder() {
        return Router.builder()
                .trailingSlash(pick(List.of(TrailingSlash.values())))
                .strictQuery(random.nextInt(4) == 0);
    }

    private String method() {
        return pick(List.of("GET", "GET", "POST"));
    }

    private void addMappings(ApplicationContext context) {
        RequestMappingHandlerMapping spring =
                context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < 10; i++) {
            String variable =
                    pick(List.of("", "", "/{id}", "/{id:\\d+}", "/{name}", "/{name:[a-z]{3}}", "/{name}.pdf"));
            String pattern = "/" + pick(WORDS) + variable + pick(List.of("", "", "/" + pick(WORDS), "/"));
            String path = pattern.replaceAll("\\{.*}", "*");
            String method = method();
            // Two that differ only in their variables would be ambiguous.
            if (taken.add(method + path)) {
                String[] params = pick(List.of("", "", "", "sort=NEWEST", "!page", "q"))
                        .lines()
                        .toArray(String[]::new);
                String handler = variable.startsWith("/{id") ? "byId" : pick(List.of("plain", "paged", "search"));
                add(
                        spring,
                        context,
                        RequestMappingInfo.paths(pattern)
                                .methods(RequestMethod.valueOf(method))
                                .params(params),
                        handler);
                paths.add(path);
            }
        }
        if (random.nextInt(3) == 0) {
            add(spring, context, RequestMappingInfo.paths("/**").methods(RequestMethod.GET), "any");
        }
    }

    private static void add(
            RequestMappingHandlerMapping spring,
            ApplicationContext context,
            RequestMappingInfo.Builder mapping,
            String handler) {
        spring.registerMapping(
                mapping.options(spring.getBuilderConfiguration()).build(),
                context.getBean(Handlers.class),
                ReflectionUtils.findMethod(Handlers.class, handler, (Class<?>[]) null));
    }
}
