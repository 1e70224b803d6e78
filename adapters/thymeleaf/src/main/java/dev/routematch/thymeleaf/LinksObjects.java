package dev.routematch.thymeleaf;

import dev.routematch.RouteLink;
import dev.routematch.RouteLinks;
import dev.routematch.internal.text.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.Projection;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.Selection;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Checks calls on the application's {@code RouteLinks} beans, which every view has under their names. */
final class LinksObjects {
    private final Map<String, RouteLinks> beans;
    private final String contextPath;
    private final Routing routing;
    private final Map<String, Character> marks = new HashMap<>();
    private final Map<Class<?>, List<Method>> methods = new HashMap<>();

    LinksObjects(Map<String, RouteLinks> beans, String contextPath, Routing routing) {
        this.beans = beans;
        this.contextPath = contextPath;
        this.routing = routing;
    }

    /**
     * Gives a verdict for each chain of calls in an expression.
     *
     * @param hidden whether a variable of the template hides the bean of that name
     */
    List<Verdict> check(@Nullable SpelNode node, Predicate<String> hidden) {
        // Inside a projection or a selection, a name is a property of the item.
        if (node == null || node instanceof Projection || node instanceof Selection) {
            return List.of();
        }
        List<Verdict> verdicts = new ArrayList<>();
        String bean = beanOf(node, hidden);
        if (bean != null) {
            verdicts.add(checkChain(bean, node));
        }
        for (int i = 0; i < node.getChildCount(); i++) {
            verdicts.addAll(check(node.getChild(i), hidden));
        }
        return verdicts;
    }

    /** The mark for the link that an expression gives, or null if it gives no link of a links object. */
    @Nullable
    Character markOf(SpelNode node, Predicate<String> hidden) {
        String bean = beanOf(node, hidden);
        if (bean == null) {
            return null;
        }
        for (int i = 2; i < node.getChildCount(); i++) {
            String name = Objects.requireNonNullElse(nameOf(node.getChild(i)), "");
            if (!name.matches("with.*|href|uri|toString")) {
                return null;
            }
        }
        return marks.computeIfAbsent(bean, this::findMark);
    }

    private @Nullable String beanOf(SpelNode node, Predicate<String> hidden) {
        if (!(node instanceof CompoundExpression)) {
            return null;
        }
        SpelNode first = node.getChild(0);
        if (first instanceof BeanReference) {
            String name = first.toStringAST().substring(1);
            return beans.containsKey(name) ? name : null;
        }
        return first instanceof PropertyOrFieldReference variable
                        && beans.containsKey(variable.getName())
                        && !hidden.test(variable.getName())
                ? variable.getName()
                : null;
    }

    /** Overloads such as {@code from} return different links, so a call is good if any of them has it. */
    private Verdict checkChain(String bean, SpelNode chain) {
        Set<Class<?>> types = Set.of(Objects.requireNonNull(beans.get(bean)).getClass());
        String receiver = bean;
        for (int i = 1; i < chain.getChildCount() && types.stream().allMatch(LinksObjects::isOurs); i++) {
            SpelNode call = chain.getChild(i);
            String name = nameOf(call);
            if (name == null || Expressions.PREPROCESSED.matcher(name).find()) {
                return Verdict.unchecked("The name of the call is dynamic.");
            }
            List<Method> offered =
                    types.stream().flatMap(type -> methodsOf(type).stream()).toList();
            Set<Class<?>> results = offered.stream()
                    .filter(method -> takes(method, name, call))
                    .map(Method::getReturnType)
                    .collect(Collectors.toSet());
            if (results.isEmpty()) {
                return i == 1 && isOfACollection(name, call)
                        ? Verdict.unchecked("The model may have a collection of the same name.")
                        : Verdict.fault(explain(receiver, name, call.getChildCount(), offered));
            }
            types = results;
            receiver += "." + name + (call.getChildCount() == 0 ? "()" : "(...)");
        }
        return Verdict.GOOD;
    }

    private static boolean isOurs(Class<?> type) {
        return RouteLinks.class.isAssignableFrom(type) || RouteLink.class.isAssignableFrom(type);
    }

    private static @Nullable String nameOf(SpelNode call) {
        if (call instanceof MethodReference method) {
            return method.getName();
        }
        return call instanceof PropertyOrFieldReference property ? property.getName() : null;
    }

    /** SpEL reads {@code links.home} as {@code home()}, {@code getHome()} or {@code isHome()}. */
    private static boolean takes(Method method, String name, SpelNode call) {
        int arguments = call.getChildCount();
        boolean named = method.getName().equals(name)
                || (call instanceof PropertyOrFieldReference
                        && Set.of("get" + StringUtils.capitalize(name), "is" + StringUtils.capitalize(name))
                                .contains(method.getName()));
        return named
                && (method.isVarArgs()
                        ? arguments >= method.getParameterCount() - 1
                        : arguments == method.getParameterCount());
    }

    private boolean isOfACollection(String name, SpelNode call) {
        return Stream.of(List.class, Map.class)
                .flatMap(type -> methodsOf(type).stream())
                .anyMatch(method -> takes(method, name, call));
    }

    private List<Method> methodsOf(Class<?> type) {
        return methods.computeIfAbsent(
                type,
                key -> Stream.of(key.getMethods())
                        .filter(method -> !method.isBridge())
                        .sorted(Comparator.comparing(Method::toString))
                        .toList());
    }

    private static String explain(String receiver, String name, int arguments, List<Method> offered) {
        Optional<Method> nearest = offered.stream()
                .filter(method ->
                        method.getDeclaringClass() != Object.class && !Modifier.isStatic(method.getModifiers()))
                .min(Comparator.<Method>comparingDouble(method -> Spelling.distance(name, method.getName()))
                        .thenComparingInt(method -> Math.abs(method.getParameterCount() - arguments)));
        boolean named = offered.stream().anyMatch(method -> method.getName().equals(name));
        return receiver + " has no method " + name + (named ? " with " + Report.count(arguments, "argument") : "") + "."
                + nearest.map(method -> " The nearest is " + signature(method) + ".")
                        .orElse("");
    }

    private static String signature(Method method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    }

    /**
     * Finds out whether a bean's links have the context path, which depends on the printer that it was given. It prints
     * one link to see, of the first route that takes "1" for all its arguments.
     */
    private char findMark(String name) {
        if (contextPath.isEmpty()) {
            return Marks.MOUNTED_LINK;
        }
        RouteLinks bean = Objects.requireNonNull(beans.get(name));
        for (Method method : methodsOf(bean.getClass())) {
            if (RouteLink.class.isAssignableFrom(method.getReturnType())) {
                Optional<Character> mark = tryToPrint(bean, method);
                if (mark.isPresent()) {
                    return mark.get();
                }
            }
        }
        return Marks.ANY;
    }

    private Optional<Character> tryToPrint(RouteLinks bean, Method method) {
        try {
            Object[] arguments = Stream.of(method.getParameterTypes())
                    .map(type -> DefaultConversionService.getSharedInstance().convert("1", type))
                    .toArray();
            ReflectionUtils.makeAccessible(method);
            RouteLink<?> link = (RouteLink<?>) method.invoke(bean, arguments);
            String href = link.href();
            if (!href.startsWith("/")) {
                return Optional.of(Marks.ANY);
            }
            boolean mounted = Request.decode(href).startsWith(contextPath + "/") && !routing.leadsTo(link, href);
            return Optional.of(mounted ? Marks.MOUNTED_LINK : Marks.BARE_LINK);
        } catch (ReflectiveOperationException | RuntimeException e) {
            return Optional.empty();
        }
    }
}
