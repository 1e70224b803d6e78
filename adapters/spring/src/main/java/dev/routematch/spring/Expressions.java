package dev.routematch.spring;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotation.Adapt;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.expression.ParseException;
import org.springframework.expression.ParserContext;
import org.springframework.expression.common.LiteralExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Checks the expressions in a moved method's annotations. SpEL reads an unknown variable as null, so once {@code owner}
 * is a component, {@code @PreAuthorize("#owner != 'root'")} lets everybody in.
 */
final class Expressions {
    private static final SpelExpressionParser PARSER = new SpelExpressionParser();
    private static final Pattern STRING = Pattern.compile("'[^']*'|\"[^\"]*\"");

    /** A variable or {@code args[0]}, and the dot that reads a member of it. A function is no variable. */
    private static final Pattern USE = Pattern.compile(
            "(?:#(?!root\\.args\\[)([\\p{L}_$][\\p{L}\\d_$]*+)(?!\\s*\\()|\\bargs\\[(\\d{1,3})])(?:\\s*\\??\\.\\s*(\\w+))?");

    private static final Pattern POSITION = Pattern.compile("[pa](\\d{1,3})");
    private static final Set<String> BUILT_IN = Set.of("root", "this", "result", "returnObject", "filterObject");
    private static final String SECURITY_HANDLER =
            "org.springframework.security.access.expression.method.MethodSecurityExpressionHandler";

    /** An expression that may read an argument, and the annotation that holds it. */
    private record Written(MergedAnnotation<?> annotation, String text) {}

    private final Map<Class<?>, List<Written>> byController = new HashMap<>();

    /** Whether the application has its own handler of security expressions, which may define variables. */
    private final SingletonSupplier<Boolean> definesVariables;

    Expressions(ApplicationContext context) {
        this.definesVariables = SingletonSupplier.of(() -> ClassUtils.isPresent(
                        SECURITY_HANDLER, context.getClassLoader())
                && context
                        .getBeanProvider(ClassUtils.resolveClassName(SECURITY_HANDLER, context.getClassLoader()))
                        .stream()
                        .anyMatch(handler -> !handler.getClass().getName().startsWith("org.springframework.")));
    }

    void check(MovedMethod moved) {
        MergedAnnotations own = MergedAnnotations.from(moved.method(), SearchStrategy.TYPE_HIERARCHY);
        for (Written expression : expressionsIn(own)) {
            check(expression, moved, knowsAllVariables(expression.annotation()));
        }
        for (Written shared : byController.computeIfAbsent(moved.controller(), Expressions::expressionsOn)) {
            if (!own.isPresent(shared.annotation().getType())) {
                check(shared, moved, false);
            }
        }
    }

    private static void check(Written expression, MovedMethod moved, boolean knowsAll) {
        for (Matcher use = USE.matcher(STRING.matcher(expression.text()).replaceAll("''")); use.find(); ) {
            String fault = faultOf(use, moved, knowsAll);
            if (fault != null) {
                throw moved.refusal(
                        "has @" + expression.annotation().getRoot().getType().getSimpleName() + " with \""
                                + expression.text() + "\", where " + fault);
            }
        }
    }

    private static List<Written> expressionsOn(Class<?> controller) {
        return expressionsIn(MergedAnnotations.from(controller, SearchStrategy.TYPE_HIERARCHY));
    }

    private static List<Written> expressionsIn(MergedAnnotations annotations) {
        List<Written> found = new ArrayList<>();
        for (MergedAnnotation<?> annotation : annotations) {
            // Our own has only media types.
            if (!annotation.getMetaTypes().contains(RouteMapping.class)) {
                collect(annotation, annotation.asMap(Adapt.ANNOTATION_TO_MAP), found);
            }
        }
        return found;
    }

    /** Goes through an attribute's value, such as the annotations in {@code @Caching}. */
    private static void collect(MergedAnnotation<?> annotation, Object value, List<Written> found) {
        if (value instanceof Map<?, ?> attributes) {
            attributes.values().forEach(inner -> collect(annotation, inner, found));
        } else if (value instanceof Object[] elements) {
            Stream.of(elements).forEach(inner -> collect(annotation, inner, found));
        } else if (value instanceof String text
                && (text.contains("#") || text.contains("args["))
                && isExpression(text)) {
            found.add(new Written(annotation, text));
        }
    }

    /** Any annotation may hold an expression. A description that mentions {@code #owner} does not parse as one. */
    private static boolean isExpression(String text) {
        try {
            return text.contains("#{")
                    ? !(PARSER.parseExpression(text, ParserContext.TEMPLATE_EXPRESSION) instanceof LiteralExpression)
                    : PARSER.parseRaw(text).getAST() != null;
        } catch (ParseException | IllegalStateException e) {
            return false;
        }
    }

    private boolean knowsAllVariables(MergedAnnotation<?> annotation) {
        String type = annotation.getType().getName();
        return type.startsWith("org.springframework.cache.")
                || (type.startsWith("org.springframework.security.") && !definesVariables.obtain());
    }

    private static @Nullable String faultOf(MatchResult use, MovedMethod moved, boolean knowsAll) {
        String name = use.group(1) != null ? use.group(1) : "p" + use.group(2);
        String written = use.group(1) != null ? "#" + name : "args[" + use.group(2) + "]";
        int route = moved.parameter().getParameterIndex();
        int named = indexOf(name, moved);
        Matcher position = POSITION.matcher(name);
        boolean byPosition = position.matches();
        int index = byPosition ? Integer.parseInt(position.group(1)) : named;
        Optional<String> component = componentFor(name, moved);
        String fix = "Write " + moved.variable() + component.orElse(" with the component's accessor") + ".";
        if (index == route) {
            boolean readsRecord =
                    use.group(3) != null && hasMember(moved.route().type(), use.group(3));
            return !readsRecord && (byPosition || component.isPresent())
                    ? written + " is now the whole record. " + fix
                    : null;
        } else if (byPosition) {
            return index > route && named < 0
                    ? written + " may have changed its place. Name the parameter, or put it before the record."
                    : null;
        } else if (named >= 0 || BUILT_IN.contains(name)) {
            return null;
        }
        return component.isPresent() || knowsAll ? written + " is no parameter, and would be null. " + fix : null;
    }

    /** Spring Security's {@code @P} and Spring Data's {@code @Param} give a parameter another name. */
    private static int indexOf(String name, MovedMethod moved) {
        for (MethodParameter parameter : moved.handler().getMethodParameters()) {
            for (Annotation annotation : parameter.getParameterAnnotations()) {
                if (Set.of("P", "Param").contains(annotation.annotationType().getSimpleName())
                        && name.equals(AnnotationUtils.getValue(annotation))) {
                    return parameter.getParameterIndex();
                }
            }
        }
        return moved.parameterNames().indexOf(name);
    }

    private static Optional<String> componentFor(String name, MovedMethod moved) {
        return moved.components().entrySet().stream()
                .filter(entry -> entry.getValue().getName().equals(name))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** {@code #p0.equals('root')} was written for the text that stood there, although a record has that method too. */
    private static boolean hasMember(Class<?> record, String member) {
        return Stream.of(record.getMethods())
                .map(Method::getName)
                .filter(name -> !Set.of("equals", "hashCode", "toString").contains(name))
                .anyMatch(name -> name.equals(member) || name.equals("get" + StringUtils.capitalize(member)));
    }
}
