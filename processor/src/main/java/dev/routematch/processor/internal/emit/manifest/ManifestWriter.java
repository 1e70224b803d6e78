package dev.routematch.processor.internal.emit.manifest;

import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Spelling;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.ManifestSyntax;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.model.Scope;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.ArrayList;
import java.util.List;

/** Writes a manifest's text. Nothing in it depends on the compiler, the platform or the order of declaration. */
public final class ManifestWriter {
    private final StringBuilder out = new StringBuilder();

    /** The lowest format version that can say what has been written so far. */
    private int version = 1;

    private ManifestWriter() {}

    public static String write(RouterPlan plan) {
        ManifestWriter writer = new ManifestWriter();
        List<String> lines = new ArrayList<>();
        for (List<Entry> route : plan.routes()) {
            writer.route(plan.model().nameOf(route.get(0).route()), route);
            lines.add(writer.out.toString());
            writer.out.setLength(0);
        }
        lines.sort(null);
        writer.out
                .append(ManifestSyntax.HEADER)
                .append(' ')
                .append(writer.version)
                .append('\n');
        writer.reading(plan.model().reading());
        lines.forEach(line -> writer.out.append(line).append('\n'));
        return writer.out.toString();
    }

    private void reading(RouterModel.Reading reading) {
        int start = out.length();
        out.append(reading.semicolons() ? ", semicolons = true" : "");
        limit("maxLength", reading.maxLength(), ManifestSyntax.MAX_LENGTH);
        limit("maxSegments", reading.maxSegments(), ManifestSyntax.MAX_SEGMENTS);
        limit("maxQueryPairs", reading.maxQueryPairs(), ManifestSyntax.MAX_QUERY_PAIRS);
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
    private void route(String name, List<Entry> entries) {
        Entry main = entries.get(0);
        ManifestSyntax.word(out, main.template().methodsText());
        for (Entry entry : entries) {
            needsVersionTwo(!hasOptionalsLast(entry));
            out.append(
                    switch (entry.role()) {
                        case ROUTE -> " ";
                        case ALIAS -> " alias ";
                        case REDIRECT -> " redirectFrom ";
                    });
            ManifestSyntax.path(out, entry.templateWithMainNames().withoutMethod());
        }
        Scope scope = main.route().scope();
        if (scope.trailingSlash() != TrailingSlash.REDIRECT) {
            out.append(" trailingSlash ").append(scope.trailingSlash().name());
        }
        out.append(scope.strictQuery() ? " strictQuery -> " : " -> ");
        ManifestSyntax.word(out, name).append('(');
        for (int i = 0; i < main.fields().size(); i++) {
            out.append(i == 0 ? "" : ", ");
            field(main.fields().get(i));
        }
        out.append(')');
    }

    /** Whether each capture that may be absent has a segment to itself, and only such segments follow it. */
    private static boolean hasOptionalsLast(Entry entry) {
        boolean seen = false;
        for (Template.Segment segment : entry.template().segments()) {
            boolean optional = segment.captures().stream()
                    .anyMatch(capture -> entry.field(capture).component().isOptional());
            if (optional ? segment.isMixed() : seen) {
                return false;
            }
            seen |= optional;
        }
        return true;
    }

    private void needsVersionTwo(boolean needed) {
        version = needed ? Math.max(version, 2) : version;
    }

    private void field(Field field) {
        if (field.place() == Field.Place.OTHER_PAIRS) {
            out.append("QueryPairs");
            return;
        } else if (field.place() == Field.Place.CAPTURE) {
            ManifestSyntax.word(out.append('{'), field.key()).append("}: ");
        } else if (field.isInQuery()) {
            ManifestSyntax.word(out.append('?'), field.key()).append(": ");
        } else {
            out.append("#: ");
        }
        TypeModel mapKey = field.component().mapKey();
        if (mapKey != null) {
            out.append("Map<");
            type(mapKey);
            out.append(", ");
        }
        boolean held = field.count() != Field.Count.ONE;
        out.append(ManifestSyntax.name(field.count())).append(held ? "<" : "");
        type(field.value());
        out.append(held ? ">" : "").append(mapKey == null ? "" : ">");
        needsVersionTwo(mapKey != null);
        options(field);
    }

    private void options(Field field) {
        boolean isCapture = field.place() == Field.Place.CAPTURE;
        needsVersionTwo(field.defaultValue() != null && (isCapture || field.isCollection()));
        needsVersionTwo(field.isSeparatedCapture());
        if (field.defaultValue() != null) {
            ManifestSyntax.word(out.append(" = "), field.defaultValue());
        }
        if (field.separator() != null) {
            ManifestSyntax.quoted(out.append(" separator "), field.separator());
        }
        for (ParamOption option : field.component().options().keySet()) {
            version = Math.max(version, option.manifestVersion);
            if (option.form == ParamOption.Form.FLAG) {
                out.append(' ').append(option.manifestName);
            }
            field.texts(option).forEach(text -> ManifestSyntax.word(out.append(" " + option.manifestName + " "), text));
        }
    }

    private void type(TypeModel type) {
        if (type instanceof TypeModel.Wrapper wrapper) {
            ManifestSyntax.word(out.append("record "), wrapper.codeName()).append('(');
            type(wrapper.inner());
            out.append(')');
        } else if (type instanceof TypeModel.Known known) {
            BuiltInType row = BuiltInType.of(known.grammar());
            version = Math.max(version, row.manifestVersion());
            out.append(row.manifestName());
        } else if (type instanceof TypeModel.Enumeration enumeration) {
            List<String> texts = new ArrayList<>();
            for (String constant : enumeration.constants()) {
                String literal = enumeration.literals().get(constant);
                texts.add(
                        literal == null
                                ? Spelling.fold(constant)
                                : ManifestSyntax.quoted(new StringBuilder(), literal)
                                        .toString());
            }
            texts.sort(null);
            out.append("enum(").append(String.join("|", texts)).append(')');
        } else {
            ManifestSyntax.word(out.append(type instanceof TypeModel.Custom ? "codec " : "parser "), type.codeName());
        }
    }
}
