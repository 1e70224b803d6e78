package dev.routematch.servlet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One suite for each container, at the root and under a context path. In a row, {@code ~} is the context path. */
@ParameterizedClass(name = "{0} at {1}")
@CsvSource({"JETTY, ''", "JETTY, /my app", "TOMCAT, ''", "TOMCAT, /my app"})
class RouteFilterTest {
    private static Container.Running shared;
    private static Container.Running exclusive;
    private static Container.Running pages;

    private final String context;

    RouteFilterTest(@SuppressWarnings("unused") Container container, String contextPath) {
        this.context = contextPath.replace(" ", "%20");
    }

    @BeforeParameterizedClassInvocation
    static void start(Container container, String contextPath) throws Exception {
        RouteFilter<Shop> withPages = ShopApp.FILTER.onError((error, request, response) -> {
            response.setContentType("text/plain");
            response.getWriter().print("Sorry: " + error.status());
        });
        shared = container.start(contextPath, true, new ShopApp(ShopApp.FILTER));
        exclusive = container.start(contextPath, true, new ShopApp(ShopApp.FILTER.exclusive()));
        pages = container.start(contextPath, true, new ShopApp(withPages.exclusive()));
    }

    @AfterParameterizedClassInvocation
    static void stop() throws Exception {
        for (Container.Running running : List.of(shared, exclusive, pages)) {
            running.server().close();
        }
    }

    private Answer send(Container.Running server, String method, String target) throws IOException {
        return Answer.to(server.port(), method, target.replace("~", context));
    }

    private void check(Container.Running server, String method, String target, String expected) throws IOException {
        Answer answer = send(server, method, target);
        assertEquals(expected.replace("~", context), answer.summary(), answer::toString);
    }

    @ParameterizedTest(name = "{3}: {0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        GET     | ~/                          | Home[]                     | the root
        GET     | ~/items/caf%C3%A9           | Item[name=café]            | UTF-8
        GET     | ~/%69tems/a+b%20c           | Item[name=a+b c]           | an escaped literal, and a plus
        GET     | ~/items/a%2Fb               | Item[name=a/b]             | a slash stays in its segment
        GET     | ~/items/%2541               | Item[name=%41]             | decoded once
        GET     | ~/items/a%3Bb               | Item[name=a;b]             | an escaped semicolon
        GET     | ~/search?q=a+b%26c;d&page=2 | Search[q=a b&c;d, page=2]  | the query is raw
        GET     | ~/search?q=100%             | Search[q=100%, page=1]     | a stray percent sign
        GET     | ~/search?q=a&x=%FF          | Search[q=a, page=1]        | an unknown key is not decoded
        GET     | http://127.0.0.1~/items/a   | Item[name=a]               | an absolute target
        GET     | ~/items/link                | ~/items/%C3%A9             | a link under the context path
        OPTIONS | ~/probe                     | Probe[]                    | a route for OPTIONS
        GET     | ~/cart                      | Cart[]                     | the first of several methods
        POST    | ~/cart                      | Cart[]                     | the second
        POST    | ~/cart/                     | 308 problem ~/cart         | a redirect for the second
        GET     | ~/hooks/a                   | Hook[name=a]               | any method
        PURGE   | ~/hooks/a                   | Hook[name=a]               | even one that no route names
        OPTIONS | ~/hooks/a                   | Hook[name=a]               | and OPTIONS
        DELETE  | ~/hooks/a                   | DeleteHook[name=a]         | a named method beats any
        GET     | ~/search?q=%FF              | 400 problem                | bad UTF-8
        GET     | ~/search/?q=a%20b           | 308 problem ~/search?q=a%20b | a trailing slash
        POST    | ~/orders/                   | 308 problem ~/orders       | a redirect that keeps the method
        OPTIONS | ~/probe/                    | 308 problem ~/probe        | an OPTIONS that a route would take
        GET     | ~/old/a%2Fb                 | 308 problem ~/items/a%2Fb  | an old template
        GET     | ~/old/a?proxied             | 308 problem /c++~/items/a?proxied | the prefix of a proxy
        GET     | ~/items/a?garbled           | 400 problem                | a prefix that is no path
        GET     | ~/items/a;jsessionid=1      | Item[name=a]               | a session id
        GET     | ~/;jsessionid=1             | Home[]                     | a session id at the root
        GET     | ~/search;jsessionid=1?q=a   | Search[q=a, page=1]        | a session id on a literal
        GET     | ~/items/a;x                 | 400 problem                | the container reads /items/a
        GET     | ~/items;x/a                 | 400 problem                | and here too
        GET     | ~/items/a;jsessionid=1;x    | 400 problem                | more than a session id
        GET     | ~/x/../items/a              | 400 problem                | the container resolves the dots
        GET     | ~/items/broken              | ServletException: java.sql.SQLException: no table | a checked exception
        GET     | ~/items/unreadable          | IOException: no disk       | an exception that a filter may throw
        """)
    void answersWhetherExclusiveOrNot(String method, String target, String expected, String why) throws IOException {
        check(shared, method, target, expected);
        check(exclusive, method, target, expected);
    }

    @ParameterizedTest(name = "{3}: {0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        GET     | ~/elsewhere      | 404 problem           | no route
        GET     | ~/admin/users/x  | 404 problem           | a capture that does not parse
        GET     | ~/elsewhere;x    | 404 problem           | a semicolon that is none of the router's business
        PUT     | ~/items/a        | 405 problem GET, HEAD | the servlet has another method on the same path
        GET     | ~/orders         | 405 problem POST      | the servlet has the form, and a route takes it
        PUT     | ~/cart           | 405 problem GET, HEAD, POST | none of a route's several methods
        OPTIONS | ~/items/a        | 405 problem GET, HEAD | a preflight
        OPTIONS | ~/elsewhere      | 404 problem           | a preflight for the servlet
        OPTIONS | ~/x/../elsewhere | 400 problem           | no route takes a malformed path
        """)
    void passesOnUnlessExclusive(String method, String target, String expected, String why) throws IOException {
        check(shared, method, target, "legacy");
        check(exclusive, method, target, expected);
    }

    @ParameterizedTest(name = "{3}: {0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        GET  | ~/forward?to=/items/a%2520b     | Item[name=a b]            | a forward
        GET  | ~/forward?to=/search?q=new&q=x  | Search[q=new, page=1]     | a forward with a query
        GET  | ~/forward?to=/search&q=old      | Search[q=old, page=1]     | a forward without one inherits it
        GET  | ~/forward?to=/search?page=two   | 400 problem               | an error once the writer is taken
        GET  | ~/include?to=/items/a%2520b     | <Item[name=a b]>          | an include
        GET  | ~/include?to=/search?q=new&q=x  | <Search[q=new, page=1]>   | an include with a query
        GET  | ~/include?to=/elsewhere         | <legacy>                  | an include of the servlet
        GET  | ~/include?to=/search            | ServletException: Cannot include a route: q is missing: expected text | no status to set
        GET  | ~/async?to=/items/a%2520b       | Item[name=a b]            | an async dispatch
        GET  | ~/async?to=/search&q=old        | Search[q=old, page=1]     | it inherits the query too
        GET  | ~/forward?to=items/a            | Item[name=a]              | a relative path
        GET  | ~/in/forward?to=../items/a      | Item[name=a]              | one that goes up
        GET  | ~/in/include?to=../items/a      | <Item[name=a]>            | an include that goes up
        GET  | ~/in/forward?to=..              | Home[]                    | up to the root
        GET  | ~/in/include?to=../elsewhere    | <legacy>                  | up to the servlet
        GET  | ~/forward?to=./items/./a        | Item[name=a]              | single dots
        GET  | ~/forward?to=/x/../search?q=../ | Search[q=../, page=1]     | the dots of a query stay
        GET  | ~/async?to=/x/../items/a        | Item[name=a]              | an async dispatch with dots
        GET  | ~/items/later                   | Search[q=later, page=1]   | a handler that goes async
        GET  | ~/items/named                   | legacy                    | a forward by name is not matched again
        GET  | ~/items/part                    | legacy                    | nor is an include by name
        """)
    void matchesEachDispatchAnew(String method, String target, String expected, String why) throws IOException {
        check(shared, method, target, expected);
    }

    @Test
    void anExclusiveFilterLetsAHandlerForwardToAView() throws IOException {
        check(exclusive, "GET", "~/items/view", "legacy");
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
        GET  | 409 | Sorry[code=0]   | a strict route does not get the query that failed
        POST | 409 | Sorry[code=0]   | nor the method
        GET  | 410 | Sorry[code=410] | the page has a query of its own
        GET  | 411 | legacy          | the route refuses that query
        GET  | 412 | legacy          | the page is no route
        """)
    void anErrorPageKeepsItsStatus(String method, int status, String body, String why) throws IOException {
        Answer answer = send(shared, method, "~/fail?status=" + status);
        assertEquals(List.of(status, body), List.of(answer.status(), answer.body()));
    }

    @Test
    void aProblemIsTheRoutersJson() throws IOException {
        Answer answer = send(shared, "GET", "~/search?page=two");
        String json = ShopRouter.router()
                .mountedAt(context)
                .match("GET", context + "/search?page=two")
                .fold(error -> error.toJson(), Shop::toString);
        assertEquals(
                List.of(400, "application/problem+json", json),
                List.of(answer.status(), answer.headers().get("Content-Type"), answer.body()));
    }

    @ParameterizedTest
    @CsvSource({"~/items/a, 200", "~/cart, 200", "~/hooks/a, 200", "~/search, 400", "~/search/, 308"})
    void headHasTheHeadersOfGetAndNoBody(String target, int status) throws IOException {
        Answer head = send(shared, "HEAD", target);
        assertEquals(List.of(status, ""), List.of(head.status(), head.body()));
        assertEquals(
                send(shared, "GET", target).headers().get("Content-Type"),
                head.headers().get("Content-Type"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        GET | ~/search?page=two | 400
        GET | ~/search/?q=a     | 308 ~/search?q=a
        GET | ~/elsewhere       | 404
        PUT | ~/search          | 405 GET, HEAD
        """)
    void onErrorReplacesTheBody(String method, String target, String expected) throws IOException {
        check(pages, method, target, expected);
        assertEquals(
                "Sorry: " + expected.substring(0, 3),
                send(pages, method, target).body());
    }

    @Test
    void leavesTheBodyUnread() throws IOException {
        int port = shared.port();
        assertEquals(
                "Order[count=2]count=9",
                Answer.to(port, "POST", context + "/orders?count=2", "count=9").body());
        assertEquals(
                "legacyq=a", Answer.to(port, "POST", context + "/search", "q=a").body());
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        ~/admin/users/7              | 403                                | the rule
        ~/%61dmin/users/%37          | 403                                | escapes
        ~/admin/users/7;jsessionid=1 | 403                                | a session id
        ~/admin/users/7/             | 308 problem ~/admin/users/7?guest  | a slash, although the route ignores it
        ~/admin/users/007            | User[id=7]                         | what a rule on one value leaves open
        """)
    void aRuleByPathSeesWhatTheRouterSees(String path, String expected, String why) throws IOException {
        check(shared, "GET", path + "?guest", expected);
    }

    /** The examples of the Jakarta Servlet specification, which gives each path as a container reads it. */
    @Test
    void aHandlerGetsOnlyPathsThatTheContainerReadsAlike() throws IOException {
        Path file = Path.of(
                System.getProperty("routematch.shared", "../../../shared"),
                "conformance/servlet-uri-canonicalization.tsv");
        assumeTrue(Files.exists(file), () -> "Skipped, as " + file + " is missing");
        List<String> handled = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            String[] row = line.split("\t", -1);
            Answer answer = Answer.to(exclusive.port(), "GET", (row[0].startsWith("/") ? context : "") + row[0]);
            assertTrue(answer.status() < 500, line);
            assertFalse(answer.headers().getOrDefault("Location", "").startsWith("//"), line);
            if (answer.status() == 200) {
                String path = answer.body()
                        .replace("Home[]", "/")
                        .replaceAll("Foo\\[path=\\[(.*)]]", "/foo/$1")
                        .replace(", ", "/");
                assertEquals(List.of(row[1], ""), List.of(path, row[2]), line);
                handled.add(row[0]);
            }
        }
        assertTrue(handled.containsAll(List.of("/", "/foo/bar;jsessionid=1234", "/foo/b%25r")), handled::toString);
    }
}
