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
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.regex.JsRegex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value's type, with its bounds, format and regexes, as the module checks it and as TypeScript names it. */
final class ScalarCode {
    private static final Map<BuiltIn, Integer> INTEGER_BITS = Map.of(
            BuiltIn.BYTE, Byte.SIZE, BuiltIn.SHORT, Short.SIZE, BuiltIn.INT, Integer.SIZE, BuiltIn.LONG, Long.SIZE);

    private final TypeModel type;
    private final Scalar scalar;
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

    /** The built-in type under any wrappers. The user's own types are text that is not empty, and an enum has none. */
    private @Nullable BuiltIn builtIn() {
        return scalar.base() instanceof BuiltIn builtIn ? builtIn : null;
    }

    private Class<?> javaType() {
        BuiltIn builtIn = builtIn();
        return builtIn == null ? Enum.class : BuiltInType.of(builtIn).javaType();
    }

    private boolean isInteger() {
        return javaType() == BigInteger.class || (builtIn() != null && INTEGER_BITS.containsKey(builtIn()));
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

    /** A built-in type's function in the module has its constant's name: {@code localDate}. */
    static String function(BuiltIn type) {
        return switch (type) {
            case FLAG -> "boolean";
            case YEAR -> "isoYear";
            default ->
                Pattern.compile("_(.)")
                        .matcher(type.name().toLowerCase(Locale.ROOT))
                        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
        };
    }

    /** The {@link #printer} for the elements of a collection, or the keys or values of a map. */
    String printerOfMany() {
        return builtIn() == BuiltIn.LOCALE ? Js.call("fewLongTags", printer()) : printer();
    }

    /** The function that checks a caller's value and gives its text. */
    String printer() {
        BuiltIn builtIn = builtIn();
        String code = builtIn == null ? Js.call("oneOf", Js.strings(constants())) : function(builtIn);
        if (builtIn == BuiltIn.STRING && type instanceof TypeModel.Wrapper) {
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

    /** The function that gives a text's place among the type's values. */
    private String order() {
        if (isInteger()) {
            return "BigInt";
        }
        return switch (Objects.requireNonNull(builtIn())) {
            case DOUBLE, YEAR -> "Number";
            case FLOAT -> "floatOrder";
            case BIG_DECIMAL -> "decimalOrder";
            case DURATION -> "durationOrder";
            default -> "timeOrder";
        };
    }

    /** The text that a default prints as, which a link leaves out. */
    String printedDefault(String text) {
        Automaton automaton = templateRegex == null ? null : Automaton.ofRegex(templateRegex);
        return new ValuePattern("", scalar, templateRegex, automaton).print(scalar.read(text));
    }

    /** The sources of the regexes that the text has to match, as the server splits a mixed segment. */
    List<String> shapes() {
        List<String> shapes = new ArrayList<>(regexes.stream().map(JsRegex::of).toList());
        BuiltIn builtIn = builtIn();
        if (builtIn == null) {
            shapes.add(0, JsRegex.of(enumShape()));
        } else if (format != null) {
            shapes.add(0, JsRegex.of(FormatShape.of(format.pattern())));
        } else if (builtIn.shape() != null) {
            shapes.add(0, Shapes.of(builtIn));
        }
        return shapes;
    }

    /** The same as literals, with a built-in type's shape by its name, and then the test of a shape that is a list. */
    List<String> shapeCode() {
        BuiltIn builtIn = builtIn();
        return Stream.concat(
                        shapes().stream()
                                .map(shape -> builtIn != null && shape.equals(Shapes.of(builtIn))
                                        ? Support.shapeName(builtIn)
                                        : Js.regexLiteral(shape)),
                        Stream.ofNullable(listTest()))
                .toList();
    }

    /** See {@link Shapes#listOf}. */
    @Nullable
    String listTest() {
        BuiltIn builtIn = builtIn();
        return builtIn == null ? null : Shapes.listOf(builtIn);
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
        BuiltIn builtIn = builtIn();
        if (builtIn == null || builtIn.shape() == null || format != null || listTest() != null) {
            return null;
        } else if (isInteger()) {
            Integer bits = INTEGER_BITS.get(builtIn);
            String least = min == null && bits != null ? Long.toString(-1L << (bits - 1)) : min;
            String most = max == null && bits != null ? Long.toString(~(-1L << (bits - 1))) : max;
            return Js.call("integerIn", Js.string(least), Js.string(most));
        } else if (isBounded()) {
            return Js.call("inRange", order(), Js.string(min), Js.string(max));
        }
        boolean shapeIsWider = !Shapes.isTranslated(builtIn)
                || List.of(BuiltIn.LOCAL_URL, BuiltIn.URI, BuiltIn.JAVA_URI).contains(builtIn);
        return shapeIsWider ? Js.call("valid", function(builtIn)) : null;
    }

    /** Whether the module knows nothing of the texts that the server reads as this value. */
    boolean isOpaque() {
        return type.isUserCode() && regexes.isEmpty();
    }

    String typeScript() {
        Class<?> javaType = javaType();
        if (javaType == Enum.class) {
            return constants().isEmpty() ? "never" : String.join(" | ", Js.strings(constants()));
        } else if (javaType == Long.class || javaType == BigInteger.class) {
            return "number | bigint";
        } else if (Number.class.isAssignableFrom(javaType) && javaType != BigDecimal.class) {
            return "number";
        }
        return javaType == Boolean.class
                ? "boolean"
                : builtIn() == BuiltIn.INSTANT && !isPreformatted() ? "string | Date" : "string";
    }

    /** What a value has to be beyond its TypeScript type, as a noun phrase, or null. */
    @Nullable
    String expected() {
        BuiltIn builtIn = builtIn();
        List<String> words = new ArrayList<>();
        if (builtIn != null && !type.isUserCode() && builtIn != BuiltIn.STRING && javaType() != Boolean.class) {
            words.add(format != null && isPreformatted() ? format.expected() : builtIn.expected());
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
        String typeName = javaType().getSimpleName();
        if (typeName.equals("ZoneId") || typeName.equals("ZonedDateTime") || typeName.equals("Currency")) {
            return "whether the server's JDK knows " + quoted + " as the browser does";
        }
        return null;
    }

    private static List<String> concat(String first, List<String> others) {
        List<String> all = new ArrayList<>(others);
        all.add(0, first);
        return all;
    }
}
