package dev.routematch.thymeleaf;

import dev.routematch.RouteLinks;
import dev.routematch.check.link.Beans;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Projection;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.Selection;

/** The application's {@code RouteLinks} beans, which every template has under their names. */
final class LinksObjects {
    private final Map<String, LinksObject> beans = new HashMap<>();
    private final Map<String, LinksCall> calls = new HashMap<>();

    LinksObjects(ApplicationContext context) {
        // A view's expressions convert with the same service as a controller's arguments.
        ConversionService conversions = Beans.byName(context, ConversionService.class)
                .getOrDefault("mvcConversionService", DefaultConversionService.getSharedInstance());
        Beans.byName(context, RouteLinks.class)
                .forEach((name, bean) -> beans.put(name, new LinksObject(bean, conversions)));
    }

    /** Whether a text may call one of them. */
    boolean areNamedIn(String text) {
        for (String name : beans.keySet()) {
            if (text.contains(name)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Each chain of calls in an expression.
     *
     * @param hidden whether a variable of the template hides the bean of that name
     */
    Stream<LinksCall> callsIn(@Nullable SpelNode node, Predicate<String> hidden) {
        // Inside a projection or a selection, a name is a property of the item.
        if (node == null || node instanceof Projection || node instanceof Selection) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.ofNullable(call(node, hidden)),
                IntStream.range(0, node.getChildCount()).boxed().flatMap(i -> callsIn(node.getChild(i), hidden)));
    }

    /** The chain of calls that the whole expression is, or null if it is anything else. */
    @Nullable
    LinksCall call(SpelNode node, Predicate<String> hidden) {
        if (!(node instanceof CompoundExpression)) {
            return null;
        }
        SpelNode first = node.getChild(0);
        String name = first instanceof BeanReference
                ? first.toStringAST().substring(1)
                : first instanceof PropertyOrFieldReference variable ? variable.getName() : "";
        LinksObject bean = beans.get(name);
        return bean == null || (first instanceof PropertyOrFieldReference && hidden.test(name))
                ? null
                : calls.computeIfAbsent(node.toStringAST(), text -> new LinksCall(name, bean, node));
    }
}
