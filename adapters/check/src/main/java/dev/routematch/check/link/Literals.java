package dev.routematch.check.link;

import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.springframework.util.ClassUtils;

/** Which of a link's literal values the check converts. */
public final class Literals {
    private static final List<Class<?>> PLAIN = List.of(
            Number.class,
            Boolean.class,
            Character.class,
            UUID.class,
            TemporalAccessor.class,
            TemporalAmount.class,
            ZoneId.class,
            Date.class,
            Locale.class,
            Currency.class);

    private Literals() {}

    /** True for an enum and the JDK's plain values. Converting to any other type may load an entity or open a file. */
    public static boolean areConvertedTo(Class<?> type) {
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
        return boxed.isEnum()
                || (boxed.getName().startsWith("java.")
                        && PLAIN.stream().anyMatch(plain -> plain.isAssignableFrom(boxed)));
    }
}
