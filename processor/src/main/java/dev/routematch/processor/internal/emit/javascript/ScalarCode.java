package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.BoundedScalar;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.FormatShape;
import dev.routematch.internal.syntax.FormattedScalar;
import dev.routematch.internal.syntax.MatchingScalar;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.Automaton;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.JsType;
import dev.routematch.processor.internal.model.JsType.Trait;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.ValueOrder;
import dev.routematch.processor.internal.regex.JsRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value's type, with its bounds, format and regexes, as the module checks it and as TypeScript names it. */
final class ScalarCode {
    private final TypeModel type;
    private final Scalar scalar;

    /** The built-in type under any wrappers. The user's own types are text that is not empty, and an enum has none. */
    private final @Nullable BuiltIn builtIn;

    private final JsType js;
    private final @Nullable ValueOrder order;
    private final @Nullable String templateRegex;
    private final List<String> regexes = new ArrayList<>();
    private @Nullable FormattedScalar format;

    /** The bounds, spelled as the type prints without a format. */
    private @Nullable String min;

    private @Nullable String max;

    /** The scalar is that of one element, and the regex that of a capture in its template. */
    private ScalarCode(TypeModel type, Scalar scalar, @Nullable String templateRegex) {
        this.type = type;
        this.scalar = scalar;
        this.builtIn = scalar.base() instanceof BuiltIn base ? base : null;
        this.js =
                builtIn == null ? ofEnum(constants()) : BuiltInType.of(builtIn).js();
        this.order = builtIn == null ? null : BuiltInType.of(builtIn).order();
        this.templateRegex = templateRegex;
        for (Scalar layer = scalar; layer != null; layer = layer.inner()) {
            if (layer instanceof MatchingScalar matching) {
                regexes.add(matching.regex());
            } else if (layer instanceof FormattedScalar formatted) {
                format = formatted;
            } else if (layer instanceof BoundedScalar bounded) {
                min = bounded.min() == null ? min : scalar.base().print(bounded.min());
                max = bounded.max() == null ? max : scalar.base().print(bounded.max());
            }
        }
        if (templateRegex != null) {
            regexes.add(templateRegex);
        }
    }

    static ScalarCode of(Entry entry, Field field) {
        int capture = entry.captures().indexOf(field);
        String regex =
                capture < 0 ? null : entry.template().captures().get(capture).regex();
        return new ScalarCode(field.value(), field.scalar(), regex);
    }

    static ScalarCode ofKey(TypeModel type) {
        return new ScalarCode(type, type.scalar(), null);
    }

    private static JsType ofEnum(List<String> constants) {
        String union = constants.isEmpty() ? "never" : String.join(" | ", Js.strings(constants));
        return JsType.of(Js.call("oneOf", Js.strings(constants)), union, Trait.EVIDENT);
    }

    private boolean isInteger() {
        return order == ValueOrder.INTEGERS;
    }

    private boolean isBounded() {
        return min != null || max != null;
    }

    /** Whether the caller gives the text in a format that the module cannot print. */
    private boolean isPreformatted() {
        return format != null && TimeFormats.printable(format) == null;
    }

    private List<String> constants() {
        return ((TypeModel.Enumeration) type.base()).texts();
    }

    /** The {@link #printer} for the elements of a collection, or the keys or values of a map. */
    String printerOfMany() {
        return js.many() == null ? printer() : Js.call(js.many(), printer());
    }

    /** The function that checks a caller's value and gives its text. */
    String printer() {
        String code = js.function();
        if (scalar.base().keepsEmpty() && type instanceof TypeModel.Wrapper) {
            // Only a plain String reads an empty value.
            code = "nonEmptyString";
        } else if (isBounded()) {
            code = Js.call("bounded", code, order(), Js.string(min), Js.string(max));
        }
        if (format != null) {
            code = isPreformatted()
                    ? Js.call("matching", "string", Js.regex(FormatShape.of(format.pattern())))
                    : Js.call("formatted", code, Js.string(TimeFormats.printable(format)));
        }
        if (isInteger() && !regexes.isEmpty()) {
            return Js.call(
                    "padded", concat(code, regexes.stream().map(Js::regex).toList()));
        }
        for (String regex : regexes) {
            code = Js.call("matching", code, Js.regex(regex));
        }
        return code;
    }

    /** The same for the key of a map, which is a string in an object whatever its type. */
    String keyPrinter() {
        return typeScript().matches("number.*|boolean") ? Js.call("parsedKey", printerOfMany()) : printerOfMany();
    }

    private String order() {
        return Objects.requireNonNull(order).jsFunction();
    }

    /** The text that a default prints as, which a link leaves out. */
    String printedDefault(String text) {
        Automaton automaton = templateRegex == null ? null : Automaton.ofRegex(templateRegex);
        return new ValuePattern("", scalar, templateRegex, automaton).print(scalar.read(text));
    }

    /** The sources of the regexes that the text has to match, as the server splits a mixed segment. */
    List<String> shapes() {
        List<String> shapes = new ArrayList<>(regexes.stream().map(JsRegex::of).toList());
        if (builtIn == null) {
            shapes.add(0, JsRegex.of(enumShape()));
        } else if (format != null) {
            shapes.add(0, JsRegex.of(FormatShape.of(format.pattern())));
        } else if (builtIn.shape() != null) {
            shapes.add(0, Support.shape(builtIn));
        }
        return shapes;
    }

    /** The same as literals, with a built-in type's shape by its name, and then the test of a shape that is a list. */
    List<String> shapeCode() {
        return Stream.concat(
                        shapes().stream()
                                .map(shape -> builtIn != null && shape.equals(Support.shape(builtIn))
                                        ? Support.shapeName(builtIn)
                                        : Js.regexLiteral(shape)),
                        Stream.ofNullable(listTest()))
                .toList();
    }

    /** See {@link JsType#listTest}. */
    @Nullable
    String listTest() {
        return js.listTest();
    }

    /** A name is read in any ASCII case and with a hyphen for an underscore, and a {@code @Literal} exactly. */
    private String enumShape() {
        Map<String, String> literals = ((TypeModel.Enumeration) type.base()).literals();
        return constants().stream()
                .map(text -> literals.containsValue(text)
                        ? Pattern.quote(text)
                        : "(?i:" + Pattern.quote(text).replace("_", "\\E[-_]\\Q") + ")")
                .collect(Collectors.joining("|"));
    }

    /**
     * The conditions, as regexes and functions, on which the server reads a text as this value. In a mixed segment they
     * have to hold the shapes. Elsewhere a function that says as much makes a smaller bundle.
     */
    List<String> conditions(boolean mixed) {
        String test = test();
        if (test == null) {
            return shapeCode();
        }
        boolean saysAll = isInteger() || !isBounded();
        List<String> conditions = new ArrayList<>(
                saysAll && !mixed ? regexes.stream().map(Js::regex).toList() : shapeCode());
        conditions.add(test);
        return conditions;
    }

    /** A function for what the shapes do not say, or null. */
    private @Nullable String test() {
        if (builtIn == null || builtIn.shape() == null || format != null || listTest() != null) {
            return null;
        } else if (isInteger()) {
            int bits = js.bits();
            String least = min == null && bits > 0 ? Long.toString(-1L << (bits - 1)) : min;
            String most = max == null && bits > 0 ? Long.toString(~(-1L << (bits - 1))) : max;
            return Js.call("integerIn", Js.string(least), Js.string(most));
        } else if (isBounded()) {
            return Js.call("inRange", order(), Js.string(min), Js.string(max));
        }
        return js.has(Trait.WIDER_SHAPE) ? Js.call("valid", js.function()) : null;
    }

    /** Whether the module knows nothing of the texts that the server reads as this value. */
    boolean isOpaque() {
        return type.isUserCode() && regexes.isEmpty();
    }

    String typeScript() {
        return isPreformatted() ? "string" : js.typeScript();
    }

    /** What a value has to be beyond its TypeScript type, as a noun phrase, or null. */
    @Nullable
    String expected() {
        List<String> words = new ArrayList<>();
        if (!type.isUserCode() && !js.has(Trait.EVIDENT)) {
            words.add(
                    format != null && isPreformatted()
                            ? format.expected()
                            : scalar.base().expected());
        }
        if (isBounded()) {
            words.add(min == null ? "at most " + max : max == null ? "at least " + min : "from " + min + " to " + max);
        }
        regexes.forEach(regex -> words.add("matching `" + regex + "`"));
        return words.isEmpty() ? null : String.join(", ", words);
    }

    /** What the module cannot check of a value with this name, or null. */
    @Nullable
    String unchecked(String name) {
        String quoted = "`" + name + "`";
        if (type.isUserCode()) {
            return "whether the Java code of " + type.base().codeName() + " reads " + quoted;
        } else if (isPreformatted()) {
            return "whether " + quoted + ", which has to come in its format, is a real time"
                    + (isBounded() ? " within its bounds" : "");
        }
        return js.has(Trait.FROM_JDK_DATA) ? "whether the server's JDK knows " + quoted + " as the browser does" : null;
    }

    private static List<String> concat(String first, List<String> others) {
        List<String> all = new ArrayList<>(others);
        all.add(0, first);
        return all;
    }
}
