package dev.routematch.processor.internal.read.manifest;

import com.palantir.javapoet.ClassName;
import dev.routematch.Naming;
import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Spelling;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Component.Binding;
import dev.routematch.processor.internal.model.Component.Container;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Javadoc;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.Scope;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads a route's line into the model, as a record with one component for each field of the line. */
final class LineReader {
    private static final int MAX_WRAPPERS = 200;

    private final Tokens in;

    LineReader(Tokens in) {
        this.in = in;
    }

    /**
     * Version 1 may have a word such as {@code GET|post} as one method, which no client sends. It stays one, with
     * {@code ^} for its bars.
     */
    private static String methods(String word) {
        try {
            return word.indexOf('|') < 0 ? word : Template.parse(word + " /").methodsText();
        } catch (SyntaxException malformed) {
            return word.replace('|', '^');
        }
    }

    RouteModel route() {
        String method = methods(in.word("a method"));
        if (method.contains("/") || method.contains(" ")) {
            throw in.fault(Echo.quoted(method) + " is no method");
        }
        String template = method + " " + in.path();
        List<String> aliases = templates("alias", method);
        List<String> redirects = templates("redirectFrom", method);
        TrailingSlash slash = in.take("trailingSlash") ? trailingSlash() : TrailingSlash.REDIRECT;
        Scope scope = new Scope(List.of(), Naming.AS_DECLARED, slash, in.take("strictQuery"));
        in.expect("->");
        ClassName name = named(in.word("a record's name"));
        List<Component> components = list(",", this::component);
        in.expectEnd();
        if (components.stream().map(Component::name).distinct().count() < components.size()) {
            throw in.fault("it has a capture or a key twice");
        }
        RecordModel record = new RecordModel(name, components, false, true, true, Javadoc.NONE);
        return new RouteModel(record, template, aliases, redirects, scope, List.of(), null, in.line);
    }

    /** A manifest does not say where a package ends, so the whole name stands as one. */
    private ClassName named(String name) {
        if (!SourceVersion.isName(name)) {
            throw in.fault(Echo.quoted(name) + " is no name of a class");
        }
        return ClassName.get("", name);
    }

    /** What stands in parentheses, with a sign between the items. */
    private <T> List<T> list(String sign, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        in.expect("(");
        if (!in.sees(")")) {
            do {
                items.add(item.get());
            } while (in.take(sign));
        }
        in.expect(")");
        return items;
    }

    private List<String> templates(String keyword, String method) {
        List<String> templates = new ArrayList<>();
        while (in.take(keyword)) {
            templates.add(method + " " + in.path());
        }
        return templates;
    }

    private TrailingSlash trailingSlash() {
        for (TrailingSlash policy : TrailingSlash.values()) {
            if (in.take(policy.name())) {
                return policy;
            }
        }
        throw in.expected("IGNORE or REJECT");
    }

    private Component component() {
        if (in.take("QueryPairs")) {
            return component("QueryPairs", "", Binding.PARAMS, Container.NONE, new TypeModel.OtherPairs(), null);
        } else if (in.take("{")) {
            String key = in.word("a capture's name");
            in.expect("}");
            return typed("{" + key + "}", key, Binding.NONE);
        } else if (in.take("?")) {
            String key = text("a key");
            return typed("?" + key, key, Binding.PARAM);
        } else if (in.take("#")) {
            return typed("#", "", Binding.FRAGMENT);
        }
        throw in.expected("{capture}, ?key, # or QueryPairs");
    }

    private Component typed(String name, String key, Binding binding) {
        in.expect(":");
        TypeModel mapKey = null;
        if (binding == Binding.PARAM && in.take("Map")) {
            if (!Field.isPattern(key)) {
                throw in.fault(Echo.quoted(key) + " is no pattern for the keys of a Map");
            }
            in.expect("<");
            mapKey = type(0);
            in.expect(",");
        }
        Container container = in.take("List")
                ? Container.LIST
                : mapKey != null
                        ? Container.NONE
                        : in.take("Optional") ? Container.OPTIONAL : in.take("Set") ? Container.SET : Container.NONE;
        if (container != Container.NONE) {
            in.expect("<");
        }
        TypeModel value = type(0);
        if (container != Container.NONE) {
            in.expect(">");
        }
        if (mapKey != null) {
            in.expect(">");
        }
        return component(
                mapKey == null ? name : name + ": Map",
                key,
                mapKey == null ? binding : Binding.PARAMS,
                container,
                value,
                mapKey);
    }

    /** Reads the options. The origin leaves out the record, so that a renamed route has equal components. */
    private Component component(
            String name,
            String key,
            Binding binding,
            Container container,
            TypeModel value,
            @Nullable TypeModel mapKey) {
        boolean hasOptions = binding == Binding.PARAM || binding == Binding.NONE;
        String defaultValue = hasOptions && in.take("=") ? in.word("a default") : null;
        String separator = hasOptions && in.take("separator") ? text("a separator") : null;
        return new Component(
                new Origin(named("route"), name),
                name,
                key,
                ClassName.OBJECT,
                binding,
                container,
                value,
                defaultValue,
                separator,
                hasOptions ? options() : Map.of(),
                mapKey == null ? null : key,
                mapKey,
                null,
                null);
    }

    private Map<ParamOption, List<String>> options() {
        Map<ParamOption, List<String>> options = new EnumMap<>(ParamOption.class);
        for (ParamOption option : ParamOption.values()) {
            boolean isKeys = option.form == ParamOption.Form.KEYS;
            while ((isKeys || !options.containsKey(option)) && in.take(option.manifestName)) {
                List<String> texts = options.computeIfAbsent(option, unused -> new ArrayList<>());
                if (option.form != ParamOption.Form.FLAG) {
                    texts.add(text(isKeys ? "a key" : "a " + option.manifestName));
                }
            }
        }
        return options;
    }

    private String text(String what) {
        if (in.sees("\"\"")) {
            throw in.expected(what);
        }
        return in.word(what);
    }

    private TypeModel type(int depth) {
        if (depth < MAX_WRAPPERS && in.take("record")) {
            ClassName wrapper = named(in.word("a record's name"));
            in.expect("(");
            TypeModel inner = type(depth + 1);
            in.expect(")");
            return new TypeModel.Wrapper(wrapper, "", ClassName.OBJECT, inner, false, true);
        } else if (in.take("codec")) {
            return new TypeModel.Custom(named(in.word("a codec's name")));
        } else if (in.take("parser")) {
            return parsed(in.word("a parser's name"));
        } else if (in.take("enum")) {
            return enumeration();
        }
        return new TypeModel.Known(
                BuiltInType.find(row -> in.take(row.manifestName())).orElseThrow(() -> in.expected("a type")));
    }

    /** The parser may be that of a type which has since become built in. */
    private TypeModel parsed(String name) {
        int dot = name.lastIndexOf('.');
        return BuiltInType.find(row -> row.manifestName().equals("parser " + name))
                .<TypeModel>map(TypeModel.Known::new)
                .orElseGet(() -> new TypeModel.Parsed(
                        named(name.substring(0, Math.max(0, dot))),
                        name.substring(dot + 1),
                        false,
                        null,
                        List.of(),
                        null));
    }

    /** A constant is named as it is written, in quotes if it is a literal. */
    private TypeModel enumeration() {
        Map<String, String> literals = new LinkedHashMap<>();
        List<String> constants = list("|", () -> {
            boolean exact = in.sees("\"");
            String text = in.word("a constant");
            String name = exact ? '"' + text + '"' : Spelling.fold(text);
            if (exact) {
                literals.put(name, text);
            }
            return name;
        });
        return new TypeModel.Enumeration(named("Enum"), constants, literals);
    }
}
