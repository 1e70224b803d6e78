package dev.routematch.spring.twin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.QueryPairs;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.RouteMapping;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.beans.PropertyEditorSupport;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.HtmlUtils;

/** Where a key is found, and what checks or changes it on its way to the method. */
class ParametersTest {
    record Limits(@Param(defaultValue = "1") @Max(100) int size) {}

    @Routes(strictQuery = true)
    sealed interface Site {
        @Route("GET|POST|PUT /search")
        record Search(
                @Param(defaultValue = "none") String q,
                @Param(defaultValue = "1") int page,
                @Param List<String> tag) implements Site {}

        @Route("GET|POST /bills")
        record Bills(
                @Param String tenant,
                @Param List<String> role,
                @Param(defaultValue = "false") boolean debug) implements Site {}

        @Route("POST /items/{id}")
        record Save(int id) implements Site {}

        @Route("POST /items/{id}?delete")
        record Delete(int id) implements Site {}

        @Route("POST /hook")
        record Hook() implements Site {}

        @Route("/top/{n}")
        record Top(
                @Min(1) int n,
                @Param Optional<@Size(max = 3) String> q,
                @Params Limits limits) implements Site {}

        @Route("/say/{who}")
        record Say(
                String who, @Param(defaultValue = "nothing") String what) implements Site {}

        @Route(value = "POST|PUT /login", redirectFrom = "/signin")
        record Login(
                @Param(defaultValue = "") String user,
                @Params QueryPairs others) implements Site {}

        @Route(value = "/inbox", redirectFrom = "/mail")
        record Inbox() implements Site {}
    }

    @Controller
    static class Shared {
        /** Pins the tenant and the role, and takes debug away. */
        @Bean
        Filter pins() {
            Map<String, String[]> pinned = Map.of("tenant", new String[] {"acme"}, "role", new String[] {"user"});
            return (request, response, chain) -> chain.doFilter(
                    !((HttpServletRequest) request).getRequestURI().equals("/bills")
                            ? request
                            : new HttpServletRequestWrapper((HttpServletRequest) request) {
                                @Override
                                public String[] getParameterValues(String key) {
                                    return key.equals("debug")
                                            ? null
                                            : pinned.getOrDefault(key, super.getParameterValues(key));
                                }
                            },
                    response);
        }

        @Bean
        Filter pinsOne() {
            return (request, response, chain) -> {
                String pinned = ((HttpServletRequest) request).getHeader("Pin");
                chain.doFilter(
                        pinned == null
                                ? request
                                : new HttpServletRequestWrapper((HttpServletRequest) request) {
                                    @Override
                                    public String getParameter(String key) {
                                        return key.equals("q") ? pinned : super.getParameter(key);
                                    }
                                },
                        response);
            };
        }

        @GetMapping("/forward")
        String forward() {
            return "forward:/search?page=2";
        }

        @GetMapping("/flash")
        String flash(@RequestHeader("To") String to, RedirectAttributes redirect) {
            redirect.addFlashAttribute("message", "saved");
            return "redirect:" + to;
        }
    }

    @ControllerAdvice
    static class Escaping {
        @InitBinder({"who", "what"})
        void escape(WebDataBinder binder) {
            binder.registerCustomEditor(String.class, new PropertyEditorSupport() {
                @Override
                public void setAsText(String text) {
                    setValue(text.isBlank() ? null : HtmlUtils.htmlEscape(text));
                }
            });
        }
    }

    @RestController
    static class Plain {
        @RequestMapping("/search")
        String search(
                @RequestParam(defaultValue = "none") String q,
                @RequestParam(defaultValue = "1") int page,
                @RequestParam(defaultValue = "") List<String> tag) {
            return q + " " + page + " " + tag;
        }

        @RequestMapping("/bills")
        String bills(
                @RequestParam String tenant,
                @RequestParam List<String> role,
                @RequestParam(defaultValue = "false") boolean debug) {
            return tenant + " " + role + " " + debug;
        }

        @PostMapping("/items/{id}")
        String save() {
            return "saved";
        }

        @PostMapping(path = "/items/{id}", params = "delete")
        String delete() {
            return "deleted";
        }

        @PostMapping("/hook")
        byte[] hook(InputStream body) throws IOException {
            return body.readAllBytes();
        }

        @GetMapping("/top/{n}")
        String top(
                @PathVariable @Min(1) int n,
                @RequestParam Optional<@Size(max = 3) String> q,
                @RequestParam(defaultValue = "1") @Max(100) int size) {
            return "top";
        }

        @GetMapping("/say/{who}")
        String say(@PathVariable String who, @RequestParam(defaultValue = "nothing") String what) {
            return who + " " + what;
        }
    }

    @RestController
    static class Moved {
        @RouteMapping
        String search(Site.Search route) {
            return route.q() + " " + route.page() + " " + route.tag();
        }

        @RouteMapping
        String bills(Site.Bills route) {
            return route.tenant() + " " + route.role() + " " + route.debug();
        }

        @RouteMapping
        String save(Site.Save route) {
            return "saved";
        }

        @RouteMapping
        String delete(Site.Delete route) {
            return "deleted";
        }

        @RouteMapping
        byte[] hook(Site.Hook route, InputStream body) throws IOException {
            return body.readAllBytes();
        }

        @RouteMapping
        String top(Site.Top route) {
            return "top";
        }

        @RouteMapping
        String say(Site.Say route) {
            return route.who() + " " + route.what();
        }

        @RouteMapping
        String login(Site.Login route) {
            return route.user() + " " + route.others();
        }

        @RouteMapping
        String inbox(Site.Inbox route, Model model) {
            return String.valueOf(model.getAttribute("message"));
        }
    }

    @AutoClose
    static final Twins TWINS = Twins.of(Plain.class, Moved.class, Shared.class, Escaping.class);

    @ParameterizedTest(name = "{3}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            POST /search              | q=caf%C3%A9+%26&_csrf=1 | 200 café & 1 []       | a form's body, whose other keys are not the route's
            PUT /search               | q=tea                   | 200 tea 1 []          | that of a PUT
            POST /search?page=2       | q=tea&page=3            | 200 tea 2 []          | the URL comes first
            POST /search?tag=a        | tag=b                   | 200 none 1 [a, b]     | a list has both
            POST /search              | page=x                  | 400                   | a bad value in the body
            GET /forward?q=tea&page=9 | ''                      | 200 tea 2 []          | a forward's own query comes first
            GET /bills?tenant=other   | ''                      | 200 acme [user] false | a wrapper's value
            POST /bills               | tenant=other            | 200 acme [user] false | over the body's too
            GET /bills?debug=true     | ''                      | 200 acme [user] false | a key that it takes away
            GET /bills?role%5B%5D=admin | ''                    | 200 acme [user] false | brackets add nothing to its list
            POST /items/7             | delete=                 | 200 deleted           | a query literal in the body
            POST /items/7             | save=                   | 200 saved             | and none
            POST /hook                | b=%41&a                 | 200 b=%41&a           | a body that no route needs is not read
            GET /top/1?size=100&q=tea | ''                      | 200 top               | constraints that hold
            GET /top/0                | ''                      | 400                   | one on a capture
            GET /top/1?q=four         | ''                      | 400                   | one on an element
            GET /top/1?size=101       | ''                      | 400                   | one in a shared record
            GET /say/ann?what=%3Cb%3E | ''                      | 200 ann &lt;b&gt;     | an editor of the binder
            GET /say/ann?what=+       | ''                      | 200 ann nothing       | which may leave nothing
            """)
    void aKeyIsReadAsARequestParamIs(String request, String body, String expected, String why) {
        TWINS.agree(expected, request, App.FORM, "", body);
    }

    @Test
    void aWrapperThatOverridesOnlyGetParameterCountsToo() {
        TWINS.answer("200 tea 1 []", "200 pinned 1 []", "GET /search?q=tea", "Pin: pinned");
    }

    @Test
    void aMultipartFormIsReadToo() {
        String body = "--x\r\nContent-Disposition: form-data; name=\"q\"\r\n\r\ntea\r\n--x--\r\n";
        for (App app : TWINS.both()) {
            assertThat(app.send("POST /search", "Content-Type: multipart/form-data; boundary=x", "", body)
                            .summary())
                    .isEqualTo("200 tea 1 []");
        }
    }

    @Test
    void aCaptureThatAnEditorWouldChangeIsRefused() {
        TWINS.answer("200 &lt;b&gt; nothing", "400", "GET /say/%3Cb%3E");
    }

    @Test
    void aQueryThatTheContainerCannotReadStillPassesTheEditor() {
        assertThat(TWINS.moved().send("GET /say/ann?what=%3Cb%3E100%").summary())
                .isEqualTo("200 ann &lt;b&gt;100%");
    }

    @Test
    void theUrlsOwnTextStillReachesTheRouter() {
        assertThat(TWINS.moved().send("GET /search?q=100%").summary()).isEqualTo("200 100% 1 []");
        assertThat(TWINS.moved().send("GET /search?q=%FF").summary()).isEqualTo("400");
    }

    @Test
    void nothingOfABodyGetsIntoAUrlByItself() {
        String body = "user=ann&password=secret";
        assertThat(TWINS.moved().send("PUT /login?a=1", App.FORM, "", body).summary())
                .isEqualTo("200 ann a=1");
        assertThat(TWINS.moved().send("POST /login?a=1", App.FORM, "", body).summary())
                .isEqualTo("200 ann a=1");
        assertThat(TWINS.moved().send("POST /signin", App.FORM, "", body).summary())
                .isEqualTo("308 /login");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/inbox/", "/mail"})
    void flashAttributesOutliveA308(String to) {
        String session = App.sessionOf(TWINS.moved().send("GET /flash", "To: " + to));
        assertThat(TWINS.moved().send("GET " + to, session).summary()).isEqualTo("308 /inbox");
        assertThat(TWINS.moved().send("GET /inbox", session).summary()).isEqualTo("200 saved");
        assertThat(TWINS.moved().send("GET /inbox", session).summary()).isEqualTo("200 null");
    }
}
