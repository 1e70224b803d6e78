package dev.routematch.processor.internal.plan;

import dev.routematch.Match;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.BuiltInType.ShortForms;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.plan.Expression.Construction;
import dev.routematch.processor.internal.plan.Expression.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an entry into one applicative {@code Match} expression. */
public final class MatchPlan {
    private final List<Part> parts = new ArrayList<>();

    /** The literals that wait for a value: they go before the next one, or else after the last. */
    private final List<Expression> literals = new ArrayList<>();

    private MatchPlan() {}

    /** A {@link Construction}, unless the record has no components. */
    public static Expression of(Entry entry) {
        MatchPlan plan = new MatchPlan();
        entry.template().segments().forEach(segment -> plan.addSegment(entry, segment));
        for (Template.QueryLiteral literal : entry.template().literals()) {
            Expression key = text(literal.key());
            plan.literals.add(
                    literal.value() == null ? call("paramLit", key) : call("paramLit", key, text(literal.value())));
        }
        // The route's links give these keys to their literals, so a map that got one from an alias would have no link.
        entry.main().template().literals().stream()
                .map(Template.QueryLiteral::key)
                .filter(key -> !entry.hasLiteral(key) && entry.collects(key))
                .forEach(key -> plan.literals.add(call("paramLit", text(key)).with("optional")));
        plan.skipLiterals();
        RecordModel record = entry.route().record();
        if (record.components().isEmpty() && plan.literals.isEmpty()) {
            plan.literals.add(call("end"));
        }
        return plan.finish(record, entry.captures());
    }

    private void addSegment(Entry entry, Template.Segment segment) {
        int count = segment.captures().size();
        for (int i = 0; i <= count; i++) {
            String text = segment.texts().get(i);
            if (!text.isEmpty()) {
                literals.add(call(count == 0 ? "lit" : i == 0 ? "prefix" : i < count ? "infix" : "suffix", text(text)));
            }
            if (i < count) {
                Field field = entry.field(segment.captures().get(i));
                parts.add(new Part(
                        field.path(), afterLiterals(capture(segment.captures().get(i), field)), true));
            } else if (count > 0) {
                skipLiterals();
            }
        }
    }

    private Expression finish(RecordModel record, List<Field> captures) {
        addOthers(record, List.of(), captures);
        return parts.isEmpty()
                ? afterLiterals(call("pure", new Expression.Empty(record)))
                : new Construction(record, parts);
    }

    /** Adds the components of a record that are not captured. Of a record in it that has a capture, it adds those. */
    private void addOthers(RecordModel record, List<Component> outer, List<Field> captures) {
        for (Component component : record.components()) {
            List<Component> path = Field.append(outer, component);
            if (captures.stream().noneMatch(capture -> Collections.indexOfSubList(capture.path(), path) == 0)) {
                parts.add(new Part(path, afterLiterals(other(path)), false));
            } else if (component.value() instanceof TypeModel.Flattened flattened) {
                addOthers(flattened.record(), path, captures);
            }
        }
    }

    private Expression afterLiterals(Expression value) {
        literals.add(value);
        return takeLiterals(literals.remove(0), "then");
    }

    private void skipLiterals() {
        if (!parts.isEmpty()) {
            Part last = parts.remove(parts.size() - 1);
            parts.add(new Part(last.path(), takeLiterals(last.match(), "skip"), true));
        }
    }

    private Expression takeLiterals(Expression first, String combinator) {
        Expression chain = first;
        while (!literals.isEmpty()) {
            chain = chain.with(combinator, literals.remove(0));
        }
        return chain;
    }

    private static Expression capture(Template.Placeholder capture, Field field) {
        List<Expression> arguments = new ArrayList<>(List.of(text(capture.name())));
        if (capture.regex() != null) {
            arguments.add(text(capture.regex()));
        }
        Expression codec = CodecPlan.of(field);
        String separator = field.separator();
        if (separator != null) {
            codec = CodecPlan.call(field.count() == Field.Count.SET ? "setOf" : "listOf", codec, text(separator));
        }
        String combinator = capture.rest() ? "rest" : capture.regex() != null ? "regex" : "segment";
        String shortForm = shortForm(codec, ShortForms::capture);
        if (capture.rest() && !field.isCollection()) {
            combinator = "restText";
            Stream.ofNullable(field.restRegex()).map(MatchPlan::text).forEach(arguments::add);
        } else if (shortForm != null && combinator.equals("segment")) {
            combinator = shortForm;
        } else if (!codec.equals(new Expression.CodecOf(new TypeModel.Known(BuiltIn.STRING)))) {
            arguments.add(codec);
        }
        return whenAbsent(new Expression.Call(Match.class, combinator, arguments), field);
    }

    private static Expression other(List<Component> path) {
        Field field = Field.at(path);
        if (field.value() instanceof TypeModel.Flattened flattened) {
            Expression match =
                    new Expression.Shared(flattened.record(), new MatchPlan().finish(flattened.record(), List.of()));
            for (int i = path.size() - 1; i >= 0; i--) {
                String pattern = path.get(i).keyPattern();
                match = pattern == null ? match : match.with("keyed", text(pattern));
            }
            return match;
        }
        return switch (field.place()) {
            case OTHER_PAIRS -> call("params");
            case FRAGMENT -> whenAbsent(call("fragment", CodecPlan.of(field)), field);
            case MAP ->
                call(
                        field.isCollection() ? "paramMultimap" : "paramMap",
                        text(field.key()),
                        CodecPlan.of(field.mapKeys()),
                        CodecPlan.of(field));
            case PARAMETER, CAPTURE -> {
                Expression match = parameter(field);
                for (ParamOption option : field.component().with(ParamOption.Effect.READING)) {
                    match = match.with(
                            option.attribute,
                            field.texts(option).stream().map(MatchPlan::text).toArray(Expression[]::new));
                }
                yield whenAbsent(match, field);
            }
        };
    }

    private static Expression parameter(Field field) {
        Expression key = text(field.key());
        Expression codec = CodecPlan.of(field);
        if (field.isCollection()) {
            String combinator = field.count() == Field.Count.LIST ? "paramList" : "paramSet";
            String separator = field.separator();
            return separator == null ? call(combinator, key, codec) : call(combinator, key, codec, text(separator));
        } else if (isFlag(field)) {
            return call("flag", key);
        }
        String shortForm = shortForm(codec, ShortForms::parameter);
        return shortForm != null ? call(shortForm, key) : call("paramWith", key, codec);
    }

    /** A bare flag is false when absent, which a required {@code Boolean} is not. */
    private static boolean isFlag(Field field) {
        return field.value().is(BuiltIn.BOOLEAN) && field.constraints().isEmpty() && !field.isRequired();
    }

    private static Expression whenAbsent(Expression match, Field field) {
        Expression fallback = defaultOf(field);
        if (fallback != null) {
            return field.isFalseWhenAbsent() && isFlag(field) ? match : match.with("orElse", fallback);
        }
        return switch (field.component().container()) {
            case OPTIONAL -> match.with("optional");
            case PRIMITIVE_OPTIONAL ->
                new Expression.PrimitiveOptional(match, field.component().type());
            default -> match;
        };
    }

    /** The value of a field's default, which is false for a {@code boolean} parameter, or null if it has none. */
    public static @Nullable Expression defaultOf(Field field) {
        if (field.isFalseWhenAbsent()) {
            return new Expression.Value(
                    new Expression.CodecOf(new TypeModel.Known(BuiltIn.BOOLEAN)),
                    "false",
                    field.component().origin());
        } else if (field.defaultValue() == null) {
            return null;
        }
        List<Expression> values = field.defaultValues().stream()
                .map(text -> CodecPlan.value(field, text))
                .toList();
        return field.isCollection() ? new Expression.Elements(values, field.count() == Field.Count.SET) : values.get(0);
    }

    private static @Nullable String shortForm(Expression codec, Function<ShortForms, @Nullable String> column) {
        return codec instanceof Expression.CodecOf plain && plain.type() instanceof TypeModel.Known known
                ? column.apply(BuiltInType.of(known.grammar()).shortForms())
                : null;
    }

    private static Expression call(String combinator, Expression... arguments) {
        return new Expression.Call(Match.class, combinator, List.of(arguments));
    }

    private static Expression text(String text) {
        return new Expression.Text(text);
    }
}
