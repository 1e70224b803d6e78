package dev.routematch.example;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitUntilState;
import dev.routematch.RouteInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpStatus;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the blog in Chromium, and leaves pictures of its pages in target/screenshots. */
class BrowserTest {
    private static final String TITLE = "<script>alert(1)</script> 100% чай/кофе";
    private static final String TEA = "/articles/green-tea-twice";
    private static final int PHONE_WIDTH = 375;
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
        page.getByLabel("Search").fill("café");
        assertThat(page.locator(".suggestions a")).hasCount(3);
        screenshot("home");
        page.getByLabel("Search").press("Escape");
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
        assertThat(page.locator("h1")).hasText("Articles with “</script> 100% ЧАЙ/”");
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
        assertThat(page.locator("h1")).hasText("Articles with “</script> 100% ЧАЙ/”");
        assertThat(page.getByText(TITLE)).hasCount(1);
        click(TITLE);
        assertThat(page).hasURL(first);
    }

    private void go(String target) {
        page.navigate(blog.address() + target);
    }

    /** The browser logs a page with an error status as a fault. This one was expected. */
    private void assertRefused(int status, String message) {
        assertThat(page.getByRole(AriaRole.ALERT)).containsText(message);
        page.waitForCondition(() -> faults.removeIf(fault -> fault.contains("status of " + status)));
    }

    private void write(String title, String text) {
        go("/write");
        page.getByLabel("Title").fill(title);
        page.getByLabel("Text").fill(text);
    }

    /** Sends a form as a double click does: the first request arrives, and the browser shows the second's answer. */
    private void clickTwice(String button) {
        page.evaluate("""
            async text => {
              const button = [...document.querySelectorAll('button')].find(b => b.textContent == text);
              const action = button.getAttribute('formaction') ?? button.form.action;
              await fetch(action, { method: 'POST', body: new URLSearchParams(new FormData(button.form)) });
            }""", button);
        click(button);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        /page/3       | /page/2       | the last page that still exists
        /search?q=tea | /search?q=tea | the same search
        """)
    void deletingAnOpenedArticleLeadsBack(String from, String back, String why) {
        go(from);
        page.locator("article h2 a").first().click();
        for (String way : List.of("Save", "Cancel")) {
            page.locator(".prose .edit").click();
            click(way);
        }
        page.locator(".prose .edit").click();
        click("Delete this article");
        click("Delete for good");
        assertThat(page).hasURL(blog.address() + back);
    }

    @Test
    void anEditAfterBackIsKept() {
        write("Once", "With a typo.");
        click("Publish");
        assertThat(page.locator(".prose")).isVisible();
        page.goBack();
        page.getByLabel("Text").fill("Without it.");
        click("Publish");
        assertRefused(409, "already published");
        click("Replace it");
        assertThat(page).hasURL(blog.address() + "/articles/once");
        assertThat(page.locator(".prose")).containsText("Without it.");
    }

    @Test
    void aDoubleClickCountsOnce() {
        write("Once", "Only once.");
        clickTwice("Publish");
        assertThat(page).hasURL(blog.address() + "/articles/once");
        click("Edit");
        page.getByLabel("Text").fill("Still only once.");
        clickTwice("Save");
        assertThat(page.locator(".prose")).containsText("Still only once.");
        go("/search?q=only+once");
        assertThat(page.locator("article")).hasCount(1);
        click("Edit");
        click("Delete this article");
        clickTwice("Delete for good");
        assertThat(page.getByText("No articles here.")).isVisible();
    }

    /** Runs the steps in a second tab, and comes back to the first. */
    private void inAnotherTab(Runnable steps) {
        Page first = page;
        try (Page second = chromium.browser().newPage()) {
            page = second;
            steps.run();
        } finally {
            page = first;
        }
    }

    @Test
    void theSecondOfTwoEditorsIsToldAndKeepsItsText() throws IOException, InterruptedException {
        go(TEA + "/edit");
        inAnotherTab(() -> {
            go(TEA + "/edit");
            page.getByLabel("Text").fill("The first edit.");
            click("Save");
            assertThat(page).hasURL(blog.address() + TEA);
        });
        page.getByLabel("Text").fill("The second edit.");
        page.setViewportSize(PHONE_WIDTH, 760);
        click("Delete this article");
        click("Delete for good");
        assertRefused(409, "changed since you opened it");
        assertThat(page.locator(".stored")).containsText("The first edit.");
        screenshot("phone-conflict");
        assertThat(page.getByLabel("Text")).hasValue("The second edit.");
        assertTrue(blog.get(TEA).body().contains("The first edit."));
        click("Replace it");
        assertThat(page.locator(".prose")).containsText("The second edit.");
    }

    @Test
    void anOldEditorLeavesANewArticleOfItsTitleAlone() {
        go(TEA + "/edit");
        inAnotherTab(() -> {
            go(TEA + "/edit");
            click("Delete this article");
            click("Delete for good");
            assertThat(page.locator("h1")).hasText("Latest articles");
            write("Green tea, twice", "The new one.");
            click("Publish");
            assertThat(page.locator(".prose")).isVisible();
        });
        page.getByLabel("Text").fill("The old one.");
        click("Save");
        assertRefused(404, "has been deleted");
        assertThat(page.getByLabel("Text")).hasValue("The old one.");
        go("/search?q=green+tea");
        assertThat(page.locator(".lead")).hasText(new String[] {"The new one."});
    }

    @Test
    void theEditorSaysThatNothingOutlastsTheServer() {
        click("Write");
        assertThat(page.getByText("gone when it stops")).isVisible();
    }

    @ParameterizedTest
    @CsvSource({"' tea ', Tea for a night train", "cafe, The last café on the line", "BOOKS, What to read in a café"})
    void theSearchBoxForgivesSpellingAndDropsAChosenTag(String words, String first) {
        click("bread");
        assertThat(page.locator("h1")).hasText("Articles tagged bread");
        page.getByLabel("Search").fill(words);
        page.getByLabel("Search").press("Enter");
        assertThat(page.locator("h1")).hasText("Articles with “" + words.strip() + "”");
        assertThat(page.locator("article h2").first()).hasText(first);
    }

    @Test
    void aTagIsFoundInAnotherCase() {
        go("/search?q=&tag=BOOKS");
        assertThat(page.locator("article h2")).hasText(new String[] {"What to read in a café"});
    }

    /** A {@code *} is 9,000 letters. */
    @ParameterizedTest
    @CsvSource({"/articles/a%2Fb, 400", "/articles//a, 400", "/articles/%zz, 400", "/search?q=*, 414"})
    void aUrlThatJettyRefusesGetsTheBlogsErrorPage(String target, int status) {
        go(target.replace("*", "a".repeat(9_000)));
        assertRefused(status, HttpStatus.getMessage(status));
        assertThat(page).hasTitle("Error " + status + " · Second Pouring");
    }

    @ParameterizedTest
    @ValueSource(strings = {"🍵", "👩‍👩‍👧"})
    void anEmojiIsOneCharacter(String emoji) {
        write(emoji.repeat(Draft.MAX_LINE + 1), "Text.");
        click("Publish");
        assertRefused(422, "The title needs 1 to 200 characters.");
        page.getByLabel("Title").fill(emoji.repeat(Draft.MAX_LINE));
        click("Publish");
        assertThat(page.locator("h1")).hasText(emoji.repeat(Draft.MAX_LINE));
    }

    @Test
    void aHugeParagraphGetsAShortLead() throws IOException, InterruptedException {
        blog.publish("title=Huge&text=" + "%F0%9F%8D%B5".repeat(Draft.MAX_TEXT));
        go("/");
        assertThat(page.locator(".lead").first()).hasText("🍵".repeat(200) + "…");
    }

    @Test
    void aLongExplanationFitsAPhone() {
        page.setViewportSize(PHONE_WIDTH, 760);
        go("/inspect");
        for (int length : List.of(1_000, 10)) {
            inspect(
                    "GET",
                    "/api/articles?q=" + "茶🍵e\u0301".repeat(length / 10) + "a".repeat(length) + "&page=two&<b>=c");
            assertThat(page.locator("#result mark")).hasText(new String[] {"two", "c"});
            assertEquals(
                    List.of(),
                    page.locator("#result, #source, .scroll")
                            .evaluateAll(
                                    "boxes => boxes.filter(box => box.scrollWidth > box.clientWidth).map(box => box.textContent)"));
            assertEquals(PHONE_WIDTH, page.evaluate("document.documentElement.scrollWidth"));
        }
        screenshot("phone-inspect-error");
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, PHONE_WIDTH})
    void suggestsArticlesAsOneTypes(int width) {
        page.setViewportSize(width, 760);
        publish("Text.");
        click("Second Pouring");
        Locator suggestions = page.locator(".suggestions a");
        page.getByLabel("Search").fill("100% чай/");
        assertThat(suggestions).hasText(new String[] {TITLE});
        page.getByLabel("Search").press("Escape");
        assertThat(suggestions).hasCount(0);
        page.getByLabel("Search").pressSequentially("cafe lait");
        assertThat(suggestions).hasText(new String[] {"Café au lait at home"});
        screenshot("suggestions-" + width);
        suggestions.click();
        assertThat(page.locator("h1")).hasText("Café au lait at home");
    }

    @Test
    void suggestsForWhatWasTypedBeforeTheScriptCame() {
        List<Route> held = new ArrayList<>();
        page.route("**/suggest.js", held::add);
        page.navigate(blog.address() + TEA, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        page.getByLabel("Search").fill("cafe lait");
        page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();
        assertThat(page.locator(".suggestions a")).hasText(new String[] {"Café au lait at home"});
    }

    @ParameterizedTest
    @CsvSource({"home, /", "article, " + TEA, "editor, " + TEA + "/edit", "inspect, /inspect"})
    void aPageFitsAPhone(String name, String target) {
        page.setViewportSize(PHONE_WIDTH, 760);
        go(target);
        assertEquals(PHONE_WIDTH, page.evaluate("document.documentElement.scrollWidth"));
        screenshot("phone-" + name);
    }

    @Test
    void searchesWithoutJavaScript() {
        try (Page plain = chromium.browser().newPage(new Browser.NewPageOptions().setJavaScriptEnabled(false))) {
            plain.navigate(blog.address());
            plain.getByLabel("Search").fill("kneading");
            plain.getByLabel("Search").press("Enter");
            assertThat(plain.locator("article h2")).hasText("100% rye, no hurry");
        }
    }

    @Test
    void theJavaScriptThatTheInspectorShowsMakesTheLink() {
        for (Blog.Inspect request : InspectionTest.REQUESTS) {
            String call =
                    Calls.of(Inspection.of(request).linked().orElseThrow()).javaScript();
            assertEquals(
                    request.url(), page.evaluate("import('/static/routes.js').then(routes => routes." + call + ")"));
        }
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
        assertThat(page.locator("#source")).containsText("Codecs.atLeast(Codecs.INT, 1)).orElse(1)");
        assertThat(page.locator("#java")).hasText("links.search(\"<script> я\").withTags(List.of(\"tea\")).href()");
        assertThat(page.locator("#javascript")).hasText("search({ q: \"<script> я\", tags: [\"tea\"] }).href");
        assertThat(page.locator(".winner")).containsText("Blog.Search");
        screenshot("inspect");

        inspect("GET", "/search?q=a&page=two");
        assertThat(result).containsText("400 Bad Request");
        assertThat(result.locator("mark")).hasText("two");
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
