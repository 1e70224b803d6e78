package dev.routematch.processor.internal.read.manifest;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Javadoc;
import dev.routematch.processor.internal.model.ManifestSyntax;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.RouterModel;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a manifest, whatever an editor or git did to its line ends and white space. */
public final class ManifestReader {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private ManifestReader() {}

    /**
     * Gives the routes as they are written. They are yet to be checked, as those from source are.
     *
     * @throws ManifestException if a line is damaged, or the format is a later one
     */
    public static RouterModel read(byte[] bytes) {
        List<Tokens> lines = new ArrayList<>();
        int number = 0;
        for (String line : decode(bytes).lines().toList()) {
            number++;
            if (!line.isBlank()) {
                lines.add(new Tokens(line.strip(), number));
            }
        }
        header(lines.isEmpty() ? new Tokens("", 1) : lines.get(0));
        boolean hasOptions = lines.size() > 1 && lines.get(1).take("@Routes");
        RouterModel.Reading reading = reading(hasOptions ? lines.get(1) : new Tokens("()", 1));
        List<RouteModel> routes = lines.stream()
                .skip(hasOptions ? 2 : 1)
                .map(line -> new LineReader(line).route())
                .toList();
        return new RouterModel(
                ClassName.get("", "Manifest"),
                false,
                reading,
                List.of(),
                routes,
                List.of(),
                false,
                false,
                Javadoc.NONE);
    }

    /** UTF-8, or UTF-16 after its byte-order mark, as a Windows shell writes it. */
    private static String decode(byte[] bytes) {
        int start = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean bad = (start == BYTE_ORDER_MARK || start == Character.reverseBytes(BYTE_ORDER_MARK) ? UTF_16 : UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), out, true)
                .isError();
        String text = out.flip().toString();
        if (bad) {
            throw ManifestException.damaged((int) (text + ".").lines().count(), "it is not UTF-8");
        }
        return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
    }

    private static void header(Tokens line) {
        if (!line.take(ManifestSyntax.HEADER)) {
            throw line.expected('"' + ManifestSyntax.HEADER + " 1\"");
        }
        String version = line.word("a version");
        if (!version.matches("[1-9][0-9]*")) {
            throw line.fault(Echo.quoted(version) + " is no version");
        } else if (version.length() > 1 || Integer.parseInt(version) > ManifestSyntax.VERSION) {
            throw new ManifestException(
                    line.line,
                    "the manifest has format version " + Echo.line(version, 20)
                            + ", and this processor reads versions up to " + ManifestSyntax.VERSION
                            + ". Use a newer routematch.");
        }
        line.expectEnd();
    }

    private static RouterModel.Reading reading(Tokens line) {
        Map<String, String> options = new HashMap<>();
        line.expect("(");
        while (!line.take(")")) {
            if (!options.isEmpty()) {
                line.expect(",");
            }
            String name = line.word("an option");
            line.expect("=");
            if (options.put(name, line.word("a value")) != null) {
                throw line.fault("it has " + Echo.quoted(name) + " twice");
            }
        }
        line.expectEnd();
        RouterModel.Reading reading = new RouterModel.Reading(
                options.remove("semicolons", "true"),
                limit(options, "maxLength", 1, ManifestSyntax.MAX_LENGTH),
                limit(options, "maxSegments", 0, ManifestSyntax.MAX_SEGMENTS),
                limit(options, "maxQueryPairs", 0, ManifestSyntax.MAX_QUERY_PAIRS));
        options.remove("semicolons", "false");
        if (!options.isEmpty()) {
            throw line.fault(Echo.quoted(options.entrySet().iterator().next().toString()) + " is no valid option");
        }
        return reading;
    }

    /** Takes the option out of the map if it is valid. */
    private static int limit(Map<String, String> options, String name, int least, int standard) {
        String text = options.getOrDefault(name, "");
        long value = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : -1;
        if (value < least || value > Integer.MAX_VALUE) {
            return standard;
        }
        options.remove(name);
        return (int) value;
    }
}
