package dev.routematch.spring;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Reaches the members that a library keeps to itself. {@link AdapterHints} lists each one that the adapter uses. */
final class Hidden {
    private Hidden() {}

    static Method method(Class<?> owner, String name, Class<?>... parameters) {
        Method method = found(ReflectionUtils.findMethod(owner, name, parameters), owner);
        ReflectionUtils.makeAccessible(method);
        return method;
    }

    /** The only field of that type. */
    static Field field(Class<?> owner, Class<?> type) {
        Field field = found(ReflectionUtils.findField(owner, null, type), owner);
        ReflectionUtils.makeAccessible(field);
        return field;
    }

    private static <T> T found(@Nullable T member, Class<?> owner) {
        if (member == null) {
            throw new IllegalStateException(
                    "This version of routematch-spring does not know this version of " + owner.getName() + ".");
        }
        return member;
    }
}
