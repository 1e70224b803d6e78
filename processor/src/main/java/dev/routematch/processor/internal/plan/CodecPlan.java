package dev.routematch.processor.internal.plan;

import dev.routematch.Codecs;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.ValueOptions;
import java.util.ArrayList;
import java.util.List;

/** Turns a field's type and constraints into a {@code Codec} expression. The constraints go inside any wrappers. */
final class CodecPlan {
    private CodecPlan() {}

    /** The codec of one value. */
    static Expression of(Field field) {
        return of(field, field.value(), field.isInQuery(), field.constraints());
    }

    /** One value of a default. It has passed the constraints, so a plain type's codec does without them. */
    static Expression value(Field field, String text) {
        Expression codec = field.value() instanceof TypeModel.Wrapper
                ? of(field)
                : of(
                        field,
                        field.value(),
                        field.isInQuery(),
                        field.constraints().formatOnly());
        return new Expression.Value(codec, text, field.component().origin());
    }

    private static Expression of(Field field, TypeModel type, boolean inQuery, ValueOptions constraints) {
        if (type instanceof TypeModel.Wrapper wrapper) {
            return new Expression.Wrapped(of(field, wrapper.inner(), inQuery, constraints), wrapper);
        }
        Expression plain = new Expression.CodecOf(
                inQuery && type instanceof TypeModel.Known known
                        ? new TypeModel.Known(TypeModel.inQuery(known.grammar()))
                        : type);
        Expression codec = plain;
        for (ValueOptions.Narrowing step : constraints.narrowings(field.typeScalar())) {
            List<Expression> arguments = new ArrayList<>(List.of(codec));
            step.texts().forEach(text -> arguments.add(new Expression.Text(text)));
            for (Object value : step.values()) {
                arguments.add(new Expression.Value(
                        plain,
                        field.typeScalar().print(value),
                        field.component().origin()));
            }
            codec = new Expression.Call(Codecs.class, step.combinator(), arguments);
        }
        return codec;
    }

    static Expression call(String method, Expression... arguments) {
        return new Expression.Call(Codecs.class, method, List.of(arguments));
    }
}
