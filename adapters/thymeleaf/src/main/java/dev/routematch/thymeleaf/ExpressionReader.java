package dev.routematch.thymeleaf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ExpressionContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.AdditionExpression;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationSequence;
import org.thymeleaf.standard.expression.BinaryOperationExpression;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.LinkExpression;
import org.thymeleaf.standard.expression.MessageExpression;
import org.thymeleaf.standard.expression.NegationExpression;
import org.thymeleaf.standard.expression.StandardExpressionParser;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.standard.expression.TextLiteralExpression;
import org.thymeleaf.standard.expression.Token;
import org.thymeleaf.standard.expression.VariableExpression;

/** Parses expressions with Thymeleaf's and Spring's parsers. Nothing is ever evaluated. */
final class ExpressionReader {
    /** What {@link #parse} leaves where {@code __${name}__} stood. Other preprocessing leaves an empty name. */
    static final Pattern PREPROCESSED = Pattern.compile("Preprocessed0(\\w*?)0Preprocessed");

    private static final Pattern PREPROCESSING = Pattern.compile("(?s)__(.*?)__");
    private static final Pattern NAME = Pattern.compile("\\s*(?!null\\b)([\\p{L}_]\\w*)\\s*");
    private static final Pattern VARIABLE = Pattern.compile("\\s*\\$\\{\\s*(\\w+)\\s*}\\s*");

    /** Of an engine of its own, as asking the application's for it would close that one to further set-up. */
    final IEngineConfiguration configuration;

    private final ExpressionContext context;
    private final StandardExpressionParser parser = new StandardExpressionParser();
    private final SpelExpressionParser spelParser = new SpelExpressionParser();
    private final Map<String, Optional<IStandardExpression>> parsed = new HashMap<>();
    private final Map<String, Optional<SpelNode>> spel = new HashMap<>();

    ExpressionReader() {
        TemplateEngine engine = new TemplateEngine();
        // Parsing needs the dialect, and none of its processors.
        engine.setDialect(new StandardDialect() {
            @Override
            public Set<IProcessor> getProcessors(String prefix) {
                return Set.of();
            }

            @Override
            public Map<String, Object> getExecutionAttributes() {
                return Map.of(StandardExpressions.STANDARD_EXPRESSION_PARSER_ATTRIBUTE_NAME, parser);
            }
        });
        // Its cache is smaller than the one here, and would only fill up.
        engine.setCacheManager(null);
        configuration = engine.getConfiguration();
        context = new ExpressionContext(configuration);
    }

    /** The expression, or null if it does not parse. */
    @Nullable
    IStandardExpression parse(String text) {
        return parsed.computeIfAbsent(text, key -> {
                    try {
                        return Optional.of(parser.parseExpression(context, withoutPreprocessing(key)));
                    } catch (TemplateProcessingException | IllegalArgumentException e) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    /** The parts of {@code a=${x}, b=${y}}, or none if that does not parse. */
    List<Assignation> parseAssignations(String text) {
        try {
            return parser.parseAssignationSequence(context, withoutPreprocessing(text), false)
                    .getAssignations();
        } catch (TemplateProcessingException | IllegalArgumentException e) {
            return List.of();
        }
    }

    /** The parameters of a {@code th:fragment}. */
    List<String> parseParameters(String signature) {
        try {
            return Objects.requireNonNullElse(
                    parser.parseFragmentSignature(configuration, signature).getParameterNames(), List.of());
        } catch (TemplateProcessingException | IllegalArgumentException e) {
            return List.of();
        }
    }

    /** What stands inside <code>${...}</code>, or null if it does not parse. */
    @Nullable
    SpelNode parseSpel(VariableExpression variable) {
        return spel.computeIfAbsent(variable.getExpression(), text -> {
                    try {
                        return Optional.of(spelParser.parseRaw(text).getAST());
                    } catch (ExpressionException | IllegalArgumentException | IllegalStateException e) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    /** The texts between pairs of {@code __}, which Thymeleaf evaluates before it parses the rest. */
    static List<String> preprocessing(String text) {
        return text.contains("__")
                ? PREPROCESSING
                        .matcher(text)
                        .results()
                        .map(match -> match.group(1))
                        .toList()
                : List.of();
    }

    /** Thymeleaf's parser would evaluate these parts, so each gives way to a word that parses wherever its result would. */
    private static String withoutPreprocessing(String text) {
        if (!text.contains("__")) {
            return text;
        }
        return PREPROCESSING.matcher(text).replaceAll(match -> {
            Matcher variable = VARIABLE.matcher(match.group(1));
            return "Preprocessed0" + (variable.matches() ? variable.group(1) : "") + "0Preprocessed";
        });
    }

    /** The text of a literal or a bare word, or null for any other expression. */
    static @Nullable String literal(@Nullable IStandardExpression expression) {
        if (expression instanceof TextLiteralExpression text) {
            return text.getValue().getValue();
        }
        return expression instanceof Token token ? token.getStringRepresentation() : null;
    }

    static List<Assignation> assignations(@Nullable AssignationSequence sequence) {
        return sequence == null ? List.of() : sequence.getAssignations();
    }

    /** The name in {@code ${name}} or {@code __${name}__}, if that is the whole expression. */
    @Nullable
    String wholeVariable(IStandardExpression expression) {
        if (expression instanceof VariableExpression variable) {
            Matcher name = NAME.matcher(variable.getExpression());
            return name.matches() ? name.group(1) : null;
        }
        Matcher preprocessed = PREPROCESSED.matcher(Objects.requireNonNullElse(literal(expression), ""));
        return preprocessed.matches() ? preprocessed.group(1) : null;
    }

    /** The name of the variable that the expression's text begins with, whichever branch it takes. */
    @Nullable
    String leadingVariable(IStandardExpression expression) {
        List<IStandardExpression> leading = leading(expression);
        IStandardExpression first = leading.get(leading.size() - 1);
        Matcher preprocessed = PREPROCESSED.matcher(Objects.requireNonNullElse(literal(first), ""));
        if (leading.stream()
                .anyMatch(part -> part instanceof ConditionalExpression || part instanceof DefaultExpression)) {
            return null;
        }
        return preprocessed.lookingAt() ? preprocessed.group(1) : wholeVariable(first);
    }

    /** The expression and all inside it. */
    static List<IStandardExpression> all(@Nullable IStandardExpression expression) {
        List<IStandardExpression> all = new ArrayList<>();
        if (expression != null) {
            all.add(expression);
        }
        for (int i = 0; i < all.size(); i++) {
            all.addAll(parts(all.get(i)));
        }
        return all;
    }

    /** The expressions right inside one. */
    static List<IStandardExpression> parts(@Nullable IStandardExpression expression) {
        List<IStandardExpression> parts = new ArrayList<>();
        if (expression instanceof LinkExpression link) {
            parts.add(link.getBase());
            assignations(link.getParameters()).forEach(parameter -> parts.add(parameter.getRight()));
        } else if (expression instanceof FragmentExpression fragment) {
            assignations(fragment.getParameters()).forEach(parameter -> parts.add(parameter.getRight()));
        } else if (expression instanceof MessageExpression message && message.hasParameters()) {
            parts.addAll(message.getParameters().getExpressions());
        } else if (expression instanceof ConditionalExpression conditional) {
            Collections.addAll(
                    parts,
                    conditional.getConditionExpression(),
                    conditional.getThenExpression(),
                    conditional.getElseExpression());
        } else if (expression instanceof DefaultExpression fallback) {
            Collections.addAll(parts, fallback.getQueriedExpression(), fallback.getDefaultExpression());
        } else if (expression instanceof BinaryOperationExpression operation) {
            Collections.addAll(parts, operation.getLeft(), operation.getRight());
        } else if (expression instanceof NegationExpression negation) {
            parts.add(negation.getOperand());
        }
        parts.removeIf(Objects::isNull);
        return parts;
    }

    /** The parts that the expression's text can begin with: itself, each branch, the left of a sum, a link's base. */
    static List<IStandardExpression> leading(IStandardExpression expression) {
        List<IStandardExpression> parts = List.of();
        if (expression instanceof LinkExpression link) {
            parts = List.of(link.getBase());
        } else if (expression instanceof ConditionalExpression conditional) {
            parts = List.of(conditional.getThenExpression(), conditional.getElseExpression());
        } else if (expression instanceof DefaultExpression fallback) {
            parts = List.of(fallback.getQueriedExpression(), fallback.getDefaultExpression());
        } else if (expression instanceof AdditionExpression sum) {
            // Thymeleaf turns |${a}b| into '' + ${a} + 'b'.
            parts = List.of("".equals(literal(sum.getLeft())) ? sum.getRight() : sum.getLeft());
        }
        List<IStandardExpression> all = new ArrayList<>(List.of(expression));
        parts.forEach(part -> all.addAll(leading(part)));
        return all;
    }
}
