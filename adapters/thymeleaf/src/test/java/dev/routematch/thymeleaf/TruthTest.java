package dev.routematch.thymeleaf;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.check.verdict.Report;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.util.HtmlUtils;

/** Generates applications and links, renders each link, sends it through MockMvc, and compares that with the verdict. */
class TruthTest {
    private static final int APPS = Integer.getInteger("routematch.apps", 12);
    private static final int LINKS = 150;
    private static final Pattern RENDERED = Pattern.compile("(?:href|action)=\"([^\"]*)\"");

    /** What the page's one variable is rendered as. */
    private static final List<String> VALUES = Stream.concat(
                    Stream.of("7", "abc", "NEWEST", "site.css"), GeneratedApp.WORDS.stream())
            .toList();

    /** How often each thing happened, so that the test cannot pass by meeting none of them. */
    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void noFaultWorksAndNoGoodLiteralLinkIsMissed(@TempDir Path folder) throws Exception {
        for (int seed = 0; seed < APPS; seed++) {
            Random random = new Random(seed * 7919L);
            GeneratedApp generated = new GeneratedApp(random);
            try (Running app = generated.start()) {
                List<String> links = Stream.generate(() -> link(random, generated.paths))
                        .limit(LINKS)
                        .toList();
                Files.write(folder.resolve("page.html"), links);
                compare("seed " + seed + ": ", app, generated.contextPath, links, app.check(folder));
            }
        }
        for (String kind : List.of(
                "literal fault", "dynamic fault", "literal good", "dynamic good", "literal other", "dynamic other")) {
            assertTrue(seen.getOrDefault(kind, 0) >= 20, seen.toString());
        }
    }

    private void compare(String seed, Running app, String contextPath, List<String> links, Report report)
            throws Exception {
        MockMvc server = MockMvcBuilders.webAppContextSetup((WebApplicationContext) app.context())
                .build();
        Map<String, List<String>> pages = new HashMap<>();
        VALUES.forEach(value -> pages.put(value, render(app, contextPath, value)));
        String faults = "\n" + String.join("\n", report.faults());
        String others = String.join("\n", report.warnings()) + String.join("\n", report.unjudged());
        for (int line = 0; line < links.size(); line++) {
            String link = links.get(line);
            String place = "page.html:" + (line + 1) + ":";
            boolean literal = !link.contains("${");
            // A folder that is missing has one warning for all its files.
            boolean noFolder = others.contains("no static files in " + link.replaceFirst(".*?\\|(/[^/;]*).*", "$1/"));
            String verdict = faults.contains(place) ? "fault" : others.contains(place) || noFolder ? "other" : "good";
            seen.merge((literal ? "literal " : "dynamic ") + verdict, 1, Integer::sum);
            for (String value : literal ? VALUES.subList(0, 1) : VALUES) {
                String url = pages.get(value).get(line);
                MockHttpServletResponse answer =
                        send(server, link.startsWith("<a") ? HttpMethod.GET : HttpMethod.POST, contextPath, url);
                String message = seed + link + " as " + url + " got " + answer.getStatus()
                        + faults.substring(Math.max(0, faults.indexOf(place)))
                                .lines()
                                .limit(2)
                                .toList();
                boolean works = answer.getStatus() == 200
                        && !answer.getContentAsString().equals("catch-all");
                if (verdict.equals("fault")) {
                    assertFalse(
                            literal ? answer.getStatus() == 200 : works && !ignoresAKey(link, value, answer), message);
                } else if (literal && verdict.equals("good")) {
                    assertTrue(works, message);
                }
            }
        }
    }

    /** The one exception: the variable spells the word of another route, which does not read the link's keys. */
    private static boolean ignoresAKey(String link, String value, MockHttpServletResponse answer) throws IOException {
        return GeneratedApp.WORDS.contains(value)
                && link.contains("?")
                && answer.getContentAsString().equals("route");
    }

    private static String link(Random random, List<String> paths) {
        List<String> segments =
                new ArrayList<>(List.of(pick(random, paths).substring(1).split("/", -1)));
        switch (random.nextInt(10)) {
            case 0 -> segments.set(random.nextInt(segments.size()), pick(random, GeneratedApp.WORDS));
            case 1 -> segments.set(segments.size() - 1, "*");
            case 2 -> segments.add(pick(random, List.of("", "", "*", "edit")));
            case 3 -> segments.set(0, segments.get(0) + pick(random, List.of("x", ";a=b")));
            default -> {}
        }
        String path = "/"
                + String.join("/", segments).replace("*", pick(random, List.of("${v}", "${v}", "7", "abc", "a%20b")));
        String query = pick(
                random,
                List.of(
                        "",
                        "",
                        "",
                        "?page=2",
                        "?page=two",
                        "?q=tea",
                        "?q=${v}",
                        "?sort=NEWEST",
                        "?sort=${v}",
                        "?sort=old&amp;q=a"));
        String url = "@{|" + path + query + "|}";
        return random.nextInt(4) == 0
                ? "<form method=\"post\" th:action=\"" + url + "\"></form>"
                : "<a th:href=\"" + url + "\"></a>";
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> render(Running app, String contextPath, String value) {
        return RENDERED.matcher(app.render("page", contextPath, Map.of("v", value)))
                .results()
                .map(url -> HtmlUtils.htmlUnescape(url.group(1)))
                .toList();
    }

    /** Follows a 308, as a browser does. */
    private static MockHttpServletResponse send(MockMvc server, HttpMethod method, String contextPath, String url)
            throws Exception {
        MockHttpServletResponse answer = server.perform(
                        MockMvcRequestBuilders.request(method, URI.create(url)).contextPath(contextPath))
                .andReturn()
                .getResponse();
        return answer.getStatus() == 308 ? send(server, method, contextPath, answer.getHeader("Location")) : answer;
    }
}
