package dev.routematch.thymeleaf;

import dev.routematch.RouteInfo;
import dev.routematch.RouteLink;
import dev.routematch.check.link.Findings;
import dev.routematch.check.link.Place;
import dev.routematch.check.link.Words;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.util.StringUtils;

/** One chain of calls on a links object, such as {@code links.search(q).withPage(2)}, followed from left to right. */
final class LinksCall {
    static final String OWN_MODEL = "The model may have a collection of the same name.";

    private static final Set<String> PRINTING = Set.of("href", "uri", "toString");

    /** A name this near to a method's is more likely a slip than a key of some map. */
    private static final double SLIP = 0.4;

    private final LinksObject object;

    /** A model may have a map under the bean's name, and then {@code links.terms} reads one of its keys. */
    final boolean byKey;

    private BiConsumer<Findings, Place> finding = (into, place) -> {};
    private List<ExpressionText> texts = List.of(ExpressionText.ANY);

    /** The chain so far, as a message shows it. */
    private String shown;

    /** Overloads such as {@code from} return different links, so a call is good if any of them has it. */
    private Set<Class<?>> types;

    /** What the chain so far gives, as long as all its arguments are literals. */
    private @Nullable Object value;

    LinksCall(String name, LinksObject object, SpelNode chain) {
        this.object = object;
        this.shown = name;
        this.types = Set.of(object.bean.getClass());
        this.value = object.bean;
        this.byKey = !(chain.getChild(1) instanceof MethodReference);
        int last = chain.getChildCount() - 1;
        int end = last > 1 && PRINTING.contains(nameOf(chain.getChild(last))) ? last - 1 : last;
        try {
            int at = 1;
            while (at <= end && (at == 1 || givesALink()) && follow(chain.getChild(at), at == 1)) {
                at++;
            }
            if (at > end && givesALink()) {
                RouteInfo route = route(types);
                texts = List.of(new ExpressionText(
                        value instanceof RouteLink<?> link ? object.print(link) : object.anyLinkOf(route),
                        route,
                        null));
            }
        } catch (IllegalArgumentException e) {
            fail(shown + " makes no link: " + e.getMessage() + ".");
        }
    }

    /** Hands over what is wrong with it, if anything is. */
    void report(Findings into, Place place) {
        finding.accept(into, place);
    }

    /** What it gives. There is nothing if it has a finding. */
    List<ExpressionText> texts() {
        return texts;
    }

    private boolean givesALink() {
        return types.stream().allMatch(RouteLink.class::isAssignableFrom);
    }

    private @Nullable RouteInfo route(Set<Class<?>> links) {
        return links.size() == 1 ? object.routeOf(links.iterator().next()) : null;
    }

    private boolean follow(SpelNode call, boolean first) {
        String name = nameOf(call);
        if ((name.isEmpty() && !first)
                || ExpressionReader.PREPROCESSED.matcher(name).find()) {
            return stop((into, place) -> into.unjudged(place, "The name of the call is dynamic."));
        }
        List<Method> offered = types.stream().flatMap(LinksCall::methodsOf).toList();
        List<Method> named =
                offered.stream().filter(method -> takes(method, name, call)).toList();
        if (named.isEmpty()) {
            return miss(call, first, offered);
        }
        List<Method> fitting =
                named.stream().filter(method -> refusal(method, call).isEmpty()).toList();
        if (fitting.isEmpty()) {
            return fail(shown + "." + signature(named.get(0)) + " refuses it: "
                    + refusal(named.get(0), call).orElseThrow() + ".");
        }
        types = fitting.stream().map(Method::getReturnType).collect(Collectors.toSet());
        shown += "." + name + (call.getChildCount() == 0 ? "()" : "(...)");
        Method method = fitting.get(0);
        Object[] arguments = IntStream.range(0, call.getChildCount())
                .mapToObj(i -> argument(method, call, i))
                .toArray();
        value = value != null
                        && fitting.size() == 1
                        && givesALink()
                        && Stream.of(arguments).allMatch(Objects::nonNull)
                ? LinksObject.invoke(method, value, arguments)
                : null;
        return true;
    }

    /** It is a fault unless a map or a list in the bean's place would have that member. */
    private boolean miss(SpelNode call, boolean first, List<Method> offered) {
        String name = nameOf(call);
        int arguments = call.getChildCount();
        Optional<Method> nearest = offered.stream()
                .filter(method ->
                        method.getDeclaringClass() != Object.class && !Modifier.isStatic(method.getModifiers()))
                .min(Comparator.<Method>comparingDouble(method -> Words.distance(name, method.getName()))
                        .thenComparingInt(method -> Math.abs(method.getParameterCount() - arguments)));
        boolean named = offered.stream().anyMatch(method -> method.getName().equals(name));
        String text =
                shown + " has no method " + name + (named ? " with " + Words.count(arguments, "argument") : "") + "."
                        + nearest.map(method -> " The nearest is " + signature(method) + ".")
                                .orElse("");
        if (!byKey
                && !(first
                        && Stream.of(List.class, Map.class)
                                .flatMap(LinksCall::methodsOf)
                                .anyMatch(method -> takes(method, name, call)))) {
            return fail(text);
        }
        boolean slip = byKey
                && nearest.filter(method ->
                                method.getParameterCount() == 0 && Words.distance(name, method.getName()) < SLIP)
                        .isPresent();
        return stop(
                slip ? (into, place) -> into.warning(place, text) : (into, place) -> into.unjudged(place, OWN_MODEL));
    }

    private boolean fail(String text) {
        return stop((into, place) -> into.fault(place, text));
    }

    private boolean stop(BiConsumer<Findings, Place> why) {
        finding = why;
        texts = List.of();
        return false;
    }

    /** Why a method does not take the call's literal values: by their types, or by its route's bounds and regexes. */
    private Optional<String> refusal(Method method, SpelNode call) {
        RouteInfo route = RouteLink.class.isAssignableFrom(method.getReturnType())
                ? object.routeOf(method.getReturnType())
                : null;
        for (int i = 0; i < call.getChildCount() && route != null; i++) {
            Class<?> type = method.getParameterTypes()[i];
            String name = method.getName().startsWith("with")
                            && RouteLink.class.isAssignableFrom(method.getDeclaringClass())
                    ? StringUtils.uncapitalizeAsProperty(method.getName().substring("with".length()))
                    : method.getParameters()[i].getName();
            String literal = "\"" + literalOf(call.getChild(i)) + "\"";
            try {
                Object argument = argument(method, call, i);
                Optional<String> expected = Stream.concat(route.captures().stream(), route.parameters().stream())
                        .filter(parameter -> parameter.name().equals(name)
                                && (argument instanceof String || argument instanceof Number))
                        .flatMap(parameter -> parameter.refusal(String.valueOf(argument)).stream())
                        .findFirst();
                if (expected.isPresent()) {
                    return Optional.of(name + " is " + literal + ": expected " + expected.get());
                }
            } catch (ConversionException e) {
                return Optional.of(literal + " is no " + type.getSimpleName());
            }
        }
        return Optional.empty();
    }

    /** It is null unless it is a literal that the check converts. */
    private @Nullable Object argument(Method method, SpelNode call, int index) {
        Object literal = literalOf(call.getChild(index));
        return literal == null || !RouteLink.class.isAssignableFrom(method.getReturnType())
                ? null
                : object.convert(literal, method.getParameterTypes()[index]);
    }

    private static @Nullable Object literalOf(SpelNode node) {
        Object literal = node instanceof Literal given ? given.getLiteralValue().getValue() : null;
        return literal instanceof String text
                        && ExpressionReader.PREPROCESSED.matcher(text).find()
                ? null
                : literal;
    }

    /** It is empty for an index, a projection and the like. */
    private static String nameOf(SpelNode call) {
        return call instanceof MethodReference method
                ? method.getName()
                : call instanceof PropertyOrFieldReference property ? property.getName() : "";
    }

    /** SpEL reads {@code links.home} as {@code home()}, {@code getHome()} or {@code isHome()}. */
    private static boolean takes(Method method, String name, SpelNode call) {
        boolean named = method.getName().equals(name)
                || (call instanceof PropertyOrFieldReference
                        && Set.of("get" + StringUtils.capitalize(name), "is" + StringUtils.capitalize(name))
                                .contains(method.getName()));
        return named && call.getChildCount() == method.getParameterCount();
    }

    private static Stream<Method> methodsOf(Class<?> type) {
        return Stream.of(type.getMethods()).filter(method -> !method.isBridge());
    }

    private static String signature(Method method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    }
}
