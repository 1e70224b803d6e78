package dev.routematch.spring;

import jakarta.validation.Constraint;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.Validator;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Objects;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ReflectionUtils;

/** Finds a constraint that worked on a method's argument, and that {@link Constraints} cannot enforce on a component. */
final class ConstraintChecks {
    private final Constraints constraints;

    ConstraintChecks(ApplicationContext context) {
        this.constraints = new Constraints(context);
    }

    void check(MovedMethod moved) {
        for (RecordComponent component : moved.components().values()) {
            checkTargets(component, moved);
            if (Constraints.mayHaveAny(component.getDeclaringRecord())) {
                constraints
                        .validator()
                        .map(springs -> springs instanceof Validator same ? same : springs.unwrap(Validator.class))
                        .ifPresent(validator -> checkType(validator, component, moved));
            }
        }
    }

    /** An annotation that only a parameter can have ends up on the record's constructor, which no validator calls. */
    private static void checkTargets(RecordComponent component, MovedMethod moved) {
        for (Constructor<?> constructor : component.getDeclaringRecord().getDeclaredConstructors()) {
            for (Parameter parameter : constructor.getParameters()) {
                if (parameter.getName().equals(component.getName())) {
                    for (Annotation annotation : parameter.getAnnotations()) {
                        checkTarget(annotation.annotationType(), component, moved);
                    }
                }
            }
        }
    }

    private static void checkTarget(Class<? extends Annotation> type, RecordComponent component, MovedMethod moved) {
        Field field =
                Objects.requireNonNull(ReflectionUtils.findField(component.getDeclaringRecord(), component.getName()));
        if (type.isAnnotationPresent(Constraint.class) && !field.isAnnotationPresent(type)) {
            throw moved.refusal("takes " + nameOf(component) + ", whose @" + type.getSimpleName()
                    + " cannot be enforced. Put it on the component, with ElementType.FIELD in its @Target.");
        }
    }

    /** A validator looks for one that fits the type only when it is given a value, and any value will do. */
    private static void checkType(Validator validator, RecordComponent component, MovedMethod moved) {
        try {
            validator.validateValue(component.getDeclaringRecord(), component.getName(), null);
        } catch (UnexpectedTypeException e) {
            throw moved.refusal("takes " + nameOf(component) + ", which has a constraint that does not fit its type."
                    + " Put it on the value inside, as in Optional<@Max(100) Integer>. " + e.getMessage());
        } catch (RuntimeException e) {
            // The application's own validator was found, and does not expect null.
        }
    }

    private static String nameOf(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }
}
