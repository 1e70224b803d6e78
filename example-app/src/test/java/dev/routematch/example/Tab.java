package dev.routematch.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An answer of the blog, held as in a browser's tab: its buttons can be pressed later, and more than once. */
record Tab(RunningBlog blog, HttpResponse<String> response) {
    /** Sends the fields to where the button's own action leads, or else that of its form. */
    Tab press(String button, String fields, String... headers) throws IOException, InterruptedException {
        String own = "<button[^>]* formaction=\"([^\"]*)\"[^>]*>" + button + "<";
        String ofForm = "(?s).* action=\"([^\"]*)\".*?<button[^>]*>" + button + "<";
        String action = find(Pattern.compile(own).matcher(response.body()).find() ? own : ofForm);
        return new Tab(blog, blog.send("POST", action, fields, headers));
    }

    Tab click(String link) throws IOException, InterruptedException {
        return blog.open(find("href=\"([^\"]*)\">" + link + "<"));
    }

    private String find(String regex) {
        Matcher found = Pattern.compile(regex).matcher(response.body());
        assertTrue(found.find(), () -> regex + " is not in\n" + response.body());
        return found.group(1).replace("&amp;", "&");
    }

    /** Follows redirects, and gives the target of the page at their end. */
    String landing() throws IOException, InterruptedException {
        assertEquals(303, response.statusCode(), response::body);
        String location = response.headers().firstValue("Location").orElseThrow();
        Tab next = blog.open(location);
        return next.response.statusCode() == 303 ? next.landing() : location;
    }

    Tab assertHas(int status, String... texts) {
        assertHas(response, status, texts);
        return this;
    }

    static void assertHas(HttpResponse<String> response, int status, String... texts) {
        assertEquals(status, response.statusCode(), response::body);
        for (String text : texts) {
            assertTrue(response.body().contains(text), () -> text + " is not in\n" + response.body());
        }
    }
}
