package dev.routematch.processor.internal.manifest;

import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.RouterModel;
import java.util.ArrayList;
import java.util.List;

/** Writes a manifest's text. Nothing in it depends on the compiler, the platform or the order of declaration. */
public final class ManifestWriter {
    private final StringBuilder out = new StringBuilder();

    private ManifestWriter() {}

    public static String write(Manifest manifest) {
        ManifestWriter writer = new ManifestWriter();
        List<String> lines = new ArrayList<>();
        for (Manifest.Route route : manifest.routes()) {
            writer.route(route);
            lines.add(writer.out.toString());
            writer.out.setLength(0);
        }
        lines.sort(null);
        writer.out.append(Syntax.HEADER).append(' ').append(Syntax.VERSION).append('\n');
        writer.reading(manifest.reading());
        for (String line : lines) {
            writer.out.append(line).append('\n');
        }
        return writer.out.toString();
    }

    private void reading(RouterModel.Reading reading) {
        int start = out.length();
        out.append(reading.semicolons() ? ", semicolons = true" : "");
        limit("maxLength", reading.maxLength(), Syntax.MAX_LENGTH);
        limit("maxSegments", reading.maxSegments(), Syntax.MAX_SEGMENTS);
        limit("maxQueryPairs", reading.maxQueryPairs(), Syntax.MAX_QUERY_PAIRS);
        if (out.length() > start) {
            out.replace(start, start + ", ".length(), "@Routes(").append(")\n");
        }
    }

    private void limit(String name, int value, int standard) {
        if (value != standard) {
            out.append(", ").append(name).append(" = ").append(value);
        }
    }

    /** The line ends in a parenthesis, so that one which was cut short cannot be read. */
    private void route(Manifest.Route route) {
        Syntax.word(out, route.template().method()).append(' ');
        Syntax.path(out, route.template().withoutMethod());
        templates(" alias ", route.aliases());
        templates(" redirectFrom ", route.redirects());
        if (route.trailingSlash() != TrailingSlash.REDIRECT) {
            out.append(" trailingSlash ").append(route.trailingSlash().name());
        }
        out.append(route.strictQuery() ? " strictQuery -> " : " -> ");
        Syntax.word(out, route.name()).append('(');
        for (int i = 0; i < route.fields().size(); i++) {
            out.append(i == 0 ? "" : ", ");
            field(route.fields().get(i));
        }
        out.append(')');
    }

    private void templates(String label, List<Template> templates) {
        for (Template template : templates) {
            Syntax.path(out.append(label), template.withoutMethod());
        }
    }

    private void field(Field field) {
        if (field.place() == Field.Place.OTHER_PAIRS) {
            out.append("QueryPairs");
            return;
        } else if (field.place() == Field.Place.CAPTURE) {
            Syntax.word(out.append('{'), field.key()).append("}: ");
        } else if (field.place() == Field.Place.PARAMETER) {
            Syntax.word(out.append('?'), field.key()).append(": ");
        } else {
            out.append("#: ");
        }
        boolean held = field.count() != Field.Count.ONE;
        out.append(Syntax.name(field.count())).append(held ? "<" : "");
        type(field.type());
        out.append(held ? ">" : "");
        if (field.defaultValue() != null) {
            Syntax.word(out.append(" = "), field.defaultValue());
        }
        if (field.separator() != null) {
            Syntax.quoted(out.append(" separator "), field.separator());
        }
        out.append(field.lenient() ? " lenient" : "");
    }

    private void type(Type type) {
        for (String wrapper : type.wrappers()) {
            Syntax.word(out.append("record "), wrapper).append('(');
        }
        if (type.base() instanceof Type.Known known) {
            out.append(Syntax.name(known.grammar()));
        } else if (type.base() instanceof Type.Own own) {
            Syntax.word(out.append(own.isCodec() ? "codec " : "parser "), own.name());
        } else {
            List<String> texts = new ArrayList<>();
            for (Type.Constant constant : ((Type.Choice) type.base()).constants()) {
                String text = constant.text();
                texts.add(
                        constant.exact()
                                ? Syntax.quoted(new StringBuilder(), text).toString()
                                : text);
            }
            texts.sort(null);
            out.append("enum(").append(String.join("|", texts)).append(')');
        }
        out.append(")".repeat(type.wrappers().size()));
    }
}
