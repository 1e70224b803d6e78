package dev.routematch.processor.internal.model;

import java.util.List;
import javax.tools.Diagnostic;

/**
 * Every error, warning and note, as its tag, the fault and the fix. The first {@code %s} is what is at fault. Tags
 * never change.
 */
public enum Message {
    TEMPLATE("RouteTemplate", "%s: %s\n%s"),
    PREFIX("RouteTemplate", "%s has the prefix %s, with a method or a query. Write a path, such as \"/api\"."),
    ALIAS_METHOD("RouteTemplate", "%s is a %s route, but its template %s has another method. Write only the path."),

    REGEX("RouteRegex", "%s: %s\n%s"),

    MISSPELLED_CAPTURE(
            "RouteUnknownCapture",
            "%1$s has no component for {%2$s}. Did you mean {%3$s}? Write that, or add a component named %2$s.\n%4$s"),
    UNKNOWN_CAPTURE("RouteUnknownCapture", "%1$s has no component for {%2$s}. Add a component named %2$s.\n%3$s"),
    ALIAS_EXTRA_CAPTURE(
            "RouteUnknownCapture", "%s captures {%s} here, but not in its main template. Bind the same captures.\n%s"),

    UNBOUND("RouteUnboundComponent", "%s is bound to nothing. Add {%s} to the template, or annotate it with @Param."),

    UNBOUND_IN_PARAMS(
            "RouteUnboundComponent",
            "%s is bound to nothing in the route %s. Add {%s} to that template, or annotate it with @Param."),
    ALIAS_LACKS_CAPTURE("RouteUnboundComponent", "%s is bound to nothing in %s. Add {%s} to that template."),

    DUPLICATE_CAPTURE("RouteDuplicateName", "%s captures {%s} twice. Give each capture a component of its own.\n%s"),
    DUPLICATE_LITERAL("RouteDuplicateName", "%s has the query key %s twice. Keep one.\n%s"),
    DUPLICATE_KEY("RouteDuplicateName", "%s has the key %s, and so has %s. Give one of them another key."),
    KEY_OF_LITERAL("RouteDuplicateName", "%s has the key %s, whose value the template fixes. Remove one of the two."),
    DUPLICATE_PART("RouteDuplicateName", "%s takes %s, and so does %s. Keep one."),
    CONSTANTS_ALIKE(
            "RouteDuplicateName",
            "%s: the constants %s and %s of %s read alike. Give each its own text with @Literal."),

    NO_CODEC(
            "RouteUnsupportedType",
            "%s: %s has no codec. Give the type a static parse(String), or name a codec with @Param(with = ...)."),
    PAGING(
            "RouteUnsupportedType",
            "%s: Spring Data's %s is no single value. Declare its keys in a record, such as Paging(@Param int page, @Param int size, "
                    + "@Param List<String> sort), and take that with @Params. See \"A paged, sorted list\" in docs/spring.md."),
    UNRESOLVED_TYPE("RouteUnsupportedType", "%s: the type %s cannot be found. Import it, or add what generates it."),
    HIDDEN_TYPE("RouteUnsupportedType", "%s: the router cannot see %s. Make it visible in the router's package."),
    ARRAY("RouteUnsupportedType", "%s: %s is an array, which has no equals. Write List<...>, or wrap it in a class."),
    INEXACT_TYPE("RouteUnsupportedType", "%s: %s is raw or has a wildcard. Write its type arguments in full."),
    NULLABLE("RouteUnsupportedType", "%s is @Nullable, but no component is ever null. Write Optional<%s>."),
    OPTIONAL_COLLECTION(
            "RouteUnsupportedType",
            "%s is an Optional of a collection. Write %s, which is empty when the key is absent."),
    NO_OVERRIDE(
            "RouteUnsupportedType",
            "%s: %s does not override %s, so a link could not come back equal. Override it, or name a codec."),
    NO_LOMBOK(
            "RouteUnsupportedType",
            "%s has Lombok's annotations, but Lombok is not on the processor path. Add it there, before or after routematch."),
    EMPTY_LITERAL(
            "RouteUnsupportedType", "%s: the constant %s has an empty @Literal, which no URL holds. Give it text."),
    CODEC_CLASS(
            "RouteUnsupportedType",
            "%s: the router cannot make the codec %s. Make it a visible class, neither abstract, inner nor generic, "
                    + "with a no-argument constructor that throws no checked exception."),
    CODEC_TYPE("RouteUnsupportedType", "%s: the codec %s reads %s, not %s. Name a codec of one such value."),
    DUPLICATE_CODEC("RouteUnsupportedType", "%s has two codecs for %s. Keep one."),
    COLLECTION_IN_SEGMENT(
            "RouteUnsupportedType",
            "%1$s is a collection, but {%2$s} takes one value. Write @Param(separator = \",\"), or {*%2$s} with a List."),
    OPTIONAL_IN_MIXED("RouteUnsupportedType", "%s: %s\n%s"),
    REST_TYPE(
            "RouteUnsupportedType", "%s takes a rest, which may be any number of segments. Write String or List<...>."),
    FRAGMENT_TYPE("RouteUnsupportedType", "%s is a collection, but a fragment is one value. Write a single type."),
    PARAMS_TYPE(
            "RouteUnsupportedType",
            "%s has @Params, but %s cannot be flattened. Write QueryPairs, a Map, or a record that is not generic and does "
                    + "not contain itself."),
    OPTION_ON_CAPTURE("RouteUnsupportedType", "%s is %s, where @Param may not set %s. Remove it."),
    MAP_WITHOUT_PATTERN(
            "RouteUnsupportedType",
            "%s is a Map, which needs a pattern for its keys. Write one such as @Params(\"filter[*]\")."),
    MAP_VALUE("RouteUnsupportedType", "%s has values of the type %s. Write a single type, or a List of one."),
    PATTERN_ON_PAIRS(
            "RouteUnsupportedType", "%s is a QueryPairs, which takes any key. Remove its pattern, or write a Map."),
    KEY_PATTERN(
            "RouteDeclaration",
            "%s has the key pattern %s. Write a well-formed key with one *, such as \"filter[*]\" or \"owner.*\"."),
    EMPTY_ALIAS("RouteDeclaration", "%s has an empty alias. Write a key, or remove it."),
    NOT_BOUNDABLE(
            "RouteConstraint",
            "%s has %s, but is not a built-in number or time, nor a record that only wraps one. Remove it, or check the value in a constructor."),
    BAD_BOUND("RouteConstraint", "%s has the %s %s, which does not parse. Write %s."),
    BAD_CONSTRAINT("RouteConstraint", "%s: %s Correct its %s."),
    SEPARATOR(
            "RouteUnsupportedType",
            "%s has a separator, but holds one value. Write List<...>, or remove the separator."),

    BAD_DEFAULT("RouteDefault", "%s has the default %s, which does not parse. Write %s."),
    DEFAULT_NOT_ALLOWED("RouteDefault", "%s is %s, which takes no default. Remove defaultValue."),

    NOT_SEALED("RouteDeclaration", "%s has @Routes, but is not a sealed interface. Write \"sealed interface\"."),
    NOT_A_RECORD(
            "RouteDeclaration", "%s is neither a record nor a sealed group of records. Make it a record with @Route."),
    NO_ROUTE("RouteDeclaration", "%s has no @Route. Add one, or take the record out of the sealed interface."),
    HIDDEN_ROUTE(
            "RouteDeclaration", "%s is private, or otherwise hidden from the router. Make it visible in its package."),
    GENERIC_ROUTE("RouteDeclaration", "%s is generic. Remove its type parameters."),
    TWO_GROUPS("RouteDeclaration", "%s is in two groups that differ in prefix or options. Keep it in one."),
    OUTERMOST_OPTION("RouteDeclaration", "%s sets %s, which only the outermost @Routes may. Move it there."),
    BAD_LIMIT("RouteDeclaration", "%s: %s. Correct the limit."),
    TWO_BINDINGS("RouteDeclaration", "%s has more than one of @Param, @Params and @Fragment. Keep one."),
    MISPLACED("RouteDeclaration", "%s has @%s, which belongs on %s. Remove it."),
    LONE_SURROGATE("RouteDeclaration", "%s: %s has a lone surrogate, which no URL can hold. Remove it."),
    UNRESOLVED("RouteDeclaration", "%s refers to something that cannot be found. Import it, or add what generates it."),
    TOO_MANY_ROUTES(
            "RouteDeclaration", "%s has more than %s routes, which no Handler can hold. Split them into groups."),
    OTHER_RUNTIME(
            "RouteDeclaration",
            "%s: its router cannot be written, as routematch-runtime and routematch-processor differ in version. Give them one version, and compile again."),
    CANNOT_WRITE("RouteDeclaration", "%s: its router cannot be written: %s. Rename whatever has the router's name."),
    INTERNAL("RouteDeclaration", "%s made the processor fail, which is a bug in routematch. Please report it.\n%s"),

    AMBIGUOUS(
            "RouteAmbiguous",
            "%s ties with %s: %s%s. Change a literal, or tell the captures apart by their types or with a regex."
                    + "\n    %s  %s\n    %s  %s"),

    REMOVED(
            "RouteRemoved",
            "%s: %s worked, and now %s. Keep it working, with redirectFrom or aliases if it moved.%s"
                    + "\n    To give it up, delete the route's line, %s"),
    ROUTER_REMOVED(
            "RouteRemoved",
            "%s: %s worked, and now %s, as its router is gone. Keep it working in another router.%s"
                    + "\n    To give it up, delete the manifest or the route's line, %s"
                    + "\n    If the router is in other sources that share the folder, set -Aroutematch.baseline.exclusive=false."),

    CHANGED(
            Diagnostic.Kind.WARNING,
            "RouteChanged",
            "%s: %s still answers, but %s%s\n    To accept the change to %s, " + Message.HOW_TO_ACCEPT),
    ACCEPTED(
            Diagnostic.Kind.NOTE,
            "RouteChanged",
            "%s: %s still answers, but %s%s\n    You have accepted that change to %s."),
    IGNORED_ANNOTATION(Diagnostic.Kind.NOTE, "RouteIgnored", "%s has @%s, which the router does not read. %s"),
    IGNORED_WILDCARD(Diagnostic.Kind.NOTE, "RouteIgnored", "%s: %s\n%s"),
    IGNORED_ENUM_TEXT(
            Diagnostic.Kind.NOTE,
            "RouteIgnored",
            "%s: the router reads %s by the names of its constants, and does not use its %s. Give each constant its text with @Literal, or name a codec with @Param(with = ...)."),
    GENERATED_TO_STRING(
            Diagnostic.Kind.NOTE,
            "RouteIgnored",
            "%s: %s has a generated toString and no single property to print instead, so it matches, but will have no link. Write a toString that its parser reads, or name a codec."),
    UNKNOWN_METHOD(
            Diagnostic.Kind.WARNING,
            "RouteMethod",
            "%s has the method %s, which is not a registered one. Did you mean %s? If your clients send it, write @SuppressWarnings(\"RouteMethod\")."),
    NO_BASELINE(
            "RouteBaseline", "The baseline %s is no folder. Correct its path. To create it, " + Message.HOW_TO_ACCEPT),
    UNWRITABLE_BASELINE("RouteBaseline", "%s cannot be written: %s. Make its folder writable."),
    UNREADABLE_BASELINE("RouteBaseline", "%s cannot be read: %s. Make it readable."),
    BAD_MANIFEST("RouteBaseline", "%s: %s"),

    UNKNOWN_OPTION("RouteOption", "-A%s is no option of routematch. Write one of %s."),
    NOTHING_TO_ACCEPT("RouteOption", "-A%s has no folder to write to. Name one with -A%s=<folder>."),
    BAD_OPTION("RouteOption", "-A%s has the value %s. Write %s.");

    /** The end of a sentence. The manual's build lines turn the property into the option. */
    public static final String HOW_TO_ACCEPT =
            "build with -Droutematch.accept (for javac, -Aroutematch.baseline.accept=true).";

    private final Diagnostic.Kind kind;
    private final String tag;
    private final String format;

    Message(String tag, String format) {
        this(Diagnostic.Kind.ERROR, tag, format);
    }

    Message(Diagnostic.Kind kind, String tag, String format) {
        this.kind = kind;
        this.tag = tag;
        this.format = format;
    }

    public Finding at(Origin origin, Object... arguments) {
        return new Finding(this, origin, List.of(arguments));
    }

    /** A warning or a note stops nothing, and {@code @SuppressWarnings} with its tag silences it. */
    public Diagnostic.Kind kind() {
        return kind;
    }

    public String tag() {
        return tag;
    }

    /** The whole message, given the origin and then the finding's arguments. */
    public String text(List<Object> arguments) {
        return "[" + tag + "] " + format.formatted(arguments.toArray());
    }
}
