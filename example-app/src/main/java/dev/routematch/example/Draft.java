package dev.routematch.example;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The fields of the editor's form. */
record Draft(String title, List<String> tags, String text) {
    static final int MAX_LINE = 200;
    static final int MAX_TEXT = 20_000;

    static Draft from(HttpServletRequest request) {
        List<String> tags = Arrays.stream(field(request, "tags").split(",", -1))
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
        return new Draft(field(request, "title"), tags, field(request, "text"));
    }

    private static String field(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "")
                .replace("\r\n", "\n")
                .strip();
    }

    /** Why it cannot be saved. Empty if it can. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        if (Text.fold(title).isEmpty() || Text.length(title) > MAX_LINE) {
            faults.add("The title needs 1 to " + MAX_LINE + " characters.");
        }
        // As the form shows them again, with a space after each comma.
        if (Text.length(String.join(", ", tags)) > MAX_LINE) {
            faults.add("The tags may have " + MAX_LINE + " characters in all.");
        }
        if (text.isEmpty() || Text.length(text) > MAX_TEXT) {
            faults.add("The text needs 1 to " + MAX_TEXT + " characters.");
        }
        return faults;
    }
}
