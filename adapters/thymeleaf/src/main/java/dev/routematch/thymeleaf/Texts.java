package dev.routematch.thymeleaf;

import dev.routematch.check.link.Marks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.Elvis;
import org.springframework.expression.spel.ast.NullLiteral;
import org.springframework.expression.spel.ast.OpPlus;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.StringLiteral;
import org.springframework.expression.spel.ast.Ternary;
import org.springframework.web.util.UriUtils;
import org.thymeleaf.standard.expression.AdditionExpression;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.LinkExpression;
import org.thymeleaf.standard.expression.NoOpTokenExpression;
import org.thymeleaf.standard.expression.NullTokenExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Works out the texts that an expression can give, with {@link Marks} for what only rendering can tell. */
final class Texts {
    private static final List<ExpressionText> UNKNOWN = List.of(ExpressionText.ANY);
    private static final Pattern MAY_HAVE_TEXT = Pattern.compile("['\"?+]|null");
    private static final Pattern ANCHOR = Pattern.compile("(?<!^)#(?!\\{)");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");

    private final ExpressionReader expressions;
    private final LinksObjects linksObjects;
    private final Fragments fragments;
    private final Element element;
    private final @Nullable Attribute before;
    private final Map<String, List<ExpressionText>> arguments;

    /**
     * Makes a reader for one element.
     *
     * @param before the variable of that element whose value is read, if it is one
     * @param arguments the texts of the fragment's parameters that are known
     */
    Texts(
            ExpressionReader expressions,
            LinksObjects linksObjects,
            Fragments fragments,
            Element element,
            @Nullable Attribute before,
            Map<String, List<ExpressionText>> arguments) {
        this.expressions = expressions;
        this.linksObjects = linksObjects;
        this.fragments = fragments;
        this.element = element;
        this.before = before;
        this.arguments = arguments;
    }

    /** One text for each branch of the expression's conditionals. Null gives an empty one. */
    List<ExpressionText> of(@Nullable IStandardExpression expression) {
        if (expression instanceof NullTokenExpression || expression instanceof NoOpTokenExpression) {
            return List.of(ExpressionText.of(""));
        }
        String literal = ExpressionReader.literal(expression);
        if (literal != null) {
            return ofLiteral(literal);
        }
        if (expression instanceof LinkExpression link) {
            return of(link.getBase()).stream()
                    .map(base -> base.with(link(base.value().strip(), link)))
                    .toList();
        }
        if (expression instanceof ConditionalExpression conditional) {
            return either(of(conditional.getThenExpression()), of(conditional.getElseExpression()));
        }
        if (expression instanceof DefaultExpression fallback) {
            return either(of(fallback.getQueriedExpression()), of(fallback.getDefaultExpression()));
        }
        if (expression instanceof AdditionExpression sum) {
            return join(of(sum.getLeft()), of(sum.getRight()));
        }
        if (!(expression instanceof VariableExpression variable)) {
            return UNKNOWN;
        }
        String name = expressions.wholeVariable(variable);
        if (name != null) {
            return ofVariable(name);
        }
        // Most expressions, such as owner.id, have no text of their own, and need not be parsed.
        String written = variable.getExpression();
        return MAY_HAVE_TEXT.matcher(written).find() || linksObjects.areNamedIn(written)
                ? ofSpel(expressions.parseSpel(variable))
                : UNKNOWN;
    }

    private List<ExpressionText> ofLiteral(String literal) {
        Matcher preprocessed = ExpressionReader.PREPROCESSED.matcher(literal);
        if (!preprocessed.lookingAt()) {
            return List.of(ExpressionText.of(preprocessed.replaceAll(Marks.ANY)));
        }
        return join(ofVariable(preprocessed.group(1)), ofLiteral(literal.substring(preprocessed.end())));
    }

    private List<ExpressionText> ofVariable(String name) {
        Element.Variable variable = element.variable(name, before);
        if (variable == null) {
            return arguments.getOrDefault(name, UNKNOWN);
        }
        Texts there =
                new Texts(expressions, linksObjects, fragments, variable.element(), variable.attribute(), arguments);
        return there.of(variable.attribute().expression()).stream()
                .map(text -> text.from(variable))
                .toList();
    }

    private List<ExpressionText> ofSpel(@Nullable SpelNode node) {
        if (node == null) {
            return UNKNOWN;
        }
        if (node instanceof NullLiteral) {
            return List.of(ExpressionText.of(""));
        }
        if (node instanceof StringLiteral text) {
            return ofLiteral(String.valueOf(text.getLiteralValue().getValue()));
        }
        if (node instanceof Ternary) {
            return either(ofSpel(node.getChild(1)), ofSpel(node.getChild(2)));
        }
        if (node instanceof Elvis) {
            return either(ofSpel(node.getChild(0)), ofSpel(node.getChild(1)));
        }
        if (node instanceof OpPlus && node.getChildCount() == 2) {
            return join(ofSpel(node.getChild(0)), ofSpel(node.getChild(1)));
        }
        if (node instanceof PropertyOrFieldReference variable) {
            return ofVariable(variable.getName());
        }
        LinksCall call = linksObjects.call(node, name -> fragments.hides(element, name));
        return call == null ? UNKNOWN : call.texts();
    }

    private static List<ExpressionText> either(List<ExpressionText> first, List<ExpressionText> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** If both sides have branches, their conditions may be tied, so the right side counts as unknown. */
    private static List<ExpressionText> join(List<ExpressionText> lefts, List<ExpressionText> rights) {
        List<ExpressionText> joined = new ArrayList<>();
        for (ExpressionText left : lefts) {
            for (ExpressionText right : lefts.size() > 1 && rights.size() > 1 ? UNKNOWN : rights) {
                boolean arithmetic = NUMBER.matcher(left.value()).matches()
                        && NUMBER.matcher(right.value()).matches();
                joined.add(
                        arithmetic
                                ? ExpressionText.ANY
                                : left.value().isEmpty() ? right : left.with(left.value() + right.value()));
            }
        }
        return joined;
    }

    /** Does what Thymeleaf's link builder does: fills the path's variables, and makes a query of the other parameters. */
    private String link(String base, LinkExpression link) {
        String url = ANCHOR.split(base, 2)[0];
        List<String> pairs = new ArrayList<>();
        Set<String> filled = new HashSet<>();
        for (Assignation parameter : ExpressionReader.assignations(link.getParameters())) {
            String key = single(parameter.getLeft());
            String value = parameter.getRight() == null ? null : single(parameter.getRight());
            String text = Objects.requireNonNullElse(value, "");
            boolean known = !text.isEmpty() && !Marks.isDynamic(text);
            String[] sides = url.split("\\?", 2);
            String withValue = sides[0].replace(
                                    "{" + key + "}",
                                    known ? UriUtils.encodePath(text, StandardCharsets.UTF_8) : Marks.VALUE)
                            .replace(
                                    "{/" + key + "}",
                                    known ? UriUtils.encodePathSegment(text, StandardCharsets.UTF_8) : Marks.SEGMENT)
                    + (sides.length == 1
                            ? ""
                            : "?" + sides[1].replace("{" + key + "}", known ? escape(text) : Marks.VALUE));
            if (!withValue.equals(url)) {
                url = withValue;
                filled.add(key);
            } else if (!filled.contains(key) && !base.contains("{" + key + "}")) {
                pairs.add(escape(key) + (value == null ? "" : "=" + escape(value)));
            }
        }
        if (!pairs.isEmpty()) {
            url += (url.contains("?") ? "&" : "?") + String.join("&", pairs);
        }
        if (url.startsWith("~/")) {
            return Marks.SERVER + url.substring(1);
        }
        boolean fromRoot = Marks.startsAtRoot(base) && !(base.startsWith("/") && base.contains("://"));
        return fromRoot ? Marks.CONTEXT + url : url;
    }

    /** The expression's text if it has just one, and otherwise any value. */
    private String single(@Nullable IStandardExpression expression) {
        List<ExpressionText> texts = of(expression);
        return texts.size() == 1 && !Marks.isDynamic(texts.get(0).value())
                ? texts.get(0).value()
                : Marks.VALUE;
    }

    /** Escapes a key or a value of the query, unless it is dynamic. */
    static String escape(String text) {
        return Marks.isDynamic(text) ? Marks.VALUE : UriUtils.encode(text, StandardCharsets.UTF_8);
    }
}
