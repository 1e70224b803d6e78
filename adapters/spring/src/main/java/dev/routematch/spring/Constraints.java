package dev.routematch.spring;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.annotation.Validated;

/** Enforces Bean Validation's constraints on a route's components, as Spring does on a plain method's arguments. */
final class Constraints {
    /** Our own annotations are gone at run time, so most records have none at all, and cost the validator nothing. */
    private static final ClassValue<Boolean> ANNOTATED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isAnnotated(type, new HashSet<>());
        }
    };

    private final SingletonSupplier<Optional<SmartValidator>> validator;

    Constraints(ApplicationContext context) {
        this.validator = SingletonSupplier.of(() -> context.getBean("mvcValidator") instanceof SmartValidator springs
                ? Optional.of(springs)
                : Optional.ofNullable(
                        context.getBeanProvider(SmartValidator.class).getIfUnique()));
    }

    /** Spring MVC's, unless the application has put one of another kind in its place. */
    Optional<SmartValidator> validator() {
        return validator.obtain();
    }

    static boolean mayHaveAny(Class<?> type) {
        return ANNOTATED.get(type);
    }

    private static boolean isAnnotated(Class<?> type, Set<Class<?>> seen) {
        return type.isRecord()
                && seen.add(type)
                && Stream.of(type.getDeclaredFields())
                        .anyMatch(field -> field.getAnnotations().length > 0
                                || field.getAnnotatedType().toString().contains("@")
                                || isAnnotated(field.getType(), seen));
    }

    /**
     * Adds what is wrong with a route and with the records in it, such as a {@code @Params} one.
     *
     * @param hints those of the parameter's own {@code @Valid} or {@code @Validated}, which has checked the route itself
     */
    void check(Object route, MethodParameter parameter, Object @Nullable [] hints, Errors errors) {
        Validated onMethod = parameter.getMethodAnnotation(Validated.class);
        Validated groups = onMethod != null
                ? onMethod
                : AnnotatedElementUtils.findMergedAnnotation(parameter.getContainingClass(), Validated.class);
        Object[] chosen = hints != null ? hints : groups != null ? groups.value() : new Object[0];
        validator().ifPresent(found -> check(found, route, hints != null, chosen, errors));
    }

    private static void check(
            SmartValidator validator, Object record, boolean checked, Object[] groups, Errors errors) {
        if (!checked) {
            validator.validate(record, errors, groups);
        }
        for (Field field : record.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && mayHaveAny(field.getType())) {
                ReflectionUtils.makeAccessible(field);
                Object inner = Objects.requireNonNull(ReflectionUtils.getField(field, record));
                boolean cascades = MergedAnnotations.from(field).isPresent("jakarta.validation.Valid");
                errors.pushNestedPath(field.getName());
                check(validator, inner, cascades, groups, errors);
                errors.popNestedPath();
            }
        }
    }
}
