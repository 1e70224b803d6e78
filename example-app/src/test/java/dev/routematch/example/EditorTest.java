package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditorTest {
    private static final String TEA = "/articles/green-tea-twice";
    private static final String DELETE = "Delete for good";
    private static final String REPLACE = "Replace it";
    private static final String AS_NEW = "Publish as new";
    private static final String MINE = "title=A&text=My+text";
    private static final String THEIRS = "title=A&text=Their+%3Cb%3Etext";

    @RegisterExtension
    final RunningBlog blog = new RunningBlog();

    private Tab editor() throws IOException, InterruptedException {
        return blog.open(TEA + "/edit");
    }

    private void assertConflict(Tab answer, String article) throws IOException, InterruptedException {
        answer.assertHas(409, "My text</textarea>", "Their &lt;b&gt;text");
        blog.open(article).assertHas(200, "Their &lt;b&gt;text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Save", DELETE})
    void aStaleButtonShowsBothTextsAndChangesNothing(String button) throws IOException, InterruptedException {
        Tab plain = editor();
        Tab refused = editor().press("Save", "title=").assertHas(422);
        editor().press("Save", THEIRS);
        assertConflict(plain.press(button, MINE), TEA);
        assertConflict(refused.press(button, MINE), TEA);
    }

    @ParameterizedTest
    @CsvSource({REPLACE + ", 200, My text", DELETE + ", 404, no such article"})
    void aConflictPageActsOnlyOnTheTextThatItShows(String button, int status, String text)
            throws IOException, InterruptedException {
        Tab stale = editor();
        editor().press("Save", "title=A&text=Between");
        Tab conflict = stale.press(DELETE, MINE).assertHas(409, "Between");
        editor().press("Save", THEIRS);
        Tab again = conflict.press(button, MINE);
        assertConflict(again, TEA);
        again.press(button, MINE).assertHas(303);
        blog.open(TEA).assertHas(status, text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Save", DELETE})
    void aFormFromBeforeARestartHitsNoOtherText(String button) throws Exception {
        editor().press("Save", MINE);
        Tab sameArticle = editor();
        blog.publish(MINE);
        Tab sameSlug = blog.open("/articles/a/edit");
        blog.restart();
        editor().press("Save", THEIRS);
        blog.publish(THEIRS);
        assertConflict(sameArticle.press(button, MINE), TEA);
        assertConflict(sameSlug.press(button, MINE), "/articles/a");
    }

    @Test
    void aSaveThatChangesNothingMakesNoConflict() throws IOException, InterruptedException {
        editor().press("Save", THEIRS);
        Tab open = editor();
        editor().press("Save", THEIRS);
        assertEquals(TEA, open.press("Save", MINE).landing());
    }

    @Test
    void theTextOfADeletedArticleCanBePublishedAgain() throws IOException, InterruptedException {
        Tab open = blog.open(TEA + "/edit?list=/page/2");
        blog.send("DELETE", TEA, "");
        Tab gone = open.press("Save", MINE).assertHas(404, "My text</textarea>");
        gone.click("Cancel").assertHas(200, "Older[page=2]");
        assertEquals("/articles/a", gone.press("Publish", MINE).landing());
    }

    @Test
    void aFormThatComesTwiceCountsOnce() throws IOException, InterruptedException {
        Tab write = blog.open("/write");
        Tab edit = editor();
        Tab delete = blog.open("/articles/100-rye-no-hurry/edit");
        for (int i = 0; i < 2; i++) {
            assertEquals("/articles/a", write.press("Publish", MINE).landing());
            assertEquals(TEA, edit.press("Save", THEIRS).landing());
            assertEquals("/", delete.press(DELETE, "").landing());
        }
    }

    @Test
    void everyFormGetsAnArticleOfItsOwn() throws IOException, InterruptedException {
        assertEquals("/articles/a", blog.publish(MINE));
        assertEquals("/articles/a-2", blog.publish(MINE));
        assertEquals(TEA + "-2", blog.publish("title=Green+tea,+twice&text=Again"));
        blog.open(TEA).assertHas(200, "second pouring");
        blog.open(TEA + "-2").assertHas(200, "Again");
        assertEquals("/articles/article", blog.publish("title=%3F%21&text=a"));
    }

    @ParameterizedTest
    @CsvSource({REPLACE + ", /articles/a, My text", AS_NEW + ", /articles/a-2, Their"})
    void aUsedFormWithAnotherTextAsks(String button, String landing, String first)
            throws IOException, InterruptedException {
        Tab write = blog.open("/write");
        write.press("Publish", THEIRS);
        Tab asked = write.press("Publish", MINE);
        assertConflict(asked, "/articles/a");
        for (int i = 0; i < 2; i++) {
            assertEquals(landing, asked.press(button, MINE).landing());
        }
        blog.open(landing).assertHas(200, "My text");
        blog.open("/articles/a").assertHas(200, first);
    }

    @Test
    void aRefusedFormKeepsWhatWasTyped() throws IOException, InterruptedException {
        blog.open("/write")
                .press("Publish", "title=+%C2%A0&tags=%22x&text=%3C/textarea%3E")
                .assertHas(422, "The title needs", "&#34;x", "&lt;/textarea&gt;");
        editor().press("Save", "title=a&tags=" + "x".repeat(201)).assertHas(422, "The tags", "The text");
        blog.open(TEA).assertHas(200, "Green tea, twice");
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
        Save            | ''                               | /articles/green-tea-twice | the article
        Save            | next=/page/2                     | /page/2                   | the list
        Save            | next=/%D1%8F+b%2541              | /%D1%8F%20b%41            | a URL that needs escapes
        Save            | next=/search?q=%26tag=recipes%26page=2 | /search?q=&tag=recipes | a page that is not there
        Delete for good | next=/page/3                     | /page/2                   | the last page is gone
        Delete for good | list=/search?q=tea%26page=2      | /search?q=tea             | and so is a search's
        Delete for good | list=/archive/2024               | /archive/2024             | an archive
        Delete for good | next=/articles/green-tea-twice   | /                         | the deleted article
        Delete for good | next=/nowhere                    | /                         | no page at all
        """)
    void aButtonLeadsBack(String button, String query, String landing, String why)
            throws IOException, InterruptedException {
        assertEquals(
                landing, blog.open(TEA + "/edit?" + query).press(button, MINE).landing());
    }

    @Test
    void aSaveThatEmptiesTheLastPageLeadsToTheOneBefore() throws IOException, InterruptedException {
        Tab editor = blog.open("/search?q=cafe&page=2").click("Edit");
        assertEquals("/search?q=cafe", editor.press("Save", MINE).landing());
    }

    @Test
    void theListOutlastsASaveACancelAndAConflict() throws IOException, InterruptedException {
        String saved = blog.open(TEA + "/edit?list=/page/2").press("Save", MINE).landing();
        Tab open = blog.open(saved).click("Edit").click("Cancel").click("Edit");
        editor().press("Save", THEIRS);
        Tab conflict = open.press(DELETE, MINE).assertHas(409);
        assertEquals("/page/2", conflict.press(DELETE, MINE).landing());
    }

    @Test
    void aLongNextFitsIntoItsHeader() throws IOException, InterruptedException {
        String target = TEA + "/edit?revision=" + new UUID(0, 0) + "&next=/" + "+".repeat(7_000);
        editor().press("Save", MINE);
        assertEquals(
                List.of("/" + "%20".repeat(7_000)),
                blog.send("POST", target, MINE).headers().allValues("Location"));
    }

    @ParameterizedTest
    @CsvSource({"text/html, Second Pouring", "*/*, '\"status\": 400'"})
    void aFormThatJettyRefusesGetsTheBlogsAnswer(String accept, String text) throws IOException, InterruptedException {
        blog.open("/write").press("Publish", "title=%zz", "Accept", accept).assertHas(400, text);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://other.example",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void refusesAChangeFromAnotherOrigin(String header, String value) throws IOException, InterruptedException {
        blog.open("/write").press("Publish", MINE, header, value).assertHas(403);
        editor().press("Save", MINE, header, value).assertHas(403);
        editor().press(DELETE, MINE, header, value).assertHas(403);
        Tab.assertHas(blog.send("DELETE", TEA, "", header, value), 403);
        Tab.assertHas(blog.send("GET", TEA, "", header, value), 200, "Green tea, twice");
        blog.open("/articles/a").assertHas(404);
        assertEquals("/", editor().press(DELETE, "", "Origin", blog.address()).landing());
    }
}
