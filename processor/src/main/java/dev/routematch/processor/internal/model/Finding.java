package dev.routematch.processor.internal.model;

import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** A mistake, as a value. An argument that is a {@link Place} is printed with its file and line. */
public record Finding(Message message, Origin origin, List<Object> arguments) {
    /** An origin that a message points to. */
    public record Place(Origin origin) {}

    /** What is wrong, without the tag and without the fix, which is meant for a source file. */
    public String fault() {
        String text = message.text(
                Stream.concat(Stream.of(origin), arguments.stream()).toList());
        return text.substring(text.indexOf(' ') + 1).split("\\.[ \n]|\n", 2)[0];
    }

    /** Whether it keeps the router from being written. */
    public boolean isError() {
        return message.kind() == Diagnostic.Kind.ERROR;
    }
}
