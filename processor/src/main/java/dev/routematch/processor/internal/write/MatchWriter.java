package dev.routematch.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Match;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Component.Binding;
import dev.routematch.processor.internal.model.Component.Container;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.ValueType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes an entry as one applicative {@code Match} expression. */
final class MatchWriter {
    private static final int MAX_ARITY = 12;

    private static final Map<BuiltIn, String> SHORT_CAPTURES = Map.of(
            BuiltIn.STRING, "str",
            BuiltIn.NON_EMPTY_STRING, "nonEmpty",
            BuiltIn.SLUG, "slug",
            BuiltIn.INT, "integer",
            BuiltIn.LONG, "longInt",
            BuiltIn.DOUBLE, "num",
            BuiltIn.BOOLEAN, "bool");

    private static final Map<BuiltIn, String> SHORT_PARAMETERS =
            Map.of(BuiltIn.STRING, "param", BuiltIn.INT, "paramInt", BuiltIn.DOUBLE, "paramNum");

    private final Members members;
    private final CodecWriter codecs;
    private final Set<String> imports;

    /** The names of the combinators that it uses are added to the imports. */
    MatchWriter(Members members, Set<String> imports) {
        this.members = members;
        this.codecs = new CodecWriter(members);
        this.imports = imports;
    }

    static TypeName matchOf(ClassName type) {
        return ParameterizedTypeName.get(ClassName.get(Match.class), type);
    }

    /**
     * Literals go before the next value, and those that are left go after the last capture.
     *
     * @param constructor the function for {@code ofAll}, or null to write one in place
     */
    CodeBlock expression(Entry entry, @Nullable CodeBlock constructor) {
        List<CodeBlock> parts = new ArrayList<>();
        List<CodeBlock> literals = new ArrayList<>();
        Iterator<Component> components = entry.captures().iterator();
        for (Template.Segment segment : entry.template().segments()) {
            int count = segment.captures().size();
            for (int i = 0; i <= count; i++) {
                String text = segment.texts().get(i);
                if (!text.isEmpty()) {
                    literals.add(call(
                            count == 0 ? "lit" : i == 0 ? "prefix" : i < count ? "infix" : "suffix", string(text)));
                }
                if (i < count) {
                    parts.add(after(literals, capture(segment.captures().get(i), components.next())));
                } else if (count > 0 && !text.isEmpty()) {
                    parts.add(before(parts.remove(parts.size() - 1), literals));
                }
            }
        }
        for (Template.QueryLiteral literal : entry.template().literals()) {
            CodeBlock key = string(literal.key());
            literals.add(
                    literal.value() == null ? call("paramLit", key) : call("paramLit", key, string(literal.value())));
        }
        if (!parts.isEmpty()) {
            parts.add(before(parts.remove(parts.size() - 1), literals));
        }
        for (Component component : entry.others()) {
            parts.add(after(literals, other(component)));
        }
        RecordModel record = entry.route().record();
        if (parts.isEmpty()) {
            if (literals.isEmpty()) {
                literals.add(call("end"));
            }
            return after(literals, call("pure", CodeBlock.of("new $T()", record.type())));
        }
        return constructor == null
                ? construct(record, entry.inMatchOrder(), parts)
                : applying("ofAll", constructor, parts);
    }

    private static CodeBlock after(List<CodeBlock> literals, CodeBlock value) {
        literals.add(value);
        return chain(literals.remove(0), "then", literals);
    }

    private static CodeBlock before(CodeBlock value, List<CodeBlock> literals) {
        return chain(value, "skip", literals);
    }

    /** Chains the others to the first, and empties their list. */
    private static CodeBlock chain(CodeBlock first, String combinator, List<CodeBlock> others) {
        CodeBlock.Builder chain = first.toBuilder();
        others.forEach(next -> chain.add(".$L($L)", combinator, next));
        others.clear();
        return chain.build();
    }

    /** Gives the values of the parts, which are those of the components in this order, to the constructor. */
    private static CodeBlock construct(RecordModel record, List<Component> order, List<CodeBlock> parts) {
        boolean wide = parts.size() > MAX_ARITY;
        List<String> names = order.stream().map(Component::name).toList();
        List<CodeBlock> arguments = new ArrayList<>();
        for (Component component : record.components()) {
            int index = names.indexOf(component.name());
            CodeBlock value = !wide
                    ? CodeBlock.of("$L", component.name())
                    : record.overloaded()
                            ? CodeBlock.of("v.<$T>get($L)", component.type().box(), index)
                            : CodeBlock.of("v.get($L)", index);
            arguments.add(record.overloaded() ? CodecWriter.exact(component.type(), value) : value);
        }
        boolean inOrder =
                names.equals(record.components().stream().map(Component::name).toList());
        CodeBlock function = inOrder && !wide && !record.overloaded()
                ? CodeBlock.of("$T::new", record.type())
                : CodeBlock.of(
                        "$L -> new $T($L)",
                        wide ? "v" : names.size() == 1 ? names.get(0) : "(" + String.join(", ", names) + ")",
                        record.type(),
                        CodeBlock.join(arguments, ",$W"));
        return applying(wide ? "ofAll" : "of", function, parts);
    }

    private static CodeBlock applying(String combinator, CodeBlock function, List<CodeBlock> parts) {
        return parts.size() == 1
                ? CodeBlock.of("$T.$L($L,$W$L)", Match.class, combinator, function, parts.get(0))
                : CodeBlock.of(
                        "$T.$L($>$>\n$L,\n$L$<$<)", Match.class, combinator, function, CodeBlock.join(parts, ",\n"));
    }

    private CodeBlock capture(Template.Capture capture, Component component) {
        CodeBlock name = string(capture.name());
        ValueType value = component.value();
        if (capture.rest() && component.container() == Container.NONE) {
            return call("restText", name);
        }
        String shortForm = shortForm(SHORT_CAPTURES, value);
        if (!capture.rest() && capture.regex() == null && shortForm != null) {
            return optional(call(shortForm, name), component);
        }
        List<CodeBlock> arguments = new ArrayList<>(List.of(name));
        if (capture.regex() != null) {
            arguments.add(string(capture.regex()));
        }
        if (!value.is(BuiltIn.STRING)) {
            arguments.add(codecs.codec(value, false));
        }
        String combinator = capture.rest() ? "rest" : capture.regex() != null ? "regex" : "segment";
        return optional(call(combinator, arguments.toArray(CodeBlock[]::new)), component);
    }

    private CodeBlock other(Component component) {
        if (component.value() instanceof ValueType.Flattened flattened) {
            RecordModel record = flattened.record();
            List<CodeBlock> parts =
                    record.components().stream().map(this::other).toList();
            CodeBlock expression = parts.isEmpty()
                    ? call("pure", CodeBlock.of("new $T()", record.type()))
                    : construct(record, record.components(), parts);
            return members.helper(record.type().simpleName() + "Params", matchOf(record.type()), expression);
        } else if (component.binding() == Binding.PARAMS) {
            return call("params");
        } else if (component.binding() == Binding.FRAGMENT) {
            return optional(call("fragment", codecs.codec(component.value(), false)), component);
        }
        CodeBlock parameter = parameter(component);
        parameter = component.lenient() ? CodeBlock.of("$L.lenient()", parameter) : parameter;
        String text = component.defaultValue();
        if (text != null) {
            return CodeBlock.of("$L.orElse($L)", parameter, codecs.defaultValue(component, text));
        }
        boolean ownCodec =
                component.type().equals(TypeName.BOOLEAN) && !component.value().is(BuiltIn.BOOLEAN);
        return ownCodec ? CodeBlock.of("$L.orElse(false)", parameter) : optional(parameter, component);
    }

    private CodeBlock parameter(Component component) {
        CodeBlock key = string(component.key());
        ValueType value = component.value();
        if (component.isCollection()) {
            String combinator = component.container() == Container.LIST ? "paramList" : "paramSet";
            CodeBlock codec = codecs.codec(value, true);
            String separator = component.separator();
            return separator == null ? call(combinator, key, codec) : call(combinator, key, codec, string(separator));
        }
        // A bare flag is false when absent, which a required Boolean is not.
        if (value.is(BuiltIn.BOOLEAN) && !component.isRequired()) {
            return call("flag", key);
        }
        String shortForm = shortForm(SHORT_PARAMETERS, value);
        return shortForm != null ? call(shortForm, key) : call("paramWith", key, codecs.codec(value, true));
    }

    private static @Nullable String shortForm(Map<BuiltIn, String> forms, ValueType value) {
        return value instanceof ValueType.Known known ? forms.get(known.grammar()) : null;
    }

    private static CodeBlock optional(CodeBlock match, Component component) {
        return switch (component.container()) {
            case OPTIONAL -> CodeBlock.of("$L.optional()", match);
            case PRIMITIVE_OPTIONAL -> CodeBlock.of("$1L.map($2T::of).orElse($2T.empty())", match, component.type());
            default -> match;
        };
    }

    private CodeBlock call(String combinator, CodeBlock... arguments) {
        imports.add(combinator);
        return CodeBlock.of("$L($L)", combinator, CodeBlock.join(List.of(arguments), ", "));
    }

    private static CodeBlock string(String text) {
        return CodeBlock.of("$S", text);
    }
}
