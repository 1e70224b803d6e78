package dev.routematch.processor;

import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Message;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The processor's {@code -A} options. One that is wrong counts as absent, and leaves an error. */
final class Settings {
    static final String BASELINE = "routematch.baseline";
    static final String ACCEPT = "routematch.baseline.accept";
    static final String EXCLUSIVE = "routematch.baseline.exclusive";
    static final String JAVASCRIPT = "routematch.javascript";
    static final String OPENAPI = "routematch.openapi";

    private static final String PREFIX = "routematch.";
    private static final List<String> KNOWN = List.of(BASELINE, ACCEPT, EXCLUSIVE, JAVASCRIPT, OPENAPI);

    final List<String> errors = new ArrayList<>();
    final @Nullable Path baseline;
    final boolean accept;
    final boolean exclusive;
    final boolean javaScript;
    final boolean openApi;

    Settings(Map<String, String> options) {
        for (String name : namesIn(options)) {
            if (!KNOWN.contains(name)) {
                errors.add(Message.UNKNOWN_OPTION.text(List.of(name, String.join(", ", KNOWN))));
            }
        }
        baseline = options.containsKey(BASELINE) ? folder(options.get(BASELINE)) : null;
        accept = flag(options, ACCEPT, false);
        exclusive = flag(options, EXCLUSIVE, true);
        javaScript = flag(options, JAVASCRIPT, false);
        openApi = flag(options, OPENAPI, false);
        if (accept && !options.containsKey(BASELINE)) {
            errors.add(Message.NOTHING_TO_ACCEPT.text(List.of(ACCEPT, BASELINE)));
        }
    }

    /** The options to declare. A misspelled one is among them, so that it gets an error and no warning beside it. */
    static Set<String> namesIn(Map<String, String> options) {
        Set<String> names = new TreeSet<>(KNOWN);
        names.addAll(given(options));
        return names;
    }

    static List<String> given(Map<String, String> options) {
        return options.keySet().stream().filter(name -> name.startsWith(PREFIX)).toList();
    }

    private @Nullable Path folder(@Nullable String value) {
        try {
            if (value != null && !value.isBlank()) {
                return Path.of(value).toAbsolutePath().normalize();
            }
            refuse(BASELINE, "", "the folder of the manifests");
        } catch (InvalidPathException e) {
            refuse(BASELINE, e.getInput(), "the path of a folder");
        }
        return null;
    }

    /** The name alone means true. A Maven property that is not set arrives as {@code ${name}}, and counts as absent. */
    private boolean flag(Map<String, String> options, String name, boolean absent) {
        String value = options.get(name);
        if (value == null || value.isEmpty()) {
            return options.containsKey(name) || absent;
        } else if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")) {
            return Boolean.parseBoolean(value);
        } else if (!value.matches("\\$\\{[^}]+}")) {
            refuse(name, value, "true or false");
        }
        return absent;
    }

    private void refuse(String name, String value, String expected) {
        errors.add(Message.BAD_OPTION.text(List.of(name, Echo.quoted(value), expected)));
    }
}
