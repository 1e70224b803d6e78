package dev.routematch.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.staticfiles.Location;
import io.javalin.router.InternalRouter;
import io.javalin.router.ParsedEndpoint;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.apache.catalina.servlets.DefaultServlet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The recipes of docs/servers.md. */
class RecipesTest {
    private static final Router<Shop> ROUTER = ShopRouter.router().guarded();

    private static Javalin javalin;
    private static Vertx vertx;
    private static int vertxPort;
    private static HttpServer jdk;

    private static void register(ServletContext context) {
        RouteFilter<Shop> filter = RouteFilter.of(ShopRouter.router(), (route, request, response) -> {
            response.setContentType("text/plain; charset=utf-8");
            response.getWriter().print(route);
        });
        FilterRegistration.Dynamic registration = context.addFilter("routes", filter);
        registration.setAsyncSupported(true);
        registration.addMappingForUrlPatterns(null, true, "/*");
    }

    private static void addRoutes(JavalinConfig config) {
        // Keeps Javalin's answer to HEAD for its own GET routes, which the catch-all would take.
        InternalRouter own = config.unsafe.internalRouter;
        for (ParsedEndpoint get : own.findHttpHandlerEntries(HandlerType.GET, null)) {
            if (!own.hasHttpHandlerEntry(HandlerType.HEAD, get.endpoint.path)) {
                config.routes.head(get.endpoint.path, ctx -> {});
            }
        }
        Router<Shop> router = ShopRouter.router().guarded().mountedAt(config.router.contextPath);
        for (HandlerType method : HandlerType.commonHttp()) {
            config.routes.addHttpHandler(method, "/*", ctx -> answer(router, ctx));
        }
    }

    private static void answer(Router<Shop> router, Context ctx) {
        String target = ctx.path() + (ctx.queryString() == null ? "" : "?" + ctx.queryString());
        router.match(ctx.req().getMethod(), target)
                .fold(error -> refuse(ctx, error), route -> ctx.result(route.toString()));
    }

    private static Context refuse(Context ctx, MatchError error) {
        error.location().ifPresent(location -> ctx.header("Location", location));
        if (error.status() == 405) {
            ctx.header("Allow", String.join(", ", error.allowedMethods()));
        }
        return ctx.status(error.status())
                .contentType("application/problem+json")
                .result(error.toJson());
    }

    private static void answer(RoutingContext ctx) {
        HttpServerRequest request = ctx.request();
        ROUTER.match(request.method().name(), request.uri())
                .fold(error -> refuse(ctx.response(), error), route -> ctx.end(route.toString()));
    }

    private static Future<Void> refuse(HttpServerResponse response, MatchError error) {
        error.location().ifPresent(location -> response.putHeader("Location", location));
        if (error.status() == 405) {
            response.putHeader("Allow", String.join(", ", error.allowedMethods()));
        }
        return response.setStatusCode(error.status())
                .putHeader("Content-Type", "application/problem+json")
                .end(error.toJson());
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String method = exchange.getRequestMethod();
        Either<MatchError, Shop> result =
                ROUTER.match(method, exchange.getRequestURI().toString());
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", result.isRight() ? "text/plain; charset=utf-8" : "application/problem+json");
        if (result instanceof Either.Left<MatchError, Shop> left) {
            left.value().location().ifPresent(location -> headers.set("Location", location));
            if (left.value().status() == 405) {
                headers.set("Allow", String.join(", ", left.value().allowedMethods()));
            }
        }
        int status = result.fold(MatchError::status, route -> 200);
        String text = result.fold(MatchError::toJson, route -> route.toString());
        byte[] body = method.equals("HEAD") ? new byte[0] : text.getBytes(UTF_8);
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @BeforeAll
    static void start(@TempDir Path files) throws IOException {
        Files.writeString(files.resolve("site.css"), "a {}");
        javalin = Javalin.create(config -> {
            config.http.defaultContentType = "text/plain; charset=utf-8";
            config.staticFiles.add(files.toString(), Location.EXTERNAL);
            config.routes.before("/admin/*", ctx -> {
                throw new ForbiddenResponse();
            });
            config.routes.get("/legacy", ctx -> ctx.result("legacy"));
            config.routes.head("/legacy/{id}", ctx -> ctx.status(204));
            config.routes.get("/legacy/{id}", ctx -> ctx.result("legacy"));
            addRoutes(config);
        });
        javalin.start(Answer.HOST, 0);

        vertx = Vertx.vertx();
        io.vertx.ext.web.Router web = io.vertx.ext.web.Router.router(vertx);
        web.route("/admin/*").handler(ctx -> ctx.response().setStatusCode(403).end());
        web.get("/legacy").handler(ctx -> ctx.end("legacy"));
        web.route().last().handler(ctx -> answer(ctx));
        vertxPort = vertx.createHttpServer()
                .requestHandler(web)
                .listen(0, Answer.HOST)
                .await()
                .actualPort();

        jdk = HttpServer.create(new InetSocketAddress(Answer.LOOPBACK, 0), 0);
        jdk.createContext("/", exchange -> answer(exchange));
        jdk.start();
    }

    @AfterAll
    static void stop() {
        javalin.stop();
        vertx.close().await();
        jdk.stop(0);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        GET  | /                   | Home[]
        GET  | /items/caf%C3%A9+x  | Item[name=café+x]
        GET  | /items/a%2Fb%2541   | Item[name=a/b%41]
        GET  | /search?q=a+b%26c   | Search[q=a b&c, page=1]
        POST | /orders?count=2     | Order[count=2]
        HEAD | /items/a            | ''
        HEAD | /elsewhere          | 404
        HEAD | /search             | 400
        GET  | /search?page=two    | 400 problem
        GET  | /items/a;x          | 400 problem
        GET  | /search/?q=a        | 308 problem /search?q=a
        PUT  | /items/a            | 405 problem GET, HEAD
        GET  | /elsewhere          | 404 problem
        GET  | //x/items/a         | 404 problem
        """)
    void javalinVertxAndTheJdkAnswerAlike(String method, String target, String expected) throws IOException {
        assertEquals(
                List.of(expected, expected, expected),
                List.of(
                        Answer.to(vertxPort, method, target).summary(),
                        Answer.to(javalin.port(), method, target).summary(),
                        Answer.to(jdk.getAddress().getPort(), method, target).summary()));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        /legacy          | legacy      | an earlier route wins
        /site.css        | 404 problem | the catch-all hides static files
        /admin/users/7   | 403         | a rule by path runs first
        /%61dmin/users/7 | 308 problem /admin/users/7 | it reads the raw path, and so gets to see the next request
        """)
    void javalinKeepsItsOwnRules(String target, String expected, String why) throws IOException {
        assertEquals(expected, Answer.to(javalin.port(), "GET", target).summary());
    }

    @ParameterizedTest
    @CsvSource({"/legacy, 200", "/legacy/7, 204"})
    void javalinStillAnswersHeadForItsOwnRoutes(String target, int status) throws IOException {
        assertEquals(status, Answer.to(javalin.port(), "HEAD", target).status());
    }

    @Test
    void javalinUnderAContextPath() throws IOException {
        Javalin app = Javalin.create(config -> {
            config.router.contextPath = "/shop";
            addRoutes(config);
        });
        app.start(Answer.HOST, 0);
        try {
            assertEquals(
                    "Item[name=a]",
                    Answer.to(app.port(), "GET", "/shop/items/a").summary());
            assertEquals(
                    "308 problem /shop/items/a",
                    Answer.to(app.port(), "GET", "/shop/old/a").summary());
        } finally {
            app.stop();
        }
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        /legacy          | legacy               | an earlier route wins
        /admin/users/7   | 403                  | a rule by path runs first
        /%61dmin/users/7 | 403                  | and reads an escaped letter
        /search?q=é      | Search[q=Ã©, page=1] | raw UTF-8 is read as Latin-1
        """)
    void vertxKeepsItsOwnRules(String target, String expected, String why) throws IOException {
        assertEquals(expected, Answer.to(vertxPort, "GET", target).summary());
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        /search?q=100% | 400                  | a stray percent sign
        /search?q=a{b} | 400                  | a raw brace
        /search?q=é    | Search[q=Ã©, page=1] | raw UTF-8 is read as Latin-1
        """)
    void theJdkReadsATargetAsAJavaUri(String target, String expected, String why) throws IOException {
        assertEquals(
                expected, Answer.to(jdk.getAddress().getPort(), "GET", target).summary());
    }

    @Test
    void theFilterRunsInJavalinsJetty() throws IOException {
        RouteFilter<Shop> filter = ShopApp.FILTER;
        Javalin app = Javalin.create(config -> {
            config.jetty.modifyServletContextHandler(
                    context -> context.addFilter(filter, "/*", EnumSet.of(DispatcherType.REQUEST)));
            config.routes.get("/legacy", ctx -> ctx.result("legacy"));
        });
        app.start(Answer.HOST, 0);
        try {
            assertEquals(
                    "Item[name=é]",
                    Answer.to(app.port(), "GET", "/items/%C3%A9").summary());
            assertEquals("400 problem", Answer.to(app.port(), "GET", "/search").summary());
            assertEquals("legacy", Answer.to(app.port(), "GET", "/legacy").summary());
        } finally {
            app.stop();
        }
    }

    /** Tomcat runs no filter for a path that has no servlet. Jetty needs none. */
    @ParameterizedTest
    @EnumSource
    void theFilterIsRegisteredThroughTheServletContext(Container container) throws Exception {
        Container.Running running = container.start("", false, (classes, context) -> {
            register(context);
            ServletRegistration.Dynamic legacy = context.addServlet("legacy", new ShopApp.Legacy());
            legacy.setAsyncSupported(true);
            legacy.addMapping("/async");
            if (container == Container.TOMCAT) {
                context.addServlet("default", new DefaultServlet()).addMapping("/");
            }
        });
        try {
            assertEquals(
                    "Item[name=é]",
                    Answer.to(running.port(), "GET", "/items/%C3%A9").summary());
            assertEquals(
                    "legacy",
                    Answer.to(running.port(), "GET", "/async?to=/async").summary());
        } finally {
            running.server().close();
        }
    }
}
