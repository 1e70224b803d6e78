package dev.routematch.processor.internal.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.Options;
import dev.routematch.processor.internal.emit.SourceText;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.model.Scope;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.spi.Capture;
import java.util.List;

/** Writes the statements that declare entries to a {@code RouteTable.Builder} named {@code table}, in order. */
final class TableWriter {
    private Scope current = Scope.DEFAULT;

    static CodeBlock reading(RouterModel.Reading reading) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (reading.semicolons()) {
            code.addStatement("table.semicolons(true)");
        }
        if (reading.maxLength() != Options.MAX_LENGTH
                || reading.maxSegments() != Options.MAX_SEGMENTS
                || reading.maxQueryPairs() != Options.MAX_QUERY_PAIRS) {
            code.addStatement(
                    "table.limits($L, $L, $L)", reading.maxLength(), reading.maxSegments(), reading.maxQueryPairs());
        }
        return code.build();
    }

    CodeBlock declare(List<Entry> entries) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (Entry entry : entries) {
            Scope scope = entry.route().scope();
            if (scope.trailingSlash() != current.trailingSlash()) {
                code.addStatement(
                        "table.trailingSlash($T.$L)",
                        TrailingSlash.class,
                        scope.trailingSlash().name());
            }
            if (scope.strictQuery() != current.strictQuery()) {
                code.addStatement("table.strictQuery($L)", scope.strictQuery());
            }
            current = scope;
            ClassName type = entry.route().record().type();
            switch (entry.role()) {
                case ROUTE -> code.add("table.route($S, ", String.join("$", type.simpleNames()));
                case ALIAS -> code.add("table.alias(");
                case REDIRECT -> code.add("table.redirectFrom(");
            }
            code.add(SourceText.string(entry.template().toString()));
            entry.captures().forEach(capture -> code.add(",$W$T.$L", Capture.class, rankOf(capture)));
            code.add(");\n");
            RouterPlan.optionalCaptures(entry).forEach(capture -> code.addStatement("table.optional($L)", capture));
            if (entry.role() == Entry.Role.ROUTE
                    && entry.fields().stream().anyMatch(TableWriter::hasUncheckedDefault)) {
                code.addStatement("table.checkDefaults()");
            }
        }
        return code.build();
    }

    private static String rankOf(Field capture) {
        return switch (capture.rank()) {
            case Capture.TEXT -> "TEXT";
            case Capture.SLUG -> "SLUG";
            default -> "TYPED";
        };
    }

    private static boolean hasUncheckedDefault(Field field) {
        TypeModel value = field.component().value();
        return field.component().defaultValue() != null
                && !(value instanceof TypeModel.Known || value instanceof TypeModel.Enumeration);
    }
}
