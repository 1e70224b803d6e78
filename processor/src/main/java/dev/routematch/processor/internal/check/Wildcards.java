package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notes what other routers read as a wildcard or a capture, where it may also be meant as text and so is no error. */
final class Wildcards {
    private static final Pattern LOOKALIKE = Pattern.compile("\\*|<[^/<>]+>");

    private Wildcards() {}

    static List<Finding> in(Entry entry) {
        List<Finding> findings = new ArrayList<>();
        String source = entry.template().source();
        StringBuilder text = new StringBuilder(source);
        for (Template.Placeholder capture : entry.template().captures()) {
            int nameEnd = source.indexOf(capture.regex() == null ? '}' : ':', capture.index());
            int end = capture.regex() == null
                    ? nameEnd
                    : nameEnd + 1 + capture.regex().length();
            text.replace(capture.index(), end, "/".repeat(end - capture.index()));
            if (source.startsWith(": ", nameEnd)) {
                findings.add(
                        note(entry, nameEnd + 1, "the space is part of the regex. Remove it, or write [ ] for it."));
            }
        }
        int query = text.indexOf("?");
        Matcher found = LOOKALIKE.matcher(text).region(source.indexOf('/'), query < 0 ? text.length() : query);
        if (found.find()) {
            findings.add(note(
                    entry,
                    found.start(),
                    found.group().equals("*")
                            ? "the * is plain text. Write a capture in its place, or %2A for the character."
                            : "the < is plain text. Write {name} or {*path} for a capture, or %3C for the character."));
        }
        return findings;
    }

    private static Finding note(Entry entry, int index, String reason) {
        return Message.IGNORED_WILDCARD.at(
                entry.route().origin(),
                reason,
                SyntaxException.caret(entry.template().source(), index));
    }
}
