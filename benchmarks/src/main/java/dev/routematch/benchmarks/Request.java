package dev.routematch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request, and its right answer. */
public final class Request {
    /** How many a workload has: more than a branch predictor can learn. */
    static final int COUNT = 8192;

    public final String method;

    /** The target, for a server that routes on bytes. */
    public final byte[] bytes;

    /** The right answer, as {@link #describe} writes it. */
    final String expected;

    /** The index of the row that takes it, or -1. */
    final int row;

    /** The decoded text of each value. */
    final List<String> texts;

    private final String target;

    Request(String method, String target, String expected, int row, List<String> texts) {
        this.method = method;
        this.target = target;
        this.bytes = target.getBytes(UTF_8);
        this.expected = expected;
        this.row = row;
        this.texts = texts;
    }

    /** Writes a row and its values, or a status, as text that tells the number 1 from the string "1". */
    static String describe(@Nullable Object answer) {
        if (answer instanceof List<?> list) {
            return list.stream().map(Request::describe).toList().toString();
        }
        return answer instanceof String text ? Api.quoted(text) : String.valueOf(answer);
    }

    String toLine() {
        return Stream.concat(Stream.of(method, target, expected, Integer.toString(row)), texts.stream())
                .map(Decoding::encode)
                .collect(Collectors.joining("\t"));
    }

    static Request fromLine(String line) {
        List<String> fields =
                Stream.of(line.split("\t", -1)).map(Decoding::path).toList();
        return new Request(
                fields.get(0).intern(),
                fields.get(1),
                fields.get(2),
                Integer.parseInt(fields.get(3)),
                fields.subList(4, fields.size()));
    }

    /** A copy without the answer. Copies that are made in order lie in order, so fetching the next costs little. */
    Request bare() {
        return new Request(method, new String(bytes, UTF_8), "", -1, List.of());
    }

    /** A string that no one has hashed yet, as a server's would be. */
    public String target() {
        return new String(target);
    }

    @Override
    public String toString() {
        return method + " " + target;
    }
}
