package dev.routematch.processor.internal.manifest;

import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Spelling;
import dev.routematch.internal.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;

/** The grammar of a route's line. */
final class LineReader {
    private final Tokens in;

    LineReader(Tokens in) {
        this.in = in;
    }

    Manifest.Route route() {
        String method = in.word("a method");
        Template template = template(method);
        List<Template> aliases = new ArrayList<>();
        List<Template> redirects = new ArrayList<>();
        while (in.take("alias")) {
            aliases.add(template(method));
        }
        while (in.take("redirectFrom")) {
            redirects.add(template(method));
        }
        TrailingSlash slash = in.take("trailingSlash") ? trailingSlash() : TrailingSlash.REDIRECT;
        boolean strict = in.take("strictQuery");
        in.expect("->");
        String name = in.word("a record's name");
        in.expect("(");
        List<Field> fields = new ArrayList<>();
        if (!in.sees(")")) {
            do {
                fields.add(field());
            } while (in.take(","));
        }
        in.expect(")");
        in.expectEnd();
        return new Manifest.Route(name, template, aliases, redirects, slash, strict, fields, in.line, null);
    }

    private Template template(String method) {
        String source = method + " " + in.path();
        try {
            Template template = Template.parse(source);
            if (!template.method().equals(method)) {
                throw in.fault(Echo.quoted(method) + " is no method");
            }
            return template;
        } catch (SyntaxException e) {
            throw in.fault(RouteRules.faultOf(e));
        }
    }

    private TrailingSlash trailingSlash() {
        for (TrailingSlash policy : TrailingSlash.values()) {
            if (in.take(policy.name())) {
                return policy;
            }
        }
        throw in.expected("IGNORE or REJECT");
    }

    private Field field() {
        Field.Place place;
        String key = "";
        if (in.take("QueryPairs")) {
            return Field.OTHER_PAIRS;
        } else if (in.take("{")) {
            place = Field.Place.CAPTURE;
            key = in.word("a capture's name");
            in.expect("}");
        } else if (in.take("?")) {
            place = Field.Place.PARAMETER;
            key = in.word("a key");
        } else if (in.take("#")) {
            place = Field.Place.FRAGMENT;
        } else {
            throw in.expected("{capture}, ?key, # or QueryPairs");
        }
        in.expect(":");
        Field.Count count = count();
        Type type = type();
        if (count != Field.Count.ONE) {
            in.expect(">");
        }
        boolean parameter = place == Field.Place.PARAMETER;
        String defaultValue = parameter && count == Field.Count.ONE && in.take("=") ? in.word("a default") : null;
        String separator = parameter && in.take("separator") ? in.word("a separator") : null;
        return new Field(place, key, count, type, defaultValue, separator, parameter && in.take("lenient"), null);
    }

    private Field.Count count() {
        for (Field.Count count : Field.Count.values()) {
            if (count != Field.Count.ONE && in.take(Syntax.name(count))) {
                in.expect("<");
                return count;
            }
        }
        return Field.Count.ONE;
    }

    private Type type() {
        List<String> wrappers = new ArrayList<>();
        while (in.take("record")) {
            wrappers.add(in.word("a record's name"));
            in.expect("(");
        }
        Type.Base base = base();
        for (int i = 0; i < wrappers.size(); i++) {
            in.expect(")");
        }
        return new Type(wrappers, base);
    }

    private Type.Base base() {
        if (in.take("codec")) {
            return new Type.Own(true, in.word("a codec's name"));
        } else if (in.take("parser")) {
            return new Type.Own(false, in.word("a parser's name"));
        } else if (in.take("enum")) {
            return choice();
        }
        for (BuiltIn grammar : BuiltIn.values()) {
            if (in.take(Syntax.name(grammar))) {
                return new Type.Known(grammar);
            }
        }
        throw in.expected("a type");
    }

    private Type.Choice choice() {
        List<Type.Constant> constants = new ArrayList<>();
        in.expect("(");
        if (!in.sees(")")) {
            do {
                boolean exact = in.sees("\"");
                String text = in.word("a constant");
                constants.add(new Type.Constant(exact ? text : Spelling.fold(text), exact));
            } while (in.take("|"));
        }
        in.expect(")");
        return new Type.Choice(constants);
    }
}
