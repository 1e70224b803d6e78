package dev.routematch.processor.internal.emit.javascript;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.LocaleLimit;
import dev.routematch.internal.text.Automaton;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.regex.JsRegex;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The functions and constants that a module's routes call. Most stand in the {@code .js} files beside this class, as
 * top-level declarations with a blank line between them and none inside. A module gets only those that it uses. None
 * runs code when the module loads, so a bundler can drop those that the imported routes do not use.
 */
final class Support {
    private static final List<String> FILES =
            List.of("link", "fields", "path", "query", "rivals", "text", "numbers", "times", "formats", "regex");
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:export )?(?:function|const|let) (\\w+)");

    /** Group 1 is a name that may refer to a declaration. The rest skips comments, strings, members and keys. */
    private static final Pattern REFERENCE = Pattern.compile(
            "(?s)/\\*\\*.*?\\*/|(?<=\\s)// [^\n]*" + "|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|(?<!\\.)\\.\\w+|\\w+:|(\\w+)");

    private final Map<String, Supplier<String>> declarations = new LinkedHashMap<>();
    private final Set<String> needed = new HashSet<>();

    Support(RouterModel.Reading limits) {
        constant("MAX_LENGTH", () -> Integer.toString(limits.maxLength()));
        constant("MAX_SEGMENTS", () -> Integer.toString(limits.maxSegments()));
        constant("MAX_QUERY_PAIRS", () -> Integer.toString(limits.maxQueryPairs()));
        constant("MAX_TAG_LENGTH", () -> Integer.toString(LocaleLimit.MAX_TAG_LENGTH));
        constant("SHORT_TAG", () -> Integer.toString(LocaleLimit.SHORT_TAG));
        constant("MAX_LONG_TAGS", () -> Integer.toString(LocaleLimit.MAX_LONG_TAGS));
        for (String file : FILES) {
            for (String code : read(file + ".js").strip().split("\n\n", -1)) {
                Matcher declaration = DECLARATION.matcher(code);
                if (!declaration.find()) {
                    throw new IllegalStateException(file + ".js has a blank line before " + code);
                }
                declarations.put(declaration.group(1), () -> code);
            }
        }
        for (BuiltIn type : BuiltIn.values()) {
            constant(shapeName(type), () -> Js.regexLiteral(shape(type)));
        }
        addWhatIsNeededBy("setBase");
    }

    /** The constant that holds the regex of a built-in type's shape. */
    static String shapeName(BuiltIn type) {
        return type + "_SHAPE";
    }

    /** The source of that regex. A shape says how a mixed segment splits, and what a rival may take. */
    static String shape(BuiltIn type) {
        String own = BuiltInType.of(type).js().shape();
        if (own != null) {
            return own;
        }
        Automaton shape = type.shape();
        return shape == null ? "[\\s\\S]+" : JsRegex.of(Objects.requireNonNull(shape.regex(), type.name()));
    }

    private void constant(String name, Supplier<String> value) {
        declarations.put(name, () -> "const " + name + " = " + value.get() + ";");
    }

    private static String read(String name) {
        try (InputStream in = Objects.requireNonNull(Support.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a top-level function of this name would clash with a declaration here, or hide a global that one calls. */
    boolean uses(String name) {
        return declarations.containsKey(name) || name.endsWith("codeURIComponent");
    }

    /** Notes the declarations that the code needs, directly or through others. */
    void addWhatIsNeededBy(String code) {
        for (Matcher reference = REFERENCE.matcher(code); reference.find(); ) {
            Supplier<String> declaration = declarations.get(reference.group(1));
            if (declaration != null && needed.add(reference.group(1))) {
                addWhatIsNeededBy(declaration.get());
            }
        }
    }

    /** The declarations that are needed, in the order of their files. */
    String code() {
        return declarations.entrySet().stream()
                .filter(declaration -> needed.contains(declaration.getKey()))
                .map(declaration -> declaration.getValue().get())
                .collect(Collectors.joining("\n\n"));
    }
}
