package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.FormatShape;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.model.ValueOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a field's constraints fit its type, and that its default passes them. */
final class ValueChecks {
    private final boolean stored;

    ValueChecks(boolean stored) {
        this.stored = stored;
    }

    /** The first fault, or null. The regex is that of its capture in the template, if there is one. */
    @Nullable
    Finding faultOf(Field field, @Nullable String templateRegex) {
        Origin origin = field.component().origin();
        try {
            Finding fault = inConstraints(field, origin);
            return fault != null ? fault : inDefault(field, origin, templateRegex);
        } catch (SyntaxException e) {
            return RouteTemplates.finding(
                    origin, String.valueOf(field.component().constraints().regex()), e);
        }
    }

    private @Nullable Finding inConstraints(Field field, Origin origin) {
        ValueOptions constraints = field.component().constraints();
        if (constraints.isEmpty()) {
            return null;
        }
        Scalar type = field.typeScalar();
        List<ParamOption> bounds = field.component().with(ParamOption.Effect.BOUND);
        if (!bounds.isEmpty() && !(type instanceof BuiltIn grammar && grammar.isOrdered())) {
            return Message.NOT_BOUNDABLE.at(origin, bounds.get(0).attribute);
        } else if (constraints.format() != null && field.value().isUserCode()) {
            return Message.BAD_CONSTRAINT.at(
                    origin, "Your own parser or codec reads it, and takes no format.", "format");
        }
        String mixUp = stored || constraints.format() == null ? null : FormatShape.mixUpIn(constraints.format());
        if (mixUp != null) {
            return Message.BAD_CONSTRAINT.at(origin, Echo.line(mixUp, Integer.MAX_VALUE), "format");
        }
        Finding fault = unfit(origin, constraints.formatOnly(), type);
        for (ParamOption bound : bounds) {
            if (fault == null && constraints.bounds(type).get(bound) instanceof Refusal refusal) {
                fault = Message.BAD_BOUND.at(
                        origin, bound.attribute, Echo.quoted(field.texts(bound).get(0)), refusal.text());
            }
        }
        return fault != null ? fault : unfit(origin, constraints, type);
    }

    /** The runtime's grammars say what is wrong with a format or a range. */
    private static @Nullable Finding unfit(Origin origin, ValueOptions constraints, Scalar type) {
        Scalar scalar = type;
        for (ValueOptions.Narrowing step : constraints.narrowings(type)) {
            try {
                scalar = step.grammar().apply(scalar);
            } catch (SyntaxException badRegex) {
                throw badRegex;
            } catch (IllegalArgumentException e) {
                String reason = Echo.line(String.valueOf(e.getMessage()), Integer.MAX_VALUE);
                return Message.BAD_CONSTRAINT.at(origin, reason.endsWith(".") ? reason : reason + ".", step.options());
            }
        }
        return null;
    }

    private static @Nullable Finding inDefault(Field field, Origin origin, @Nullable String templateRegex) {
        String whole = field.component().defaultValue();
        if (whole == null) {
            return null;
        } else if (field.component().isOptional()) {
            return Message.DEFAULT_NOT_ALLOWED.at(origin, "optional");
        }
        // Only the regex can be tried here where the user's code reads the text.
        Scalar scalar = field.value().isUserCode() ? field.constraints().narrow(BuiltIn.STRING) : field.scalar();
        for (String text : field.defaultValues()) {
            if (scalar.read(text) instanceof Refusal refusal) {
                return Message.BAD_DEFAULT.at(origin, Echo.quoted(text), refusal.text());
            }
        }
        // An empty default is never written in a path, so it need not fit there.
        return templateRegex == null
                        || whole.isEmpty()
                        || Automaton.ofRegex(templateRegex).matches(whole)
                ? null
                : Message.BAD_DEFAULT.at(
                        origin, Echo.quoted(whole), "text that matches " + Echo.line(templateRegex, Integer.MAX_VALUE));
    }
}
