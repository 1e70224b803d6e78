package dev.routematch.processor.internal.baseline;

import dev.routematch.Codec;
import dev.routematch.Codecs;
import dev.routematch.Either;
import dev.routematch.Match;
import dev.routematch.MatchError;
import dev.routematch.internal.syntax.FormattedScalar;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.plan.Expression;
import dev.routematch.processor.internal.plan.Expression.Construction;
import dev.routematch.spi.Definition;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@code Match} of a plan, by calling the combinators that generated code would call. A record's value is a
 * map from the names of its components, and {@link UserCode} answers for the user's own types.
 */
final class Evaluator {
    private final UserCode userCode;

    Evaluator(UserCode userCode) {
        this.userCode = userCode;
    }

    /**
     * Gives a {@code Match}, a {@code Codec} or a value.
     *
     * @param mayRefuse whether the user's code may refuse a text. That matters in the path alone, where it lets
     *     another route take the request
     */
    Object evaluate(Expression expression, boolean mayRefuse) {
        if (expression instanceof Expression.Call call) {
            List<Object> arguments = evaluate(call.arguments(), mayRefuse);
            // A manifest may have a format that Codecs now refuses.
            return call.method().equals("formatted")
                    ? new GrammarCodec(
                            new FormattedScalar(((Scalar.Holder) arguments.get(0)).scalar(), (String) arguments.get(1)))
                    : invoke(call.owner(), null, call.method(), arguments);
        } else if (expression instanceof Expression.Chained call) {
            return invoke(
                    Match.class,
                    evaluate(call.target(), mayRefuse),
                    call.method(),
                    evaluate(call.arguments(), mayRefuse));
        } else if (expression instanceof Expression.Text text) {
            return text.text();
        } else if (expression instanceof Expression.CodecOf codec) {
            return mayRefuse ? userCode.guessing(codec(codec.type()), codec.type()) : codec(codec.type());
        } else if (expression instanceof Expression.Wrapped wrapped) {
            // Even a wrapper that does nothing counts: a wrapped String drops an empty value, which a plain one keeps.
            Codec<?> codec = ((Codec<?>) evaluate(wrapped.codec(), false)).wrap(value -> value, value -> value);
            return mayRefuse ? userCode.guessing(codec, wrapped.wrapper()) : codec;
        } else if (expression instanceof Expression.Value value) {
            return Definition.defaultValue(
                    (Codec<?>) evaluate(value.codec(), false),
                    value.text(),
                    value.component().toString());
        } else if (expression instanceof Expression.Elements elements) {
            List<Object> values = evaluate(elements.values(), false);
            return elements.isSet() ? Set.copyOf(values) : values;
        } else if (expression instanceof Expression.PrimitiveOptional optional) {
            return evaluate(optional.match().with("optional"), mayRefuse);
        } else if (expression instanceof Expression.Empty) {
            return Map.of();
        } else if (expression instanceof Expression.Shared shared) {
            return evaluate(shared.match(), mayRefuse);
        }
        Construction construction = (Construction) expression;
        return Match.ofAll(
                values -> construction.<Object>build((record, part) -> values.get(part), Evaluator::record),
                construction.parts().stream()
                        .map(part -> (Match<?>) evaluate(part.match(), part.isCapture()))
                        .toArray(Match<?>[]::new));
    }

    private List<Object> evaluate(List<Expression> expressions, boolean mayRefuse) {
        return expressions.stream()
                .map(expression -> evaluate(expression, mayRefuse))
                .toList();
    }

    private static Object record(RecordModel record, List<Object> values) {
        Map<String, Object> components = new HashMap<>();
        record.components().forEach(component -> components.put(component.name(), values.get(components.size())));
        return components;
    }

    /** The value of one field in the value of a route's record. */
    static Object valueOf(Field field, Object record) {
        Object value = record;
        for (Component component : field.path()) {
            value = Objects.requireNonNull(((Map<?, ?>) value).get(component.name()));
        }
        return value;
    }

    private static Codec<?> codec(TypeModel type) {
        try {
            if (type instanceof TypeModel.Known known) {
                return (Codec<?>) Codecs.class.getField(known.grammar().name()).get(null);
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Codecs has no constant for " + type, e);
        }
        return type.isUserCode()
                ? Codecs.of("what its own code reads", text -> text, Object::toString)
                : new GrammarCodec(type.scalar());
    }

    private static Object invoke(Class<?> owner, @Nullable Object target, String name, List<Object> arguments) {
        for (Method method : owner.getMethods()) {
            if (!method.getName().equals(name)) {
                continue;
            }
            Class<?>[] types = method.getParameterTypes();
            Object[] values = method.isVarArgs() ? withTextsLast(arguments, types.length - 1) : arguments.toArray();
            if (types.length == values.length
                    && IntStream.range(0, types.length).allMatch(i -> types[i].isInstance(values[i]))) {
                try {
                    return method.invoke(target, values);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(name + " refused " + arguments, e);
                }
            }
        }
        throw new IllegalStateException(owner.getSimpleName() + " has no " + name + " for " + arguments);
    }

    /** The arguments for a method that ends in {@code String...}. */
    private static Object[] withTextsLast(List<Object> arguments, int fixed) {
        Object[] values = Arrays.copyOf(arguments.toArray(), fixed + 1);
        values[fixed] = arguments.stream().skip(fixed).toArray(String[]::new);
        return values;
    }

    /** The codec of a grammar, such as that of an enum whose class is not there. The runtime takes its shape from it. */
    private record GrammarCodec(Scalar scalar) implements Codec<Object>, Scalar.Holder {
        @Override
        public Either<MatchError, Object> parse(String text) {
            Object value = scalar.read(text);
            return value instanceof Refusal refusal
                    ? Either.left(MatchError.expected(refusal.text()))
                    : Either.right(value);
        }

        @Override
        public String print(Object value) {
            return scalar.print(value);
        }
    }
}
