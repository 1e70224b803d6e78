package dev.routematch.example;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The fields of the editor's form, as they were typed. */
record Draft(String title, String tags, String text) {
    static final Draft EMPTY = new Draft("", "", "");
    static final int MAX_LINE = 200;
    static final int MAX_TEXT = 20_000;

    static Draft of(Post post) {
        return new Draft(post.title(), String.join(", ", post.tags()), post.text());
    }

    static Draft from(HttpServletRequest request) {
        return new Draft(field(request, "title"), field(request, "tags"), field(request, "text"));
    }

    private static String field(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "")
                .replace("\r\n", "\n")
                .strip();
    }

    List<String> tagList() {
        return Arrays.stream(tags.split(",", -1))
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
    }

    /** Why it cannot be saved. Empty if it can. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        if (title.isEmpty() || title.length() > MAX_LINE) {
            faults.add("The title needs 1 to " + MAX_LINE + " characters.");
        }
        // As the form shows them again, with a space after each comma.
        if (String.join(", ", tagList()).length() > MAX_LINE) {
            faults.add("The tags may have " + MAX_LINE + " characters in all.");
        }
        if (text.isEmpty() || text.length() > MAX_TEXT) {
            faults.add("The text needs 1 to " + MAX_TEXT + " characters.");
        }
        return faults;
    }
}
