package dev.routematch.example;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.routematch.RouteInfo;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Uses the blog in Chromium, and leaves pictures of its pages in target/screenshots. */
class BrowserTest {
    private static final String TITLE = "<script>alert(1)</script> 100% чай/кофе";
    private static final String TAG = "\"r&d\" #1/чай+%41";

    private static Chromium chromium;

    @RegisterExtension
    final RunningBlog blog = new RunningBlog();

    private Page page;

    /** Scripts that ran or were blocked, files that did not load, and requests to anywhere but the blog. */
    private final List<String> faults = new ArrayList<>();

    @BeforeEach
    void open() {
        if (chromium == null) {
            chromium = Chromium.launch();
            PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        }
        page = chromium.browser().newPage();
        page.setViewportSize(1000, 760);
        page.onDialog(dialog -> {
            faults.add(dialog.message());
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            // For a JSON document, which names no icon, the browser guesses one.
            if (message.type().equals("error") && !message.location().contains("/favicon.ico")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(blog.address() + "/")) {
                faults.add(request.url());
            }
        });
        page.navigate(blog.address() + "/");
    }

    @AfterEach
    void nothingWentWrong() {
        if (page != null) {
            page.close();
        }
        assertEquals(List.of(), faults);
    }

    @AfterAll
    static void quit() {
        if (chromium != null) {
            chromium.close();
        }
    }

    private void click(String text) {
        page.getByText(text, new Page.GetByTextOptions().setExact(true)).first().click();
    }

    private void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    private void publish(String text) {
        click("Write");
        page.getByLabel("Title").fill(TITLE);
        page.getByLabel("Tags").fill(TAG + ", tea");
        page.getByLabel("Text").fill(text);
        click("Publish");
        assertThat(page.locator("h1")).hasText(TITLE);
    }

    @Test
    void writesFindsEditsAndDeletesAnArticle() {
        screenshot("home");
        publish("The <b>first</b>.\n\nIt has two paragraphs.");
        String first = page.url();
        screenshot("article");
        publish("The second.");
        assertEquals(first + "-2", page.url());

        Locator titles = page.locator("article h2");
        click(TAG);
        assertThat(page.locator("h1")).hasText("Articles tagged " + TAG);
        page.getByLabel("Search").fill("</script> 100% ЧАЙ/");
        page.getByLabel("Search").press("Enter");
        assertThat(page.locator("h1")).hasText("Articles with “</script> 100% ЧАЙ/” tagged " + TAG);
        assertThat(titles).hasText(new String[] {TITLE, TITLE});

        click("Edit");
        assertThat(page.getByLabel("Title")).hasValue(TITLE);
        screenshot("editor");
        page.getByLabel("Text").fill("Changed.");
        click("Save");
        assertThat(page.locator("h1")).containsText("</script> 100% ЧАЙ/");
        assertThat(page.locator(".lead")).hasText(new String[] {"Changed.", "The <b>first</b>."});

        click("Edit");
        click("Delete this article");
        click("Delete for good");
        assertThat(page.locator("h1")).hasText("Latest articles");
        assertThat(page.getByText(TITLE)).hasCount(1);
        click(TITLE);
        assertThat(page).hasURL(first);
    }

    /** The browser loads each page of the blog. Links into the editor and the inspector are many, and are fetched. */
    @Test
    void everyLinkLeadsToAPage() {
        publish("Text.");
        Deque<String> queue = new ArrayDeque<>(List.of(page.url()));
        Set<String> seen = new HashSet<>(queue);
        Set<RouteInfo> reached = new HashSet<>();
        while (!queue.isEmpty()) {
            String url = queue.remove();
            assertTrue(url.startsWith(blog.address() + "/"), url);
            Blog route = BlogRouter.match("GET", url).orElseThrow(error -> new AssertionError(error.render()));
            assertEquals(url, blog.address() + BlogRouter.print(route), "Every link is canonical");
            boolean isNewKind = reached.add(BlogRouter.router().info(route));
            if (!isNewKind && (route instanceof Blog.Editor || route instanceof Blog.Inspect)) {
                assertEquals(200, page.request().get(url).status(), url);
                continue;
            }
            Response response = page.navigate(url);
            assertEquals(200, response.status(), url);
            for (Object link : (List<?>) page.evaluate("[...document.querySelectorAll('[href]')].map(e => e.href)")) {
                if (seen.add((String) link)) {
                    queue.add((String) link);
                }
            }
        }
        assertEquals(
                BlogRouter.router().routes().stream()
                        .filter(info -> info.method().equals("GET") && info.type() != Blog.Api.GetArticle.class)
                        .collect(Collectors.toSet()),
                reached);
    }

    private void inspect(String method, String url) {
        page.getByLabel("Method").fill(method);
        page.getByLabel("URL").fill(url);
        click("Match");
    }

    @Test
    void inspectsRequests() {
        Locator result = page.locator("#result");
        click("Inspect");
        assertThat(page.locator("tbody tr"))
                .hasCount(BlogRouter.router().routes().size());

        inspect("GET", "/search?tag=tea&page=1&q=<script>+я");
        assertThat(result).hasText("Search[q=<script> я, page=1, tags=[tea]]");
        assertThat(page.locator("#link")).hasText("/search?q=%3Cscript%3E%20%D1%8F&tag=tea");
        assertThat(page.locator("#source")).containsText("paramInt(\"page\").orElse(1)");
        assertThat(page.locator(".winner")).containsText("Blog.Search");
        screenshot("inspect");

        inspect("GET", "/search?q=a&page=two");
        assertThat(result).containsText("400 Bad Request");
        List<String> lines = result.textContent().lines().toList();
        assertEquals(lines.get(1).indexOf("two"), lines.get(2).indexOf('^'));
        assertThat(page.locator("#source")).containsText("searchRoute()");
        screenshot("inspect-error");

        inspect("PUT", "/articles/a");
        assertThat(result).containsText("DELETE, GET, HEAD");
        assertThat(page.locator("#source, #link, .winner")).hasCount(0);

        inspect("GET", "/posts/green-tea-twice.html");
        assertThat(result).containsText("308");
        page.locator("#link a").click();
        assertThat(page.locator("h1")).hasText("Green tea, twice");
    }
}
