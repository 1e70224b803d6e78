package dev.routematch.thymeleaf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
    private static final String ANY = String.valueOf(Marks.ANY);
    private static final List<String> UNKNOWN = List.of(ANY);
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");

    private final Expressions expressions;
    private final Function<SpelNode, @Nullable Character> linkMark;
    private final Map<String, List<String>> variables;

    /**
     * Makes a reader for one element.
     *
     * @param linkMark gives the mark of a call on a links object, and null for anything else
     * @param variables the texts of the variables that are known
     */
    Texts(
            Expressions expressions,
            Function<SpelNode, @Nullable Character> linkMark,
            Map<String, List<String>> variables) {
        this.expressions = expressions;
        this.linkMark = linkMark;
        this.variables = variables;
    }

    /** One text for each branch of the expression's conditionals. Null gives an empty one. */
    List<String> of(@Nullable IStandardExpression expression) {
        if (expression instanceof NullTokenExpression || expression instanceof NoOpTokenExpression) {
            return List.of("");
        }
        String literal = Expressions.literal(expression);
        if (literal != null) {
            return ofLiteral(literal);
        }
        if (expression instanceof LinkExpression link) {
            return of(link.getBase()).stream()
                    .map(base -> link(base.strip(), link))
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
        return expression instanceof VariableExpression variable ? ofSpel(expressions.parseSpel(variable)) : UNKNOWN;
    }

    private List<String> ofLiteral(String literal) {
        Matcher preprocessed = Expressions.PREPROCESSED.matcher(literal);
        return preprocessed.matches()
                ? variables.getOrDefault(preprocessed.group(1), UNKNOWN)
                : List.of(preprocessed.replaceAll(ANY));
    }

    private List<String> ofSpel(@Nullable SpelNode node) {
        if (node == null) {
            return UNKNOWN;
        }
        if (node instanceof NullLiteral) {
            return List.of("");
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
            return variables.getOrDefault(variable.getName(), UNKNOWN);
        }
        Character mark = linkMark.apply(node);
        return mark == null ? UNKNOWN : List.of(mark.toString());
    }

    private static List<String> either(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** If both sides have branches, their conditions may be tied, so the right side counts as unknown. */
    private static List<String> join(List<String> lefts, List<String> rights) {
        List<String> joined = new ArrayList<>();
        for (String left : lefts) {
            for (String right : lefts.size() > 1 && rights.size() > 1 ? UNKNOWN : rights) {
                boolean arithmetic =
                        NUMBER.matcher(left).matches() && NUMBER.matcher(right).matches();
                joined.add(arithmetic ? ANY : left + right);
            }
        }
        return joined;
    }

    /** Does what Thymeleaf's link builder does: fills the path's variables, and makes a query of the other parameters. */
    private String link(String base, LinkExpression link) {
        int hash = base.indexOf('#');
        String url = hash > 0 ? base.substring(0, hash) : base;
        List<String> pairs = new ArrayList<>();
        Set<String> filled = new HashSet<>();
        for (Assignation parameter : Expressions.assignations(link.getParameters())) {
            String key = single(parameter.getLeft());
            String value = parameter.getRight() == null ? null : single(parameter.getRight());
            String inPath = value == null || value.isEmpty() || Marks.isDynamic(value)
                    ? String.valueOf(Marks.VALUE)
                    : UriUtils.encodePath(value, StandardCharsets.UTF_8);
            String withValue =
                    url.replace("{" + key + "}", inPath).replace("{/" + key + "}", inPath.replace("/", "%2F"));
            if (!withValue.equals(url)) {
                url = withValue;
                filled.add(key);
            } else if (!filled.contains(key)) {
                pairs.add(escape(key) + (value == null ? "" : "=" + escape(value)));
            }
        }
        if (!pairs.isEmpty()) {
            url += (url.contains("?") ? "&" : "?") + String.join("&", pairs);
        }
        if (url.startsWith("~/")) {
            return Marks.SERVER + url.substring(1);
        }
        boolean fromRoot = (url.startsWith("/") && !url.startsWith("//") && !base.contains("://"))
                || Marks.startsWith(url, Marks.CONTEXT)
                || Marks.startsWith(url, Marks.MOUNTED_LINK)
                || Marks.startsWith(url, Marks.BARE_LINK);
        return fromRoot ? Marks.CONTEXT + url : url;
    }

    /** The expression's text if it has just one, and otherwise any value. */
    String single(@Nullable IStandardExpression expression) {
        List<String> texts = of(expression);
        return texts.size() == 1 && !Marks.isDynamic(texts.get(0)) ? texts.get(0) : String.valueOf(Marks.VALUE);
    }

    /** Escapes a key or a value of the query, unless it is dynamic. */
    static String escape(String text) {
        return Marks.isDynamic(text) ? String.valueOf(Marks.VALUE) : UriUtils.encode(text, StandardCharsets.UTF_8);
    }
}
