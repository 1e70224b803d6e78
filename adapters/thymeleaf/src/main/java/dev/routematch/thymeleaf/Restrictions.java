package dev.routematch.thymeleaf;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.thymeleaf.spring6.util.SpringStandardExpressionUtils;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.LinkExpression;

/** Finds what Thymeleaf refuses to evaluate in a link, such as {@code T(...)}, {@code param.q} or a bean. The page is then a 500. */
final class Restrictions {
    /** Thymeleaf's own test. Its name and its rule differ between the versions. */
    private static final List<Method> RULES = Stream.of(SpringStandardExpressionUtils.class.getMethods())
            .filter(method -> method.getName().startsWith("contains"))
            .toList();

    private Restrictions() {}

    /** The first such expression in an attribute. */
    static Optional<String> in(Attribute attribute, ExpressionReader expressions) {
        if (!(attribute.value().contains("${") || attribute.value().contains("*{")) || !isRefused(attribute.value())) {
            return Optional.empty();
        }
        String written = attribute.place().written().split("=", 2)[0].toLowerCase(Locale.ROOT);
        boolean url = attribute.dialect().equals(Attribute.TH) && Submissions.holdsUrl(attribute.name());
        // Thymeleaf trusts th:action and th:formaction, and htmx's dialect has its own say.
        Stream<String> refused =
                refused(attribute.expression(), url && !written.endsWith("action") && !written.startsWith("hx:"));
        Stream<String> preprocessed = url || attribute.value().contains("@{")
                ? ExpressionReader.preprocessing(attribute.value()).stream()
                        .flatMap(inner -> refused(expressions.parse(inner), true))
                : Stream.empty();
        return Stream.concat(refused, preprocessed).findFirst();
    }

    /** The test only scans the text, so one that it passes has no part that it refuses. */
    private static boolean isRefused(String text) {
        return RULES.stream().anyMatch(rule -> Objects.equals(ReflectionUtils.invokeMethod(rule, null, text), true));
    }

    /** The base of a link expression is always restricted, and its parameters never are. */
    private static Stream<String> refused(@Nullable IStandardExpression expression, boolean restricted) {
        if (expression instanceof IStandardVariableExpression variable) {
            return restricted && isRefused(variable.getExpression())
                    ? Stream.of(variable.getExpression())
                    : Stream.empty();
        }
        return ExpressionReader.parts(expression).stream()
                .flatMap(part -> refused(
                        part, expression instanceof LinkExpression link ? part.equals(link.getBase()) : restricted));
    }
}
